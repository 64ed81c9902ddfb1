using System.Numerics;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Reducers;

/// <summary>Reduces the fields of all a job's transmitters to the signal in each cell.</summary>
internal sealed class Reception
{
    /// <summary>An interferer this far under the noise changes the SINR by under 0.005 dB.</summary>
    private const float NegligibleDb = 30;

    /// <summary>How far under the straight line's levels a costly method looks, round by round.</summary>
    private static readonly float[] MarginsDb = [1, 6, 20, float.PositiveInfinity];

    private readonly FieldPass pass;
    private readonly CellLattice cells;
    private readonly ServerRanking ranking;
    private readonly ServerChannel[] channels;
    private readonly PlacedTransmitter[] sources;
    private readonly Lock[] bandLocks;
    private readonly SignalNeeds needs;
    private readonly int lastRank;
    private InterferenceSum? interference;

    public Reception(FieldPass pass, SignalNeeds needs)
    {
        this.pass = pass;
        this.needs = needs;
        cells = pass.Cells;
        ranking = new ServerRanking(cells.Bands * cells.Columns, needs.Depth);
        var project = pass.Job.Project;
        channels = [.. project.Transmitters!.Select(radio => ServerChannel.Of(radio, project))];
        sources = SpreadOrder.Of(pass.Job.Sources, cells.Level);
        bandLocks = [.. Enumerable.Range(0, cells.Bands).Select(_ => new Lock())];
        lastRank = Math.Min(needs.Depth, sources.DistinctBy(source => source.AccessPoint).Count()) - 1;
    }

    /// <summary>Which cells are wanted; null for all.</summary>
    public Func<int, bool>? IsWanted { get; init; }

    /// <summary>The level in dBm from which a radio counts as heard in a cell.</summary>
    public Func<int, float> HeardDbm { get; init; } = _ => (float)Requirement.DefaultCoChannelDbm;

    /// <summary>Is shown each band once it has been ranked, with the servers of its columns.</summary>
    public Action<PlacedTransmitter, FieldBand, ArraySegment<Vector<int>>>? Ranked { get; init; }

    /// <summary>By band and column.</summary>
    public Vector<int>[] Servers => ranking.Servers;

    public Reception Solve()
    {
        if (needs.Interference)
        {
            SolveChannelByChannel();
        }
        else if (pass.Job.Solver.IsCostly && sources.Length > lastRank + 1)
        {
            SolveWithGuide();
        }
        else
        {
            var threshold = NewThreshold();
            pass.Run(sources, _ => threshold, (source, band) => Rank(source, band, threshold, float.PositiveInfinity));
        }

        return this;
    }

    public int ServerAt(int cell)
    {
        var (at, lane) = cells.LaneOf(cell);
        return Servers[at][lane];
    }

    public Signal SignalAt(int cell)
    {
        var (at, lane) = cells.LaneOf(cell);
        return ranking.SignalAt(at, lane, channels) with
        {
            InterferenceMw = interference?.InterferenceMw[at][lane] ?? 0,
            CoChannelCount = interference?.CoChannelCount[at][lane] ?? 0,
        };
    }

    private CellThresholds NewThreshold() =>
        new(
            cells,
            IsWanted is null
                ? [.. ranking.LevelsDbm(0)]
                : cells.ToLanes(cell => IsWanted(cell) ? float.NegativeInfinity : float.PositiveInfinity)
        );

    /// <summary>
    /// As stronger servers are found, the threshold rises, and later transmitters are solved in less.
    /// </summary>
    private void Rank(PlacedTransmitter source, FieldBand band, CellThresholds? threshold, float mostDbm)
    {
        lock (bandLocks[band.Index])
        {
            var offset = band.Index * cells.Columns;
            ranking.Offer(source, band.LevelDbm.AsSpan(band.Start, band.End - band.Start), offset + band.Start);
            Ranked?.Invoke(source, band, new(Servers, offset, cells.Columns));
            var levelsDbm = ranking.LevelsDbm(lastRank).AsSpan(offset + band.Start, band.End - band.Start);
            threshold?.Raise(band.Index, band.Start, levelsDbm, mostDbm);
        }
    }

    private void SolveChannelByChannel()
    {
        // Levels are answered to a hundredth of a decibel, and are counted as they are answered.
        var heardDbm = cells.ToLanes(cell => HeardDbm(cell) - 0.005f);
        var sum = interference = new InterferenceSum(cells, heardDbm);
        var quietestDbm = sources.Min(source => channels[source.Index].NoiseDbm) - NegligibleDb;
        var mostDbm = Math.Min(quietestDbm, heardDbm.Min(Lanes.Min));
        var threshold = NewThreshold();
        foreach (
            var channel in sources
                .Select(source => channels[source.Index])
                .DistinctBy(one => (one.FrequencyMhz, one.WidthMhz))
        )
        {
            var isOnChannel = Array.ConvertAll(channels, one =>
                (one.FrequencyMhz, one.WidthMhz) == (channel.FrequencyMhz, channel.WidthMhz)
            );
            void Take(PlacedTransmitter source, FieldBand band)
            {
                lock (bandLocks[band.Index])
                {
                    sum.Add(band);
                    if (isOnChannel[source.Index])
                    {
                        Rank(source, band, threshold, mostDbm);
                    }
                }
            }

            pass.Run(Array.FindAll(sources, source => channels[source.Index].Overlaps(channel)), _ => threshold, Take);
            sum.EndChannel(ranking, isOnChannel);
        }
    }

    /// <summary>
    /// Takes the straight line's levels for the threshold. A cell that ends at or above its threshold is settled,
    /// since all that was skipped is under it; the few others are solved again with a lower one.
    /// </summary>
    private void SolveWithGuide()
    {
        var guide = new Reception(pass.Guide(), needs) { IsWanted = IsWanted }.Solve();
        var guessDbm = guide.ranking.LevelsDbm(lastRank);
        var foundDbm = ranking.LevelsDbm(lastRank);
        var thresholdDbm = cells.ToLanes(cell => IsWanted?.Invoke(cell) == false ? float.PositiveInfinity : 0);
        foreach (var (round, marginDb) in MarginsDb.Index())
        {
            var isOpen = Vector<int>.Zero;
            for (var at = 0; at < thresholdDbm.Length; at++)
            {
                var isUnsettled = Vector.LessThan(thresholdDbm[at], -FieldBand.Silence);
                isUnsettled &= round == 0 ? isUnsettled : Vector.LessThan(foundDbm[at], thresholdDbm[at]);
                var nextDbm = Vector.MaxNative(foundDbm[at], guessDbm[at] - Vector.Create(marginDb));
                thresholdDbm[at] = Vector.ConditionalSelect(isUnsettled, nextDbm, -FieldBand.Silence);
                isOpen |= isUnsettled;
            }

            if (isOpen != Vector<int>.Zero)
            {
                var threshold = new CellThresholds(cells, thresholdDbm);
                pass.Run(sources, _ => threshold, (source, band) => Rank(source, band, threshold: null, 0));
            }
        }
    }
}
