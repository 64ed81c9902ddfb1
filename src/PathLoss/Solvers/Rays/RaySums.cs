using System.Numerics;
using System.Runtime.InteropServices;
using PathLoss.Plans;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// Adds up the rays at a receiver. In a sum of powers, a ray and the edge terms that smooth its boundary still add as
/// fields, for they stay in step over any local area; otherwise every shadow would have a 7 dB cliff.
/// </summary>
internal sealed class RaySums(RaySum kind)
{
    // Edges this near one another along the link stand side by side, as the jambs of one door do.
    private const double AbreastM = 0.5;

    private readonly Dictionary<(int VerticalProfile, int Wall), Complex> families = [];
    private readonly List<(int VerticalProfile, double AlongM, Complex Field)> shades = [];
    private Complex total;
    private double power;

    /// <summary>The powers of the rays so far, each taken alone: the yardstick for pruning.</summary>
    public double RoughPower { get; private set; }

    /// <summary>The power of all the rays, once <see cref="Finish"/> has run.</summary>
    public double TotalPower { get; private set; }

    public static double Power(Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    public void Clear()
    {
        families.Clear();
        shades.Clear();
        total = 0;
        power = 0;
        RoughPower = 0;
    }

    public void Finish()
    {
        shades.Sort(static (a, b) => (a.VerticalProfile, a.AlongM).CompareTo((b.VerticalProfile, b.AlongM)));
        var next = 0;
        while (next < shades.Count)
        {
            next = Shade(next);
        }

        TotalPower = kind == RaySum.Field ? Power(total) : power + families.Values.Sum(Power);
    }

    /// <summary>Adds a direct (wall −1) or singly reflected ray or, with no family, any other.</summary>
    public void Add(Complex ray, (int VerticalProfile, int Wall)? family)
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
    public Complex Add(Complex carrier, int profile, EdgeDiffraction edge, double alongM)
    {
        var whole = Complex.Zero;
        var apart = Complex.Zero;
        for (var i = -1; i < edge.Reflected.Count; i++)
        {
            var term = i < 0 ? edge.Incident : edge.Reflected[i];
            var part = carrier * term.Field;
            whole += part;
            apart += part * Math.Sqrt(1 - (term.Coherence * term.Coherence));
            if (term.Coherence > 0 && i < 0)
            {
                shades.Add((profile, alongM, part * term.Coherence));
            }
            else if (term.Coherence > 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(families, (profile, term.Wall), out _) +=
                    part * term.Coherence;
            }
        }

        total += whole;
        power += Power(apart);
        RoughPower += Power(apart);
        return whole;
    }

    /// <summary>
    /// Applies one profile's edge terms to its direct ray, and returns the index of the next profile's. Edges one
    /// behind another each dim what the last has left; added, two grazed jambs would cancel it.
    /// </summary>
    private int Shade(int first)
    {
        var profile = shades[first].VerticalProfile;
        var direct = families.GetValueOrDefault((profile, -1));
        var dimmed = direct;
        var others = Complex.Zero;
        var plainSum = direct;
        var abreast = Complex.Zero;
        var next = first;
        while (next < shades.Count && shades[next].VerticalProfile == profile)
        {
            var shade = shades[next++];
            abreast += shade.Field;
            if (
                next < shades.Count
                && shades[next].VerticalProfile == profile
                && shades[next].AlongM - shade.AlongM < AbreastM
            )
            {
                continue;
            }

            if (Power(direct + abreast) < Power(direct))
            {
                dimmed *= 1 + (abreast / direct);
            }
            else
            {
                others += abreast;
            }

            plainSum += abreast;
            abreast = 0;
        }

        families[(profile, -1)] = dimmed + others;
        total += dimmed + others - plainSum;
        return next;
    }
}
