using System.Text.Json;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Converters;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Rays;

namespace PathLoss.Formats.Plans;

/// <summary>
/// Reads walls from GeoJSON: the edges of OpenStreetMap's indoor rooms and walls, or of any lines and polygons.
/// </summary>
internal static partial class GeoJsonReader
{
    private const double MaxThicknessM = 0.35;
    private const string Untagged = "untagged";

    // No building spans this many degrees, so coordinates that do are not longitude and latitude.
    private const double WidestDeg = 0.5;

    public static readonly JsonSerializerOptions Converters = new() { Converters = { new GeoJsonConverterFactory() } };

    public static ImportedPlan Read(JsonElement root, ImportJob job)
    {
        var features = root.Get("features").IsGiven() ? [.. root.Items("features")] : new List<JsonElement> { root };
        var shapes = features
            .Select((feature, i) => ShapeOf(feature, i, job))
            .Where(shape => shape.Lines.Count > 0)
            .ToList();
        job.LeftOut(features.Count - shapes.Count, "feature", "with no line or polygon");
        var counts = shapes
            .AggregateBy(shape => shape.Layer, 0, (sum, shape) => sum + shape.Lines.Sum(line => line.Length - 1))
            .ToDictionary();
        var isTagged = counts.Keys.Any(IsWall);
        var layers = LayerChoice.Choose(counts, layer => IsWall(layer) || !isTagged, job);
        var materials = layers.Where(layer => layer.IsWall).ToDictionary(layer => layer.Name, layer => layer.Material!);
        shapes.RemoveAll(shape => !materials.ContainsKey(shape.Layer));
        job.RequireWalls(
            (int)
                Math.Min(
                    shapes.Sum(shape => (shape.Levels?.Count ?? 1) * shape.Lines.Sum(line => (long)line.Length)) / 4,
                    int.MaxValue
                )
        );
        if (shapes.Count(shape => shape.Levels is null) is > 0 and var unplaced)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"Level 0 is assumed for {Names.Count(unplaced, "feature")} with no level."
            );
        }

        var (origin, project) = Projection(shapes, job);

        // A wall that is drawn as a polygon has two faces, however thick it is.
        var hasFaces = shapes.Exists(shape =>
            LayerChoice.SoundsLikeWall(shape.Layer)
            && shape.Lines.Exists(line => line.Length > 3 && line[0].Equals(line[^1]))
        );
        var merger = new FaceMerger(MaxThicknessM, job) { SeeksThickWalls = hasFaces };
        var floors = shapes
            .SelectMany(shape => shape.Levels ?? [0], (shape, level) => (shape, level))
            .GroupBy(pair => pair.level, pair => pair.shape)
            .OrderBy(level => level.Key)
            .Select(level => new PlanFloor
            {
                Level = level.Key,
                Walls = merger.Merge(
                    level.SelectMany(shape =>
                        shape.Lines.SelectMany(line =>
                            line.Zip(line.Skip(1), (from, to) =>
                                new Stroke(project(from), project(to), shape.Material ?? materials[shape.Layer])
                            )
                        )
                    )
                ),
            })
            .DefaultIfEmpty(new PlanFloor())
            .ToList();
        job.CheckSize(floors, "Check units and wallLayers.");
        return new ImportedPlan
        {
            Format = "geojson",
            Plan = new Plan { Floors = floors, Origin = origin },
            DrawingLayers = layers,
        };
    }

    private static bool IsWall(string layer) =>
        layer is "room" or "column" or "unit" || LayerChoice.SoundsLikeWall(layer);

    private static Shape ShapeOf(JsonElement feature, int index, ImportJob job)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        var tags =
            feature.Get("properties") is var properties && properties.Get("tags").IsGiven()
                ? properties.Get("tags")
                : properties;
        var layer = tags.Text("indoor")
            ?? tags.Text("barrier")
            ?? tags.Text("Layer")
            ?? feature.Text("feature_type")
            ?? tags.Text("category")
            ?? tags.Text("type")
            ?? (tags.Get("building").IsGiven() ? "building" : Untagged);
        var material =
            job.Options.WallLayers?.Any(entry =>
                entry?.StartsWith(layer + ":", StringComparison.OrdinalIgnoreCase) == true
            ) == true
                ? null
                : MaterialCatalogue.Find(tags.Text("material"))?.Id;
        var geometry = feature.Get("coordinates").IsGiven() ? feature : feature.Get("geometry");
        return new Shape(
            Names.Shorten(layer.ToLowerInvariant()),
            Levels(tags.Text("level"), tags.Text("repeat_on")),
            Lines(geometry, index),
            material
        );
    }

    private static List<Coordinate[]> Lines(JsonElement geometry, int index)
    {
        try
        {
            var shape = geometry.IsGiven() ? geometry.Deserialize<Geometry>(Converters) : null;
            var lines = shape is null
                ? []
                : LinearComponentExtracter
                    .GetLines(shape)
                    .Select(line => line.Coordinates)
                    .Where(line => line.Length > 1)
                    .ToList();
            return lines.SelectMany(line => line).All(point => Math.Abs(point.X) + Math.Abs(point.Y) < 1e12)
                ? lines
                : throw new JsonException();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The converter throws many kinds of exception at bad geometry.
            throw UserFile.Fault(
                $"The GeoJSON's feature {index + 1} has a damaged geometry, such as a ring that is not closed."
            );
        }
    }

    /// <summary>OpenStreetMap writes "1", "-1;0" and "0-3". A half level goes to the floor below.</summary>
    private static List<int>? Levels(params string?[] texts)
    {
        var levels = texts
            .SelectMany(text => (text ?? "").Split(';').Take(400))
            .Select(part => LevelRange().Match(part))
            .Where(match => match.Success)
            .SelectMany(match =>
            {
                var ends = match
                    .Groups["n"]
                    .Captures.Select(end => (int)Math.Floor(double.Parse(end.Value, CultureInfo.InvariantCulture)))
                    .ToList();
                return Enumerable.Range(ends.Min(), ends.Max() - ends.Min() + 1);
            })
            .Distinct()
            .ToList();
        return levels.Count > 0 ? levels : null;
    }

    private static (PlanOrigin?, Func<Coordinate, Point2>) Projection(List<Shape> shapes, ImportJob job)
    {
        var extent = Bounds.Around(
            shapes.SelectMany(shape => shape.Lines).SelectMany(line => line).Select(point => new[] { point.X, point.Y })
        );
        if (
            job.Options.Units is null
            && extent
                is { MinX: >= -180, MaxX: <= 180, MinY: >= -89, MaxY: <= 89, WidthM: < WidestDeg, DepthM: < WidestDeg }
        )
        {
            var origin = new PlanOrigin { Latitude = extent.MinY, Longitude = extent.MinX };
            var plane = new TangentPlane(origin);
            return (origin, point => plane.ToPlan(point.Y, point.X) is var (x, y) ? new Point2(x, y) : default);
        }

        if (job.Options.Units is null && extent is not null)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "The coordinates are not one building's longitude and latitude, and are read as metres. "
                    + "Set units if they are not."
            );
        }

        var scale = LayerChoice.MetresPerUnit[job.Options.Units ?? DrawingUnit.M];
        return (null, point => new Point2(point.X, point.Y) * scale);
    }

    [GeneratedRegex(@"\A\s*(?<n>-?[0-9]{1,3}(\.[0-9]+)?)(\s*-\s*(?<n>-?[0-9]{1,3}))?\s*\z")]
    private static partial Regex LevelRange();

    private sealed record Shape(string Layer, List<int>? Levels, List<Coordinate[]> Lines, string? Material);
}
