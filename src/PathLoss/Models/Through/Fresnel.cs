using System.Numerics;

namespace PathLoss.Models.Through;

/// <summary>The Fresnel integrals, which MathNet.Numerics lacks.</summary>
internal static class Fresnel
{
    private const double SeriesBelow = 2;

    private static readonly Complex Limit = new(0.5, -0.5);

    /// <summary>∫₀ᵛ exp(−jπt²/2) dt = C(v) − j S(v).</summary>
    public static Complex Integral(double v)
    {
        var size = Math.Abs(v);
        var value =
            size < SeriesBelow
                ? Series(size)
                : Limit - (Fraction(size) * Complex.FromPolarCoordinates(1, -Math.PI * size * size / 2));
        return v < 0 ? -value : value;
    }

    /// <summary>exp(jπv²/2) ∫ᵥ^∞ exp(−jπt²/2) dt for v ≥ 0: the rest of the integral, without its spin.</summary>
    public static Complex Tail(double v) =>
        v < SeriesBelow ? (Limit - Series(v)) * Complex.FromPolarCoordinates(1, Math.PI * v * v / 2) : Fraction(v);

    private static Complex Series(double v)
    {
        var ratio = new Complex(0, -Math.PI * v * v / 2);
        Complex term = v;
        var sum = term;
        for (var n = 1; Math.Abs(term.Real) + Math.Abs(term.Imaginary) > 1e-12; n++)
        {
            term *= ratio / n;
            sum += term / ((2 * n) + 1);
        }

        return sum;
    }

    // Laplace's continued fraction for erfc (Abramowitz and Stegun 7.1.14), from its far end.
    private static Complex Fraction(double v)
    {
        var z = new Complex(1, 1) * (Math.Sqrt(Math.PI) * v / 2);
        var denominator = z;
        for (var n = 3 + (int)(100 / (v * v)); n >= 1; n--)
        {
            var squared = (denominator.Real * denominator.Real) + (denominator.Imaginary * denominator.Imaginary);
            denominator = z + (Complex.Conjugate(denominator) * (n / 2.0 / squared));
        }

        return Limit / (Math.Sqrt(Math.PI) * denominator);
    }
}
