using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Reducers;

/// <summary>
/// For each cell, the strongest transmitter and the levels of the strongest few access points. Its memory does not
/// grow with the number of transmitters, and the order in which they come does not matter.
/// </summary>
internal sealed class ServerRanking
{
    private readonly int length;

    // By rank, and then by vector.
    private readonly Vector<float>[][] levelsDbm;
    private readonly Vector<int>[][] accessPoints;

    /// <summary>A ranking of so many vectors of cells.</summary>
    public ServerRanking(int length, int depth)
    {
        this.length = length;
        levelsDbm = [.. Enumerable.Range(0, depth).Select(_ => Filled(FieldBand.Silence))];
        accessPoints = [.. Enumerable.Range(0, depth > 1 ? depth : 0).Select(_ => Filled(Vector.Create(-1)))];
        Servers = Filled(Vector.Create(-1));
    }

    /// <summary>The strongest transmitter's place in the project's list; the first of equals.</summary>
    public Vector<int>[] Servers { get; }

    public Vector<float>[] LevelsDbm(int rank) => levelsDbm[rank];

    public Signal SignalAt(int at, int lane, ServerChannel[] channels) =>
        new(levelsDbm[0][at][lane], channels[Math.Max(Servers[at][lane], 0)])
        {
            SecondaryDbm = levelsDbm.Length > 1 ? levelsDbm[1][at][lane] : float.NegativeInfinity,
            TertiaryDbm = levelsDbm.Length > 2 ? levelsDbm[2][at][lane] : float.NegativeInfinity,
        };

    public void Clear()
    {
        Array.ForEach(levelsDbm, rank => Array.Fill(rank, FieldBand.Silence));
        Array.ForEach([.. accessPoints, Servers], rank => Array.Fill(rank, Vector.Create(-1)));
    }

    /// <summary>
    /// Takes in a transmitter's levels, from a vector on. Threads must not do so for the same cells at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(PlacedTransmitter source, ReadOnlySpan<Vector<float>> offeredDbm, int start)
    {
        var index = Vector.Create(source.Index);
        var bestDbm = levelsDbm[0];
        for (var at = start; at < start + offeredDbm.Length; at++)
        {
            var levelDbm = offeredDbm[at - start];
            if (levelDbm == FieldBand.Silence)
            {
                continue;
            }

            var winsTie = Vector.Equals(levelDbm, bestDbm[at]) & Vector.LessThan(index, Servers[at]);
            Servers[at] = Vector.ConditionalSelect(
                Vector.GreaterThan(levelDbm, bestDbm[at]) | winsTie,
                index,
                Servers[at]
            );
            if (accessPoints.Length == 0)
            {
                bestDbm[at] = Vector.MaxNative(bestDbm[at], levelDbm);
            }
            else
            {
                Insert(at, levelDbm, Vector.Create(source.AccessPoint));
            }
        }
    }

    /// <summary>Pushes weaker entries down, as far as the place that the same access point already holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(int at, Vector<float> levelDbm, Vector<int> accessPoint)
    {
        var carried = accessPoint;
        for (var rank = 0; rank < levelsDbm.Length; rank++)
        {
            var heldDbm = levelsDbm[rank][at];
            var holder = accessPoints[rank][at];
            var wins = Vector.GreaterThan(levelDbm, heldDbm);
            levelsDbm[rank][at] = Vector.MaxNative(levelDbm, heldDbm);
            accessPoints[rank][at] = Vector.ConditionalSelect(wins, carried, holder);
            carried = Vector.ConditionalSelect(wins, holder, carried);
            levelDbm = Vector.ConditionalSelect(
                Vector.Equals(holder, accessPoint),
                FieldBand.Silence,
                Vector.MinNative(levelDbm, heldDbm)
            );
        }
    }

    private T[] Filled<T>(T value)
    {
        var values = GC.AllocateUninitializedArray<T>(length);
        Array.Fill(values, value);
        return values;
    }
}
