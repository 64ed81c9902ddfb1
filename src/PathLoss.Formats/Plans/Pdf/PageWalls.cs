using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Formats.Plans.Pictures;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>Takes a page's walls from its lines where they draw them, and otherwise traces the rendered page.</summary>
internal sealed class PageWalls
{
    private const double TracingPixelM = 0.02;

    /// <summary>A page that is largely a picture is a scan, unless it has more lines than labels need.</summary>
    private const int MostLinesOfLabels = 400;

    private readonly Dictionary<string, List<Segment>> layers;
    private readonly double metresPerPoint;
    private readonly double? scanPixelsPerPoint;
    private readonly List<Envelope> whiteShapes;
    private readonly HashSet<string> namedAsWalls;
    private readonly TracedFloor tracing;
    private readonly ImportJob job;

    public PageWalls(PdfPage page, PageLayers content, double metresPerPoint, ImportJob job)
    {
        this.job = job;
        this.metresPerPoint = metresPerPoint;
        tracing = new TracedFloor(job);
        layers = content.ByName();
        foreach (var lines in layers.Values)
        {
            for (var i = 0; i < lines.Count; i++)
            {
                lines[i] = new Segment(lines[i].From * metresPerPoint, lines[i].To * metresPerPoint);
            }
        }

        whiteShapes = content.WhiteShapes.ConvertAll(box => new Envelope(
            box.MinX * metresPerPoint,
            box.MaxX * metresPerPoint,
            box.MinY * metresPerPoint,
            box.MaxY * metresPerPoint
        ));
        namedAsWalls = [.. layers.Keys.Where(name => IsShown(name) && LayerNames.SoundsLikeWall(name))];
        var isScan = content.PictureArea > 0.3 * page.WidthPt * page.HeightPt && LineCount <= MostLinesOfLabels;
        scanPixelsPerPoint = isScan && content.PixelsPerPoint > 0 ? content.PixelsPerPoint : null;
    }

    private int LineCount => layers.Values.Sum(lines => lines.Count);

    private bool NeedsTracing =>
        job.Options is { ImageOnly: not true, WallLayers: null } && (IsTracingAsked || namedAsWalls.Count == 0);

    private bool IsTracingAsked => job.Options.WallStyle is not null;

    /// <summary>What to trace, if anything. Enlarging a scan would only make its thin lines look like walls.</summary>
    public PageView? ViewToTrace(PageView shown)
    {
        var wanted = Math.Max(metresPerPoint / TracingPixelM, shown.PixelsPerPoint);
        var view = shown with { PixelsPerPoint = Math.Min(wanted, scanPixelsPerPoint ?? wanted) };
        return NeedsTracing ? view with { ShowsOnlyPictures = scanPixelsPerPoint is not null } : null;
    }

    public (PlanFloor Floor, List<DrawingLayer> Layers) Find(ScaledPicture picture)
    {
        if (job.Options.ImageOnly == true)
        {
            return (new PlanFloor(), Unused());
        }

        if (!NeedsTracing)
        {
            return Drawn(namedAsWalls, match: null);
        }

        var traced = tracing.Trace(picture);
        var candidates = layers.Where(layer => !IsTracingAsked && IsShown(layer.Key) && !IsWhite(layer.Key));
        var match = new LayerMatch(candidates.ToDictionary(), traced, job);
        if (match.WallLayers() is { Count: > 0 } likely)
        {
            return Drawn(likely, match);
        }

        job.LeftOut(
            scanPixelsPerPoint is not null || traced.Count == 0 ? LineCount : 0,
            "line",
            "drawn on the page. To use them as walls, name their layers in wallLayers"
        );
        return (tracing.From(traced, picture), Unused());
    }

    private static bool IsWhite(string layer) => layer.Contains(GraphicsState.White, StringComparison.Ordinal);

    private static bool IsShown(string layer) =>
        !layer.StartsWith(PageResources.HiddenPrefix, StringComparison.Ordinal);

    private List<DrawingLayer> Unused() =>
        [
            .. layers
                .OrderBy(layer => layer.Key, StringComparer.OrdinalIgnoreCase)
                .Select(layer => new DrawingLayer(layer.Key, layer.Value.Count, false, null)),
        ];

    private (PlanFloor, List<DrawingLayer>) Drawn(HashSet<string> likely, LayerMatch? match)
    {
        var counts = layers.ToDictionary(layer => layer.Key, layer => layer.Value.Count);
        var chosen = LayerChoice.Choose(counts, likely.Contains, job);
        var strokes = new List<Stroke>();
        foreach (var layer in chosen.Where(layer => layer.IsWall))
        {
            var lines = match?.WallLines(layer.Name, layers[layer.Name]) ?? layers[layer.Name];
            strokes.AddRange(lines.Select(line => new Stroke(line.From, line.To, layer.Material!)));

            // A wall is up to four lines: two faces and two ends.
            job.RequireWalls(strokes.Count / 4);
            if (match?.IsShared(layer.Name) == true)
            {
                job.Assume(
                    $"The layer {Names.Quote(layer.Name)} draws other things too, so only its lines along traced walls "
                        + "are kept. Check them against the image. To keep them all, name it in wallLayers.",
                    "wallLayers"
                );
            }
        }

        if (job.Options.WallMaterial is not null)
        {
            job.Ignore(
                "wallMaterial is for traced walls. These are drawn: use wallLayers=name:material.",
                "wallMaterial"
            );
        }

        var floor = DrawnFloor.From(strokes, job);
        WarnOfPaintedOpenings(floor);
        job.CheckSize([floor], "Is the scale right?");
        return (floor, chosen);
    }

    /// <summary>Such a shape may be a door, a window or a label's ground, and none of those is an empty gap.</summary>
    private void WarnOfPaintedOpenings(PlanFloor floor)
    {
        var walls = new STRtree<PlanWall>();
        foreach (var wall in floor.Walls ?? [])
        {
            walls.Insert(new Envelope(wall.From[0], wall.To[0], wall.From[1], wall.To[1]), wall);
        }

        var count = whiteShapes.Count(box => box.MaxExtent is > 0.6 and < 3 && walls.Query(box).Count > 0);
        if (count > 0)
        {
            job.Assume(
                $"White is painted over walls in {Names.Count(count, "place")}, perhaps for doors or windows. "
                    + "The walls are kept whole there."
            );
        }
    }
}
