using System.Numerics;
using PathLoss.PlaneGeometry;
using PathLoss.Scenes;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// An edge of an attenuating area as seen from a waypoint. A leg's mean loss per metre is summed in whole units, so
/// that a map and a point agree in whatever order they meet the edges.
/// </summary>
internal readonly struct AreaEdge(Scene scene, in Segment edge, Vertex from)
{
    private const float UnitsPerDbPerM = 50_000;

    private readonly Vector2 alongM = new((float)edge.Along.XM, (float)edge.Along.YM);
    private readonly float acrossM2 = (float)(edge.Along.Cross(edge.A - from) / Math.Pow(Vertex.UnitsPerM, 2));
    private readonly float stepUnits = (float)AreaWalker.StepDbPerM(scene, edge, from) * UnitsPerDbPerM;

    /// <summary>
    /// The loss on legs from a waypoint, from the <see cref="Units"/> of the edges that each crosses.
    /// </summary>
    public static Vector<float> LossDb(Waypoint from, in LastLegs legs, Vector<int> units)
    {
        var dbPerM = new Vector<float>((float)from.InsideDbPerM) + (Vector.ConvertToSingle(units) / UnitsPerDbPerM);
        return Vector.MaxNative(dbPerM, Vector<float>.Zero) * legs.LengthM;
    }

    /// <summary>What it adds to the mean loss per metre of legs that cross it.</summary>
    public Vector<int> Units(in LastLegs legs)
    {
        var shareBefore = Vector.MaxNumber(new Vector<float>(acrossM2) / legs.Cross(alongM), Vector<float>.Zero);
        var shareBeyond = Vector.MaxNative(Vector<float>.One - shareBefore, Vector<float>.Zero);
        return Vector.ConvertToInt32Native(shareBeyond * stepUnits);
    }
}
