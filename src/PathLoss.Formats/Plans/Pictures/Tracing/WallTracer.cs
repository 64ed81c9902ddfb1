namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>Finds the centre lines of the walls in a picture, by their shapes alone.</summary>
internal static class WallTracer
{
    public static List<Ribbon> Trace(ScaledPicture picture, TraceSettings settings, CancellationToken cancellation)
    {
        var ink = new InkMap(picture, settings);
        var ribbons = RibbonOverlaps.Resolve(new RibbonFinder(ink, settings).Find(cancellation), settings, ink.GrainM);
        cancellation.ThrowIfCancellationRequested();
        return WallJoints.Close(new WallChoice(ribbons, settings, ink.GrainM).Choose(), settings, ink.GrainM);
    }
}
