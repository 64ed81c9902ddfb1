using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.HeldOut;
using PathLoss.Calibration.Spatial.Learning;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>Fits a model to a survey whose links are described. <c>SurveyAnalyser</c> adds a plan and radios.</summary>
public static class Calibrator
{
    internal const string DefaultId = "calibrated";

    /// <summary>The frequency at which priors are taken where a survey has none.</summary>
    internal const double NominalFrequencyMhz = 2400;

    /// <summary>Fits the survey, and reports how well the fit predicts readings that it did not see.</summary>
    /// <exception cref="InputException">The options or readings are impossible, or cannot decide the fit.</exception>
    public static CalibrationResult Fit(
        Survey survey,
        CalibrationOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new CalibrationOptions();
        CalibrationRules.Require(survey, options);
        var trend = TrendFit.Of(survey, options, cancellation);
        var report = new FitReport(trend);
        report.RequireDistanceSeparable();

        HeldOutForecasts? Plain(Split? split) => HeldOutFits.Of(trend, split, cancellation)?.Forecast();
        var (spatial, byPlace, byTransmitter) =
            options.Spatial == true
                ? new BuildingLearner(trend, SurveyHeights.GoByLevel(survey), cancellation).Learn()
                : (null, Plain(Splits.ByPlace(trend.Table)), Plain(Splits.ByTransmitter(trend.Table)));
        var model = ModelDocument.Of(trend) with
        {
            Id = options.Id ?? DefaultId,
            Scenario = options.Scenario ?? Scenario.Within,
            PowerIsUnknown = survey.PowerIsUnknown && trend.Equation.Form != CalibrationForm.EntryLoss,
            TurnLossDb = survey.TurnLossDb,
            Spatial = spatial,
        };
        var result = report.Describe(model, Validation(byPlace, byTransmitter));
        return result with
        {
            RowsUnheard = survey.Readings.Count(reading => reading.IsUnheard),
            RowsSkipped = [.. trend.Floor.Skipped],
            Warnings =
            [
                .. CalibrationRules.UnusedOptions(options),
                .. trend.Floor.Warnings(result.Hearing),
                .. result.Warnings,
            ],
        };
    }

    private static CrossValidation? Validation(HeldOutForecasts? byPlace, HeldOutForecasts? byTransmitter) =>
        byPlace?.Errors() is not var (rmseDb, hitRate)
            ? null
            : new CrossValidation(rmseDb, hitRate)
            {
                TransmittersLeftOut = byTransmitter?.Errors() is var (newDb, newRate) ? new(newDb, newRate) : null,
                Hearing = byPlace.Hearing(),
            };
}
