using System.Numerics;
using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Materials;

/// <summary>A row of ITU-R P.2040-4 Table 3. The conductivity is c × f^d in S/m, with f in GHz.</summary>
/// <param name="Row">The material that the row is for.</param>
/// <param name="FrequencyMhz">The frequencies that the row is valid for, both ends included.</param>
/// <param name="RelativePermittivity">The real part of the relative permittivity.</param>
/// <param name="ConductivitySPerM">c: the conductivity at 1 GHz, in S/m.</param>
/// <param name="ConductivityExponent">d: how the conductivity grows with frequency.</param>
public sealed record ElectricalConstants(
    string Row,
    Interval FrequencyMhz,
    double RelativePermittivity,
    double ConductivitySPerM,
    double ConductivityExponent
)
{
    // 1 / (2π ε₀ × 10⁹); the Recommendation prints it rounded to 17.98, which costs up to 0.013 dB.
    private const double ConductivityToPermittivity = 17.975103584522344;

    /// <summary>The same material's rows for higher bands. Where rows overlap, the first one holds.</summary>
    internal ElectricalConstants[] HigherRows { get; init; } = [];

    /// <summary>Whether one of the material's rows is valid at this frequency.</summary>
    internal bool Covers(double frequencyMhz) => RowAt(frequencyMhz).FrequencyMhz.Contains(frequencyMhz);

    /// <summary>The material's row for this frequency, else its nearest row.</summary>
    internal ElectricalConstants RowAt(double frequencyMhz)
    {
        var nearest = this;
        foreach (var row in HigherRows)
        {
            var isNearer = row.FrequencyMhz.Remoteness(frequencyMhz) < nearest.FrequencyMhz.Remoteness(frequencyMhz);
            nearest = isNearer ? row : nearest;
        }

        return nearest;
    }

    /// <summary>The complex relative permittivity (eq. 9b). It has no step in the gap between two rows.</summary>
    internal Complex Permittivity(double frequencyMhz)
    {
        var row = RowAt(frequencyMhz);
        if (row.FrequencyMhz.Contains(frequencyMhz) || frequencyMhz < FrequencyMhz.Min)
        {
            return row.OwnPermittivity(frequencyMhz);
        }

        var above = HigherRows.MinBy(higher => higher.FrequencyMhz.Min);
        if (above is null || frequencyMhz > above.FrequencyMhz.Min)
        {
            return row.OwnPermittivity(frequencyMhz);
        }

        var (lowMhz, highMhz) = (FrequencyMhz.Max, above.FrequencyMhz.Min);
        var (low, high) = (OwnPermittivity(lowMhz), above.OwnPermittivity(highMhz));
        var share = Math.Log(frequencyMhz / lowMhz) / Math.Log(highMhz / lowMhz);
        return new Complex(
            double.Lerp(low.Real, high.Real, share),
            low.Imaginary * Math.Pow(high.Imaginary / low.Imaginary, share)
        );
    }

    /// <summary>
    /// The greatest absorption at or below a frequency, since the rows do not meet where they change.
    /// </summary>
    internal double PeakAbsorptionDbPerM(double frequencyMhz)
    {
        var peak = AbsorptionDbPerM(frequencyMhz);
        if (frequencyMhz > FrequencyMhz.Max)
        {
            var edgesMhz = HigherRows
                .Prepend(this)
                .SelectMany(row => new[] { row.FrequencyMhz.Min * (1 - 1e-9), row.FrequencyMhz.Max });
            peak = Math.Max(peak, edgesMhz.Where(mhz => mhz < frequencyMhz).Max(AbsorptionDbPerM));
        }

        return peak;
    }

    private double AbsorptionDbPerM(double frequencyMhz)
    {
        var nepersPerM =
            -Complex.Sqrt(Permittivity(frequencyMhz)).Imaginary * 2 * Math.PI / Physics.WavelengthM(frequencyMhz);
        return nepersPerM * 20 / Math.Log(10);
    }

    private Complex OwnPermittivity(double frequencyMhz)
    {
        var ghz = frequencyMhz / 1000;
        var conductivity = ConductivitySPerM * Math.Pow(ghz, ConductivityExponent);
        return new Complex(RelativePermittivity, -ConductivityToPermittivity * conductivity / ghz);
    }
}
