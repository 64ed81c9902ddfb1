using System.Numerics;
using PathLoss.Models.Through;
using PathLoss.PlaneGeometry;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// The uniform theory of diffraction at a vertical edge (Kouyoumjian and Pathak 1974), for walls that also transmit.
/// Each term is weighted by the jump in the other rays' field that it must smooth, so the total is continuous;
/// for a metal wedge the weights are 1 and −1, and the coefficient is theirs.
/// </summary>
internal sealed class EdgeDiffraction(RayLaunch launch)
{
    private const double OnBoundaryRad = 1e-6;

    private const int TailStepsPerUnit = 256;

    private static readonly Complex[] Tails =
    [
        .. Enumerable.Range(0, 16 * TailStepsPerUnit).Select(i => Fresnel.Tail((double)i / TailStepsPerUnit)),
    ];

    private readonly List<Leaf> leaves = [];
    private double distanceParameter;

    /// <summary>The term that smooths the direct ray's shadow boundary, and its nearness to that boundary.</summary>
    public Term Incident { get; private set; }

    /// <summary>The terms that smooth each face's reflection boundary.</summary>
    public List<Term> Reflected { get; } = [];

    /// <summary>
    /// Works out the terms, relative to the free-space field over the ray's length; false where there are none.
    /// </summary>
    /// <param name="track">A track that bends at an edge.</param>
    /// <param name="sightline">The straight line between the antennas.</param>
    /// <param name="z">The ray's height there.</param>
    /// <param name="sine">The sine of the angle between the ray and the edge.</param>
    /// <param name="mayReflect">False where the reflections that those terms would smooth are not traced.</param>
    public bool Solve(GroundTrack track, in Sightline sightline, double z, double sine, bool mayReflect)
    {
        var back = track.Points[0] - track.Points[1];
        var on = track.Points[2] - track.Points[1];
        var backM = track.AlongM[1];
        var onM = track.LengthM - track.AlongM[1];
        var backRad = Math.Atan2(back.Y, back.X);

        // Angles run anticlockwise from the direction of the transmitter.
        var sweep = Junction.Turn(Math.Atan2(on.Y, on.X) - backRad);
        if (Math.Abs(sweep - Math.PI) < OnBoundaryRad)
        {
            var passesRight = Segment.IsLeftOfLink(track.Points[0].Snap(), track.Points[2].Snap(), track.Edge!.At);
            sweep = Math.PI + (passesRight ? -1e-9 : 1e-9);
        }

        Gather(track.Edge!, sightline, new Bend(z, backRad, sweep, sine));
        if (leaves.Count == 0 || Math.Min(backM, onM) < 1e-3)
        {
            return false;
        }

        // Where no wall lies between the two directions, they share one open wedge.
        var between = 0;
        while (between < leaves.Count && leaves[between].AngleRad < sweep)
        {
            between++;
        }

        var (opens, closes) = between == 0 || between == leaves.Count ? (leaves.Count - 1, 0) : (-1, -1);
        var wedge = opens < 0 ? 2 : (Math.Tau - leaves[opens].AngleRad + leaves[closes].AngleRad) / Math.PI;
        if (wedge < 1 - 1e-3)
        {
            return false;
        }

        distanceParameter = launch.WaveNumber * sine * backM * onM / (backM + onM);
        var near = Passed(0, between);
        var far = Passed(between, leaves.Count);
        var (turn, jump) = between == leaves.Count ? (Math.Tau - sweep, far - near) : (sweep, near - far);
        Incident = new Term(
            jump * (Kernel(Math.PI - turn, wedge) + Kernel(Math.PI + turn, wedge)),
            Coherence(Math.PI - turn),
            -1
        );
        Reflected.Clear();
        for (var i = 0; i < leaves.Count; i++)
        {
            AddFace(i, sweep, anticlockwise: true, i == opens ? wedge : 2, mayReflect);
            AddFace(i, sweep, anticlockwise: false, i == closes ? wedge : 2, mayReflect);
        }

        return true;
    }

