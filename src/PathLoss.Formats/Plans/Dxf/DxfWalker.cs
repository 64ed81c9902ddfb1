using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>An entity where it lands in model space; its outline is null where its kind is not read.</summary>
internal readonly record struct DxfShape(string Layer, string Type, List<Point2>? Outline, Placement Placement)
{
    /// <summary>True where it is invisible, or in a block that is invisible or on a frozen layer.</summary>
    public bool IsInvisible { get; init; }
}

/// <summary>Visits every shape of a drawing's model space once, with its blocks expanded.</summary>
internal sealed class DxfWalker(DxfFile dxf, ArcChords arcs, Action<DxfShape> visit, CancellationToken cancellation)
{
    private const int MaxDepth = 32;
    private const int MaxExpanded = 5_000_000;

    private long expanded;

    /// <summary>The blocks and external references that were inserted, and are not in the file.</summary>
    public HashSet<string> MissingBlocks { get; } = [];

    public void Walk() =>
        Walk(
            dxf.Entities.FindAll(entity => entity.Get(67) != 1),
            new DxfShape("0", "", null, new Placement(new(1, 0), new(0, 1), default)),
            depth: 0
        );

    private void Walk(List<DxfEntity> entities, DxfShape insert, int depth)
    {
        Spend(1 + entities.Count, depth);
        foreach (var entity in entities)
        {
            // What is on layer 0 in a block takes the layer of the insert.
            var layer = entity.Layer == "0" ? insert.Layer : entity.Layer;
            var outer = insert.Placement;
            var placement = DxfShapes.IsMirrored(entity) ? outer with { East = outer.East * -1 } : outer;
            var isInFrozenBlock = depth > 0 && layer != insert.Layer && dxf.FrozenLayers.Contains(insert.Layer);
            var shape = new DxfShape(layer, entity.Type, DxfShapes.Outline(entity, arcs), placement)
            {
                IsInvisible = insert.IsInvisible || isInFrozenBlock || entity.Get(60) == 1,
            };
            if (entity.Type != "INSERT")
            {
                Spend(shape.Outline?.Count ?? 0, depth);
                visit(shape);
            }
            else if (dxf.Blocks.TryGetValue(entity.Name, out var block) && ((int)block.Header.Get(70) & 4) == 0)
            {
                foreach (var copy in Copies(entity, block.Header))
                {
                    Walk(block.Entities, shape with { Placement = placement.Then(copy) }, depth + 1);
                }
            }
            else
            {
                MissingBlocks.Add(entity.Name);
            }
        }
    }

    private static IEnumerable<Placement> Copies(DxfEntity insert, DxfEntity block)
    {
        var (sine, cosine) = double.SinCosPi(insert.Get(50) / 180);
        var east = new Point2(cosine, sine);
        var north = new Point2(-sine, cosine);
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
