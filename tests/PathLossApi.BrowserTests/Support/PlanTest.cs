namespace PathLossApi.BrowserTests;

/// <summary>A test of the floor-plan view.</summary>
public abstract class PlanTest(Stage stage) : PageTest(stage)
{
    /// <summary>Two rooms with a 7 dB wall between them. Its middle, (10, 5), is in the east room.</summary>
    protected const string TwoRooms = """
        { "transmitters": [{ "id": "west", "x": 2, "y": 5, "heightM": 1.5, "frequencyMhz": 2400, "powerDbm": 20 }],
          "plan": { "materials": { "lab-wall": { "lossDb": 7 } }, "floors": [{ "walls": [
            { "from": [0, 0], "to": [20, 0], "material": "brick" },
            { "from": [0, 10], "to": [20, 10], "material": "brick" },
            { "from": [5, 0], "to": [5, 10], "material": "lab-wall" }] }] } }
        """;

    protected ILocator About => View.Locator(".file");

    protected ILocator Readout => View.Locator(".readout");

    protected async Task OpenTwoRooms(string plan = TwoRooms, string name = "rooms.json")
    {
        await Open("#plan");
        await OpenFile(name, plan);
        await Opened(name);
    }

    protected async Task Opened(string name)
    {
        await Expect(About).ToContainTextAsync(name);
        await FineMap();
    }

    /// <summary>Moves the mouse to so many pixels right of and below the middle of the map.</summary>
    protected async Task PointAt(float rightPx, float downPx)
    {
        var box = (await Canvas.BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(box.X + (box.Width / 2) + rightPx, box.Y + (box.Height / 2) + downPx);
    }

    protected async Task ClickAt(float rightPx, float downPx)
    {
        await PointAt(rightPx, downPx);
        await Page.Mouse.DownAsync();
        await Page.Mouse.UpAsync();
    }

    protected async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Canvas.PressAsync(key);
        }
    }

    protected async Task<JsonNode> Saved() => JsonNode.Parse(await Download("Save plan"))!;
}
