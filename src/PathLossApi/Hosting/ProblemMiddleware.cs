using PathLoss.Formats.Surveys;
using PathLoss.Validation;

namespace PathLossApi.Hosting;

/// <summary>Turns every failure into a <see cref="Problem"/>: no answer is empty, and none has a stack trace.</summary>
internal sealed partial class ProblemMiddleware(RequestDelegate next, ILogger<ProblemMiddleware> logger)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
            if (context.Response is { StatusCode: >= 400 and var status, HasStarted: false, ContentType: null })
            {
                await Problem.WriteAsync(
                    context,
                    status,
                    $"{context.Request.Method} is not answered here. /swagger lists the routes."
                );
            }
        }
        catch (Exception exception)
            when (context.RequestAborted.IsCancellationRequested || exception is OperationCanceledException)
        {
            // The client has gone, or time ran out part way through the answer, which must not pass for a whole one.
            context.Abort();
        }
        catch (Exception exception) when (!context.Response.HasStarted)
        {
            await (
                exception switch
                {
                    OutsideValidityException invalid => Problem.WriteAsync(
                        context,
                        StatusCodes.Status422UnprocessableEntity,
                        invalid.Faults
                    ),
                    InputException bad => Problem.WriteAsync(
                        context,
                        StatusCodes.Status400BadRequest,
                        bad.Faults,
                        (bad as TableException)?.Columns
                    ),
                    BadHttpRequestException bad => Problem.WriteAsync(context, bad.StatusCode, bad.Message),
                    OutOfMemoryException => OutOfMemoryAsync(context),
                    _ => FailAsync(context, exception),
                }
            );
        }
    }

    private static Task OutOfMemoryAsync(HttpContext context)
    {
        context.Response.Headers.RetryAfter = "5";
        return Problem.WriteAsync(
            context,
            StatusCodes.Status503ServiceUnavailable,
            "The service has too little memory for this just now."
        );
    }

    private Task FailAsync(HttpContext context, Exception exception)
    {
        Failed(logger, exception);
        return Problem.WriteAsync(
            context,
            StatusCodes.Status500InternalServerError,
            "The service failed. Its log has the cause, under this traceId."
        );
    }

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private static partial void Failed(ILogger logger, Exception exception);
}
