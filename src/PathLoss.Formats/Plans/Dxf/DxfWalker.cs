using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>An entity where it lands in model space; its outlines are null where its kind is not read.</summary>
internal readonly record struct DxfShape(string Layer, string Type, List<List<Point2>>? Outlines, Placement Placement)
{
    /// <summary>True where it is invisible, or in a block that is invisible or on a frozen layer.</summary>
    public bool IsInvisible { get; init; }

    /// <summary>The boundaries of the clipped blocks that it is in, in model space.</summary>
    public Boundary[] Clips { get; init; } = [];

    public int Segments => Outlines?.Sum(outline => Math.Max(outline.Count - 1, 0)) ?? 0;
}

/// <summary>Visits every shape of a drawing's model space once, with its blocks expanded.</summary>
internal sealed class DxfWalker(DxfFile dxf, ArcChords arcs, Action<DxfShape> visit, CancellationToken cancellation)
{
    private const int MaxDepth = 32;
    private const int MaxExpanded = 5_000_000;
    private const int ExternalReference = 4;

    private readonly DxfShapes shapes = new(arcs);
    private long expanded;

    /// <summary>The blocks and external references that were inserted, and are not in the file.</summary>
    public HashSet<string> MissingBlocks { get; } = [];

    public void Walk() =>
        Walk(
            dxf.Entities.FindAll(entity => entity.Get(67) != 1),
            new DxfShape("0", "", null, Placement.Identity),
            depth: 0
        );

    private static IEnumerable<Placement> Copies(DxfEntity insert, DxfEntity block)
    {
        var turned = Placement.Turned(insert.Get(50), insert.Point(10));
        var scaled = turned.Scaled(insert.Get(41, 1), insert.Get(42, 1));
        var toBase = scaled.Apply(block.Point(10)) - scaled.Origin;
        var (columns, rows, spacing) = (insert.Get(70), insert.Get(71), new Point2(insert.Get(44), insert.Get(45)));
        for (var row = 0; row < Math.Max(rows, 1); row++)
        {
            for (var column = 0; column < Math.Max(columns, 1); column++)
            {
                yield return scaled with
                {
                    Origin = turned.Apply(new Point2(column * spacing.X, row * spacing.Y)) - toBase,
                };
            }
        }
    }

    private void Walk(List<DxfEntity> entities, DxfShape insert, int depth)
    {
        Spend(1 + entities.Count, depth);
        foreach (var entity in entities)
        {
            // What is on layer 0 in a block takes the layer of the insert.
            var layer = entity.Layer == "0" ? insert.Layer : entity.Layer;
            var isInFrozenBlock = depth > 0 && layer != insert.Layer && dxf.FrozenLayers.Contains(insert.Layer);
            var placement = insert.Placement.Then(DxfShapes.PlaneOf(entity));
            var shape = new DxfShape(layer, entity.Type, shapes.Outlines(entity), placement)
            {
                IsInvisible = insert.IsInvisible || isInFrozenBlock || entity.Get(60) == 1,
                Clips = insert.Clips,
            };

            // Groups cost time to pass over even where they draw nothing.
            Spend(Math.Max(shape.Segments, (entity.Groups.Count / 16) + (entity.Vertices?.Count ?? 0)), depth);
            if (entity.Type != "INSERT")
            {
                visit(shape);
            }
            else if (dxf.Blocks.TryGetValue(entity.Name, out var block) && !block.Header.HasFlag(ExternalReference))
            {
                Expand(entity, block, shape, depth);
            }
            else
            {
                MissingBlocks.Add(entity.Name);
            }
        }
    }

    private void Expand(DxfEntity insert, (DxfEntity Header, List<DxfEntity> Entities) block, DxfShape shape, int depth)
    {
        var clip = dxf.Clips.Of(insert);
        foreach (var placement in Copies(insert, block.Header).Select(shape.Placement.Then))
        {
            Spend(clip?.Count ?? 0, depth);
            var clips = clip is null ? shape.Clips : [.. shape.Clips, new Boundary(clip.ConvertAll(placement.Apply))];
            Walk(block.Entities, shape with { Placement = placement, Clips = clips }, depth + 1);
        }
    }

    private void Spend(int work, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        expanded += work;
        if (expanded > MaxExpanded || depth > MaxDepth)
        {
            throw UserFile.Fault(
                $"The drawing's blocks expand past the limit of {MaxExpanded} pieces or {MaxDepth} levels. "
                    + "Does a block contain itself?"
            );
        }
    }
}
