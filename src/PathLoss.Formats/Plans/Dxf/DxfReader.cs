using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>Reads the walls of a DXF drawing's model space.</summary>
internal sealed class DxfReader(DxfFile dxf, ImportJob job)
{
    private readonly ArcChords arcs = new();

    /// <summary>Layers with lines of their own. On any other, the edges of its hatches are the walls' faces.</summary>
    private readonly HashSet<string> outlined = new(StringComparer.OrdinalIgnoreCase);

    public static ImportedPlan Read(UserFile file, ImportJob job) =>
        new DxfReader(DxfFile.Parse(file, job.Cancellation), job).Read();

    private ImportedPlan Read()
    {
        var layers = ChooseLayers(CountSegments());
        var strokes = WallStrokes(
            layers
                .Where(layer => layer.IsWall)
                .ToDictionary(layer => layer.Name, layer => layer.Material!, StringComparer.OrdinalIgnoreCase)
        );
        var (unit, scale) = DxfUnit.Choose(dxf.UnitCode, strokes, job);
        var floor = DrawnFloor.From(
            strokes.ConvertAll(stroke => stroke with { From = stroke.From * scale, To = stroke.To * scale }),
            job
        );
        return new ImportedPlan
        {
            Plan = new Plan { Floors = [floor] },
            Units = unit,
            DrawingLayers = layers,
        };
    }

    private Dictionary<string, int> CountSegments()
    {
        var lines = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var hatches = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var walker = new DxfWalker(dxf, arcs, Count, job.Cancellation);
        walker.Walk();
        arcs.HasSeenAll = true;
        if (walker.MissingBlocks.Count > 0)
        {
            job.Ignore(
                $"Left out: the blocks or external references {Names.Some(walker.MissingBlocks)}, "
                    + "which are not in the file."
            );
        }

        // A wall layer with nothing that can be read is listed too, so that its loss is reported.
        outlined.UnionWith(lines.Keys.Where(layer => lines[layer] > 0));
        return lines
            .Keys.Union(hatches.Keys, StringComparer.OrdinalIgnoreCase)
            .Select(layer =>
                (layer, Segments: outlined.Contains(layer) ? lines[layer] : hatches.GetValueOrDefault(layer))
            )
            .Where(counted => counted.Segments > 0 || LayerNames.SoundsLikeWall(counted.layer))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

        void Count(DxfShape shape)
        {
            var counts = shape.Type == "HATCH" ? hatches : lines;
            counts[shape.Layer] = counts.GetValueOrDefault(shape.Layer) + shape.Segments;
            job.Require(counts.Count, LayerChoice.MaxLayers, "layers");
        }
    }

    private List<DrawingLayer> ChooseLayers(Dictionary<string, int> counts)
    {
        bool IsLikely(string layer) =>
            counts.Count == 1
            || LayerNames.SoundsLikeWall(layer)
            || (outlined.Count == 1 && outlined.Contains(layer) && !counts.Keys.Any(LayerNames.SoundsLikeWall));
        var hidden = counts.Keys.Where(layer => IsLikely(layer) && dxf.HiddenLayers.Contains(layer)).ToList();
        if (hidden.Count > 0 && job.Options.WallLayers is null)
        {
            job.Ignore(
                $"Left out as frozen or switched off: {Names.Some(hidden)}. Name a layer in wallLayers to use it.",
                "wallLayers"
            );
        }

        return LayerChoice.Choose(counts, layer => IsLikely(layer) && !dxf.HiddenLayers.Contains(layer), job);
    }

    private List<Stroke> WallStrokes(Dictionary<string, string> materials)
    {
        var strokes = new List<Stroke>();
        var unread = new Dictionary<string, int>();
        new DxfWalker(dxf, arcs, Add, job.Cancellation).Walk();
        foreach (var (kind, count) in unread)
        {
            job.LeftOut(count, $"{Names.Shorten(kind)} shape", "on the wall layers");
        }

        return strokes.TrueForAll(stroke => stroke.From.Length() + stroke.To.Length() < 1e12)
            ? strokes
            : throw UserFile.Fault("The DXF drawing has coordinates too large to be a building's.");

        void Add(DxfShape shape)
        {
            if (!materials.TryGetValue(shape.Layer, out var material))
            {
                return;
            }

            if (
                shape.IsInvisible
                || shape.Outlines is null
                || (shape.Type == "HATCH" && outlined.Contains(shape.Layer))
            )
            {
                var kind = shape.IsInvisible ? "invisible" : shape.Type;
                unread[kind] = unread.GetValueOrDefault(kind) + 1;
                return;
            }

            var drawn = shape
                .Outlines.Select(outline => outline.ConvertAll(shape.Placement.Apply))
                .SelectMany(points => points.Zip(points.Skip(1), (from, to) => new Stroke(from, to, material)));
            foreach (
                var stroke in shape.Clips.Aggregate(drawn, (rest, clip) => rest.SelectMany(one => clip.Clip(one, job)))
            )
            {
                // A wall is up to four lines: two faces and two ends.
                strokes.Add(stroke);
                job.RequireWalls(strokes.Count / 4);
            }
        }
    }
}
