using System.Numerics;
using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss.Design.Assessing;

/// <summary>The cells in scope on every floor.</summary>
internal sealed class GridPlaces : Places
{
    private const long DefaultMaxCells = 1_000_000;

    private readonly DesignContext context;
    private readonly Dictionary<int, JudgedFloor> floors = [];
    private readonly List<Part> parts = [];
    private readonly List<Warning> warnings = [];
    private readonly double resolutionM;

    private GridPlaces(PlanJob job, DesignContext context, double resolutionM)
    {
        this.context = context;
        this.resolutionM = resolutionM;
        foreach (var level in job.Project.Plan.Floors.Select(floor => floor.Level).Order())
        {
            var grid = GridFitter.Fit(job, GridFitter.ExtentOf(job.Project, level), resolutionM, context.Limits);
            var cells = GridFitter.Lay(job, level, grid);
            var scope = new Scope(cells);
            var criteria = new FloorCriteria(job, level, scope);
            var members = Enumerable.Range(0, cells.Count).Where(scope.Contains).GroupBy(cell => scope.Zones[cell]);
            var own = members
                .OrderBy(zone => zone.Key)
                .Select(zone => new Part(level, zone.Key, criteria.OfZone(zone.Key), [.. zone]))
                .ToList();
            parts.AddRange(own);
            if (own.Count == 0)
            {
                Warn(level, $"Level {level} has nothing in scope, and is not judged.");
                continue;
            }

            floors[level] = new JudgedFloor(cells, scope, criteria, own);
            if (!scope.IsBounded)
            {
                Warn(
                    level,
                    $"Level {level} has no outline and its walls enclose nothing, so the whole rectangle round it is "
                        + "judged. Give it an outline or a required zone."
                );
            }
        }
    }

    public override IReadOnlyList<Part> Parts => parts;

    public override double MemberM2 => resolutionM * resolutionM;

    public override IEnumerable<Warning> Warnings => warnings;

    /// <summary>At the request's resolution, else that of a map, unless the building is too large for it.</summary>
    public static GridPlaces Fine(PlanJob job, DesignContext context)
    {
        var (request, limits, _) = context;
        var extents = request.Plan.Floors.Select(floor => GridFitter.ExtentOf(job.Project, floor.Level));
        var areaM2 = extents.Sum(extent => extent.WidthM * extent.DepthM);
        var maxCells = Math.Max(Math.Min(limits.Cells, limits.MapLinks / job.Sources.Length), 1);
        double ResolutionFor(double cells) => Math.Ceiling(100 * Math.Sqrt(areaM2 / cells)) / 100;

        // Interference needs every radio everywhere.
        var channels = job.Sources.Select(source => ServerChannel.Of(source.Transmitter, request)).ToList();
        var requirements = request
            .Plan.Floors.SelectMany(floor => floor.Zones ?? [])
            .Select(zone => zone.Requirement)
            .OfType<Requirement>();
        var affordable = requirements
            .Append(request.Requirement)
            .Any(one => new Criteria(one, channels).Needs.Interference)
            ? job.Solver.AffordableLinks / job.Sources.Length
            : DefaultMaxCells;
        var usualCells = Math.Min(Math.Min(DefaultMaxCells, maxCells / 3.0), affordable);
        var resolutionM = request.ResolutionM ?? Math.Max(job.Solver.DefaultResolutionM, ResolutionFor(usualCells));
        if (areaM2 / (resolutionM * resolutionM) > maxCells)
        {
            throw new InputException(
                "resolutionM",
                $"The floors together are over the limit of {maxCells} cells (Cells, and MapLinks). "
                    + $"A resolutionM of {ResolutionFor(maxCells / 3.0)} would fit."
            );
        }

        return new GridPlaces(job, context, resolutionM) is { parts.Count: > 0 } places
            ? places
            : throw new InputException(
                "plan",
                "Nothing is in scope: every floor is excluded, or is smaller than a cell."
            );
    }

