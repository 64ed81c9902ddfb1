using Microsoft.AspNetCore.Diagnostics;
using PathLoss.Formats.Surveys;
using PathLoss.Validation;

namespace PathLossApi.Hosting;

/// <summary>The service cannot answer now, and the caller should try again.</summary>
internal sealed class BusyException(string message) : Exception(message);

/// <summary>Turns every failure into a <see cref="Problem"/>: no answer is empty, and none has a stack trace.</summary>
internal static class Failures
{
    private const string RetryAfterSeconds = "2";

    public static void UseProblemsForExceptions(this IApplicationBuilder app) =>
        app.UseExceptionHandler(
            new ExceptionHandlerOptions
            {
                ExceptionHandler = AnswerAsync,
                AllowStatusCode404Response = true,

                // Problem logs each under its trace.
                SuppressDiagnosticsCallback = _ => true,
            }
        );

    /// <summary>After routing. The API's POST routes give no empty error, so they are spared the cost.</summary>
    public static void UseProblemsForEmptyErrors(this IApplicationBuilder app) =>
        app.UseWhen(
            context => context.GetEndpoint() is not RouteEndpoint || !HttpMethods.IsPost(context.Request.Method),
            others =>
                others.UseStatusCodePages(page =>
                    Problem.WriteAsync(
                        page.HttpContext,
                        page.HttpContext.Response.StatusCode,
                        $"{page.HttpContext.Request.Method} is not answered here. /swagger lists the routes."
                    )
                )
        );

    private static Task AnswerAsync(HttpContext context) =>
        context.Features.Get<IExceptionHandlerFeature>()!.Error switch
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
            BusyException busy => AskToRetryAsync(context, busy.Message),
            var error when error.GetBaseException() is OutOfMemoryException => AskToRetryAsync(
                context,
                "The service has too little memory for this just now."
            ),
            _ => Problem.WriteAsync(
                context,
                StatusCodes.Status500InternalServerError,
                "The service failed. Its log has the cause, under this traceId."
            ),
        };

    private static Task AskToRetryAsync(HttpContext context, string detail)
    {
        context.Response.Headers.RetryAfter = RetryAfterSeconds;
        return Problem.WriteAsync(context, StatusCodes.Status503ServiceUnavailable, detail);
    }
}
