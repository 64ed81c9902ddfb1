namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// Tells walls from furniture, text and dimensions. Ribbons longer than furniture show how this drawing's walls look.
/// Shorter ones are walls where they look the same and meet a wall, or go on from one across a doorway.
/// </summary>
internal sealed class WallChoice(List<Ribbon> ribbons, TraceSettings settings, double grainM)
{
    private const double DoorwayM = 2;
    private const int MostRounds = 12;

    private readonly RibbonIndex walls = new(Math.Max(DoorwayM, 8 * grainM));
    private readonly double touchM = Math.Max(0.15, 3 * grainM);

    public List<Ribbon> Choose()
    {
        var isLineDrawing =
            settings.Style == WallStyle.SingleLine || (settings.Style == WallStyle.Auto && IsMostlyLines());
        var eligible = ribbons.FindAll(ribbon =>
            isLineDrawing || (settings.Style == WallStyle.Auto ? !IsLine(ribbon) : ribbon.Style == settings.Style)
        );
        var joined = Joined(eligible);
        var looks = new WallLooks(eligible, joined.Contains, grainM);
        eligible.FindAll(ribbon => joined.Contains(ribbon) && looks.IsCommon(ribbon)).ForEach(walls.Add);

        var rest = ribbons.Except<Ribbon>(walls.All, ReferenceEqualityComparer.Instance).ToList();
        var isEligible = eligible.ToHashSet<Ribbon>(ReferenceEqualityComparer.Instance);
        for (var round = 0; round < MostRounds; round++)
        {
            var isWall = rest.ToLookup(ribbon =>
                isEligible.Contains(ribbon) ? Belongs(ribbon, looks.TrustIn(ribbon)) : FillsGap(ribbon)
            );
            isWall[true].ToList().ForEach(walls.Add);
            rest = isWall.Contains(true) ? [.. isWall[false]] : [];
        }

        return walls.All;
    }

    private static bool IsLine(Ribbon ribbon) => ribbon.Style == WallStyle.SingleLine;

    private bool IsLong(Ribbon ribbon) => WallLooks.IsLong(ribbon, grainM);

    /// <summary>The long ribbons that meet another, as dimension lines and captions seldom do. Failing that, all.</summary>
    private HashSet<Ribbon> Joined(List<Ribbon> eligible)
    {
        var index = new RibbonIndex(Math.Max(DoorwayM, 8 * grainM));
        eligible.FindAll(ribbon => ribbon.LengthM > 1).ForEach(index.Add);
        var joined = new HashSet<Ribbon>(ReferenceEqualityComparer.Instance);
        foreach (var ribbon in index.All)
        {
            foreach (var end in new[] { ribbon, ribbon.Reversed() })
            {
                var met = index.Near(end.To).FindAll(other => !ReferenceEquals(other, ribbon) && EndsAt(end, other));
                joined.UnionWith((met.Count > 0 ? met.Append(ribbon) : []).Where(IsLong));
            }
        }

        var all = eligible.FindAll(IsLong);
        joined.UnionWith(2 * joined.Sum(ribbon => ribbon.LengthM) < all.Sum(ribbon => ribbon.LengthM) ? all : []);
        return joined;
    }

    private bool IsMostlyLines()
    {
        var longOnes = ribbons.FindAll(IsLong);
        return longOnes.Where(IsLine).Sum(ribbon => ribbon.LengthM) > 0.75 * longOnes.Sum(ribbon => ribbon.LengthM);
    }

    /// <summary>The more surely a ribbon looks like this drawing's walls, the less else is asked of it.</summary>
    private bool Belongs(Ribbon ribbon, double trust)
    {
        var ends = new[] { ribbon, ribbon.Reversed() };
        var met = ends.Count(Meets);
        var linedUp = ends.Count(end => GoesOn(end, DoorwayM));
        return trust switch
        {
            > 0.55 => met + linedUp > 0 || ribbon.LengthM > Math.Max(0.6, 15 * grainM) && trust > 0.7,
            > 0.3 => linedUp > 0 || met == 2 || (met == 1 && ribbon.LengthM > 1),
            > 0.1 => linedUp == 2 || (met == 2 && ribbon.LengthM > 1.5) || FillsGap(ribbon),
            _ => (met == 2 && IsLong(ribbon)) || FillsGap(ribbon),
        };
    }

    /// <summary>A window, or a piece that was misread, between two lengths of one wall.</summary>
    private bool FillsGap(Ribbon ribbon) => GoesOn(ribbon, 2 * touchM) && GoesOn(ribbon.Reversed(), 2 * touchM);

    /// <summary>Whether a ribbon ends at a wall. A short one must do so squarely, or go on from it as a curve does.</summary>
    private bool Meets(Ribbon ribbon) =>
        walls
            .Near(ribbon.To)
            .Exists(wall =>
                EndsAt(ribbon, wall)
                && (ribbon.LengthM > 1.5 || Math.Abs(wall.Direction.Dot(ribbon.Direction)) is < 0.1 or > 0.9)
            );

    private bool EndsAt(Ribbon ribbon, Ribbon other) =>
        other.DistanceTo(ribbon.To) < ((other.ThicknessM + ribbon.ThicknessM) / 2) + touchM;

    /// <summary>Whether a wall lies in line with a ribbon, at most so far beyond its end.</summary>
    private bool GoesOn(Ribbon ribbon, double gapM) =>
        walls
            .Near(ribbon.To)
            .Exists(wall =>
                wall.IsParallelTo(ribbon)
                && ribbon.SpanOf(wall).StartM - ribbon.LengthM is var aheadM
                && aheadM > -touchM
                && aheadM < gapM
                && Math.Abs(wall.Across(ribbon.To)) < (Math.Max(wall.ThicknessM, ribbon.ThicknessM) / 2) + grainM
            );
}
