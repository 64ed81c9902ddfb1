using PathLoss.Calibration;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss.Surveys;

/// <summary>Fits and scores models on a survey, with its plan and radios. Safe to share between threads.</summary>
/// <param name="predictor">Its catalogue is what <see cref="Evaluate"/> ranks. Default: the built-in models.</param>
/// <param name="limits">How much work a plan may ask for.</param>
public sealed class SurveyAnalyser(Predictor? predictor = null, WorkLimits? limits = null)
{
    private readonly Predictor predictor = predictor ?? Predictor.Default;
    private readonly WorkLimits limits = limits ?? WorkLimits.Default;

    /// <summary>Fits the survey, and reports how well the fit predicts readings that it did not see.</summary>
    /// <exception cref="InputException">The input is impossible, or cannot decide the fit.</exception>
    public CalibrationResult Calibrate(
        Survey survey,
        CalibrationOptions? options = null,
        SurveySetup? setup = null,
        CancellationToken cancellation = default
    )
    {
        setup ??= new SurveySetup();
        InputException.ThrowIfAny([.. setup.FindFaults()]);
        var onPlan = OnPlan(survey, setup) is { } plain ? plain with { IsForFit = true } : null;
        var unplaced = onPlan?.Places.FaultsByRow() ?? [];
        survey = survey with { Readings = [.. survey.Readings.Where(one => !unplaced.ContainsKey(one.Row))] };
        var result = Calibrator.Fit(onPlan?.Count(survey, cancellation) ?? survey, options, cancellation);
        var unheard = survey.Readings.Where(one => one.IsUnheard).ToList();
        Warning[] flattered =
            unheard.Count == 0 ? [] : [new(WarningCodes.UnheardPoints, "Unheard links are left out.")];
        return result with
        {
            RowsSkipped =
            [
                .. unplaced.Select(fault => new SkippedRow(fault.Key, fault.Value)),
                .. unheard.Select(one => new SkippedRow(one.Row, "No signal was heard.")),
            ],
            Warnings = [.. result.Warnings, .. flattered, .. onPlan?.Places.Warnings() ?? []],
        };
    }

    /// <summary>Scores the model that the options name or, where they name none, every model of the scenario.</summary>
    /// <exception cref="InputException">The input is impossible, or no model can answer it.</exception>
    public SurveyEvaluation Evaluate(
        Survey survey,
        ModelOptions? options = null,
        SurveySetup? setup = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new ModelOptions();
        setup ??= new SurveySetup();
        InputException.ThrowIfAny([.. predictor.FindOptionFaults(options), .. setup.FindFaults()]);
        survey = survey with { Readings = [.. survey.Readings.Where(reading => !reading.IsUnheard)] };
        var card = predictor.Named(options)?.Card;
        var onPlan = OnPlan(survey, setup) is { } plain ? plain with { Card = card } : null;
        var (counted, assumed) = UnknownWalls.Assume(onPlan?.Count(survey, cancellation) ?? survey, card);
        var scores = ModelScores.Of(predictor, counted, options, cancellation);
        return new SurveyEvaluation
        {
            Models = scores.Models,
            NotApplicable = scores.NotApplicable,
            RowsUsed = counted.Readings.Count,
            RowsSkipped = [],
            Warnings = assumed,
            Ends = onPlan is null ? [] : [.. survey.Readings.Select(reading => EndsOf(reading, onPlan.Places))],
        };
    }

    private static LinkEnds EndsOf(Reading reading, SurveyPlaces places)
    {
        var at = places.ReceiverOf(reading);
        var receiver = new Receiver
        {
            X = at.X,
            Y = at.Y,
            Level = at.Level,
            HeightM = at.HeightM,
        };
        return new LinkEnds(places.TransmitterOf(reading), receiver);
    }

    private SurveyOnPlan? OnPlan(Survey survey, SurveySetup setup)
    {
        if (setup.Plan is null)
        {
            return null;
        }

        var scene = new Scene(setup.Plan);
        var hasHeights = survey.HasHeights ?? survey.Readings.Any(one => one.Link.RxPosition is { Z: not 0 });
        var places = new SurveyPlaces(scene, survey.Readings, hasHeights);
        return new SurveyOnPlan(scene, places, setup.Method ?? PathMethod.Direct)
        {
            TurnLossDb = setup.TurnLossDb,
            Limits = limits,
        };
    }
}
