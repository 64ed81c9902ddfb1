namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>Keeps one ribbon where several run side by side, so that no wall is counted twice.</summary>
internal static class RibbonOverlaps
{
    /// <summary>
    /// Ribbons with less than this between them are layers of one wall, or a wall and what stands by it.
    /// </summary>
    private const double ClearanceM = 0.3;

    public static List<Ribbon> Resolve(List<Ribbon> ribbons, TraceSettings settings, double grainM)
    {
        var looks = new WallLooks(ribbons, ribbon => ribbon.LengthM >= WallLooks.LongM(grainM), grainM);
        var kept = new RibbonIndex(Math.Max(settings.MaxThicknessM + ClearanceM, 8 * grainM));
        foreach (
            var ribbon in ribbons
                .OrderBy(ribbon => ribbon.Style == WallStyle.SingleLine)
                .ThenByDescending(ribbon => Merit(ribbon, looks))
        )
        {
            var taken = kept.Near(ribbon).Select(other => Shadow(other, ribbon)).Where(span => span.EndM > span.StartM);
            var freeFromM = 0.0;
            foreach (var (startM, endM) in taken.Append((ribbon.LengthM, ribbon.LengthM)).Order().ToList())
            {
                if (startM - freeFromM >= Math.Max(settings.MinLengthM, 0.8 * ribbon.ThicknessM))
                {
                    kept.Add(ribbon.Part(freeFromM, startM));
                }

                freeFromM = Math.Max(freeFromM, endM);
            }
        }

        return kept.All;
    }

    /// <summary>
    /// Long, whole ribbons of a usual look come first. A pair beats its own lines, unless it is very wide.
    /// </summary>
    private static double Merit(Ribbon ribbon, WallLooks looks) =>
        ribbon.LengthM
        * ribbon.Unbroken
        * (0.4 + looks.TrustIn(ribbon))
        * ribbon.Section switch
        {
            { IsDoubtful: true } => 0.6,
            { IsLayered: true } => 1,
            { HasTwoLines: true } => 1.1 + (ribbon.ThicknessM / 4),
            { ThicknessM: < 0.1 } => 0.6,
            _ => 1.2 + ribbon.ThicknessM,
        };

    /// <summary>The stretch of a ribbon that lies beside another, or inside its body.</summary>
    private static (double StartM, double EndM) Shadow(Ribbon other, Ribbon ribbon)
    {
        if (Math.Abs(other.Direction.Dot(ribbon.Direction)) < 0.8)
        {
            var isInside =
                Math.Max(other.DistanceTo(ribbon.From), other.DistanceTo(ribbon.To)) < 0.75 * other.ThicknessM;
            return (0, isInside ? ribbon.LengthM : 0);
        }

        var (startM, endM) = ribbon.SpanOf(other);
        (startM, endM) = (Math.Max(startM, 0), Math.Min(endM, ribbon.LengthM));
        var apartM = Math.Abs(other.Across(ribbon.At((startM + endM) / 2)));

        // Chords of a curve lie over one another at an angle.
        var reachM = ((other.ThicknessM + ribbon.ThicknessM) / 2) + (other.IsParallelTo(ribbon) ? ClearanceM : 0);
        return apartM < reachM ? (startM, endM) : (0, 0);
    }
}
