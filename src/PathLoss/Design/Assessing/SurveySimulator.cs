using PathLoss.Coverage;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Design.Assessing;

/// <summary>
/// Simulates the acceptance survey of a design in many possible buildings, on a sample of its places.
/// </summary>
internal sealed class SurveySimulator(PlanJob job, Places places, DesignContext context, Func<Criteria, Criteria> ease)
{
    private const int SampleSize = 2000;
    private const int CostlySampleSize = 400;
    private const int LeastPerPart = 100;

    /// <summary>A link this far under the weakest level that counts does not reach it in any draw.</summary>
    private const double ReachDb = 40;

    // The strongest links may serve; of the others, only those that overlap a likely server matter.
    private const int MaxServers = 12;
    private const int LikelyServers = 4;
    private const int MaxInterferers = 52;

    /// <summary>For each part, the share that passes in each draw; null where a link has no spread.</summary>
    public Dictionary<Part, double[]>? Run(Verdicts verdicts)
    {
        var picks = Pick();
        Place[] sample = [.. picks.Select(pick => new Place(pick.Part, pick.Part.Members[pick.Index]))];
        if (LinksAt(sample) is not { } links)
        {
            return null;
        }

        var passes = places.Parts.ToDictionary(part => part, _ => new int[ErrorDraws.Count]);
        var eased = places.Parts.ToDictionary(part => part, part => ease(part.Criteria));
        void Survey((SignalMixer Mixer, float[] Fields, bool[] Passes) worker, int i)
        {
            var criteria = eased[sample[i].Part];
            ErrorDraws.Instance.FillFields(places.Locate(sample[i]), worker.Fields);
            worker.Mixer.Mix(Array.ConvertAll(links[i], link => link.Source), criteria, (link, levelsDbm) =>
                ErrorDraws.Instance.FillLevels(links[i][link], i, worker.Fields, levelsDbm)
            );
            for (var draw = 0; draw < ErrorDraws.Count; draw++)
            {
                worker.Passes[draw] = criteria.AreMetBy(worker.Mixer.SignalOf(draw));
            }

            Add(worker.Passes, passes[sample[i].Part]);
        }

        Parallelism.For(
            sample.Length,
            () => (new SignalMixer(job, ErrorDraws.Vectors), ErrorDraws.NewFields(), new bool[ErrorDraws.Count]),
            Survey,
            context.Cancellation
        );
        return picks
            .GroupBy(pick => pick.Part, pick => pick.Index)
            .ToDictionary(part => part.Key, part => SharesOf(passes[part.Key], [.. part], verdicts.Failures[part.Key]));
    }

    private static void Add(bool[] passes, int[] counts)
    {
        lock (counts)
        {
            for (var draw = 0; draw < counts.Length; draw++)
            {
                counts[draw] += passes[draw] ? 1 : 0;
            }
        }
    }

    /// <summary>
    /// By median levels, the sample's share misses that of the whole part by a little. Each draw's share is stretched
    /// to make up for it, with 0 and 1 kept where they are.
    /// </summary>
    private static double[] SharesOf(int[] passes, int[] sampled, byte[] failures)
    {
        var whole = (double)failures.AsSpan().Count((byte)0) / failures.Length;
        var sample = (double)sampled.Count(index => failures[index] == 0) / sampled.Length;
        double Stretched(double share) =>
            share < sample ? share * whole / sample
            : share > sample ? 1 - ((1 - share) * (1 - whole) / (1 - sample))
            : whole;

        return Array.ConvertAll(passes, count => Stretched((double)count / sampled.Length));
    }

    private List<(Part Part, int Index)> Pick()
    {
        var size = job.Solver.IsCostly ? CostlySampleSize : SampleSize;
        var total = places.Parts.Sum(part => part.Members.Length);
        var least = Math.Clamp(size / places.Parts.Count, 2, LeastPerPart);
        return
        [
            .. places.Parts.SelectMany(
                part =>
                    Sampling.Spread(
                        part.Members.Length,
                        Math.Max((int)((long)size * part.Members.Length / total), least)
                    ),
                (part, index) => (part, index)
            ),
        ];
    }

    private UncertainLink[][]? LinksAt(Place[] sample)
    {
        var chosen = ChooseLinks(sample);
        var links = Array.ConvertAll(chosen, sources => new UncertainLink[sources.Length]);
        var groups = chosen
            .SelectMany(
                (sources, place) => sources.Select((source, slot) => (Source: source, Place: place, Slot: slot))
            )
            .GroupBy(link => (link.Source, sample[link.Place].Part.Level))
            .ToList();
        var budget = new WorkBudget(
            chosen.Sum(sources => sources.Length),
            Math.Min(groups.Count, job.Sources.Length),
            context.Limits.TracedWork,
            _ => "fewer transmitters"
        );
        var errors = job.Solver.OwnModelId is null ? job.MainModel.SharedErrorCount : 0;
        var hasSpread = true;
        void Solve(int index)
        {
            var (source, level) = groups[index].Key;
            var solver = job.Solver.Links(job, new LinkSetUp(source, level, budget, context.Cancellation))();
            var errorsDb = new double[errors];
            foreach (var (_, place, slot) in groups[index].TakeWhile(_ => hasSpread))
            {
                var (loss, gainDb) = solver.LocalMean(places.Locate(sample[place]));
                if (loss.SigmaDb is null)
                {
                    hasSpread = false;
                    return;
                }

                solver.FillSharedErrors(errorsDb);
                links[place][slot] = new UncertainLink(
                    source,
                    job.LosslessDbm(source) + gainDb - loss.MedianDb,
                    loss,
                    errorsDb
                );
            }
        }

        Parallelism.For(groups.Count, Solve, context.Cancellation);
        return hasSpread ? links : null;
    }

    /// <summary>The links that can matter at each place, judged by the straight line.</summary>
    private PlacedTransmitter[][] ChooseLinks(Place[] sample)
    {
        var channels = job.Sources.ToDictionary(
            source => source.Index,
            source => ServerChannel.Of(source.Transmitter, job.Project)
        );
        var byIndex = job.Sources.ToDictionary(source => source.Index);
        var weakestDbm = places.Parts.Min(part => channels.Values.Min(ease(part.Criteria).WeakestDbm));
        var guide = job.Solver.IsCostly ? job.Guide : job;
        var levels = places.ListLevels(guide, sample, weakestDbm - ReachDb);
        if (levels.All(list => list.Count == 0))
        {
            // Nothing comes close, but one link still shows whether the model has a spread.
            levels[0].Add((job.Sources[0], 0));
        }

        PlacedTransmitter[] Choose(List<(PlacedTransmitter Source, float LevelDbm)> heard, int place)
        {
            var indices = heard.ConvertAll(one => one.Source.Index);
            var interferers = indices
                .Skip(MaxServers)
                .Where(index => indices.Take(LikelyServers).Any(server => channels[server].Overlaps(channels[index])))
                .Take(ease(sample[place].Part.Criteria).Needs.Interference ? MaxInterferers : 0);
            return [.. indices.Take(MaxServers).Concat(interferers).Select(index => byIndex[index])];
        }

        return [.. levels.Select(Choose)];
    }
}
