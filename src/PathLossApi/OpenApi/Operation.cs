using PathLossApi.Binding;

namespace PathLossApi.OpenApi;

/// <summary>A request that works: JSON, or the text of a file.</summary>
internal sealed record Example(string Name, string Body);

/// <summary>What the OpenAPI document says of an endpoint.</summary>
internal sealed record Operation(string Id, string Tag, string Summary, string Description)
{
    /// <summary>For a route that takes a file: the type of the JSON body that it also takes.</summary>
    public Type? Takes { get; init; }

    public IReadOnlyList<Example> Examples { get; init; } = [];

    public string FileType { get; init; } = Answers.Csv;

    public IReadOnlyList<Example> FileExamples { get; init; } = [];

    /// <summary>The kinds of answer beside JSON.</summary>
    public IReadOnlyList<string> AlsoGives { get; init; } = [];

    /// <summary>True where JSON is answered with JSON and a file with a file, so that there is no choice.</summary>
    public bool AnswersInKind { get; init; }

    /// <summary>The values of <c>?format=</c>, where they are not the usual names of its kinds of answer.</summary>
    public IReadOnlyList<string>? Formats { get; init; }

    /// <summary>Its path or query parameter, with example values.</summary>
    public (string Name, string Description, string[] Examples)? Parameter { get; init; }
}

internal static class OperationExtensions
{
    public static RouteHandlerBuilder Describe(this RouteHandlerBuilder endpoint, Operation operation) =>
        endpoint
            .WithName(operation.Id)
            .WithTags(operation.Tag)
            .WithSummary(operation.Summary)
            .WithDescription(operation.Description)
            .WithMetadata(operation);
}
