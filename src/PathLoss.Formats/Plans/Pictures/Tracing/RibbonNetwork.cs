using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>Which ribbons touch which, among those that are too long to be letters.</summary>
internal sealed class RibbonNetwork
{
    private readonly Dictionary<Ribbon, List<Ribbon>> neighbours = new(ReferenceEqualityComparer.Instance);
    private readonly double grainM;

    public RibbonNetwork(IEnumerable<Ribbon> ribbons, double grainM)
    {
        this.grainM = grainM;
        var all = ribbons.Where(ribbon => ribbon.LengthM > Math.Max(0.4, 12 * grainM)).ToList();
        var index = new RibbonIndex(all.Select(ribbon => ribbon.ThicknessM).DefaultIfEmpty().Max() + TouchM(grainM));
        foreach (var ribbon in all)
        {
            index.Add(ribbon);
            neighbours[ribbon] = [];
        }

        foreach (var ribbon in all)
        {
            foreach (var end in new[] { ribbon, ribbon.Reversed() })
            {
                foreach (
                    var other in index
                        .Near(end.To)
                        .Where(other => !ReferenceEquals(other, ribbon) && EndsAt(end, other, grainM))
                )
                {
                    neighbours[ribbon].Add(other);
                    neighbours[other].Add(ribbon);
                }
            }
        }
    }

    public static double TouchM(double grainM) => Math.Max(0.15, 3 * grainM);

    public static bool EndsAt(Ribbon ribbon, Ribbon other, double grainM) =>
        other.DistanceTo(ribbon.To) < ((other.ThicknessM + ribbon.ThicknessM) / 2) + TouchM(grainM);

    /// <summary>
    /// The ribbons that are surely walls: longer than furniture, alone or as the chords of one curve, and joined to
    /// another, as dimension lines and captions seldom are.
    /// </summary>
    public HashSet<Ribbon> LongAndJoined()
    {
        var joined = neighbours.Keys.Where(ribbon =>
            IsLong(ribbon) && neighbours[ribbon].Exists(other => other.LengthM > 1)
        );
        var curves = Groups(IsSameCurve).Where(run => run.Count > 2 && SpanM(run) > 1.3 * WallLooks.LongM(grainM));
        return new(joined.Concat(curves.SelectMany(run => run)), ReferenceEqualityComparer.Instance);
    }

    /// <summary>
    /// The sheet's border with its title block: a bare ring at the picture's edge, round a separate drawing.
    /// </summary>
    public List<Ribbon> SheetBorder(Point2 size)
    {
        var marginM = 0.08 * Math.Min(size.X, size.Y);
        bool IsSide(Ribbon ribbon) =>
            (ribbon.LengthM > 0.8 * size.X && Math.Min(ribbon.Middle.Y, size.Y - ribbon.Middle.Y) < marginM)
            || (ribbon.LengthM > 0.8 * size.Y && Math.Min(ribbon.Middle.X, size.X - ribbon.Middle.X) < marginM);

        var groups = Groups((_, _) => true).ToLookup(group => group.Count(IsSide) >= 3);
        var border = groups[true].SelectMany(group => group).ToList();
        var drawingM = groups[false].SelectMany(group => group).Where(IsLong).Sum(ribbon => ribbon.LengthM);
        var insideM = border.Where(ribbon => !IsSide(ribbon) && IsLong(ribbon)).Sum(ribbon => ribbon.LengthM);
        return drawingM > Math.Max(insideM, 0.7 * (size.X + size.Y)) ? border : [];
    }

    private static double SpanM(List<Ribbon> run)
    {
        var farEnd = run.MaxBy(chord => (chord.Middle - run[0].Middle).Length())!.Middle;
        return run.Max(chord => (chord.Middle - farEnd).Length());
    }

    private bool IsLong(Ribbon ribbon) => ribbon.LengthM >= WallLooks.LongM(grainM);

    private bool IsSameCurve(Ribbon one, Ribbon other) =>
        Math.Abs(one.Direction.Dot(other.Direction)) > 0.85
        && Math.Abs(one.ThicknessM - other.ThicknessM) < (0.1 * one.ThicknessM) + grainM;

    private List<List<Ribbon>> Groups(Func<Ribbon, Ribbon, bool> areLinked)
    {
        var seen = new HashSet<Ribbon>(ReferenceEqualityComparer.Instance);
        var groups = new List<List<Ribbon>>();
        foreach (var first in neighbours.Keys.Where(seen.Add))
        {
            List<Ribbon> group = [first];
            for (var i = 0; i < group.Count; i++)
            {
                var member = group[i];
                group.AddRange(neighbours[member].Where(other => areLinked(member, other) && seen.Add(other)));
            }

            groups.Add(group);
        }

        return groups;
    }
}
