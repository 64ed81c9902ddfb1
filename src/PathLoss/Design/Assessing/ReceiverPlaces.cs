using System.Numerics;
using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Design.Assessing;

/// <summary>A list of fixed receivers. One that lies in a zone with its own requirement is judged by that.</summary>
internal sealed class ReceiverPlaces : Places
{
    /// <summary>Each link is followed by itself, which costs as much as this many links of a map.</summary>
    private const long MapLinksPerLink = 500;

    private const int MostLinksAtOnce = 2_000_000;
    private const int WarningSamples = 50;

    private readonly DesignContext context;
    private readonly Location[] locations;

    public ReceiverPlaces(PlanJob job, DesignContext context)
    {
        this.context = context;
        var groundLevel = job.Project.Plan.Floors.MinBy(floor => Math.Abs(floor.Level))!.Level;
        locations = job.Locate(context.Request.Receivers!, groundLevel);
        var channels = job.Sources.Select(source => ServerChannel.Of(source.Transmitter, job.Project)).ToList();
        Parts =
        [
            .. Enumerable
                .Range(0, locations.Length)
                .GroupBy(i => locations[i].Level)
                .OrderBy(floor => floor.Key)
                .SelectMany(floor =>
                {
                    var zones = new ZoneFinder(job.Scene, floor.Key);
                    return floor
                        .GroupBy(i => zones.OwnerOf(locations[i].Point.At))
                        .Select(zone => new Part(
                            floor.Key,
                            zone.Key,
                            new Criteria(zones.RequirementOf(zone.Key) ?? job.Project.Requirement, channels),
                            [.. zone]
                        ));
                }),
        ];
    }

    public override IReadOnlyList<Part> Parts { get; }

    public override double MemberM2 => 0;

    public override Location Locate(Place place) => locations[place.Member];

    public override Verdicts Judge(PlanJob job, Func<Criteria, Criteria> ease)
    {
        Place[] places = [.. All.OrderBy(place => place.Member)];
        var levels = places
            .Chunk(Math.Max(MostLinksAtOnce / job.Sources.Length, 1))
            .SelectMany(some => ListLevels(job, some, double.NegativeInfinity));
        var servers = new PlacedTransmitter[places.Length];
        var mixer = new SignalMixer(job, vectors: 1);
        var failures = new byte[places.Length];
        var receivers = new ReceiverAssessment[places.Length];
        foreach (var (i, heard) in levels.Index())
        {
            var criteria = ease(places[i].Part.Criteria);
            mixer.Mix(heard.ConvertAll(one => one.Source), criteria, (link, into) =>
                into[0] = Vector.Create(heard[link].LevelDbm)
            );
            failures[i] = (byte)criteria.FailuresOf(mixer.SignalOf(0));
            var (server, levelDbm) = heard[0];
            servers[i] = server;
            receivers[i] = new(
                failures[i] == 0,
                Rounding.Decibels(levelDbm),
                server.Transmitter.IdAt(server.Index),
                [.. criteria.NamesOf(failures[i])]
            );
        }

        var failing = receivers
            .Index()
            .Where(one => !one.Item.Passes)
            .OrderBy(one => one.Item.PrimaryDbm)
            .Take(MaxGaps);
        var warnings = Sampling
            .Spread(places.Length, job.Solver.IsCostly ? 1 : WarningSamples)
            .SelectMany(i =>
                LinksOf(job, servers[i], locations[i].Level, WorkBudget.Unlimited)
                    .Predict(locations[i])
                    .Prediction.Warnings
            );
        return new Verdicts(
            Parts.ToDictionary(part => part, part => Array.ConvertAll(part.Members, i => failures[i])),
            [.. failing.Select(one => GapAt(locations[one.Index], one.Item.Causes))],
            [.. MapWarnings.Merged(warnings)]
        )
        {
            Receivers = receivers,
        };
    }

    public override void FindLevels(PlanJob job, IReadOnlyList<Place> places, double floorDbm, LevelSink take)
    {
        var links = (long)places.Count * job.Sources.Length;
        var most = context.Limits.MapLinks / MapLinksPerLink;
        if (links > most)
        {
            throw new InputException(
                "receivers",
                WorkLimits.Over($"MapLinks ÷ {MapLinksPerLink}", most, links, "links to all the transmitters")
            );
        }

        var byLevel = Enumerable.Range(0, places.Count).ToLookup(i => places[i].Part.Level);
        var budget = new WorkBudget(links, job.Sources.Length * byLevel.Count, context.Limits.TracedWork, points =>
            $"at most {points / job.Sources.Length} receivers"
        );
        void Solve(PlacedTransmitter source)
        {
            foreach (var floor in byLevel)
            {
                var solver = LinksOf(job, source, floor.Key, budget);
                foreach (var i in floor)
                {
                    context.Cancellation.ThrowIfCancellationRequested();
                    var (loss, gainDb) = solver.LocalMean(Locate(places[i]));
                    if (job.LosslessDbm(source) + gainDb - loss.MedianDb is var levelDbm && levelDbm > floorDbm)
                    {
                        take(source, i, (float)levelDbm);
                    }
                }
            }
        }

        Parallelism.For(job.Sources.Length, i => Solve(job.Sources[i]), context.Cancellation);
    }

    private static Gap GapAt(in Location at, IReadOnlyList<string> causes) =>
        new()
        {
            Level = at.Level,
            X = at.X,
            Y = at.Y,
            AreaM2 = 0,
            Bounds = Bounds.Around([
                [at.X, at.Y],
            ])!,
            Causes = causes,
        };

    private ILinkSolver LinksOf(PlanJob job, PlacedTransmitter source, int level, WorkBudget budget) =>
        job.Solver.Links(job, new LinkSetUp(source, level, budget, context.Cancellation))();
}
