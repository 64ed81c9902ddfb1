namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// Tells walls from furniture, text and dimensions. Ribbons longer than furniture show how this drawing's walls look.
/// Shorter ones are walls where they look the same and meet a wall, or go on from one across a doorway.
/// </summary>
internal sealed class WallChoice(List<Ribbon> ribbons, TraceSettings settings, double grainM)
{
    private const double DoorwayM = 2;
    private const int MostRounds = 12;

    private readonly RibbonIndex walls = new(Math.Max(DoorwayM, settings.MaxThicknessM) + (8 * grainM));
    private readonly double touchM = RibbonNetwork.TouchM(grainM);

    private readonly double usualPen = UsualPen(ribbons);

    public List<Ribbon> Choose()
    {
        var (eligible, sure) = Candidates();
        var looks = new WallLooks(eligible, sure.Contains, grainM);
        eligible.FindAll(ribbon => sure.Contains(ribbon) && looks.IsCommon(ribbon)).ForEach(walls.Add);

        var rest = ribbons.Except<Ribbon>(walls.All, ReferenceEqualityComparer.Instance).ToList();
        var isEligible = eligible.ToHashSet<Ribbon>(ReferenceEqualityComparer.Instance);
        for (var round = 0; round < MostRounds; round++)
        {
            var isWall = rest.ToLookup(ribbon =>
                isEligible.Contains(ribbon)
                    ? Belongs(ribbon, looks.TrustIn(ribbon))
                    : FillsGap(ribbon) || IsPartition(ribbon)
            );
            isWall[true].ToList().ForEach(walls.Add);
            rest = isWall.Contains(true) ? [.. isWall[false]] : [];
        }

        return walls.All;
    }

    private static double LengthM(IEnumerable<Ribbon> some) => some.Sum(ribbon => ribbon.LengthM);

    private static double UsualPen(List<Ribbon> all)
    {
        var weights = all.Where(ribbon => ribbon.Style == WallStyle.SingleLine)
            .Select(line => line.Section.Weight)
            .Order()
            .ToList();
        return weights.ElementAtOrDefault(weights.Count / 2);
    }

    /// <summary>The ribbons of a style that may be walls, and those of them that surely are.</summary>
    private (List<Ribbon> Eligible, HashSet<Ribbon> Sure) Candidates()
    {
        var eligible = ribbons.FindAll(ribbon =>
            settings.Style switch
            {
                WallStyle.Auto => ribbon.Style != WallStyle.SingleLine,
                WallStyle.SingleLine => true,
                _ => ribbon.Style == settings.Style,
            }
        );
        var sure = SureAmong(eligible);

        // Where nearly all that is long is a single line, that is how the walls are drawn.
        return
            settings.Style == WallStyle.Auto
            && SureAmong(ribbons) is var withLines
            && LengthM(sure) < 0.25 * LengthM(withLines)
            ? (ribbons, withLines)
            : (eligible, sure);
    }

    /// <summary>Those that are long and joined. In a drawing of walls that stand apart, length must do.</summary>
    private HashSet<Ribbon> SureAmong(List<Ribbon> eligible)
    {
        var sure = new RibbonNetwork(eligible, grainM).LongAndJoined();
        var apart = eligible.FindAll(ribbon => IsLong(ribbon) && !ribbon.Section.IsDoubtful && !sure.Contains(ribbon));
        sure.UnionWith(LengthM(apart) > 2 * LengthM(sure) ? apart : []);
        return sure;
    }

    private bool IsLong(Ribbon ribbon) => ribbon.LengthM >= WallLooks.LongM(grainM);

    /// <summary>The more surely a ribbon looks like this drawing's walls, the less else is asked of it.</summary>
    private bool Belongs(Ribbon ribbon, double trust)
    {
        var ends = new[] { ribbon, ribbon.Reversed() };
        var met = ends.Count(Meets);
        var linedUp = ends.Count(end => GoesOn(end, DoorwayM));
        var isLongerThanLetters = ribbon.LengthM > Math.Max(0.6, 25 * grainM);
        var hasBody = ribbon.Section is { WallM: > 0.09, IsDoubtful: false, Style: not WallStyle.SingleLine };

        // A thick stroke between walls is one too, even in a thickness that no long wall has.
        var isBold = hasBody && ribbon.Style != WallStyle.DoubleLine && ribbon.LengthM > 5 * ribbon.ThicknessM;
        if (FillsGap(ribbon) || (isBold && isLongerThanLetters && met > 0 && (IsLong(ribbon) || met + linedUp > 1)))
        {
            return true;
        }

        return trust switch
        {
            > 0.7 => met + linedUp > 0 || isLongerThanLetters,
            > 0.55 => met + linedUp > 0 || (hasBody && IsLong(ribbon)),
            > 0.3 => linedUp > 0 || met == 2 || (met == 1 && ribbon.LengthM > 1) || (hasBody && IsLong(ribbon)),
            > 0.1 => linedUp == 2 || (met == 2 && ribbon.LengthM > 1.5),
            _ => met == 2 && IsLong(ribbon),
        };
    }

    /// <summary>A long line from a wall, in a heavier pen than furniture and dimensions have.</summary>
    private bool IsPartition(Ribbon line) =>
        settings is { Style: WallStyle.Auto, MinThicknessM: <= TraceSettings.UsualMinThicknessM }
        && IsLong(line)
        && line.Section.Weight > 1.25 * usualPen
        && (Meets(line) || Meets(line.Reversed()));

    /// <summary>A window, or a piece that was misread, between two lengths of one wall.</summary>
    private bool FillsGap(Ribbon ribbon) => GoesOn(ribbon, 2 * touchM) && GoesOn(ribbon.Reversed(), 2 * touchM);

    /// <summary>
    /// Whether a ribbon ends at a wall. A short one must do so squarely, or go on from it as a curve does.
    /// </summary>
    private bool Meets(Ribbon ribbon) =>
        walls
            .Near(ribbon.To)
            .Exists(wall =>
                RibbonNetwork.EndsAt(ribbon, wall, grainM)
                && (ribbon.LengthM > 1.5 || Math.Abs(wall.Direction.Dot(ribbon.Direction)) is < 0.1 or > 0.9)
            );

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
