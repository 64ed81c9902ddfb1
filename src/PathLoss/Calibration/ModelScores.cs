using System.Text.Json.Serialization;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>How one model does on a survey.</summary>
public sealed record ModelScore
{
    /// <summary>The model's id.</summary>
    public required string Model { get; init; }

    /// <summary>Its preset; null where it has none, or where the rows chose several.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? Preset { get; init; }

    /// <summary>The mean of predicted less measured loss, in dB: positive where the model is pessimistic.</summary>
    public double BiasDb { get; init; }

    /// <summary>The root mean square error in dB.</summary>
    public double RmseDb { get; init; }

    /// <summary>The share of readings, from 0 to 1, inside the model's 90 % band; null where it has no band.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? HitRate90 { get; init; }

    /// <summary>
    /// The share of readings, from 0 to 1, outside the model's validity, judged on up to 200 of them.
    /// </summary>
    public double OutsideValidityShare { get; init; }

    /// <summary>The first warning of each kind.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Predicted less measured loss for each reading.</summary>
    [JsonIgnore]
    public IReadOnlyList<float> ErrorsDb { get; init; } = [];
}

/// <summary>Models ranked on a survey, the least error first, and why the others do not apply.</summary>
internal sealed record ModelScores(IReadOnlyList<ModelScore> Models, IReadOnlyList<NotApplicable> NotApplicable)
{
    private const int ExplainedRows = 200;

    /// <summary>Scores the model that checked options name or, where they name none, all of the scenario.</summary>
    public static ModelScores Of(
        Predictor predictor,
        Survey survey,
        ModelOptions options,
        CancellationToken cancellation
    )
    {
        if (predictor.Named(options) is { } named)
        {
            return new ModelScores([Score(new LinkBatch(predictor, options, named), survey, cancellation)], []);
        }

        var scenario = survey.Readings[0].Link.Scenario ?? Scenario.Within;
        if (survey.Readings[0].Link.FrequencyMhz is null)
        {
            throw new InputException("frequencyMhz", "Is required: the survey has no frequency column.");
        }

        var models = predictor
            .Catalogue.Models.Where(model => model.Card.Scenario == scenario || model.Card.FitsAnyScenario)
            .ToList();
        var outcomes = new object[models.Count];
        void Judge(int i)
        {
            try
            {
                outcomes[i] = Score(new LinkBatch(predictor, options, models[i]), survey, cancellation);
            }
            catch (InputException exception)
            {
                outcomes[i] = new NotApplicable(models[i].Card.Id, InputFault.Describe(exception.Faults));
            }
        }

        Parallelism.For(models.Count, Judge, cancellation);
        var scores = new ModelScores(
            [.. outcomes.OfType<ModelScore>().OrderBy(score => score.RmseDb)],
            [.. outcomes.OfType<NotApplicable>()]
        );
        return scores.Models.Count > 0
            ? scores
            : throw new InputException("file", $"No model can answer this survey. {scores.NotApplicable[0].Reason}");
    }

    private static ModelScore Score(LinkBatch batch, Survey survey, CancellationToken cancellation)
    {
        var readings = survey.Readings;
        var errorsDb = new float[readings.Count];
        var sum = 0.0;
        var squares = 0.0;
        var hits = 0;
        var banded = 0;
        var explained = 0;
        var outside = 0;
        var presets = new HashSet<string?>();
        var warnings = new List<Warning>();
        var faults = new List<InputFault>();
        var id = "";
        for (var i = 0; i < readings.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var reading = readings[i];
            var link = reading.OutdoorLossDb is > 0
                ? reading.Link with
                {
                    OutdoorLossDb = reading.OutdoorLossDb,
                }
                : reading.Link;
            var prepared = batch.With(reading.Columns).Prepare(link, reading.Floor, faults)
                ?? throw new InputException(faults);
            var loss = prepared.Distribution(link.DistanceM ?? double.NaN);
            if (i % (1 + (readings.Count / ExplainedRows)) == 0)
            {
                var explanation = prepared.Explain(link, reading.Floor).Explanation;
                explained++;
                outside += explanation.Invalid.Count > 0 ? 1 : 0;
                warnings.AddRange(explanation.Warnings);
            }

            var errorDb = loss.MedianDb - reading.LossDb;
            id = prepared.Card.Id;
            errorsDb[i] = (float)errorDb;
            sum = sum + errorDb;
            squares = squares + (errorDb * errorDb);
            presets.Add(prepared.Preset?.Id);
            banded += loss.Basis is null ? 0 : 1;
            hits += loss.Basis is not null && loss.ProbabilityAtMost(reading.LossDb) is >= 0.05 and <= 0.95 ? 1 : 0;
        }

        return new ModelScore
        {
            Model = id,
            Preset = presets.Count == 1 ? presets.First() : null,
            BiasDb = sum / readings.Count,
            RmseDb = Math.Sqrt(squares / readings.Count),
            HitRate90 = banded > 0 ? (double)hits / banded : null,
            OutsideValidityShare = (double)outside / explained,
            Warnings = [.. warnings.DistinctBy(warning => warning.Code)],
            ErrorsDb = errorsDb,
        };
    }
}
