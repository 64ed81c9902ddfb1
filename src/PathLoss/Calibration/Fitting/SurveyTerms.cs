using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>The columns that a survey has, and the terms that they allow.</summary>
internal sealed class SurveyTerms(IReadOnlyList<Reading> readings)
{
    private const double LeastStoreyM = 2.4;

    // Further kinds are charged as they are stated: a loss that differs on every row is not a kind.
    private const int MaxSlabKinds = 8;

    public static readonly FittedTerm Intercept = Term("intercept", TermKind.Constant);
    public static readonly FittedTerm Offset = Term("offset", TermKind.Constant);
    public static readonly FittedTerm Exponent = Term("exponent", TermKind.Distance);

    private List<CrossedWall>? walls;
    private List<SlabKind>? slabs;

    public bool HasFrequency => readings.All(reading => reading.Link.FrequencyMhz is not null);

    public bool HasWalls => readings.All(reading => reading.Link.Walls is not null);

    public bool HasDistance => readings.All(reading => reading.Link.DistanceM is not null);

    /// <summary>
    /// Whether the receivers are on several storeys, and nothing says how many floors each link crosses.
    /// </summary>
    public bool HasUncountedFloors =>
        readings.All(reading => reading.Link.FloorsCrossed is null)
        && (
            readings.Max(reading => reading.Floor?.Level) > readings.Min(reading => reading.Floor?.Level)
            || readings.Max(reading => reading.Link.RxPosition?.Z) - readings.Min(reading => reading.Link.RxPosition?.Z)
                >= LeastStoreyM
        );

    public static FittedTerm Term(string name, TermKind kind, double? at = null) =>
        new()
        {
            Name = name,
            Kind = kind,
            At = at,
            Value = 0,
        };

    public static FittedTerm Find(IReadOnlyList<FittedTerm> terms, string? name, string path) =>
        terms.FirstOrDefault(term => term.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(path, Names.Unknown("term", name ?? "", terms.Select(term => term.Name)));

    public List<CrossedWall> Walls() =>
        walls ??= !HasWalls
            ? []
            :
            [
                .. readings
                    .SelectMany(reading => reading.Link.Walls!)
                    .Where(wall => wall.Count > 0)
                    .DistinctBy(wall => (wall.Material, wall.LossDb))
                    .Select(wall => new CrossedWall(wall, MaterialCatalogue.Find(wall.Material)))
                    .DistinctBy(wall => (wall.Name.ToUpperInvariant(), wall.StatedLossDb))
                    .OrderBy(wall => wall.Name, StringComparer.Ordinal)
                    .ThenBy(wall => wall.StatedLossDb),
            ];

    /// <summary>One name may stand for several stated losses, which are told apart by their figure.</summary>
    public FittedTerm WallTerm(CrossedWall wall)
    {
        var hasNamesake = Walls().Count(other => other.Name.Equals(wall.Name, StringComparison.OrdinalIgnoreCase)) > 1;
        var figure =
            hasNamesake && wall.StatedLossDb is { } statedDb ? FormattableString.Invariant($"_{statedDb}db") : "";
        return Term($"walls_{wall.Name}{figure}", TermKind.Walls) with
        {
            Of = wall.Name,
            StatedLossDb = wall.StatedLossDb,
        };
    }

    /// <summary>The kinds of slab that are crossed, the commonest first.</summary>
    public List<SlabKind> Slabs() =>
        slabs ??= [
            .. readings
                .SelectMany(reading => SlabKind.AllOf(reading.Link))
                .CountBy(kind => kind)
                .OrderByDescending(kind => kind.Value)
                .ThenBy(kind => kind.Key.Material, StringComparer.Ordinal)
                .ThenBy(kind => kind.Key.StatedLossDb)
                .Select(kind => kind.Key)
                .Take(MaxSlabKinds),
        ];

    /// <summary>Where there are several kinds of slab, each term's name says which it is for.</summary>
    public FittedTerm FloorTerm(string name, TermKind kind, SlabKind slab)
    {
        var material = Slabs().Count > 1 ? $"_{slab.Material}" : "";
        var hasNamesake = Slabs().Count(other => other.Material == slab.Material) > 1;
        var figure =
            hasNamesake && slab.StatedLossDb is { } statedDb ? FormattableString.Invariant($"_{statedDb}db") : "";
        return Term(name + material + figure, kind) with { Of = slab.Material, StatedLossDb = slab.StatedLossDb };
    }

    /// <summary>A loss per floor, for each kind of slab.</summary>
    public IEnumerable<FittedTerm> LinearFloorTerms() =>
        Slabs().Select(slab => FloorTerm("floors", TermKind.Floors, slab));

    /// <summary>The terms of a regression: those named, or else every column that holds numbers.</summary>
    public List<FittedTerm> Predictors(IReadOnlyList<string>? names)
    {
        var context = DesignTable.NewContext();
        DesignTable.Bind(context, readings[0]);
        var columns = Regressors
            .LinkColumns.Where(own => own.Value.Input.IsGiven(context.Site))
            .Select(own => own.Key)
            .Concat(readings[0].Columns?.Keys ?? [])
            .ToList();
        List<FittedTerm> available =
        [
            .. columns.Select(name => Term(name, TermKind.Column) with { Of = name }),
            .. columns.Select(name => Term($"log({name})", TermKind.LogColumn) with { Of = name }),
            .. Walls().Select(WallTerm),
            .. LinearFloorTerms(),
        ];
        return names?.Select((name, i) => Find(available, name, $"predictors[{i}]")).Distinct().ToList()
            ?? [.. available.Where(IsDefaultPredictor).OrderBy(term => term.Kind != TermKind.LogColumn)];
    }

    private bool IsDefaultPredictor(FittedTerm term) =>
        term switch
        {
            { Of: "frequency_mhz" } => term.Kind == TermKind.LogColumn
                && readings.Any(reading =>
                    Math.Abs(reading.Link.FrequencyMhz / readings[0].Link.FrequencyMhz - 1 ?? 0) > 0.1
                ),
            { Of: "distance_m" } => term.Kind == TermKind.LogColumn,
            _ => term.Kind != TermKind.LogColumn,
        };
}
