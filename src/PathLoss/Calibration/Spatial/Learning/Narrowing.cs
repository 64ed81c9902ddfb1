using PathLoss.Calibration.HeldOut;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>
/// The share of the variance that the fields leave is only approximate, so it is raised to the power that best explains
/// the errors on readings that were left out. Far from any reading the share is 1, whatever the power.
/// </summary>
internal static class Narrowing
{
    public static readonly Prior OfSurveyed = new(1, 0.3);

    /// <summary>Theory is too hopeful here: it cannot see that one transmitter's links all run the same ways.</summary>
    public static readonly Prior OfNew = new(0.4, 0.3);

    private const double Highest = 3;

    public static double Fit(HeldOutForecasts? forecasts, Prior prior)
    {
        double LogPosterior(double power) =>
            forecasts!.Narrowed(power).LogLikelihood() - (Math.Pow((power - prior.Mean) / prior.Deviation, 2) / 2);

        return forecasts is null ? prior.Mean : Math.Round(GoldenSection.Maximise(LogPosterior, 0, Highest, 0.01), 2);
    }
}
