using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace PathLossApi.Hosting;

/// <summary>The OpenID Connect issuer of bearer tokens. When it is down, the caller's token is not at fault.</summary>
internal static partial class TokenIssuer
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public static void Configure(JwtBearerOptions jwt, JwtSettings settings)
    {
        jwt.Authority = settings.Authority;
        jwt.Audience = settings.Audience;
        jwt.RequireHttpsMetadata = !new Uri(settings.Authority!).IsLoopback;
        jwt.TokenValidationParameters.ClockSkew = TimeSpan.FromSeconds(30);
        jwt.BackchannelTimeout = Patience;
        jwt.Events = new JwtBearerEvents { OnMessageReceived = RequireKeysAsync };
    }

    public static bool WasUnreachable(HttpContext context) => context.Items.ContainsKey(typeof(TokenIssuer));

    // The handler would hide a failure to fetch the signing keys, and report a bad signature. Keys are cached.
    private static async Task RequireKeysAsync(MessageReceivedContext message)
    {
        if (!message.Request.Headers.Authorization.ToString().StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        try
        {
            using var deadline = new CancellationTokenSource(2 * Patience);
            await message.Options.ConfigurationManager!.GetConfigurationAsync(deadline.Token);
        }
        catch (Exception exception) when (exception is InvalidOperationException or OperationCanceledException)
        {
            var context = message.HttpContext;
            var logger = context.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(TokenIssuer));
            Unreachable(logger, message.Options.Authority, exception.GetBaseException().Message);
            context.Items[typeof(TokenIssuer)] = exception;
            message.Fail(exception);
        }
    }

    [LoggerMessage(LogLevel.Error, "The token issuer {Authority} gave no signing keys: {Cause}")]
    private static partial void Unreachable(ILogger logger, string? authority, string cause);
}
