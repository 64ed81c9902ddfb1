using System.ComponentModel.DataAnnotations;
using System.Net;
using PathLoss.Formats.Files;
using PathLoss.Plans;

namespace PathLossApi.Hosting;

/// <summary>A setting, or a file that one names, that stops start-up.</summary>
internal sealed class SettingsException(string message) : Exception(message);

internal enum LogFormat
{
    Text,
    Json,
}

/// <summary>Everything under <c>PathLoss:</c>. docs/operations.md describes each.</summary>
internal sealed record Settings
{
    private const string Section = "PathLoss";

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

    public static Settings Read(IConfiguration configuration)
    {
        var values = configuration
            .GetSection(Section)
            .AsEnumerable()
            .Where(pair => pair.Value is not null)
            .SelectMany(Checked);
        Settings settings;
        try
        {
            settings = new ConfigurationBuilder()
                .AddInMemoryCollection(values)
                .Build()
                .GetSection(Section)
                .Get<Settings>()
                ?? new();
        }
        catch (InvalidOperationException exception)
        {
            throw new SettingsException(exception.Message);
        }

        var faults = settings.Faults().ToList();
        return faults.Count == 0
            ? settings
            : throw new SettingsException(string.Join(" ", faults.Select(fault => $"{Section}:{fault}")));
    }

    public static IPNetwork? ParseNetwork(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) && text.AsSpan().ContainsAny('.', ':')
            ? new IPNetwork(address, 8 * address.GetAddressBytes().Length)
        : null;

    /// <summary>Refuses a misspelt name, and spreads a list that was given as one value with commas.</summary>
    private static IEnumerable<KeyValuePair<string, string?>> Checked(KeyValuePair<string, string?> setting)
    {
        var type = typeof(Settings);
        foreach (var name in setting.Key.Split(':').Skip(1))
        {
            var members = type.GetProperties().Where(member => member.CanWrite).ToList();
            type = type.GetElementType()
                ?? members.Find(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.PropertyType
                ?? throw new SettingsException(
                    $"{setting.Key}: {Names.Unknown("setting", name, members.Select(member => member.Name))}"
                );
        }

        if (type.IsArray)
        {
            return setting
                .Value!.Split(',', StringSplitOptions.TrimEntries)
                .Select((item, i) => KeyValuePair.Create($"{setting.Key}:item{i}", (string?)item));
        }

        return type.Namespace == typeof(Settings).Namespace && !type.IsEnum
            ? throw new SettingsException($"{setting.Key}: Is a group of settings, and takes no value of its own.")
            : [setting];
    }

    private IEnumerable<string> Faults()
    {
        var ranges = new List<InputFault>();
        MemberRules.Check(Limits, ranges);
        foreach (var fault in ranges)
        {
            yield return $"Limits:{char.ToUpperInvariant(fault.Path[0])}{fault.Path[1..]}: {fault.Message}";
        }

        if (ApiKeys.Any(string.IsNullOrWhiteSpace))
        {
            yield return "ApiKeys: A key is empty. Give one, or remove the setting to leave the service open.";
        }

        if (PathBase is { Length: > 0 } && (PathBase[0] != '/' || PathBase.AsSpan().ContainsAny("?#\\ ")))
        {
            yield return "PathBase: Must be a path that starts with /, such as /pathloss.";
        }

        foreach (var proxy in TrustedProxies.Where(proxy => ParseNetwork(proxy) is null))
        {
            yield return $"TrustedProxies: {Names.Quote(proxy)} is not an IP address, or a network such as 10.0.0.0/8.";
        }

        foreach (var origin in CorsOrigins.Where(origin => origin != "*" && WebAddress(origin)?.PathAndQuery != "/"))
        {
            yield return $"CorsOrigins: {Names.Quote(origin)} is not an origin such as https://planner.example.com, or *.";
        }

        if (Jwt != new JwtSettings() && WebAddress(Jwt.Authority) is not ({ Scheme: "https" } or { IsLoopback: true }))
        {
            yield return "Jwt:Authority: Must be the issuer's https address; http is allowed on loopback only.";
        }

        if (Jwt != new JwtSettings() && string.IsNullOrWhiteSpace(Jwt.Audience))
        {
            yield return "Jwt:Audience: Is required, so that tokens meant for other services are refused.";
        }
    }

    private static Uri? WebAddress(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri : null;
}

internal sealed record JwtSettings
{
    public string? Authority { get; init; }

    public string? Audience { get; init; }
}

internal sealed record Limits
{
    [Range(1000, 2_000_000_000)]
    public int BodyBytes { get; init; } = 100_000_000;

    [Range(1000, 2_000_000_000)]
    public int JsonBytes { get; init; } = 16_000_000;

    [Range(1000, 2_000_000_000)]
    public long ExpandedBytes { get; init; } = FileLimits.Default.ExpandedBytes;

    [Range(1, 1_000_000_000)]
    public int Rows { get; init; } = FileLimits.Default.Rows;

    [Range(1, 10_000_000)]
    public int SurveyRows { get; init; } = 200_000;

    [Range(1, 10_000_000)]
    public int Items { get; init; } = 50_000;

    [Range(1, 10_000_000)]
    public int Walls { get; init; } = FileLimits.Default.Walls;

    [Range(1, 100_000)]
    public int Transmitters { get; init; } = 1000;

    [Range(1, 10_000_000)]
    public int Receivers { get; init; } = 20_000;

    [Range(1, 10_000_000)]
    public int TracedReceivers { get; init; } = 2000;

    [Range(1, 500_000_000)]
    public long Cells { get; init; } = WorkLimits.Default.Cells;

    [Range(1, 1e15)]
    public long MapLinks { get; init; } = WorkLimits.Default.MapLinks;

    [Range(1, 1e15)]
    public long TracedWork { get; init; } = WorkLimits.Default.TracedWork;

    [Range(0.001, 86_400)]
    public double RequestSeconds { get; init; } = 120;

    [Range(1, 1000)]
    public int HeavyRequests { get; init; } = 2;

    [Range(0, 100_000)]
    public int QueuedRequests { get; init; } = 32;

    [Range(1, int.MaxValue)]
    public int? RequestsPerMinute { get; init; }

    public WorkLimits Work => new(Cells, MapLinks, TracedWork);

    public FileLimits Files => new(Rows, Walls, ExpandedBytes);

    public static string Over(string setting, long limit, long count, string what) =>
        $"Has {count} {what}, over the limit of {limit} ({setting}).";
}
