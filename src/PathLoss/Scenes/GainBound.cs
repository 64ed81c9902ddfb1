namespace PathLoss.Scenes;

/// <summary>
/// The most that a transmitter can send towards a level's receivers. A ceiling antenna has its peak underneath it, and
/// nearly all of a floor is close to its horizon.
/// </summary>
/// <param name="NearDbm">The level with no loss, at the peak gain.</param>
/// <param name="FarDbm">The same near the horizon.</param>
/// <param name="FarM2">The squared distance in plan from which a receiver is near the horizon.</param>
internal readonly record struct GainBound(float NearDbm, float FarDbm, float FarM2)
{
    private const double HorizonDeg = 10;

    public static GainBound Of(PlacedTransmitter source, in Location receiver, double losslessDbm)
    {
        var antenna = source.Transmitter.Antenna;
        var peakDbm = losslessDbm + source.PeakGainDbi;
        var lessDb = antenna?.Pattern?.LeastLossDbWithin(HorizonDeg + Math.Abs(antenna.TiltDeg ?? 0)) ?? 0;
        var farM = (receiver.ElevationM - source.Location.ElevationM) / Math.Tan(double.DegreesToRadians(HorizonDeg));
        return new GainBound((float)peakDbm, (float)(peakDbm - lessDb), (float)(farM * farM));
    }

    /// <summary>At or beyond a squared distance in plan.</summary>
    public float DbmFrom(double squaredM2) => squaredM2 > FarM2 ? FarDbm : NearDbm;
}
