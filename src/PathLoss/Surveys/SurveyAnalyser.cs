using PathLoss.Calibration;
using PathLoss.Calibration.Censoring;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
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
        options ??= new CalibrationOptions();
        setup ??= new SurveySetup();
        InputException.ThrowIfAny([.. options.FindFaults(), .. setup.FindFaults()]);
        CalibrationRules.RequirePossible(survey);
        bool WantsPosition(Reading reading) =>
            options.Spatial == true || (reading.Link.DistanceM is null && options.NeedsDistance());
        var (placed, plain, notes) = PreparedSurvey.Of(survey, setup, WantsPosition, limits, cancellation);
        var onPlan = plain is null ? null : plain with { IsForFit = true };
        var fitsTurns = onPlan is { TurnLossDb: null } && Solver.Of(onPlan.Method).TakesTurns;
        onPlan = fitsTurns ? onPlan! with { TurnLossDb = TurnCost.Fit(onPlan, placed, options, cancellation) } : onPlan;
        var result = Calibrator.Fit(onPlan?.Count(placed, cancellation) ?? placed, options, cancellation);
        Coefficient[] turns = fitsTurns ? [new(TurnCost.Name, onPlan!.TurnLossDb!.Value, null, null, null)] : [];
        return result with
        {
            Coefficients = [.. result.Coefficients, .. turns],
            RowsUnheard = survey.Readings.Count(reading => reading.IsUnheard),
            RowsSkipped = [.. notes.Skipped.Concat(result.RowsSkipped).OrderBy(row => row.Row)],
            Warnings = [.. notes.Warnings, .. result.Warnings],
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
        CalibrationRules.RequirePossible(survey);
        var card = predictor.Named(options)?.Card;
        var needsDistance = card?.Requires.Contains(Input.DistanceM) ?? true;
        var floor = new ReceiverFloor(survey.Readings, new CalibrationOptions { Unheard = UnheardRows.Skip });
        var (placed, plain, notes) = PreparedSurvey.Of(
            survey with
            {
                Readings = floor.Readings,
            },
            setup,
            reading => needsDistance && reading.Link.DistanceM is null,
            limits,
            cancellation
        );
        var onPlan = plain is null ? null : plain with { Card = card };
        var (counted, assumed) = UnknownWalls.Assume(onPlan?.Count(placed, cancellation) ?? placed, card);
        var scores = ModelScores.Of(predictor, counted, options, cancellation);
        return new SurveyEvaluation
        {
            Models = scores.Models,
            NotApplicable = scores.NotApplicable,
            RowsUsed = counted.Readings.Count,
            RowsSkipped = [.. notes.Skipped.Concat(floor.Skipped).OrderBy(row => row.Row)],
            Warnings = [.. notes.Warnings, .. floor.Warnings(hearing: null), .. assumed],
            Ends = onPlan is null ? [] : [.. placed.Readings.Select(reading => EndsOf(reading, onPlan.Places))],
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
}
