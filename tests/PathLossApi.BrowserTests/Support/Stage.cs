[assembly: AssemblyFixture(typeof(PathLossApi.BrowserTests.Stage))]

namespace PathLossApi.BrowserTests;

/// <summary>One browser and one service, which all tests share.</summary>
public sealed class Stage : IAsyncLifetime
{
    // A limit on a hang, and no measure of speed: the machine may be loaded.
    internal const float PatienceMs = 60_000;

    private readonly Site site = new();
    private IPlaywright? playwright;

    internal IBrowser? Browser { get; private set; }

    internal Uri Address { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        if (Chromium.Executable is not null)
        {
            SetDefaultExpectTimeout(PatienceMs);
            Address = site.Start();
            playwright = await Playwright.CreateAsync();
            Browser = await Chromium.Launch(playwright);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Browser is not null)
        {
            await Browser.DisposeAsync();
        }

        playwright?.Dispose();
        await site.DisposeAsync();
    }
}
