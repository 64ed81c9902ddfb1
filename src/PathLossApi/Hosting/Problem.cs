using System.Diagnostics;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using PathLoss.Formats.Surveys;
using PathLoss.Validation;

namespace PathLossApi.Hosting;

/// <summary>An error, as RFC 9457 lays out.</summary>
internal sealed class Problem : ProblemDetails
{
    public const string ContentType = "application/problem+json";

    /// <summary>Enough to mend a request by.</summary>
    public const int MaxFaults = 200;

    private const int MaxLoggedPathLength = 200;

    /// <summary>Every fault of a bad request, by JSON path.</summary>
    public IReadOnlyDictionary<string, string[]>? Errors { get; init; }

    /// <summary>For a table that cannot be used: how each column was read, which `columns` can correct.</summary>
    public IReadOnlyList<ColumnReading>? Columns { get; init; }

    /// <summary>The id under which the service logged it.</summary>
    public required string TraceId { get; init; }

    public static Dictionary<string, string[]> ByPath(IEnumerable<InputFault> faults) =>
        faults
            .Distinct()
            .Take(MaxFaults)
            .GroupBy(fault => fault.Path.Length == 0 ? "$" : fault.Path)
            .ToDictionary(group => group.Key, group => group.Select(fault => fault.Message).ToArray());

    public static Task WriteAsync(
        HttpContext context,
        int status,
        IReadOnlyList<InputFault> faults,
        IReadOnlyList<ColumnReading>? columns = null
    )
    {
        var first = faults[0] is { Path: "" or "file" } whole ? whole.Message : InputFault.Describe([faults[0]]);
        return WriteAsync(
            context,
            status,
            faults.Count == 1 ? first : $"{first} See errors for the rest.",
            ByPath(faults),
            columns
        );
    }

    public static Task WriteAsync(
        HttpContext context,
        int status,
        string detail,
        Dictionary<string, string[]>? errors = null,
        IReadOnlyList<ColumnReading>? columns = null
    )
    {
        using var started = Activity.Current is null ? StartTrace(context.Request) : null;
        var traceId = Activity.Current!.TraceId.ToString();
        var path = context.Request.Path.ToUriComponent();
        var logger = context.RequestServices.GetRequiredService<ILogger<Problem>>();
        var loggedPath = path[..Math.Min(path.Length, MaxLoggedPathLength)];
        ProblemLog.Refused(logger, context.Request.Method, loggedPath, status, traceId);
        if (
            status >= StatusCodes.Status500InternalServerError
            && context.Features.Get<IExceptionHandlerFeature>()?.Error is { } error and not BusyException
        )
        {
            ProblemLog.Failed(logger, error);
        }

        var problem = new Problem
        {
            Type = "about:blank",
            Title = ReasonPhrases.GetReasonPhrase(status),
            Status = status,
            Detail = detail,
            Errors = errors,
            Columns = columns,
            TraceId = traceId,
        };
        return TypedResults.Problem(problem).ExecuteAsync(context);
    }

    /// <summary>Continues the caller's trace, if it sent one.</summary>
    private static Activity StartTrace(HttpRequest request)
    {
        var activity = new Activity(nameof(Problem));
        if (ActivityContext.TryParse(request.Headers.TraceParent, null, out var parent))
        {
            activity.SetParentId(parent.TraceId, parent.SpanId, parent.TraceFlags);
        }

        return activity.Start();
    }
}

internal static partial class ProblemLog
{
    [LoggerMessage(LogLevel.Information, "{Method} {Path} answered {Status}; trace {TraceId}")]
    public static partial void Refused(ILogger logger, string method, string path, int status, string traceId);

    [LoggerMessage(LogLevel.Error, "A request failed")]
    public static partial void Failed(ILogger logger, Exception exception);
}
