using System.Numerics;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Rays;

/// <summary>
/// A wall's or slab's field coefficients at one frequency, tabulated against the cosine of the incidence.
/// </summary>
internal sealed class Surface
{
    /// <summary>What a wall with only a stated loss reflects as: the face of a thick dielectric like brick.</summary>
    private static readonly ElectricalConstants PlainFace = new("default", new(1, 1e6), 4, 0.1, 1);

    private readonly Complex[] transmission;
    private readonly Complex[] reflection;

    public Surface(SceneMaterial wallMaterial, double frequencyMhz, Polarisation polarisation)
    {
        Name = wallMaterial.Name;
        var thicknessM = wallMaterial.Base is null
            ? 10
            : wallMaterial.Stated.ThicknessM ?? wallMaterial.Base.ThicknessM;
        var slab = new Slab(wallMaterial.Base?.Electrical ?? PlainFace, thicknessM, frequencyMhz);
        var statedDb = wallMaterial.StatedLossDb(frequencyMhz)
            ?? (
                wallMaterial.HasOwnConstants
                    ? null
                    : wallMaterial.LinkLossDb(frequencyMhz) ?? wallMaterial.Base!.WallLossDb(frequencyMhz)
            );
        var phaseRad = wallMaterial.Base is null ? 0 : Math.Tau * thicknessM / Physics.WavelengthM(frequencyMhz);
        var steps = (int)Math.Clamp(100 * phaseRad, statedDb is null ? 2048 : 256, 32_768);
        transmission = new Complex[steps + 2];
        reflection = new Complex[steps + 2];
        for (var i = 0; i < transmission.Length; i++)
        {
            var cosine = Math.Clamp((double)i / steps, 1e-9, 1);
            var (passed, reflected) = slab.Coefficients(cosine, polarisation);
            if (statedDb is { } lossDb)
            {
                // The stated loss holds at every angle, and the wall cannot reflect what it passes.
                passed = Math.Pow(10, -lossDb / 20);
                reflected *= Math.Min(
                    Math.Sqrt(1 - (passed.Real * passed.Real)) / Math.Max(reflected.Magnitude, 1e-12),
                    1
                );
            }
            else
            {
                // In a plan the wall has no thickness, so the phase of the air that it replaces is given back.
                passed *= Complex.FromPolarCoordinates(1, phaseRad * cosine);
            }

            transmission[i] = passed;
            reflection[i] = reflected;
            PeakPower = Math.Max(PeakPower, RaySums.Power(passed));
        }
    }

    public string Name { get; }

    /// <summary>The most of the power that it passes at any angle.</summary>
    public double PeakPower { get; }

    public Complex Transmission(double cosine) => At(transmission, cosine);

    public Complex Reflection(double cosine) => At(reflection, cosine);

    private static Complex At(Complex[] table, double cosine)
    {
        var position = double.MinNative(cosine, 1) * (table.Length - 2);
        var below = double.ConvertToIntegerNative<int>(position);
        return table[below] + ((table[below + 1] - table[below]) * (position - below));
    }
}
