using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>
/// Reads walls from GeoJSON: the edges of OpenStreetMap's or IMDF's rooms and walls, or of any lines and polygons.
/// </summary>
internal static class GeoJsonReader
{
    public static readonly JsonSerializerOptions Converters = new() { Converters = { new GeoJsonConverterFactory() } };

    public static ImportedPlan Read(JsonElement[] documents, ImportJob job)
    {
        var features = documents
            .SelectMany(root => root.Get("features").IsGiven() ? root.Items("features") : [root])
            .ToList();
        var shapes = ReadShapes(features, job);
        var levels = new GeoJsonLevels(features, shapes, job);
        job.LeftOut(shapes.RemoveAll(shape => shape.Segments == 0), "feature", "with no line or polygon");
        var layers = ChooseLayers(shapes, job);
        var walled = layers.Where(layer => layer.IsWall).ToDictionary(layer => layer.Name, layer => layer.Material!);
        var asked = LayerChoice.AskedMaterials(layers.ConvertAll(layer => layer.Name), job);
        string? WallMaterial(GeoJsonShape shape) =>
            walled.ContainsKey(shape.Layer)
                ? asked.GetValueOrDefault(shape.Layer) ?? shape.Material ?? LayerNames.MaterialOf(shape.Layer)
                : null;

        shapes.RemoveAll(shape => !(walled.ContainsKey(shape.Layer) || shape.IsVoid || shape.IsOpenFloor));
        var unknown = shapes
            .Where(shape => walled.ContainsKey(shape.Layer))
            .Select(shape => shape.UnknownMaterial)
            .OfType<string>()
            .Distinct()
            .ToList();
        if (unknown.Count > 0)
        {
            job.Ignore($"The materials {Names.Some(unknown)} are not known, so their layer's is used.", "wallLayers");
        }

        var projection = GeoJsonProjection.Choose(shapes, documents[0].Get("crs").Get("properties").Text("name"), job);
        var slabs = new GeoJsonSlabs(job);
        var floors = levels
            .Place(shapes)
            .Select(shape => shape with { Geometry = InMetres(shape.Geometry, projection) })
            .SelectMany(shape => shape.Levels, (shape, level) => (shape, level))
            .GroupBy(pair => pair.level, pair => pair.shape)
            .OrderBy(level => level.Key)
            .Select(level => new GeoJsonFloor([.. level], WallMaterial, job).Make(level.Key, slabs))
            .DefaultIfEmpty(new PlanFloor())
            .ToList();
        job.CheckSize(floors, "Check units and wallLayers.");
        return new ImportedPlan
        {
            Plan = new Plan { Floors = floors, Origin = projection.Origin },
            DrawingLayers = layers,
        };
    }

    private static List<GeoJsonShape> ReadShapes(List<JsonElement> features, ImportJob job)
    {
        const int MaxFeatures = 200_000;
        var shapes = new List<GeoJsonShape>();
        foreach (var (index, feature) in features.Index())
        {
            job.Require(features.Count, MaxFeatures, "features");
            shapes.Add(GeoJsonShape.Of(feature, index));
        }

        return shapes;
    }

    private static Geometry InMetres(Geometry geometry, GeoJsonProjection projection)
    {
        var copy = geometry.Copy();
        copy.Apply(new Projector(projection));
        return copy;
    }

    private static List<DrawingLayer> ChooseLayers(List<GeoJsonShape> shapes, ImportJob job)
    {
        var byLayer = shapes.ToLookup(shape => shape.Layer);
        job.Require(byLayer.Count, LayerChoice.MaxLayers, "layers");
        var counts = byLayer.ToDictionary(layer => layer.Key, layer => layer.Sum(shape => shape.Segments));
        bool IsWall(string layer) => layer is "room" or "unit" || byLayer[layer].Any(shape => shape.IsSolid);
        var isTagged = counts.Keys.Any(IsWall);
        var layers = LayerChoice.Choose(
            counts,
            layer => IsWall(layer) || !(isTagged || byLayer[layer].First().IsVoid),
            job,
            layer => byLayer[layer].Select(shape => shape.Material)
        );
        if (
            job.Options.WallLayers is null
            && layers.Find(layer => layer is { Name: "building" or "level", IsWall: false }) is { } outline
        )
        {
            job.Ignore(
                $"The outline '{outline.Name}' is not taken for a wall, so only rooms have outer walls. "
                    + "Add it with wallLayers.",
                "wallLayers"
            );
        }

        return layers;
    }

    private sealed class Projector(GeoJsonProjection projection) : IEntireCoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq)
        {
            for (var i = 0; i < seq.Count; i++)
            {
                var (x, y) = projection.ToMetres(seq.GetCoordinate(i));
                seq.SetX(i, x);
                seq.SetY(i, y);
            }
        }
    }
}
