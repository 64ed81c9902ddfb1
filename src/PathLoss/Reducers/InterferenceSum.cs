using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Reducers;

/// <summary>
/// Adds up the radios that overlap one channel at a time, and keeps the sum wherever the server is on that channel.
/// </summary>
/// <param name="cells">The receivers.</param>
/// <param name="heardDbm">For each cell, the level from which a radio counts as heard.</param>
internal sealed class InterferenceSum(CellLattice cells, Vector<float>[] heardDbm)
{
    // In double precision, since the server's own power is taken out again.
    private readonly (Vector<double> Lower, Vector<double> Upper)[] totalMw = new (Vector<double>, Vector<double>)[
        heardDbm.Length
    ];
    private readonly Vector<int>[] heard = new Vector<int>[heardDbm.Length];

    /// <summary>The power of every radio that overlaps the server, the server left out.</summary>
    public Vector<float>[] InterferenceMw { get; } = new Vector<float>[heardDbm.Length];

    /// <summary>The radios that overlap the server and are heard, the server included.</summary>
    public Vector<int>[] CoChannelCount { get; } = new Vector<int>[heardDbm.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(FieldBand band)
    {
        for (var column = band.Start; column < band.End; column++)
        {
            var at = (band.Index * cells.Columns) + column;
            Vector.Widen(Lanes.Milliwatts(band.LevelDbm[column]), out var lower, out var upper);
            totalMw[at] = (totalMw[at].Lower + lower, totalMw[at].Upper + upper);
            heard[at] -= Vector.GreaterThanOrEqual(band.LevelDbm[column], heardDbm[at]);
        }
    }

    /// <summary>Ends a channel, whose radios are marked by their place in the project's list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndChannel(ServerRanking ranking, bool[] isOnChannel)
    {
        var bestDbm = ranking.LevelsDbm(0);
        Span<int> lanes = stackalloc int[CellLattice.BandRows];
        for (var at = 0; at < heard.Length; at++)
        {
            for (var lane = 0; lane < lanes.Length; lane++)
            {
                lanes[lane] = ranking.Servers[at][lane] is >= 0 and var server && isOnChannel[server] ? -1 : 0;
            }

            var isServed = new Vector<int>(lanes);
            Vector.Widen(Lanes.Milliwatts(bestDbm[at]), out var lower, out var upper);
            var othersMw = Vector.MaxNative(
                Vector.Narrow(totalMw[at].Lower - lower, totalMw[at].Upper - upper),
                Vector<float>.Zero
            );
            InterferenceMw[at] = Vector.ConditionalSelect(isServed, othersMw, InterferenceMw[at]);
            CoChannelCount[at] = Vector.ConditionalSelect(isServed, heard[at], CoChannelCount[at]);
        }

        Array.Clear(totalMw);
        Array.Clear(heard);
    }
}
