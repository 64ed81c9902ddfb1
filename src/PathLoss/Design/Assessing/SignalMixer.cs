using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Coverage;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Design.Assessing;

/// <summary>Writes one link's level in dBm, in each draw.</summary>
internal delegate void LevelWriter(int link, Span<Vector<float>> levelsDbm);

/// <summary>
/// The signal at one place from the levels of its links, for many draws at once, one to each lane. Each thread needs
/// its own.
/// </summary>
internal sealed class SignalMixer(PlanJob job, int vectors)
{
    private const int MaxDepth = 3;

    private readonly ServerChannel[] channels =
    [
        .. job.Project.Transmitters!.Select(radio => ServerChannel.Of(radio, job.Project)),
    ];
    private readonly ServerRanking ranking = new(vectors, MaxDepth);
    private readonly Vector<float>[] interferenceMw = new Vector<float>[vectors];
    private readonly Vector<int>[] heard = new Vector<int>[vectors];
    private Vector<float>[] levelsDbm = [];

    public void Mix(IReadOnlyList<PlacedTransmitter> sources, Criteria criteria, LevelWriter write)
    {
        if (levelsDbm.Length < sources.Count * vectors)
        {
            levelsDbm = new Vector<float>[2 * sources.Count * vectors];
        }

        ranking.Clear();
        for (var link = 0; link < sources.Count; link++)
        {
            write(link, levelsDbm.AsSpan(link * vectors, vectors));
            ranking.Offer(sources[link], levelsDbm.AsSpan(link * vectors, vectors), 0);
        }

        if (criteria.Needs.Interference)
        {
            SumInterference(sources, Vector.Create(criteria.HeardDbm - (float)Criterion.HalfStep));
        }
    }

    public Signal SignalOf(int draw)
    {
        var (at, lane) = Math.DivRem(draw, Vector<float>.Count);
        return ranking.SignalAt(at, lane, channels) with
        {
            InterferenceMw = interferenceMw[at][lane],
            CoChannelCount = heard[at][lane],
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumInterference(IReadOnlyList<PlacedTransmitter> sources, Vector<float> heardDbm)
    {
        // Measured from one of the carriers, so that narrow channels survive single precision.
        var baseMhz = sources.Count == 0 ? 0 : channels[sources[0].Index].FrequencyMhz;
        Span<float> lowerMhz = stackalloc float[Vector<float>.Count];
        Span<float> upperMhz = stackalloc float[Vector<float>.Count];
        for (var at = 0; at < vectors; at++)
        {
            var servers = ranking.Servers[at];
            for (var lane = 0; lane < lowerMhz.Length; lane++)
            {
                (lowerMhz[lane], upperMhz[lane]) = EdgesMhz(channels[Math.Max(servers[lane], 0)], baseMhz);
            }

            var (serverLower, serverUpper) = (new Vector<float>(lowerMhz), new Vector<float>(upperMhz));
            var sumMw = Vector<float>.Zero;
            var count = Vector<int>.Zero;
            for (var link = 0; link < sources.Count; link++)
            {
                var index = sources[link].Index;
                var (lower, upper) = EdgesMhz(channels[index], baseMhz);
                var overlaps =
                    Vector.LessThan(Vector.Create(lower), serverUpper)
                    & Vector.GreaterThan(Vector.Create(upper), serverLower);
                if (overlaps != Vector<int>.Zero)
                {
                    var levelDbm = levelsDbm[(link * vectors) + at];
                    var interferes = Vector.AndNot(overlaps, Vector.Equals(servers, Vector.Create(index)));
                    sumMw += Vector.AsVectorSingle(interferes) & Lanes.Milliwatts(levelDbm);
                    count -= overlaps & Vector.GreaterThanOrEqual(levelDbm, heardDbm);
                }
            }

            (interferenceMw[at], heard[at]) = (sumMw, count);
        }
    }

    /// <summary>Drawn in a little, since channels that only touch do not overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (float Lower, float Upper) EdgesMhz(ServerChannel channel, double baseMhz) =>
        (
            (float)(channel.FrequencyMhz - baseMhz - (0.4999 * channel.WidthMhz)),
            (float)(channel.FrequencyMhz - baseMhz + (0.4999 * channel.WidthMhz))
        );
}
