using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization.Metadata;
using FluentValidation;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys;
using PathLoss.Prediction;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Batches;

/// <summary>Many links under one set of options.</summary>
internal sealed record BatchRequest : ModelOptions
{
    /// <summary>The floor of items that describe none.</summary>
    public Floor? Floor { get; init; }

    /// <summary>Powers and gains, for every item.</summary>
    public Budget? Budget { get; init; }

    /// <summary>The links. A bad one gets its own errors, and the others are answered.</summary>
    public required IReadOnlyList<BatchItem> Items { get; init; }

    /// <summary>What must be right for the request as a whole. Items fail one by one.</summary>
    public BatchRequest WithoutItems() => Items is null ? this : this with { Items = [] };
}

/// <summary>One link of a batch.</summary>
internal sealed record BatchItem
{
    /// <summary>Your name for it, which its result repeats.</summary>
    [MaxLength(200)]
    public string? Id { get; init; }

    /// <summary>The link.</summary>
    public required Link Link { get; init; }

    /// <summary>The receiver's floor.</summary>
    public Floor? Floor { get; init; }
}

/// <summary>The answer to a batch.</summary>
/// <param name="Results">One result for each item, in order.</param>
internal sealed record BatchAnswer(IReadOnlyList<BatchResult> Results);

/// <summary>An item's prediction or, for a bad item, only its id and errors.</summary>
[MembersMayBeAbsent]
internal sealed record BatchResult : LossPrediction
{
    public BatchResult(LossPrediction prediction)
        : base(prediction) { }

    /// <summary>The item's id.</summary>
    public string? Id { get; init; }

    /// <summary>A bad item's faults, by JSON path.</summary>
    public IReadOnlyDictionary<string, string[]>? Errors { get; init; }

    public static void WriteOnlyErrorsOfFailures(JsonTypeInfo type)
    {
        foreach (
            var member in type.Type == typeof(BatchResult)
                ? type.Properties.Where(member => member.DeclaringType != type.Type)
                : []
        )
        {
            var keepsNull = member.Name is "preset" or "sigmaDb" or "sigmaBasis";
            member.ShouldSerialize = (result, value) =>
                ((BatchResult)result).Errors is null && (keepsNull || value is not null);
        }
    }
}

internal sealed class BatchValidator : AbstractValidator<BatchRequest>
{
    public BatchValidator(Predictor predictor, Limits limits)
    {
        this.Check(request => predictor.FindOptionFaults(request.WithoutItems()));
        RuleFor(request => request.Items.Count)
            .LessThanOrEqualTo(limits.Items)
            .When(request => request.Items is not null)
            .OverridePropertyName("items")
            .WithMessage(
                (_, count) =>
                    Limits.Over(nameof(limits.Items), limits.Items, count, "items") + " Send a CSV table for more."
            );
    }
}

internal sealed class TableBatchValidator : AbstractValidator<TableBatchOptions>
{
    public TableBatchValidator(Predictor predictor) => this.Check(options => options.FindFaults(predictor));
}
