using PathLoss.Coverage;
using PathLoss.Descriptors;
using PathLoss.Design.Assessing;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Solvers;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Design.Channels;

/// <summary>
/// Chooses each radio's channel, a band at a time and across all floors, so that the fewest places suffer.
/// </summary>
internal sealed class ChannelPlanner(ChannelRequest request, DesignContext context)
{
    private const int SearchCellsPerRadio = 100;
    private const int MostSearchCells = 20_000;
    private const int Searches = 2;

    /// <summary>The search minds only the strongest radios at a place, which bounds its memory.</summary>
    private const int MostHeard = 64;

    /// <summary>
    /// Radios this far under the level that counts still sway the choice between plans that are equal.
    /// </summary>
    private const double FaintDb = 15;

    /// <summary>An interferer this close to a limit on SINR fails the place, with the noise and the others.</summary>
    private const double SinrSlackDb = 3;

    private const double RivalCost = 0.01;

    public ChannelPlan Plan(Predictor predictor)
    {
        var job = new PlanJob(predictor, request);
        var places = Places.Of(job, context);
        var radios = request.Transmitters!.ToArray();
        var warnings = new List<Warning>();
        if (request is { Region: null, ChannelsMhz: null })
        {
            warnings.Add(
                new(
                    WarningCodes.InputAssumed,
                    "No region is given, so only the channels that every region allows are used."
                )
                {
                    Path = "region",
                }
            );
        }

        var bands = job
            .Sources.Select(source => source.Transmitter.FrequencyMhz)
            .Aggregate(new List<double>(), AddBand);
        foreach (var bandMhz in bands)
        {
            var inBand = job.With(request with { BandMhz = bandMhz });
            Choose(inBand.Solver.IsCostly ? inBand.Guide : inBand, places, radios);
        }

        if (job.Sources.Length < radios.Length)
        {
            var others = Names.Count(radios.Length - job.Sources.Length, "radio");
            warnings.Add(
                new(
                    WarningCodes.InputIgnored,
                    $"Only the chosen band is planned, which leaves out {others}. Send no bandMhz to plan every band."
                )
                {
                    Path = "bandMhz",
                }
            );
        }

        var unplanned = job
            .Sources.Where(source => ChannelOptions.For(source.Transmitter, request).Length == 0)
            .ToList();
        if (unplanned.Count > 0)
        {
            var names = Names.Some(
                unplanned.Select(source => FrequencyBand.NameOf(source.Transmitter.FrequencyMhz)).Distinct()
            );
            var path = request.ChannelsMhz is null ? "region" : "channelsMhz";
            var lack = $"Has no channel of this width for the radios at {names}.";
            warnings.Add(
                unplanned.Count < job.Sources.Length
                    ? new(
                        WarningCodes.InputIgnored,
                        $"No allowed channel suits the radios at {names}, so they keep theirs."
                    )
                    {
                        Path = path,
                    }
                    : throw new InputException(
                        path,
                        request.ChannelsMhz is null
                            ? lack
                            : $"Holds no centre frequency in MHz for the radios at {names}."
                    )
            );
        }

        var planned = job.With(request with { Transmitters = radios });
        return new ChannelPlan(planned.Project, new Assessor(places, context).Assess(planned), warnings);
    }

    private static List<double> AddBand(List<double> bands, double mhz) =>
        bands.Exists(known => FrequencyBand.AreSame(known, mhz)) ? bands : [.. bands, mhz];

