using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>What a table is read for, as far as that bears on the meaning of its columns.</summary>
internal sealed record TableUse
{
    /// <summary>True for measurements, and false for a batch of links to predict.</summary>
    public bool IsSurvey { get; init; }

    /// <summary>The scenario of rows that state none.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>
    /// A regression's inputs, each `heading` or `log(heading)`; null for every spare column of numbers.
    /// </summary>
    public IReadOnlyList<string>? Predictors { get; init; } = [];

    /// <summary>The names of the project's transmitters and access points.</summary>
    public IReadOnlySet<string> TransmitterNames { get; init; } = new HashSet<string>();

    /// <summary>The inputs that a calibrated regression must be given.</summary>
    public static List<string> PredictorsOf(ModelCard? card) =>
        [.. card?.Parameters.Where(parameter => parameter.IsRequired).Select(parameter => parameter.Name) ?? []];

    public bool NamesAsPredictor(string heading) =>
        Predictors?.Any(predictor =>
            heading.Equals(predictor, StringComparison.OrdinalIgnoreCase)
            || $"log({heading})".Equals(predictor, StringComparison.OrdinalIgnoreCase)
        ) == true;
}
