using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>
/// Adds up the rays at a receiver. In a sum of powers, a ray and the edge terms that smooth its boundary still add as
/// fields, for they stay in step over any local area; otherwise every shadow would have a 7 dB cliff.
/// </summary>
internal sealed class RaySums(RaySum kind)
{
    private readonly Dictionary<(int Climb, int Wall), Complex> families = [];
    private Complex total;
    private double power;

    /// <summary>The powers of the rays so far, each taken alone: the yardstick for pruning.</summary>
    public double RoughPower { get; private set; }

    public double TotalPower => kind == RaySum.Field ? Power(total) : power + families.Values.Sum(Power);

    public static double Power(Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    public void Clear()
    {
        families.Clear();
        (total, power, RoughPower) = (0, 0, 0);
    }

    /// <summary>Adds a direct (wall −1) or singly reflected ray or, with no family, any other.</summary>
    public void Add(Complex ray, (int Climb, int Wall)? family)
    {
        total += ray;
        RoughPower += Power(ray);
        if (family is { } key)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(families, key, out _) += ray;
        }
        else
        {
            power += Power(ray);
        }
    }

    /// <summary>Adds a diffracted ray, and returns its whole field.</summary>
    public Complex Add(Complex carrier, int climb, EdgeDiffraction edge)
    {
        var (whole, apart) = (Complex.Zero, Complex.Zero);
        for (var i = -1; i < edge.Reflected.Count; i++)
        {
            var term = i < 0 ? edge.Incident : edge.Reflected[i];
            var part = carrier * term.Field;
            whole += part;
            apart += part * Math.Sqrt(1 - (term.Coherence * term.Coherence));
            if (term.Coherence > 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(families, (climb, term.Wall), out _) +=
                    part * term.Coherence;
            }
        }

        total += whole;
        power += Power(apart);
        RoughPower += Power(apart);
        return whole;
    }
}
