using PathLoss.Text;
using PathLoss.Validation;

namespace PathLossApi.Hosting;

/// <summary>What the values of settings must be.</summary>
internal static class SettingsRules
{
    /// <summary>Each fault starts with the name of its setting.</summary>
    public static IEnumerable<string> Faults(Settings settings)
    {
        foreach (var fault in InputFault.FindIn(settings.Limits))
        {
            yield return $"Limits:{char.ToUpperInvariant(fault.Path[0])}{fault.Path[1..]}: {fault.Message}";
        }

        if (settings.ApiKeys.Any(string.IsNullOrWhiteSpace))
        {
            yield return "ApiKeys: A key is empty. Give one, or remove the setting to leave the service open.";
        }

        if (settings.PathBase is { Length: > 0 } path && (path[0] != '/' || path.AsSpan().ContainsAny("?#\\ ")))
        {
            yield return "PathBase: Must be a path that starts with /, such as /pathloss.";
        }

        foreach (var proxy in settings.TrustedProxies.Where(proxy => Settings.ParseNetwork(proxy) is null))
        {
            yield return $"TrustedProxies: {Names.Quote(proxy)} is not an IP address, or a network such as 10.0.0.0/8.";
        }

        foreach (var origin in settings.CorsOrigins.Where(text => text != "*" && WebAddress(text)?.PathAndQuery != "/"))
        {
            yield return $"CorsOrigins: {Names.Quote(origin)} is not an origin such as https://example.com, or *.";
        }

        if (settings.LogFormat is { } format && !Enum.IsDefined(format))
        {
            yield return "LogFormat: Must be text or json.";
        }

        var takesTokens = settings.Jwt != new JwtSettings();
        if (takesTokens && WebAddress(settings.Jwt.Authority) is not ({ Scheme: "https" } or { IsLoopback: true }))
        {
            yield return "Jwt:Authority: Must be the issuer's https address; http is allowed on loopback only.";
        }

        if (takesTokens && string.IsNullOrWhiteSpace(settings.Jwt.Audience))
        {
            yield return "Jwt:Audience: Is required, so that tokens meant for other services are refused.";
        }
    }

    /// <summary>An http or https address; null for anything else.</summary>
    public static Uri? WebAddress(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri : null;
}
