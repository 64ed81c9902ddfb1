using PathLoss.Calibration;
using PathLoss.Calibration.Fitting;
using PathLoss.Plans;

namespace PathLoss.Surveys;

/// <summary>
/// Fits the dominant path's cost of a turn. The cost changes which routes win, so each trial finds them again.
/// </summary>
internal static class TurnCost
{
    public const string Name = "turn_loss";

    private const double LowestDb = 0.5;
    private const double HighestDb = 40;
    private const double ToleranceRatio = 1.15;
    private const int MaxReadings = 3000;

    // The prior's spread about the default, as a natural logarithm: a factor of two and a half.
    private const double LogDeviation = 0.9;

    public static double Fit(
        SurveyOnPlan onPlan,
        Survey survey,
        CalibrationOptions options,
        CancellationToken cancellation
    )
    {
        var sample = survey with { Readings = Sample(survey.Readings) };
        double LogPosterior(double logDb)
        {
            var counted = (onPlan with { TurnLossDb = Math.Exp(logDb) }).Count(sample, cancellation);
            CalibrationRules.Require(counted, options);
            var estimate = TrendFit.Of(counted, options with { Fixed = null }, cancellation).Estimate;
            var surprise = (logDb - Math.Log(Project.DefaultTurnLossDb)) / LogDeviation;
            return -(estimate.DegreesOfFreedom * Math.Log(Math.Max(estimate.SigmaDb, 0.01)))
                - (surprise * surprise / 2);
        }

        var best = GoldenSection.Maximise(
            LogPosterior,
            Math.Log(LowestDb),
            Math.Log(HighestDb),
            Math.Log(ToleranceRatio)
        );
        return Math.Round(Math.Exp(best), 1);
    }

    /// <summary>An even share of a large survey, whatever the order of its rows.</summary>
    private static IReadOnlyList<Reading> Sample(IReadOnlyList<Reading> readings) =>
        readings.Count <= MaxReadings
            ? readings
            :
            [
                .. readings
                    .OrderBy(one =>
                        (
                            one.Link.TxPosition?.X,
                            one.Link.TxPosition?.Y,
                            one.Link.RxPosition?.X,
                            one.Link.RxPosition?.Y,
                            one.LossDb
                        )
                    )
                    .Where((_, i) => i % (1 + (readings.Count / MaxReadings)) == 0),
            ];
}