    private void Choose(PlanJob job, Places places, Transmitter[] radios)
    {
        var options = Array.ConvertAll(job.Sources, source =>
            ChannelOptions.For(source.Transmitter, request) is { Length: > 0 } allowed
                ? allowed
                : [(source.Transmitter.FrequencyMhz, source.Transmitter.WidthMhz)]
        );
        var all = options.SelectMany(own => own).Distinct().ToList();
        var spectra = all.ConvertAll(channel => new ServerChannel(channel.FrequencyMhz, channel.WidthMhz, 0));
        var (neighbourhoods, rivals) = Listen(
            job,
            places.Thinned(job, Math.Clamp(SearchCellsPerRadio * options.Length, 3000, MostSearchCells))
        );
        var problem = new ChannelProblem(
            Array.ConvertAll(options, own => Array.ConvertAll(own, channel => all.IndexOf(channel))),
            [.. spectra.Select(one => Enumerable.Range(0, all.Count).Where(i => one.Overlaps(spectra[i])).ToArray())],
            neighbourhoods,
            rivals
        );
        var plans = new (int[] Channels, double Cost)[Searches];
        Parallelism.For(
            Searches,
            seed => plans[seed] = new ChannelSearch(problem, seed).Run(context.Cancellation),
            context.Cancellation
        );
        foreach (var (source, channel) in job.Sources.Zip(plans.MinBy(plan => plan.Cost).Channels))
        {
            radios[source.Index] = source.Transmitter with
            {
                FrequencyMhz = all[channel].FrequencyMhz,
                WidthMhz = all[channel].WidthMhz,
                Channel = null,
            };
        }
    }

    /// <summary>Who is heard where, by median levels.</summary>
    private static (Neighbourhood[], (int, double)[][]) Listen(PlanJob job, Places places)
    {
        static double HeardDbm(Criteria criteria) => criteria.IsAssumed ? criteria.StatedHeardDbm : criteria.HeardDbm;

        Place[] all = [.. places.All];
        var levels = places.ListLevels(
            job,
            all,
            places.Parts.Min(part => HeardDbm(part.Criteria)) - FaintDb,
            MostHeard
        );
        var numbers = job.Sources.Index().ToDictionary(source => source.Item, source => source.Index);
        var costs = Array.ConvertAll(job.Sources, _ => new Dictionary<int, double>());
        void AddCost(int one, int other, double cost)
        {
            costs[one][other] = costs[one].GetValueOrDefault(other) + cost;
            costs[other][one] = costs[one][other];
        }

        var found = new List<Neighbourhood>();
        foreach (var (place, heard) in all.Zip(levels).Where(one => one.Second.Count > 0))
        {
            var requirement = place.Part.Criteria.Requirement;
            var (server, serverDbm) = (numbers[heard[0].Source], heard[0].LevelDbm);
            var sinrDbm = serverDbm - requirement.SinrDb - SinrSlackDb;
            var countsFromDbm = requirement.MaxCoChannel is null
                ? sinrDbm ?? HeardDbm(place.Part.Criteria)
                : HeardDbm(place.Part.Criteria);
            var allowed = (requirement.MaxCoChannel ?? 1) - 1;
            int[] From(double levelDbm) =>
                [
                    .. heard
                        .Skip(1)
                        .Where(one => one.LevelDbm >= levelDbm - Criterion.HalfStep)
                        .Select(one => numbers[one.Source])
                        .Order(),
                ];

            found.Add(new Neighbourhood(server, From(countsFromDbm), allowed, 1));
            if (requirement.MaxCoChannel is not null && sinrDbm is { } alsoDbm)
            {
                found.Add(new Neighbourhood(server, From(alsoDbm), 0, 1));
            }

            foreach (var (source, levelDbm) in heard.Skip(1))
            {
                // About a hundredth of a place for an interferer 30 dB down, and more the closer it comes.
                AddCost(server, numbers[source], RivalCost * Physics.PowerRatio((levelDbm - serverDbm + 30) / 3));
            }
        }

        // Two radios in one box would deafen each other.
        foreach (var box in job.Sources.GroupBy(source => source.AccessPoint, source => numbers[source]))
        {
            foreach (
                var (one, other) in box.SelectMany(one => box.Where(other => other < one), (one, other) => (one, other))
            )
            {
                AddCost(one, other, all.Length);
            }
        }

        var merged = found
            .GroupBy(one => (one.Server, one.Allowed, string.Join(' ', one.Heard)))
            .Select(alike => alike.First() with { Count = alike.Count() });
        return ([.. merged], Array.ConvertAll(costs, own => own.Select(rival => (rival.Key, rival.Value)).ToArray()));
    }
}
