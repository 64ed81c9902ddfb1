using PathLoss.Scenes;

namespace PathLoss.Reducers;

/// <summary>
/// The order in which to solve transmitters: the level's own first, each as far as can be from those before it. Every
/// cell then soon has a strong server, and the rest can be skipped over most of the floor.
/// </summary>
internal static class SpreadOrder
{
    private const int MaxSpread = 500;

    public static PlacedTransmitter[] Of(PlacedTransmitter[] sources, int level)
    {
        PlacedTransmitter[] order = [.. sources.OrderBy(source => Math.Abs(source.Location.Level - level))];
        var own = Math.Min(order.Count(source => source.Location.Level == level), MaxSpread);
        var gapsM = new double[own];
        Array.Fill(gapsM, double.MaxValue);
        for (var next = 1; next < own; next++)
        {
            var furthest = next;
            for (var i = next; i < own; i++)
            {
                gapsM[i] = Math.Min(gapsM[i], order[i].Location.DistanceM(order[next - 1].Location));
                furthest = gapsM[i] > gapsM[furthest] ? i : furthest;
            }

            (order[next], order[furthest]) = (order[furthest], order[next]);
            (gapsM[next], gapsM[furthest]) = (gapsM[furthest], gapsM[next]);
        }

        return order;
    }
}
