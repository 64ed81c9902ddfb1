namespace PathLossApi.BrowserTests;

/// <summary>A test of the design view. Its places are in metres, on a floor that is fitted to the map.</summary>
public abstract class DesignTest(Stage stage) : PageTest(stage)
{
    /// <summary>A floor of 20 × 10 m with a 7 dB wall at x = 5, as the first release's page saved it.</summary>
    protected const string TwoRooms = """
        { "level": 0,
          "transmitters": [{ "id": "west", "x": 2, "y": 5, "heightM": 1.5, "frequencyMhz": 2400, "powerDbm": 20 }],
          "plan": { "materials": { "lab-wall": { "lossDb": 7 } }, "floors": [{ "walls": [
            { "from": [0, 0], "to": [20, 0], "material": "brick" },
            { "from": [20, 0], "to": [20, 10], "material": "brick" },
            { "from": [20, 10], "to": [0, 10], "material": "brick" },
            { "from": [0, 10], "to": [0, 0], "material": "brick" },
            { "from": [5, 0], "to": [5, 10], "material": "lab-wall" }] }] } }
        """;

    // What the page leaves free around a fitted floor.
    private const float MarginAcrossPx = 40;
    private const float MarginDownPx = 84;

    /// <summary>The rectangle that the map is fitted to.</summary>
    protected (double MinX, double MinY, double MaxX, double MaxY) Fitted { get; set; } = (0, 0, 20, 10);

    protected ILocator Verdict => View.Locator(".verdict");

    protected ILocator Readout => View.Locator(".readout");

    protected ILocator Alert => View.Locator(".map .banner");

    protected ILocator Part(string title) => View.GetByRole(AriaRole.Region, new() { Name = title, Exact = true });

    protected ILocator Picker(string name) => View.Locator($".toolbar select[name='{name}']");

    protected ILocator Criterion(string member) => Verdict.Locator($"button[name='{member}']");

    protected Task Unfold(string summary) => View.Locator($"summary:text-is('{summary}')").ClickAsync();

    protected Task OpenEmpty()
    {
        Example = """{ "floors": [{}] }""";
        return Open("");
    }

    protected async Task OpenProject(string json = TwoRooms, string name = "rooms")
    {
        await OpenEmpty();
        await OpenFile($"{name}.json", json);
        await Opened(name);
    }

    protected async Task Opened(string name)
    {
        await Expect(View.GetByLabel("Project name")).ToHaveValueAsync(name);
        await Settled();
    }

    /// <summary>Waits until the verdict and the map are those of the project as it is now.</summary>
    protected async Task Settled()
    {
        await Expect(Verdict).ToHaveAttributeAsync("aria-busy", "false");
        await FineMap();
    }

    protected async Task Type(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).PressAsync("Enter");
    }

    protected async Task PointAt(double x, double y)
    {
        var box = (await Canvas.BoundingBoxAsync())!;
        var (minX, minY, maxX, maxY) = Fitted;
        var pixelsPerM = Math.Min(
            (box.Width - MarginAcrossPx) / (maxX - minX),
            (box.Height - MarginDownPx) / (maxY - minY)
        );
        await Page.Mouse.MoveAsync(
            (float)(box.X + (box.Width / 2) + ((x - ((minX + maxX) / 2)) * pixelsPerM)),
            (float)(box.Y + (box.Height / 2) - ((y - ((minY + maxY) / 2)) * pixelsPerM))
        );
    }

    protected async Task ClickAt(double x, double y)
    {
        await PointAt(x, y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.UpAsync();
    }

    protected async Task Drag((double X, double Y) from, (double X, double Y) to)
    {
        await PointAt(from.X, from.Y);
        await Page.Mouse.DownAsync();
        await PointAt(to.X, to.Y);
        await Page.Mouse.UpAsync();
    }

    protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Canvas.PressAsync(key);
        }
    }

    /// <summary>Drops a file on the view, as from a file manager.</summary>
    protected async Task Drop(string name, byte[] bytes)
    {
        var dataTransfer = await Page.EvaluateHandleAsync(
            """
            ([name, base64]) => {
              const transfer = new DataTransfer();
              transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
              return transfer;
            }
            """,
            new[] { name, Convert.ToBase64String(bytes) }
        );
        await View.DispatchEventAsync("drop", new { dataTransfer });
    }

    /// <summary>The headline's share, in per cent.</summary>
    protected async Task<double> Share()
    {
        await Settled();
        var text = await Verdict.Locator(".headline b").InnerTextAsync();
        return double.Parse(text.TrimEnd(' ', '%'), CultureInfo.InvariantCulture);
    }

    protected async Task<JsonNode> Saved() => JsonNode.Parse(await Download("Save"))!;

    protected async Task<JsonNode> SavedFloor(int index = 0) => (await Saved())["plan"]!["floors"]![index]!;

    protected async Task<JsonNode[]> SavedRadios() => [.. (await Saved())["transmitters"]!.AsArray()!];
}
