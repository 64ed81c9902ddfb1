using System.Numerics;
using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Materials;

/// <summary>A row of ITU-R P.2040-3 Table 3. The conductivity is c × f^d in S/m, with f in GHz.</summary>
/// <param name="Row">The material that the row is for.</param>
/// <param name="FrequencyMhz">The frequencies that the row is valid for, both ends included.</param>
/// <param name="RelativePermittivity">The real part of the relative permittivity.</param>
/// <param name="ConductivitySPerM">c: the conductivity at 1 GHz, in S/m.</param>
/// <param name="ConductivityExponent">d: how the conductivity grows with frequency.</param>
internal sealed record ElectricalConstants(
    string Row,
    Interval FrequencyMhz,
    double RelativePermittivity,
    double ConductivitySPerM,
    double ConductivityExponent
)
{
    public static readonly ElectricalConstants Concrete = new("concrete", new(1000, 100_000), 5.24, 0.0462, 0.7822);
    public static readonly ElectricalConstants Brick = new("brick", new(1000, 40_000), 3.91, 0.0238, 0.16);
    public static readonly ElectricalConstants Board = new("plasterboard", new(1000, 100_000), 2.73, 0.0085, 0.9395);
    public static readonly ElectricalConstants Wood = new("wood", new(1, 100_000), 1.99, 0.0047, 1.0718);
    public static readonly ElectricalConstants Glass = new("glass", new(100, 100_000), 6.31, 0.0036, 1.3394);
    public static readonly ElectricalConstants Ceiling = new("ceiling-board", new(1000, 100_000), 1.48, 0.0011, 1.075);
    public static readonly ElectricalConstants Chipboard = new("chipboard", new(1000, 100_000), 2.58, 0.0217, 0.78);
    public static readonly ElectricalConstants Plywood = new("plywood", new(1000, 40_000), 2.71, 0.33, 0);
    public static readonly ElectricalConstants Marble = new("marble", new(1000, 60_000), 7.074, 0.0055, 0.9262);
    public static readonly ElectricalConstants Floorboard = new(
        "floorboard",
        new(50_000, 100_000),
        3.66,
        0.0044,
        1.3515
    );
    public static readonly ElectricalConstants Metal = new("metal", new(1000, 100_000), 1, 1e7, 0);

    // 1 / (2π ε₀ × 10⁹); the Recommendation prints it rounded to 17.98, which costs up to 0.013 dB.
    private const double ConductivityToPermittivity = 17.975103584522344;

    public Complex Permittivity(double frequencyMhz)
    {
        var ghz = frequencyMhz / 1000;
        var conductivity = ConductivitySPerM * Math.Pow(ghz, ConductivityExponent);
        return new Complex(RelativePermittivity, -ConductivityToPermittivity * conductivity / ghz);
    }

    public double AbsorptionDbPerM(double frequencyMhz)
    {
        var nepersPerM =
            -Complex.Sqrt(Permittivity(frequencyMhz)).Imaginary * 2 * Math.PI / Physics.WavelengthM(frequencyMhz);
        return nepersPerM * 20 / Math.Log(10);
    }
}
