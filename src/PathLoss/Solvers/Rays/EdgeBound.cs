namespace PathLoss.Solvers.Rays;

/// <summary>
/// The most that an edge can leave of the power: ¼ on a boundary, and far less away from all of them.
/// </summary>
internal static class EdgeBound
{
    /// <summary>The bound for a level ray; a sloping one's is this over the sine of its angle to the edge.</summary>
    public static double Of(GroundTrack track, RayLaunch launch)
    {
        var backM = track.AlongM[1];
        var onM = track.LengthM - track.AlongM[1];
        if (Math.Min(backM, onM) < 1e-3)
        {
            return 0;
        }

        var back = (track.Points[0] - track.Points[1]) * (1 / backM);
        var on = (track.Points[2] - track.Points[1]) * (1 / onM);
        var nearest = 1 + back.Dot(on);
        foreach (var arm in track.Edge!.Arms)
        {
            var along = Point2.Of(launch.Walls[arm.Wall].Along);
            var mirrored =
                1 + (((back.Dot(along) * on.Dot(along)) - (along.Cross(back) * along.Cross(on))) / along.Dot(along));
            nearest = double.MinNative(nearest, mirrored);
        }

        // Each term is under 1 / (4π k L (1 + cos β)) in power; the factor allows for several adding in step.
        return 8 / (4 * Math.PI * launch.WaveNumber * backM * onM / (backM + onM) * double.MaxNative(nearest, 1e-12));
    }
}
