using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration;

/// <summary>
/// Turns a link into the numbers that a model's terms multiply: the same for fitting and for predicting.
/// </summary>
internal sealed class Regressors(IReadOnlyList<FittedTerm> fittedTerms)
{
    /// <summary>The columns of a regression that a link supplies itself.</summary>
    public static readonly IReadOnlyDictionary<string, (Input Input, Func<ModelContext, double?> Read)> LinkColumns =
        new Dictionary<string, (Input, Func<ModelContext, double?>)>(StringComparer.OrdinalIgnoreCase)
        {
            ["distance_m"] = (Input.DistanceM, context => context.GivenDistanceM),
            ["frequency_mhz"] = (Input.FrequencyMhz, context => context.Link.FrequencyMhz),
            ["level"] = (Input.Level, context => context.Floor.Level),
            ["line_of_sight"] = (Input.LineOfSight, context => context.LineOfSight is { } seen ? (seen ? 1 : 0) : null),
            ["area_m2"] = (Input.AreaM2, context => context.Floor.AreaM2),
            ["rooms"] = (Input.Rooms, context => context.Floor.Rooms),
            ["sides_in_sight"] = (Input.SidesInSight, context => context.Floor.SidesInSight),
            ["sight"] = (Input.Sight, context => context.Link.Sight),
            ["indoor_distance_m"] = (Input.IndoorDistanceM, context => context.Link.IndoorDistanceM),
            ["incidence_deg"] = (Input.IncidenceDeg, context => context.Link.IncidenceDeg),
        };

    private readonly FittedTerm[] terms = [.. fittedTerms];
    private readonly SlabTerms slabs = new(fittedTerms);

    /// <summary>
    /// Whether a fitted term stands for this wall. A loss that the caller states anew is used as stated.
    /// </summary>
    public bool Covers(in CrossedWall wall)
    {
        foreach (var term in terms)
        {
            if (Matches(term, wall))
            {
                return true;
            }
        }

        return false;
    }

    public bool CoversFloors(Link link) => slabs.Covers(link);

    /// <summary>Fills one value for each term; NaN where the link and <paramref name="column"/> lack it.</summary>
    public void Fill(ModelContext context, Func<ModelContext, string, double?> column, Span<double> values)
    {
        var floors = context.Floors;
        var level = context.Floor.Level ?? double.NaN;
        var obstructed = context.LineOfSight == true ? 0 : 1;
        for (var i = 0; i < terms.Length; i++)
        {
            var term = terms[i];
            var at = term.At.GetValueOrDefault();
            if (term.BandMhz?.Contains(context.FrequencyMhz) == false)
            {
                values[i] = 0;
                continue;
            }

            values[i] = term.Kind switch
            {
                TermKind.Constant => 1,
                TermKind.Distance => 10 * context.LogDistanceM,
                TermKind.NearDistance => 10 * Math.Min(context.LogDistanceM, Physics.Log10(at)),
                TermKind.FarDistance => 10 * Math.Max(context.LogDistanceM - Physics.Log10(at), 0),
                TermKind.Walls => CountWalls(term, context),
                TermKind.FirstFloor => Math.Min(floors, 1),
                TermKind.FurtherFloors => Math.Max(CommonTerms.EffectiveFloors(floors) - 1, 0),
                TermKind.Floors => floors,
                TermKind.FloorCount => Weight(term, floors),
                TermKind.Obstructed => obstructed,
                TermKind.ObstructedDistance => obstructed * 10 * Math.Max(context.LogDistanceM, 0),
                TermKind.LevelPower => Math.Pow(level, at),
                TermKind.LowLevels => Math.Min(level, at),
                TermKind.HighLevels => Math.Max(level - at, 0),
                TermKind.Level => Weight(term, context.Floor.Level ?? 0),
                TermKind.Column => Column(term, context, column),
                _ => Math.Log10(Column(term, context, column)),
            };
            if (values[i] != 0 && SlabTerms.IsFloorTerm(term))
            {
                values[i] *= slabs.ShareOf(term, context.Link);
            }
        }
    }

    private static double Column(FittedTerm term, ModelContext context, Func<ModelContext, string, double?> column) =>
        (LinkColumns.TryGetValue(term.Of!, out var own) ? own.Read(context) : column(context, term.Of!)) ?? double.NaN;

    private static bool Matches(FittedTerm term, in CrossedWall wall) =>
        term.Kind == TermKind.Walls
        && term.StatedLossDb == wall.StatedLossDb
        && string.Equals(term.Of, wall.Name, StringComparison.OrdinalIgnoreCase);

    private static int CountWalls(FittedTerm term, ModelContext context)
    {
        var count = 0;
        foreach (var wall in context.Walls)
        {
            count += Matches(term, wall) ? wall.Count : 0;
        }

        return count;
    }

    /// <summary>
    /// The term's share in a straight line between the surveyed counts; beyond them the last one holds.
    /// </summary>
    private double Weight(FittedTerm term, int count)
    {
        var at = term.At!.Value;
        var gap = count - at;

        // Crossing no floor costs nothing, so 0 is a surveyed count with no term of its own.
        var toNeighbour = term.Kind == TermKind.FloorCount && gap < 0 ? Math.Abs(at) : double.PositiveInfinity;
        foreach (var other in terms)
        {
            if (other.Kind == term.Kind && SlabKind.Of(other) == SlabKind.Of(term) && (other.At!.Value - at) * gap > 0)
            {
                toNeighbour = Math.Min(toNeighbour, Math.Abs(other.At.Value - at));
            }
        }

        return Math.Max(1 - (Math.Abs(gap) / toNeighbour), 0);
    }
}
