using System.Numerics;

namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// The legs from one waypoint to a vector of receivers, which all lie the same height above the source.
/// </summary>
internal readonly struct LastLegs(Vector<float> eastM, Vector<float> northM, float riseM)
{
    private readonly Vector<float> eastM = eastM;
    private readonly Vector<float> northM = northM;

    public Vector<float> LengthM { get; } = Vector.SquareRoot((eastM * eastM) + (northM * northM));

    public Vector<float> RiseSquaredM2 { get; } = new(riseM * riseM);

    public Vector<float> Cross(Vector2 along) => (northM * along.X) - (eastM * along.Y);

    public Vector<float> TurnRad(Vector2 heading)
    {
        // Abramowitz and Stegun 4.4.45 gives the arc cosine to 0.0001 rad.
        var cosine = ((eastM * heading.X) + (northM * heading.Y)) / Vector.Max(LengthM, new Vector<float>(1e-6f));
        var size = Vector.Min(Vector.Abs(cosine), Vector<float>.One);
        var series =
            (((((size * -0.0187293f) + new Vector<float>(0.074261f)) * size) - new Vector<float>(0.2121144f)) * size)
            + new Vector<float>(1.5707288f);
        var acute = series * Vector.SquareRoot(Vector<float>.One - size);
        return Vector.ConditionalSelect(
            Vector.LessThan(cosine, Vector<float>.Zero),
            new Vector<float>(MathF.PI) - acute,
            acute
        );
    }
}
