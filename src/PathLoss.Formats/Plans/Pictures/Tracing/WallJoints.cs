using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>Makes one wall of pieces in line, and closes corners, so that no ray slips through a joint.</summary>
internal sealed class WallJoints(TraceSettings settings, double grainM)
{
    /// <summary>Walls that turn by less than 45° go on from one another; others meet at a corner.</summary>
    private const double GoingOnCosine = 0.71;

    private readonly double slackM = Math.Max(0.2, 3 * grainM);

    public List<Ribbon> Close(List<Ribbon> pieces)
    {
        var walls = IndexOf(Straightened(IndexOf(pieces)));
        return
        [
            .. from wall in walls.All
            let start = End(wall.Reversed(), wall, walls)
            let span = End(wall, wall, walls) - start
            where span.Dot(wall.Direction) > grainM
            select wall with
            {
                From = start,
                Direction = span * (1 / span.Length()),
                LengthM = span.Length(),
            },
        ];
    }

    private RibbonIndex IndexOf(List<Ribbon> walls)
    {
        var index = new RibbonIndex(settings.MaxThicknessM + slackM);
        walls.ForEach(index.Add);
        return index;
    }

    private List<Ribbon> Straightened(RibbonIndex pieces)
    {
        var doubtM = Math.Max(0.05, 1.5 * grainM);
        var used = new HashSet<Ribbon>(ReferenceEqualityComparer.Instance);
        var walls = new List<Ribbon>();
        foreach (var piece in pieces.All.OrderByDescending(piece => piece.LengthM).Where(used.Add))
        {
            var wall = piece;
            bool Continues(Ribbon next) =>
                !used.Contains(next)
                && Math.Max(Math.Abs(wall.Across(next.From)), Math.Abs(wall.Across(next.To))) < doubtM
                && Math.Abs(next.ThicknessM - wall.ThicknessM) < doubtM
                && Math.Max(wall.SpanOf(next).StartM - wall.LengthM, -wall.SpanOf(next).EndM) < slackM;

            while ((pieces.Near(wall.From).Find(Continues) ?? pieces.Near(wall.To).Find(Continues)) is { } next)
            {
                used.Add(next);
                var (startM, endM) = wall.SpanOf(next);
                wall = wall.Part(Math.Min(startM, 0), Math.Max(endM, wall.LengthM));
            }

            walls.Add(wall);
        }

        return walls;
    }

    /// <summary>Where a wall should end: on one that it runs into, else half way to one that goes on from it.</summary>
    private Point2 End(Ribbon wall, Ribbon own, RibbonIndex walls)
    {
        var near = walls
            .Near(wall.To)
            .Where(other => !ReferenceEquals(other, own))
            .ToLookup(other => Math.Abs(other.Direction.Dot(wall.Direction)) > GoingOnCosine);
        if (near[false].Max(other => DistanceToMeet(wall, other)) is { } aheadM)
        {
            return wall.At(wall.LengthM + aheadM);
        }

        var next = near[true]
            .Select(other => other.Direction.Dot(wall.Direction) > 0 ? other : other.Reversed())
            .Where(other =>
                (other.From - wall.To).Length() < ReachM(wall, other) && wall.Along(other.To) > wall.LengthM
            )
            .MinBy(other => (other.From - wall.To).Length());
        return next is null
            ? wall.At(wall.LengthM + (near[true].Max(other => DistanceToMeet(wall, other)) ?? 0))
            : (wall.To + next.From) * 0.5;
    }

    private double ReachM(Ribbon one, Ribbon other) => ((one.ThicknessM + other.ThicknessM) / 2) + slackM;

    /// <summary>How far a wall's end must move on to meet another: back, where it overshoots inside that one.</summary>
    private double? DistanceToMeet(Ribbon wall, Ribbon other)
    {
        var aheadM = (other.From - wall.To).Cross(other.Direction) / wall.Direction.Cross(other.Direction);
        var reachM = ReachM(wall, other);
        return Math.Abs(aheadM) < reachM && other.DistanceTo(wall.At(wall.LengthM + aheadM)) < reachM
            ? Math.Max(aheadM, -wall.LengthM / 2)
            : null;
    }
}