    private void Gather(Junction edge, in Sightline sightline, in Bend bend)
    {
        var (z, backRad, sweep, sine) = bend;
        leaves.Clear();
        foreach (var arm in edge.Arms)
        {
            ref readonly var wall = ref launch.Walls[arm.Wall];
            if (z >= wall.Bottom && z < wall.Top)
            {
                // On a boundary the two rays meet the wall at one angle; between boundaries their mean keeps
                // reciprocity.
                var angleRad = Junction.Turn(arm.AngleRad - backRad);
                var cosine = sine * (Math.Abs(Math.Sin(angleRad)) + Math.Abs(Math.Sin(angleRad - sweep))) / 2;
                var surface = launch.SurfaceOf(wall);
                var presence = sightline.PresenceOf(wall);
                var transmission = Sightline.Faded(surface.Transmission(cosine), presence);
                leaves.Add(new Leaf(angleRad, transmission, presence * surface.Reflection(cosine), arm.Wall));
            }
        }

        leaves.Sort(static (a, b) => a.AngleRad.CompareTo(b.AngleRad));
    }

    /// <summary><see cref="Fresnel.Tail"/> to five digits: from a table, and past it by two asymptotic terms.</summary>
    private static Complex Tail(double v)
    {
        var position = v * TailStepsPerUnit;
        if (position >= Tails.Length - 1)
        {
            return new Complex(1 / (Math.PI * v * v), -1) / (Math.PI * v);
        }

        var below = (int)position;
        return Tails[below] + ((Tails[below + 1] - Tails[below]) * (position - below));
    }

    private Complex Passed(int from, int to)
    {
        var product = Complex.One;
        for (var i = from; i < to; i++)
        {
            product *= leaves[i].Transmission;
        }

        return product;
    }

    /// <summary>One face's term, dimmed by the other walls that lie between it and each antenna.</summary>
    private void AddFace(int index, double sweep, bool anticlockwise, double wedge, bool mayReflect)
    {
        var face = leaves[index];
        double From(double angleRad) =>
            Junction.Turn(anticlockwise ? angleRad - face.AngleRad : face.AngleRad - angleRad);
        var toSource = From(0);
        var toReceiver = From(sweep);
        var weight = face.Reflection;
        for (var i = 0; i < leaves.Count; i++)
        {
            var toOther = i == index ? double.MaxValue : From(leaves[i].AngleRad);
            weight *=
                (toOther < toSource ? leaves[i].Transmission : 1) * (toOther < toReceiver ? leaves[i].Transmission : 1);
        }

        var offRad = Math.PI - toSource - toReceiver;
        var coherence = toSource + toReceiver < Math.Tau ? Coherence(offRad) : 0;
        if (RaySums.Power(weight) > 1e-12)
        {
            // With no reflected ray there is no jump to smooth, and the term would make one.
            Reflected.Add(
                new Term(weight * Kernel(offRad, wedge) * (mayReflect ? 1 : 1 - coherence), coherence, face.Wall)
            );
        }
    }

    /// <summary>
    /// One cotangent term of the coefficient with its spreading, at an angle on the lit side of its boundary.
    /// </summary>
    private Complex Kernel(double offRad, double wedge)
    {
        offRad -= Math.Tau * wedge * Math.Round(offRad / (Math.Tau * wedge));
        offRad = offRad == 0 ? 1e-12 : offRad;

        // With the transition function written as a Fresnel integral, the term is ∓½ on the boundary itself.
        var half = Math.Abs(Math.Sin(offRad / 2));
        var tail = Tail(2 * half * Math.Sqrt(distanceParameter / Math.PI));
        return new Complex(-0.5, -0.5) * tail * (half / (wedge * Math.Tan(offRad / (2 * wedge))));
    }

    /// <summary>
    /// 1 on a boundary, falling to 0 once the diffracted ray is about a wavelength longer than the one it smooths.
    /// </summary>
    private double Coherence(double offRad)
    {
        var half = Math.Sin(offRad / 2);
        var lagRad = 2 * distanceParameter * half * half;
        return lagRad > 15 ? 0 : Math.Exp(-lagRad * lagRad / (Math.PI * Math.PI));
    }

    /// <summary>
    /// A part of the diffracted field, how far it keeps in step with the ray that it smooths, and that ray's wall.
    /// </summary>
    public readonly record struct Term(Complex Field, double Coherence, int Wall);

    private readonly record struct Bend(double Z, double BackRad, double SweepRad, double Sine);

    private readonly record struct Leaf(double AngleRad, Complex Transmission, Complex Reflection, int Wall);
}
