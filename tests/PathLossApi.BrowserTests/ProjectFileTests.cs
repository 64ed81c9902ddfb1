using System.Text;

namespace PathLossApi.BrowserTests;

public sealed class ProjectFileTests(Stage stage) : DesignTest(stage)
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task Project_IsSavedReopenedAndUndoneAsAWhole()
    {
        await OpenProject();
        await Button("Requirement").ClickAsync();
        await Field("Designed for").SelectOptionAsync("voice");
        await Field("Must pass by").SelectOptionAsync("0.9");
        await Button("Survey").ClickAsync();
        await Button("Add reading").ClickAsync();
        await ClickAt(10, 5);
        await Page.Keyboard.TypeAsync("-60\n");
        await Picker("Band").SelectOptionAsync(new SelectOptionValue { Label = "6 GHz" });
        var saved = await Saved();
        Assert.Equal("""{"profile":"voice","confidence":0.9}""", saved["requirement"]!.ToJsonString());

        await Button("New").ClickAsync();
        await Drop("again.json", Encoding.UTF8.GetBytes(saved.ToJsonString()));
        await Opened("rooms");
        Assert.True(JsonNode.DeepEquals(saved, await Saved()));

        await Button("Undo").ClickAsync(new() { ClickCount = 4 });
        await Expect(Picker("Band")).ToHaveValueAsync("2400");
        Assert.Empty((await Saved())["survey"]!["readings"]!.AsArray());
    }

    [Fact]
    public async Task PlanKeptByTheFirstRelease_OpensWithItsSettingsAndSaysWhatIsLeftOff()
    {
        await OpenEmpty();
        await Expect(Part("Start")).ToBeVisibleAsync();
        await Page.EvaluateAsync(
            """
            async (json) => {
              const { load, save } = await import("./js/service/storage.js");
              const { STORAGE_KEY } = await import("./js/project/store.js");
              const drawing = { name: "kept", ...JSON.parse(json) };
              drawing.transmitters.push({ id: "east", x: 15, y: 5, frequencyMhz: 5500, powerDbm: 17 });
              await save(STORAGE_KEY, undefined);
              await save("plan", drawing);
              await save("plan-settings", {
                level: 0, method: "dominant-path", model: "(custom)", band: "2.4 GHz", sensitivityDbm: -72,
              });
              await load("plan-settings");
            }
            """,
            TwoRooms
        );

        await Page.ReloadAsync();

        await Opened("kept");
        await Expect(Alert).ToContainTextAsync("It now uses the automatic model");
        var saved = await Saved();
        Assert.Equal(5, saved["plan"]!["floors"]![0]!["walls"]!.AsArray().Count);
        Assert.Equal(2, saved["transmitters"]!.AsArray().Count);
        Assert.Equal(2400, (int)saved["bandMhz"]!);
        Assert.Equal("dominant-path", (string?)saved["method"]);
        Assert.Equal(-72, (int)saved["requirement"]!["primaryDbm"]!);
    }

    [Fact]
    public async Task Drawing_HasItsUnitsAndLayersCorrected()
    {
        await OpenEmpty();
        var lines = Line("WALLS", 0, 0, 20, 0) + Line("WALLS", 20, 0, 20, 10) + Line("WALLS", 20, 10, 0, 10);
        await OpenFile("shed.dxf", Dxf(lines + Line("SCREEN", 8, 0, 8, 10)));

        await Field("Units of the drawing").SelectOptionAsync("ft");
        await Expect(Part("Floor")).ToContainTextAsync("6.1 × 3.0 m, 3 walls");
        await Button("Access points").ClickAsync();
        await Press("t", "Enter");
        await Settled();

        // The file itself outlives a reload, so it can still be read again.
        await Page.ReloadAsync();
        await Button("Building").ClickAsync();
        await Unfold("Layers");
        await Field("SCREEN (1 line)").SelectOptionAsync("glass");
        await Expect(Part("Floor")).ToContainTextAsync("6.1 × 3.0 m, 4 walls");
        Assert.Single(await SavedRadios());
    }

    [Fact]
    public async Task Drawing_HasItsThickWallJoined()
    {
        await OpenEmpty();
        var lines = Line("WALLS", 0, 0, 20, 0) + Line("WALLS", 0, 1, 20, 1) + Line("WALLS", 0, 10, 20, 10);
        await OpenFile("keep.dxf", Dxf(lines));
        await Field("Units of the drawing").SelectOptionAsync("m");
        await Expect(Part("Floor")).ToContainTextAsync("3 walls");

        await Type("Thickest wall (m)", "1.1");
        await Expect(Part("Floor")).ToContainTextAsync("2 walls");
    }

    [Theory]
    [InlineData("""{ "plan": { "floors": [{ "walls": [{ "from": [0, 0] }] }] } }""", "required")]
    [InlineData("""{ "plan": { "floors": [{}] }, "survey": { "readings": [{ "x": 1 }] } }""", "survey")]
    public async Task DamagedFile_IsExplainedAndLeavesTheProjectAsItWas(string json, string reason)
    {
        ExpectedStatus = 400;
        await OpenEmpty();

        await OpenFile("damaged.json", json);

        await Expect(Alert).ToContainTextAsync(reason);
        await Opened("Example office");
    }

    [Fact]
    public async Task MarkupInNames_StaysText()
    {
        var plan = TwoRooms
            .Replace("west", Markup, StringComparison.Ordinal)
            .Replace("lab-wall", Markup, StringComparison.Ordinal);
        await OpenProject(plan, Markup);

        await Picker("Map").SelectOptionAsync("bestServer");
        await FineMap();
        await ClickAt(10, 5);

        await Expect(Part("Path").Locator("table")).ToContainTextAsync(Markup);
        await Expect(Part("In this band")).ToContainTextAsync(Markup);
        await Expect(Readout).ToContainTextAsync(Markup);
        await Expect(View.Locator("img")).ToHaveCountAsync(0);
    }

    private static string Dxf(string entities) => $"0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n";

    private static string Line(string layer, int fromX, int fromY, int toX, int toY) =>
        $"0\nLINE\n8\n{layer}\n10\n{fromX}\n20\n{fromY}\n11\n{toX}\n21\n{toY}\n";
}
