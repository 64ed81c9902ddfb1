using System.Collections.Concurrent;
using System.Text;

namespace PathLossApi.BrowserTests;

/// <summary>A test in a fresh browser profile. Any console error or request to another host fails it.</summary>
public abstract class PageTest(Stage stage) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> faults = [];
    private IBrowserContext? context;

    protected IPage Page { get; private set; } = null!;

    protected ILocator View => Page.Locator(".view:visible");

    protected ILocator Canvas => Page.Locator("canvas");

    /// <summary>The status of a refusal that the test provokes, which the browser logs as an error.</summary>
    protected int? ExpectedStatus { get; set; }

    /// <summary>What the design view opens on in place of its example, which is slower to map and to assess.</summary>
    protected string? Example { get; set; }

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (context is not null)
        {
            await context.DisposeAsync();
        }

        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    /// <summary>Opens an address of the shared service, or of the one that <paramref name="start"/> starts.</summary>
    protected async Task Open(string address, Func<Uri>? start = null)
    {
        Assert.SkipWhen(stage.Browser is null, $"Needs Chromium, Chrome or Edge: on PATH, or in {Chromium.Setting}.");
        var root = start?.Invoke() ?? stage.Address;
        context = await stage.Browser!.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 1400, Height = 900 },
            }
        );
        context.SetDefaultTimeout(Stage.PatienceMs);
        context.Console += (_, message) => Note(message);
        context.WebError += (_, error) => faults.Enqueue(error.Error);
        context.Request += (_, request) => Note(request, root);
        Page = await context.NewPageAsync();
        if (Example is not null)
        {
            await Page.RouteAsync("**/examples/office.json", route => route.FulfillAsync(new() { Body = Example }));
        }

        await Page.GotoAsync(new Uri(root, address).AbsoluteUri);
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => View.Locator($".field:has(> span:text-is('{label}')) > :not(span)");

    protected ILocator Figure(string name) => View.Locator($"dt:has-text('{name}') + dd");

    protected ILocator Card(string title) => View.Locator($".card:has(> h2:text-is('{title}'))");

    protected Task GoTo(string view) => Page.GetByRole(AriaRole.Link, new() { Name = view }).ClickAsync();

    protected Task FineMap() => Expect(Canvas).ToHaveAttributeAsync("data-detail", "fine");

    protected Task OpenFile(string path) => OpenFile(Path.GetFileName(path), File.ReadAllBytes(path));

    protected Task OpenFile(string name, string text) => OpenFile(name, Encoding.UTF8.GetBytes(text));

    protected async Task OpenFile(string name, byte[] bytes)
    {
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Open…").ClickAsync());
        await chooser.SetFilesAsync(
            new FilePayload
            {
                Name = name,
                MimeType = "application/octet-stream",
                Buffer = bytes,
            }
        );
    }

    protected async Task<byte[]> Download(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    private void Note(IConsoleMessage message)
    {
        var isExpected = message.Text.Contains(
            $"responded with a status of {ExpectedStatus} ",
            StringComparison.Ordinal
        );
        if (message.Type == "error" && !isExpected)
        {
            faults.Enqueue($"Console error at {message.Location}: {message.Text}");
        }
    }

    private void Note(IRequest request, Uri root)
    {
        string[] own = [root.AbsoluteUri, "blob:", "data:"];
        if (!own.Any(start => request.Url.StartsWith(start, StringComparison.Ordinal)))
        {
            faults.Enqueue($"Request to another host: {request.Url}");
        }
    }
}