    public override Places Thinned(PlanJob job, int cells)
    {
        var ratio = Math.Sqrt((double)parts.Sum(part => part.Members.Length) / cells);
        var thinned = ratio < 1.5 ? this : new GridPlaces(job, context, resolutionM * Math.Round(ratio));
        return thinned.parts.Count == 0 ? this : thinned;
    }

    public override Location Locate(Place place) => floors[place.Part.Level].Cells.LocationAt(place.Member);

    public override Verdicts Judge(PlanJob job, Func<Criteria, Criteria> ease)
    {
        var failures = new Dictionary<Part, byte[]>();
        var gaps = new List<Gap>();
        var sampled = new List<Warning>();
        foreach (var (cells, scope, criteria, own) in floors.Values)
        {
            var needs = SignalNeeds.Of(own.Select(part => ease(part.Criteria).Needs));
            var pass = GridFitter.PassOver(job, cells, needs, context.Limits, context.Cancellation);
            var sampler = new MapWarnings(job, cells, context.Cancellation);
            sampler.CheckModel();
            var reception = new Reception(pass, needs)
            {
                IsWanted = scope.Contains,
                HeardDbm = cell => criteria.At(cell).HeardDbm,
            }.Solve();
            var finder = new GapFinder(cells);
            foreach (var part in own)
            {
                var eased = ease(part.Criteria);
                failures[part] = Array.ConvertAll(part.Members, cell =>
                    (byte)eased.FailuresOf(reception.SignalAt(cell))
                );
                finder.Mark(part.Members, failures[part], eased);
            }

            gaps.AddRange(finder.Largest(MaxGaps));
            var largest = own.MaxBy(part => part.Members.Length)!;
            sampled.AddRange(
                sampler.Sample(
                    Sampling.Spread(largest.Members.Length, 100).Select(i => largest.Members[i]),
                    reception.ServerAt
                )
            );
        }

        return new Verdicts(
            failures,
            [.. gaps.OrderByDescending(gap => gap.AreaM2).Take(MaxGaps)],
            [.. MapWarnings.Merged(sampled)]
        );
    }

    public override void FindLevels(PlanJob job, IReadOnlyList<Place> places, double floorDbm, LevelSink take)
    {
        foreach (var onFloor in places.Index().GroupBy(place => place.Item.Part.Level))
        {
            var cells = floors[onFloor.Key].Cells;
            var placeOfCell = new int[cells.Count];
            Array.Fill(placeOfCell, -1);
            foreach (var (index, place) in onFloor)
            {
                placeOfCell[place.Member] = index;
            }

            var threshold = new CellThresholds(
                cells,
                cells.ToLanes(cell => placeOfCell[cell] < 0 ? float.PositiveInfinity : (float)floorDbm)
            );
            void Take(PlacedTransmitter source, FieldBand band)
            {
                for (var column = band.Start; column < band.End; column++)
                {
                    var reaches = Vector.GreaterThan(band.LevelDbm[column], threshold.CellsDbm(band.Index, column));
                    for (var lane = 0; reaches != Vector<int>.Zero && lane < cells.RowsIn(band.Index); lane++)
                    {
                        if (reaches[lane] != 0)
                        {
                            take(
                                source,
                                placeOfCell[cells.CellOf(band.Index, column, lane)],
                                band.LevelDbm[column][lane]
                            );
                        }
                    }
                }
            }

            var fields = job.Sources.Length;
            var budget = new WorkBudget((long)onFloor.Count() * fields, fields, context.Limits.TracedWork, _ =>
                "fewer transmitters"
            );
            new FieldPass(job, cells, budget, context.Cancellation).Run(job.Sources, _ => threshold, Take);
        }
    }

    private void Warn(int level, string message) =>
        warnings.Add(
            new(WarningCodes.InputAssumed, message)
            {
                Path = "plan.floors[].outline",
                Figures = new Dictionary<string, double> { ["level"] = level },
            }
        );

    private sealed record JudgedFloor(CellLattice Cells, Scope Scope, FloorCriteria Criteria, List<Part> Parts);
}
