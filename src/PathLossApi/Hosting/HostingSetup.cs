using Microsoft.AspNetCore.HttpOverrides;
using PathLossApi.Binding;
using PathLossApi.OpenApi;

namespace PathLossApi.Hosting;

/// <summary>Everything round the endpoints, in the order that a request meets it.</summary>
internal static class HostingSetup
{
    private const int MaxAddressLength = 32_000;

    public static void AddHosting(this WebApplicationBuilder builder, Settings settings)
    {
        builder.AddAddresses();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // Only backstops, since Kestrel's own refusals do not name the limit.
            kestrel.Limits.MaxRequestLineSize = 16 * MaxAddressLength;
            kestrel.Limits.MaxRequestBodySize = 2L * settings.Limits.BodyBytes;
        });
        builder.Services.AddSingleton(settings).AddSingleton(settings.Limits);
        builder.Services.ConfigureHttpJsonOptions(options => ApiJson.Configure(options.SerializerOptions));
        builder.Services.Configure<HostOptions>(host =>
            host.ShutdownTimeout = TimeSpan.FromSeconds(settings.Limits.RequestSeconds + 5)
        );
        builder.Services.AddCors();
        builder.Services.AddAccess(settings);
        builder.Services.AddRatePerClient(settings.Limits);
        builder.Services.AddProbes();
        builder.Services.AddThrottling(settings.Limits);
        builder.AddLogs(settings);
        builder.AddTelemetry();
    }

    public static void UseHosting(this WebApplication app, Settings settings)
    {
        if (settings.TrustedProxies.Length > 0)
        {
            app.UseForwardedHeaders(Forwarding(settings));
        }

        app.UsePathBase(settings.PathBase?.TrimEnd('/'));
        app.UseLogs(settings);
        app.UseProblemsForExceptions();
        app.Use(RequireShortAddress);
        app.UseFileRoutes();
        app.UseRouting();
        app.UseProblemsForEmptyErrors();
        if (settings.CorsOrigins.Length > 0)
        {
            app.UseCors(cors =>
                cors.WithOrigins([.. settings.CorsOrigins.Select(origin => origin.TrimEnd('/'))])
                    .AllowAnyHeader()
                    .AllowAnyMethod()
                    .WithExposedHeaders("Retry-After")
            );
        }

        app.UseAccess(settings);
        app.UseRatePerClient(settings.Limits);
        app.UseThrottling();
        app.UseWhen(
            context => context.GetEndpoint() is null,
            pages =>
            {
                pages.UseWebPage();
                pages.UseApiDocument();
            }
        );
        app.MapPrometheusScrapingEndpoint();
        app.MapProbes();
        app.Lifetime.ApplicationStarted.Register(() => StartupReport.Write(app, settings));
    }

    private static Task RequireShortAddress(HttpContext context, RequestDelegate next) =>
        context.Request.Path.Value?.Length + (context.Request.QueryString.Value?.Length ?? 0) > MaxAddressLength
            ? Problem.WriteAsync(
                context,
                StatusCodes.Status414UriTooLong,
                $"The path and query are over the limit of {MaxAddressLength} characters. "
                    + "Send long options in a multipart form, as the part named options."
            )
            : next(context);

    private static ForwardedHeadersOptions Forwarding(Settings settings)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All, ForwardLimit = null };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in settings.TrustedProxies)
        {
            options.KnownIPNetworks.Add(Settings.ParseNetwork(proxy)!.Value);
        }

        return options;
    }
}
