using System.Numerics;
using PathLoss.Descriptors;

namespace PathLoss.Materials;

/// <summary>Whether the electric field lies across the plane of incidence, or in it.</summary>
internal enum Polarisation
{
    TransverseElectric,
    TransverseMagnetic,
}

/// <summary>One homogeneous layer in air (ITU-R P.2040-3, eq. 37, 43 and 44).</summary>
internal readonly struct Slab(ElectricalConstants constants, double thicknessM, double frequencyMhz)
{
    /// <summary>Metal and grazing rays transmit nothing; their loss is capped so that it stays a number.</summary>
    public const double MaxLossDb = 200;

    private readonly Complex permittivity = constants.Permittivity(frequencyMhz);
    private readonly double phaseRad = 2 * Math.PI * thicknessM / Physics.WavelengthM(frequencyMhz);

    public double HeadOnLossDb => LossDb(Coefficients(1, Polarisation.TransverseElectric).Transmission);

    public static double LossDb(Complex coefficient) => Math.Min(-20 * Math.Log10(coefficient.Magnitude), MaxLossDb);

    /// <summary>The field's coefficients at an angle from the normal whose cosine is given.</summary>
    public (Complex Transmission, Complex Reflection) Coefficients(double cosine, Polarisation polarisation)
    {
        // The principal root has Im ≤ 0, the one that decays into the slab.
        var root = Complex.Sqrt(permittivity - (1 - (cosine * cosine)));
        var crossing = Complex.Exp(-Complex.ImaginaryOne * phaseRad * root);
        var air = polarisation == Polarisation.TransverseElectric ? cosine : permittivity * cosine;
        var face = (air - root) / (air + root);
        var echoes = 1 - (face * face * crossing * crossing);
        return ((1 - (face * face)) * crossing / echoes, face * (1 - (crossing * crossing)) / echoes);
    }
}
