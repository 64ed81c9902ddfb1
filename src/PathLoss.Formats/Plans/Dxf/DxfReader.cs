using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>Reads the walls of a DXF drawing's model space.</summary>
internal sealed class DxfReader(DxfFile dxf, ImportJob job)
{
    private readonly ArcChords arcs = new();

    public static ImportedPlan Read(UserFile file, ImportJob job) =>
        new DxfReader(DxfFile.Parse(file, job.Cancellation), job).Read();

    private ImportedPlan Read()
    {
        var layers = ChooseLayers();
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

    private List<DrawingLayer> ChooseLayers()
    {
        var counts = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var lineless = new HashSet<string>();
        void Count(DxfShape shape)
        {
            // A wall layer of nothing but hatches or solids is listed too, so that their loss is reported.
            var segments = Math.Max((shape.Outline?.Count ?? 0) - 1, 0);
            if (
                segments > 0
                || counts.ContainsKey(shape.Layer)
                || (lineless.Add(shape.Layer) && LayerChoice.SoundsLikeWall(shape.Layer))
            )
            {
                counts[shape.Layer] = counts.GetValueOrDefault(shape.Layer) + segments;
            }
        }

        var walker = new DxfWalker(dxf, arcs, Count, job.Cancellation);
        walker.Walk();
        arcs.HasSeenAll = true;
        if (walker.MissingBlocks.Count > 0)
        {
            job.Warn(
                WarningCodes.InputIgnored,
                $"Left out: the blocks or external references {Names.Some(walker.MissingBlocks)}, "
                    + "which are not in the file."
            );
        }

        bool IsLikely(string layer) => counts.Count == 1 || LayerChoice.SoundsLikeWall(layer);
        var hidden = counts.Keys.Where(layer => IsLikely(layer) && dxf.HiddenLayers.Contains(layer)).ToList();
        if (hidden.Count > 0 && job.Options.WallLayers is null)
        {
            job.Warn(
                WarningCodes.InputIgnored,
                $"Left out as frozen or switched off: {Names.Some(hidden)}. Name a layer in wallLayers to use it."
            );
        }

        return LayerChoice.Choose(counts, layer => IsLikely(layer) && !dxf.HiddenLayers.Contains(layer), job);
    }

    private List<Stroke> WallStrokes(Dictionary<string, string> materials)
    {
        var strokes = new List<Stroke>();
        var unread = new Dictionary<string, int>();
        void Add(DxfShape shape)
        {
            if (!materials.TryGetValue(shape.Layer, out var material))
            {
                return;
            }

            if (shape is not { IsInvisible: false, Outline: { } outline })
            {
                var kind = shape.IsInvisible ? "invisible" : shape.Type;
                unread[kind] = unread.GetValueOrDefault(kind) + 1;
                return;
            }

            // A wall is up to four lines: two faces and two ends.
            job.RequireWalls((strokes.Count + outline.Count) / 4);
            var points = outline.ConvertAll(shape.Placement.Apply);
            strokes.AddRange(points.Zip(points.Skip(1), (from, to) => new Stroke(from, to, material)));
        }

        new DxfWalker(dxf, arcs, Add, job.Cancellation).Walk();
        foreach (var (kind, count) in unread)
        {
            job.LeftOut(count, $"{Names.Shorten(kind)} shape", "on the wall layers");
        }

        return strokes.TrueForAll(stroke => stroke.From.Length() + stroke.To.Length() < 1e12)
            ? strokes
            : throw UserFile.Fault("The DXF drawing has coordinates too large to be a building's.");
    }
}
