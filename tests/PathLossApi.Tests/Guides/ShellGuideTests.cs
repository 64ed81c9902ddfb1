using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PathLossApi.Tests.Guides;

/// <summary>
/// Runs the shell commands of a guide, in order and as they are printed, against a service on loopback.
/// </summary>
public sealed partial class ShellGuideTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("guide");

    [Fact]
    public async Task Calibration_GoesFromAWalkToTheMapOfANewRadio()
    {
        await RunAsync("calibration.md");

        var fit = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(folder.FullName, "fit.json")));
        Assert.Empty(fit.List("rowsSkipped"));
        Assert.Equal(4, fit.List("transmitters").Count);
        foreach (var picture in (string[])["learned.png", "new-radio.png"])
        {
            var bytes = await File.ReadAllBytesAsync(Path.Combine(folder.FullName, picture));
            Assert.Equal("PNG"u8, bytes.AsSpan(1, 3));
        }
    }

    [Fact]
    public async Task Tables_ShowsTheRealOutput()
    {
        var (page, output) = await RunAsync("tables.md");

        var shown = TextBlock().Matches(page).SelectMany(block => block.Groups[1].Value.Trim().Split('\n'));
        Assert.Equal(shown, output.Trim().Split('\n', StringSplitOptions.TrimEntries));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private async Task<(string Page, string Output)> RunAsync(string name)
    {
        Assert.SkipUnless(IsInstalled("bash") && IsInstalled("curl") && IsInstalled("jq"), "Needs bash, curl and jq.");
        using var service = new Service();
        service.UseKestrel(0);
        using var client = service.CreateClient();
        Directory.CreateSymbolicLink(Path.Combine(folder.FullName, "examples"), SampleFiles.InRepository("examples"));
        var page = await File.ReadAllTextAsync(SampleFiles.InRepository($"docs/{name}"));
        var commands = string.Concat(ShellBlock().Matches(page).Select(block => block.Groups[1].Value));
        var script = $$"""
            set -euo pipefail
            curl() { command curl --silent --show-error --fail --noproxy '*' "$@"; }
            {{commands.Replace("localhost:5080", client.BaseAddress!.Authority)}}
            """;
        var start = new ProcessStartInfo("bash", ["-c", script])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var shell = Process.Start(start)!;
        var streams = await Task.WhenAll(shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync();
        Assert.True(shell.ExitCode == 0, string.Concat(streams));
        return (page, streams[0]);
    }

    private static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(path => File.Exists(Path.Combine(path, program)));

    [GeneratedRegex("```sh\n(.+?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex("```text\n(.+?)```", RegexOptions.Singleline)]
    private static partial Regex TextBlock();
}
