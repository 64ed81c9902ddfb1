namespace PathLossApi.BrowserTests;

/// <summary>Finds and starts the machine's own browser.</summary>
internal static class Chromium
{
    public const string Setting = "PATHLOSS_BROWSER";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "msedge"];

    // No name resolves, so that a page which asks another host fails its test without reaching that host.
    private static readonly string[] Arguments =
    [
        "--disable-gpu",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];

    public static string? Executable { get; } =
        Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } path ? path : FindOnPath();

    public static Task<IBrowser> Launch(IPlaywright playwright) =>
        playwright.Chromium.LaunchAsync(new() { ExecutablePath = Executable, Args = Arguments });

    private static string? FindOnPath()
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        var extension = OperatingSystem.IsWindows() ? ".exe" : "";
        return Names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name + extension)))
            .FirstOrDefault(File.Exists);
    }
}
