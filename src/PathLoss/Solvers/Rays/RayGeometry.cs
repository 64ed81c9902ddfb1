using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>The walls, areas and edges of the storeys between two slabs. Transmitters share it.</summary>
internal sealed class RayGeometry
{
    private RayGeometry(Scene scene, Key key)
    {
        var storeys = Enumerable.Range(key.LowerLevel, key.UpperLevel - key.LowerLevel + 1).Select(scene.StoreyAt);
        Walls = new SegmentGrid([.. storeys.SelectMany(storey => storey.Obstacles.Walls.Segments)]);
        AreaEdges = new SegmentGrid([.. storeys.SelectMany(storey => storey.Obstacles.AreaEdges.Segments)]);
        FreeEdges = Array.ConvertAll(Walls.Segments, wall =>
            key.Diffracts ? Rays.FreeEdges.Of(scene, Walls, wall) : default
        );
        Edges = key.Diffracts ? [.. Junction.Find(Walls, _ => true, wall => scene.LevelAt(wall.Bottom))] : [];
    }

    public SegmentGrid Walls { get; }

    public SegmentGrid AreaEdges { get; }

    /// <summary>The vertical edges that rays bend round.</summary>
    public Junction[] Edges { get; }

    /// <summary>For each wall, the level edges that rays bend round.</summary>
    public FreeEdges[] FreeEdges { get; }

    public static RayGeometry Of(Scene scene, int lowerLevel, int upperLevel, bool diffracts)
    {
        var key = new Key(lowerLevel, upperLevel, diffracts);
        return scene.Cached(key, () => new RayGeometry(scene, key));
    }

    private sealed record Key(int LowerLevel, int UpperLevel, bool Diffracts);
}
