using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration.Fitting;

/// <summary>The frequency bands of a survey, from the lowest up.</summary>
internal sealed class SurveyBands
{
    private const double GapRatio = 1.15;
    private const double WidestRatio = 1.4;

    private readonly List<Interval> bands = [];

    public SurveyBands(IEnumerable<Reading> readings)
    {
        foreach (var mhz in readings.Select(one => one.Link.FrequencyMhz ?? 0).Distinct().Where(mhz => mhz > 0).Order())
        {
            if (bands.Count > 0 && mhz <= GapRatio * bands[^1].Max && mhz <= WidestRatio * bands[^1].Min)
            {
                bands[^1] = new Interval(bands[^1].Min, mhz);
            }
            else
            {
                bands.Add(new Interval(mhz, mhz));
            }
        }
    }

    public int Count => bands.Count;

    public int IndexOf(Link link)
    {
        var band = 0;
        while (band < bands.Count - 1 && link.FrequencyMhz > bands[band].Max)
        {
            band++;
        }

        return band;
    }

    public double CentreMhz(int band) =>
        Count == 0 ? Calibrator.NominalFrequencyMhz : (bands[band].Min + bands[band].Max) / 2;

    /// <summary>The frequencies that are nearer to a band than to any other.</summary>
    public Interval ReachOf(int band) =>
        new(
            band == 0 ? Physics.MinFrequencyMhz : Between(band - 1),
            band == Count - 1 ? Physics.MaxFrequencyMhz : Between(band)
        );

    private double Between(int lower) => Math.Sqrt(bands[lower].Max * bands[lower + 1].Min);
}
