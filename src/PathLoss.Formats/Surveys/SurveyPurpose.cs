using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Models;
using PathLoss.Surveys;

namespace PathLoss.Formats.Surveys;

/// <summary>What a survey is read for, which decides what each row must have.</summary>
public sealed class SurveyPurpose
{
    private SurveyPurpose(CalibrationOptions fit, SurveySetup? setup)
    {
        Fit = fit;
        Setup = setup ?? new SurveySetup();
    }

    internal CalibrationOptions Fit { get; }

    internal SurveySetup Setup { get; }

    /// <summary>False for an evaluation, in which each model asks for what it needs.</summary>
    internal bool IsFitted { get; private init; }

    internal bool NeedsDistance { get; private init; }

    internal bool HasPlan => Setup.Plan is not null;

    internal bool HasRadios => Setup.Transmitters is { Count: > 0 };

    /// <summary>
    /// Whether a receiver's position is enough: the project gives the transmitter's, or the fit finds it.
    /// </summary>
    internal bool CanPlaceTransmitters => IsFitted || HasRadios;

    private IReadOnlyList<string>? Predictors { get; init; }

    /// <summary>For <see cref="SurveyAnalyser.Calibrate"/> with these options and this setup.</summary>
    public static SurveyPurpose ForCalibration(CalibrationOptions? options = null, SurveySetup? setup = null)
    {
        options ??= new CalibrationOptions();
        return new SurveyPurpose(options, setup)
        {
            IsFitted = true,
            NeedsDistance = options.NeedsDistance(),
            Predictors = options.Form == CalibrationForm.Regression ? options.Predictors : [],
        };
    }

    /// <summary>For <see cref="SurveyAnalyser.Evaluate"/> of one model, or of all where the card is null.</summary>
    public static SurveyPurpose ForEvaluation(
        ModelCard? card = null,
        SurveySetup? setup = null,
        Scenario? scenario = null
    ) =>
        new(new CalibrationOptions { Scenario = scenario }, setup)
        {
            NeedsDistance = card?.Requires.Contains(Input.DistanceM) ?? true,
            Predictors = TableUse.PredictorsOf(card),
        };

    internal TableUse ToTableUse() =>
        new()
        {
            IsSurvey = true,
            Scenario = Fit.Scenario,
            Predictors = Predictors,
            TransmitterNames = (Setup.Transmitters ?? [])
                .SelectMany(radio => new[] { radio.Id, radio.AccessPoint })
                .OfType<string>()
                .ToHashSet(StringComparer.OrdinalIgnoreCase),
        };
}
