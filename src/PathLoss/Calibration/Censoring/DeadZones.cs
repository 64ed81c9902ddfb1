using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Spatial;

namespace PathLoss.Calibration.Censoring;

/// <summary>
/// A scan misses links one here and one there. Unheard links side by side are a place with no signal, such as a room
/// behind a wall that nobody drew, and must not be excused as misses.
/// </summary>
internal static class DeadZones
{
    private const double MissRateFrom = 0.01;

    // How seldom misses alone may pass for a dead zone.
    private const double FalseAlarms = 0.002;
    private const int FewestNeighbours = 3;
    private const int MostNeighbours = 32;

    /// <summary>The readings, with those in a dead zone marked as under the floor; null where there are none.</summary>
    public static Reading[]? Mark(DesignTable table, Hearing? hearing)
    {
        if (hearing is not { MissRate: > MissRateFrom } || table.Readings.Any(one => one.Link.RxPosition is null))
        {
            return null;
        }

        var neighbours = Math.Ceiling(Math.Log(FalseAlarms) / Math.Log(hearing.MissRate));
        var near = new Sample[1 + (int)Math.Clamp(neighbours, FewestNeighbours, MostNeighbours)];
        Reading[] marked = [.. table.Readings];
        foreach (var ofRadio in Enumerable.Range(0, table.Count).GroupBy(table.Radios.Of))
        {
            var places = new NearestPoints(
                ofRadio.Select(i => SampleOf(marked[i])).OrderBy(one => (one.X, one.Y, one.Z))
            );
            foreach (var i in ofRadio.Where(i => marked[i].IsUnheard))
            {
                var isDead = places.Find(SampleOf(marked[i]), near) == near.Length && near.All(one => one.Value == 0);
                marked[i] = isDead ? marked[i] with { IsOnFloor = true } : marked[i];
            }
        }

        return marked.Any(one => one is { IsUnheard: true, IsOnFloor: true }) ? marked : null;
    }

    /// <summary>Its value is 1 where it was heard. Other storeys are kept far away.</summary>
    private static Sample SampleOf(Reading reading)
    {
        const double StoreyWeight = 100;
        var at = reading.Link.RxPosition!;
        return new Sample(at.X, at.Y, at.Z + (StoreyWeight * (reading.Floor?.Level ?? 0)), reading.IsUnheard ? 0 : 1);
    }
}
