namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>Finds the centre lines of the walls in a picture, by their shapes alone.</summary>
internal static class WallTracer
{
    private const double HatchGapM = 0.16;

    public static List<Ribbon> Trace(ScaledPicture picture, TraceSettings settings, CancellationToken cancellation)
    {
        var ink = new InkMap(picture, settings);
        var walls = Trace(ink, settings, cancellation);

        // Hatching with no outline has no long edges, so next to nothing is found until its gaps are closed.
        static double BodyM(List<Ribbon> some) =>
            some.Where(wall => wall.Style != WallStyle.SingleLine).Sum(wall => wall.LengthM);
        if (settings.Style is WallStyle.Auto or WallStyle.Hatched && BodyM(walls) < ink.Size.X)
        {
            ink.CloseGaps(HatchGapM);
            var closed = Trace(ink, settings with { Style = WallStyle.Solid }, cancellation);
            return BodyM(closed) > Math.Max(ink.Size.X, 0.5 * walls.Sum(wall => wall.LengthM)) ? closed : walls;
        }

        return walls;
    }

    private static List<Ribbon> Trace(InkMap ink, TraceSettings settings, CancellationToken cancellation)
    {
        var ribbons = RibbonOverlaps.Resolve(new RibbonFinder(ink, settings).Find(cancellation), settings, ink.GrainM);
        var border = new RibbonNetwork(ribbons, ink.GrainM).SheetBorder(ink.Size);
        cancellation.ThrowIfCancellationRequested();
        var choice = new WallChoice([.. ribbons.Except(border)], settings, ink.GrainM);
        return new WallJoints(settings, ink.GrainM).Close(choice.Choose());
    }
}
