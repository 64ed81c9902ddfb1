using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Rays;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>Reads the walls of a DXF drawing's model space, with its blocks expanded.</summary>
internal sealed class DxfReader(DxfFile dxf, ImportJob job)
{
    private const int MaxDepth = 32;
    private const int MaxExpanded = 5_000_000;
    private const double MaxThicknessM = 0.52;

    // Beyond this a drawing is more often in the wrong unit than of a very large building.
    private const double LargestUsualM = 250;

    private static readonly Dictionary<int, DrawingUnit> UnitCodes = new()
    {
        [1] = DrawingUnit.In,
        [2] = DrawingUnit.Ft,
        [4] = DrawingUnit.Mm,
        [5] = DrawingUnit.Cm,
        [6] = DrawingUnit.M,
    };

    private readonly HashSet<string> missingBlocks = [];
    private long expanded;

    private delegate void Visitor(string layer, DxfEntity entity, List<Point2>? outline, Placement placement);

    public static ImportedPlan Read(UserFile file, ImportJob job) =>
        new DxfReader(DxfFile.Parse(file, job.Cancellation), job).Read();

    private ImportedPlan Read()
    {
        var counts = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        Walk(
            (layer, _, outline, _) =>
            {
                if (outline is { Count: > 1 })
                {
                    counts[layer] = counts.GetValueOrDefault(layer) + outline.Count - 1;
                }
            }
        );
        var layers = LayerChoice.Choose(counts, LayerChoice.SoundsLikeWall, job);
        var strokes = WallStrokes(
            layers
                .Where(layer => layer.IsWall)
                .ToDictionary(layer => layer.Name, layer => layer.Material!, StringComparer.OrdinalIgnoreCase)
        );
        var extent = Bounds.Around(
            strokes.SelectMany(stroke => new[] { stroke.From, stroke.To }).Select(point => new[] { point.X, point.Y })
        );
        var unit = ChooseUnit(extent);
        var scale = LayerChoice.MetresPerUnit[unit];
        var walls = new FaceMerger(MaxThicknessM, job).Merge(
            strokes.Select(stroke => stroke with { From = stroke.From * scale, To = stroke.To * scale })
        );
        if (missingBlocks.Count > 0)
        {
            job.Warn(
                WarningCodes.InputIgnored,
                $"Left out: the blocks or external references {Names.Some(missingBlocks)}, which are not in the file."
            );
        }

        if (walls.Count > 0)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"{strokes.Count} lines became {Names.Count(walls.Count, "wall")} on one floor, 3 m high. Doors and windows are gaps."
            );
        }

        return new ImportedPlan
        {
            Format = "dxf",
            Plan = new Plan { Floors = [new PlanFloor { Walls = walls }] },
            Units = unit,
            Layers = layers,
        };
    }

    private List<Stroke> WallStrokes(Dictionary<string, string> materials)
    {
        var (strokes, unread) = (new List<Stroke>(), new Dictionary<string, int>());
        Walk(
            (layer, entity, outline, placement) =>
            {
                if (!materials.TryGetValue(layer, out var material))
                {
                    return;
                }

                if (outline is null)
                {
                    unread[entity.Type] = unread.GetValueOrDefault(entity.Type) + 1;
                    return;
                }

                // A wall is up to four lines: two faces and two ends.
                job.RequireWalls((strokes.Count + outline.Count) / 4);
                strokes.AddRange(
                    outline.Zip(outline.Skip(1), (from, to) =>
                        new Stroke(placement.Apply(from), placement.Apply(to), material)
                    )
                );
            }
        );
        foreach (var (type, count) in unread)
        {
            job.LeftOut(count, $"{Names.Shorten(type)} shape", "on the wall layers");
        }

        return strokes.TrueForAll(stroke => stroke.From.Length() + stroke.To.Length() < 1e12)
            ? strokes
            : throw UserFile.Fault("The DXF drawing has coordinates too large to be a building's.");
    }

    private DrawingUnit ChooseUnit(Bounds? extent)
    {
        var size = extent is null ? 0 : Math.Max(extent.WidthM, extent.DepthM);
        var plausible = LayerChoice
            .MetresPerUnit.Where(unit => size * unit.Value is >= 5 and <= LargestUsualM)
            .ToList();
        var stated = job.Options.Units ?? (UnitCodes.TryGetValue(dxf.UnitCode, out var coded) ? coded : null);
        var chosen = stated ?? plausible.Select(unit => unit.Key).DefaultIfEmpty(DrawingUnit.M).First();
        var others = plausible
            .Where(unit => unit.Key != chosen)
            .Select(unit => $"{extent!.WidthM * unit.Value:0.##} m wide with units={Names.Kebab(unit.Key)}")
            .ToList();
        var advice = others.Count == 0 ? "Check units and wallLayers." : $"It is {string.Join(", or ", others)}.";
        if (stated is null && extent is not null)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                $"The drawing states no unit: {Names.Kebab(chosen)} is guessed from its size. {advice}"
            );
        }

        var scale = LayerChoice.MetresPerUnit[chosen];
        var metres = extent is null
            ? null
            : new Bounds
            {
                MinX = 0,
                MinY = 0,
                MaxX = extent.WidthM * scale,
                MaxY = extent.DepthM * scale,
            };
        job.CheckSize(
            metres,
            job.Options.Units is null ? LargestUsualM : 2000,
            $"It was read in {Names.Kebab(chosen)}. {advice}"
        );
        return chosen;
    }

    private void Walk(Visitor visit)
    {
        expanded = 0;
        Walk(
            dxf.Entities.FindAll(entity => entity.Get(67) != 1),
            new Placement(new(1, 0), new(0, 1), default),
            "0",
            0,
            visit
        );
    }

    private void Walk(List<DxfEntity> entities, Placement outer, string outerLayer, int depth, Visitor visit)
    {
        Spend(1 + entities.Count, depth);
        foreach (var entity in entities)
        {
            // What is on layer 0 in a block takes the layer of the insert.
            var layer = entity.Layer == "0" ? outerLayer : entity.Layer;
            var placement = DxfShapes.IsMirrored(entity) ? outer with { East = outer.East * -1 } : outer;
            if (entity.Type != "INSERT")
            {
                var outline = DxfShapes.Outline(entity);
                Spend(outline?.Count ?? 0, depth);
                visit(layer, entity, outline, placement);
            }
            else if (dxf.Blocks.TryGetValue(entity.Name, out var block) && ((int)block.Header.Get(70) & 4) == 0)
            {
                foreach (var copy in Copies(entity, block.Header))
                {
                    Walk(block.Entities, placement.Then(copy), layer, depth + 1, visit);
                }
            }
            else
            {
                missingBlocks.Add(entity.Name);
            }
        }
    }

    private static IEnumerable<Placement> Copies(DxfEntity insert, DxfEntity block)
    {
        var (sine, cosine) = double.SinCosPi(insert.Get(50) / 180);
        var (east, north) = (new Point2(cosine, sine), new Point2(-sine, cosine));
        var scaled = new Placement(east * insert.Get(41, 1), north * insert.Get(42, 1), default);
        var origin =
            new Point2(insert.Get(10), insert.Get(20)) - scaled.Apply(new Point2(block.Get(10), block.Get(20)));
        for (var row = 0; row < Math.Max(insert.Get(71), 1); row++)
        {
            for (var column = 0; column < Math.Max(insert.Get(70), 1); column++)
            {
                yield return scaled with
                {
                    Origin = origin + (east * (column * insert.Get(44))) + (north * (row * insert.Get(45))),
                };
            }
        }
    }

    private void Spend(int work, int depth)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        if ((expanded += work) > MaxExpanded || depth > MaxDepth)
        {
            throw UserFile.Fault(
                $"The drawing's blocks expand past the limit of {MaxExpanded} pieces or {MaxDepth} levels. Does a block contain itself?"
            );
        }
    }

    /// <summary>Where a block's axes and origin land.</summary>
    private readonly record struct Placement(Point2 East, Point2 North, Point2 Origin)
    {
        public Point2 Apply(Point2 point) => Origin + (East * point.X) + (North * point.Y);

        public Placement Then(Placement inner) =>
            new(Apply(inner.East) - Origin, Apply(inner.North) - Origin, Apply(inner.Origin));
    }
}
