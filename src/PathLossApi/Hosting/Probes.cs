namespace PathLossApi.Hosting;

internal static class Probes
{
    public static void MapProbes(this WebApplication app)
    {
        app.MapGet("/health/live", () => "Healthy").ExcludeFromDescription();
        app.MapGet("/health/ready", (IHostApplicationLifetime lifetime) =>
                lifetime.ApplicationStopping.IsCancellationRequested
                    ? Results.Text("Stopping", statusCode: StatusCodes.Status503ServiceUnavailable)
                    : Results.Text("Healthy")
            )
            .ExcludeFromDescription();
    }
}
