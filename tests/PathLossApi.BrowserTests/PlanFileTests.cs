namespace PathLossApi.BrowserTests;

public sealed class PlanFileTests(Stage stage) : PlanTest(stage)
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [Theory]
    [InlineData("plans/esx-hospital/hospital.esx")]
    [InlineData("plans/openintent-hospital/hospital.zip")]
    public async Task Hospital_IsMappedInspectedAndExported(string sample)
    {
        var path = Samples.Need(sample);
        await Open("#plan");
        await OpenFile(path);
        await Opened(Path.GetFileName(path));
        await Expect(About).ToContainTextAsync(new Regex(@"\d{3} walls"));
        await Expect(Figure("within walls")).ToHaveTextAsync(new Regex(@"^\d+\.\d %$"));

        await ClickAt(0, 120);
        await Expect(Figure("Received")).ToHaveTextAsync(new Regex(@"^−\d+\.\d dBm$"));

        var picture = await Download("Export PNG");
        Assert.Equal("PNG"u8.ToArray(), picture[1..4]);
    }

    [Fact]
    public async Task Drawing_HasItsUnitsAndLayersCorrected()
    {
        await Open("#plan");
        var lines = Line("WALLS", 0, 0, 20, 0) + Line("WALLS", 20, 0, 20, 10) + Line("WALLS", 20, 10, 0, 10);
        await OpenFile("shed.dxf", $"0\nSECTION\n2\nENTITIES\n{lines}{Line("SCREEN", 8, 0, 8, 10)}0\nENDSEC\n0\nEOF\n");

        await Field("Units of the drawing").SelectOptionAsync("ft");
        await Expect(About).ToContainTextAsync("6.1 × 3.0 m, 3 walls");
        await Press("t", "Enter");

        // The file itself outlives a reload, so it can still be read again.
        await FineMap();
        await Page.ReloadAsync();
        await View.GetByText("Layers", new() { Exact = true }).ClickAsync();
        await Field("SCREEN (1 line)").SelectOptionAsync("glass");
        await Expect(About).ToContainTextAsync("6.1 × 3.0 m, 4 walls");
        Assert.Single((await Saved())["transmitters"]!.AsArray());
    }

    [Fact]
    public async Task SavedPlan_OpensAgainWhenItIsDropped()
    {
        await Open("#plan");
        var saved = await Saved();
        await Button("New").ClickAsync();
        await Opened("New plan");

        var dropped = await Page.EvaluateHandleAsync(
            """
            (text) => {
              const transfer = new DataTransfer();
              transfer.items.add(new File([text], "again.json"));
              return transfer;
            }
            """,
            saved.ToJsonString()
        );
        await View.DispatchEventAsync("drop", new { dataTransfer = dropped });

        await Opened("again.json");
        Assert.True(JsonNode.DeepEquals(saved, await Saved()));
    }

    [Fact]
    public async Task WrongFile_IsExplainedAndLeavesThePlanAsItWas()
    {
        ExpectedStatus = 400;
        await Open("#plan");

        await OpenFile("survey.csv", "distance_m,path_loss_db\n1,40\n");

        await Expect(Card("Plan").GetByRole(AriaRole.Alert)).ToContainTextAsync("CSV");
        await Expect(About).ToContainTextAsync("Example office");
    }

    [Fact]
    public async Task Drawing_HasItsThickWallJoined()
    {
        await Open("#plan");
        var lines = Line("WALLS", 0, 0, 20, 0) + Line("WALLS", 0, 1, 20, 1) + Line("WALLS", 0, 10, 20, 10);
        await OpenFile("keep.dxf", $"0\nSECTION\n2\nENTITIES\n{lines}0\nENDSEC\n0\nEOF\n");
        await Field("Units of the drawing").SelectOptionAsync("m");
        await Expect(About).ToContainTextAsync("3 walls");

        await Field("Thickest wall (m)").SelectOptionAsync("1.1");
        await Expect(About).ToContainTextAsync("2 walls");
    }

    [Fact]
    public async Task MarkupInNames_StaysText()
    {
        var plan = TwoRooms
            .Replace("west", Markup, StringComparison.Ordinal)
            .Replace("lab-wall", Markup, StringComparison.Ordinal);
        await OpenTwoRooms(plan, $"{Markup}.json");

        await Button("Best server").ClickAsync();
        await ClickAt(0, 0);

        await Expect(Card("Path").Locator("table")).ToContainTextAsync(Markup);
        await Expect(Readout).ToContainTextAsync(Markup);
        await Expect(View.Locator("img")).ToHaveCountAsync(0);
    }

    private static string Line(string layer, int fromX, int fromY, int toX, int toY) =>
        $"0\nLINE\n8\n{layer}\n10\n{fromX}\n20\n{fromY}\n11\n{toX}\n21\n{toY}\n";
}
