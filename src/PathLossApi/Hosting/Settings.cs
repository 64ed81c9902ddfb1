using System.Net;

namespace PathLossApi.Hosting;

internal enum LogFormat
{
    Text,
    Json,
}

/// <summary>Everything under <c>PathLoss:</c>. docs/operations.md describes each.</summary>
internal sealed record Settings
{
    public const string Section = "PathLoss";

    public string[] ApiKeys { get; init; } = [];

    public JwtSettings Jwt { get; init; } = new();

    public string? ModelsPath { get; init; }

    public string? PathBase { get; init; }

    public string[] TrustedProxies { get; init; } = [];

    public string[] CorsOrigins { get; init; } = [];

    public LogFormat? LogFormat { get; init; }

    public bool LogRequests { get; init; }

    public Limits Limits { get; init; } = new();

    public bool ControlsAccess => ApiKeys.Length > 0 || Jwt.Authority is not null;

    /// <exception cref="SettingsException">A setting is misspelt, or its value is bad.</exception>
    public static Settings Read(IConfiguration configuration)
    {
        var settings = SettingsBinder.Bind(configuration.GetSection(Section));
        var faults = SettingsRules.Faults(settings).Select(fault => $"{Section}:{fault}").ToList();
        return faults.Count == 0 ? settings : throw new SettingsException(string.Join(" ", faults));
    }

    /// <summary>A network, or one address as a network of its own; null for anything else.</summary>
    public static IPNetwork? ParseNetwork(string text)
    {
        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        // A bare number such as 10 parses as an address too.
        return IPAddress.TryParse(text, out var address) && text.AsSpan().ContainsAny('.', ':')
            ? new IPNetwork(address, 8 * address.GetAddressBytes().Length)
            : null;
    }
}

internal sealed record JwtSettings
{
    public string? Authority { get; init; }

    public string? Audience { get; init; }
}

/// <summary>A setting, or a file that one names, that stops start-up.</summary>
internal sealed class SettingsException(string message) : Exception(message);
