using System.Text.Json;
using NetTopologySuite.IO.Converters;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>
/// Reads walls from GeoJSON: the edges of OpenStreetMap's or IMDF's rooms and walls, or of any lines and polygons.
/// </summary>
internal static class GeoJsonReader
{
    private const double MaxThicknessM = 0.35;

    public static readonly JsonSerializerOptions Converters = new() { Converters = { new GeoJsonConverterFactory() } };

    public static ImportedPlan Read(JsonElement[] documents, ImportJob job)
    {
        var shapes = ReadShapes(documents, job);
        var layers = ChooseLayers(shapes, job);
        var materials = layers.Where(layer => layer.IsWall).ToDictionary(layer => layer.Name, layer => layer.Material!);
        shapes.RemoveAll(shape => !materials.ContainsKey(shape.Layer));
        var points = shapes.Sum(shape => (shape.Levels?.Count ?? 1) * shape.Lines.Sum(line => (long)line.Length));
        job.RequireWalls((int)Math.Min(points / 4, int.MaxValue));
        WarnOfLevels(shapes, job);
        var (origin, project) = GeoJsonProjection.Choose(
            shapes.SelectMany(shape => shape.Lines).SelectMany(line => line),
            documents[0].Get("crs").Get("properties").Text("name"),
            job
        );

        // A wall that is drawn as a polygon has two faces, however thick it is.
        var hasFaces = shapes.Exists(shape =>
            LayerChoice.SoundsLikeWall(shape.Layer)
            && shape.Lines.Exists(line => line.Length > 3 && line[0].Equals(line[^1]))
        );
        var merger = new FaceMerger(MaxThicknessM, job) { SeeksThickWalls = hasFaces };
        IEnumerable<Stroke> StrokesOf(GeoJsonShape shape)
        {
            var material = (IsMapped(shape.Layer, job) ? null : shape.Material) ?? materials[shape.Layer];
            return shape.Lines.SelectMany(line =>
                line.Zip(line.Skip(1), (from, to) => new Stroke(project(from), project(to), material))
            );
        }

        IEnumerable<PlanWall> WallsOf(IGrouping<double?, GeoJsonShape> ofOneHeight) =>
            merger.Merge(ofOneHeight.SelectMany(StrokesOf)).Select(wall => wall with { TopM = ofOneHeight.Key });

        var floors = shapes
            .SelectMany(shape => shape.Levels ?? [0], (shape, level) => (shape, level))
            .GroupBy(pair => pair.level, pair => pair.shape)
            .OrderBy(level => level.Key)
            .Select(level => new PlanFloor
            {
                Level = level.Key,
                Walls = [.. level.GroupBy(shape => shape.TopM).SelectMany(WallsOf)],
            })
            .DefaultIfEmpty(new PlanFloor())
            .ToList();
        job.CheckSize(floors, "Check units and wallLayers.");
        return new ImportedPlan
        {
            Plan = new Plan { Floors = floors, Origin = origin },
            DrawingLayers = layers,
        };
    }

    private static List<GeoJsonShape> ReadShapes(JsonElement[] documents, ImportJob job)
    {
        var features = documents
            .SelectMany(root => root.Get("features").IsGiven() ? root.Items("features") : [root])
            .ToList();
        var storeys = features.Where(feature => feature.Text("feature_type") == "level").By("id");
        var shapes = new List<GeoJsonShape>();
        foreach (var (index, feature) in features.Index())
        {
            job.Cancellation.ThrowIfCancellationRequested();
            shapes.Add(GeoJsonShape.Of(feature, index, storeys));
        }

        job.LeftOut(shapes.RemoveAll(shape => shape.Lines.Count == 0), "feature", "with no line or polygon");
        return shapes;
    }

    private static List<DrawingLayer> ChooseLayers(List<GeoJsonShape> shapes, ImportJob job)
    {
        var counts = shapes
            .AggregateBy(shape => shape.Layer, 0, (sum, shape) => sum + shape.Lines.Sum(line => line.Length - 1))
            .ToDictionary();
        var isTagged = counts.Keys.Any(IsWall);
        var layers = LayerChoice.Choose(counts, layer => IsWall(layer) || !isTagged, job);
        if (
            job.Options.WallLayers is null
            && layers.Find(layer => layer is { Name: "building" or "level", IsWall: false }) is { } outline
        )
        {
            job.Warn(
                WarningCodes.InputIgnored,
                $"The outline '{outline.Name}' is not taken for a wall, so only rooms have outer walls. "
                    + "Add it with wallLayers."
            );
        }

        return layers;
    }

    private static void WarnOfLevels(List<GeoJsonShape> shapes, ImportJob job)
    {
        if (shapes.Count(shape => shape.Levels is null) is > 0 and var unplaced)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"Level 0 is assumed for {Names.Count(unplaced, "feature")} with no level."
            );
        }

        if (shapes.Count(shape => shape.IsBetweenLevels) is > 0 and var between)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"The level beneath is assumed for {Names.Count(between, "feature")} on a half level."
            );
        }
    }

    private static bool IsWall(string layer) =>
        layer is "room" or "column" or "unit" || LayerChoice.SoundsLikeWall(layer);

    private static bool IsMapped(string layer, ImportJob job) =>
        job.Options.WallLayers?.Any(entry => entry?.StartsWith(layer + ":", StringComparison.OrdinalIgnoreCase) == true)
        == true;
}
