using PathLoss.Formats.Images;
using PathLoss.Models;

namespace PathLossApi.Hosting;

/// <summary>Says where to go, and what an operator should mend.</summary>
internal static partial class StartupReport
{
    public static void Write(WebApplication app, Settings settings)
    {
        var logger = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger("PathLossApi");
        var models = app.Services.GetRequiredService<ModelCatalogue>().Models.Count;
        foreach (var url in app.Urls)
        {
            var root = url.TrimEnd('/') + settings.PathBase?.TrimEnd('/');
            Listening(logger, url, models, root, root);
            if (!settings.ControlsAccess && !(Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.IsLoopback))
            {
                Open(logger, url);
            }
        }

        if (!Fonts.AreInstalled)
        {
            NoFont(logger);
        }
    }

    [LoggerMessage(
        LogLevel.Information,
        "Now listening on: {Url} with {Models} models. Web page: {Page}/ Swagger UI: {Root}/swagger"
    )]
    private static partial void Listening(ILogger logger, string url, int models, string page, string root);

    [LoggerMessage(
        LogLevel.Warning,
        "{Url} is beyond loopback and has no access control. "
            + "Set PathLoss:ApiKeys or PathLoss:Jwt, unless a proxy guards it."
    )]
    private static partial void Open(ILogger logger, string url);

    [LoggerMessage(
        LogLevel.Warning,
        "No font is installed, so plots and maps will have no text. Install one, such as fonts-dejavu-core."
    )]
    private static partial void NoFont(ILogger logger);
}
