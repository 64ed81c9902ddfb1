namespace PathLossApi.BrowserTests;

public sealed class PlanEditingTests(Stage stage) : PlanTest(stage)
{
    [Fact]
    public async Task Wall_IsDrawnChangedDeletedAndBroughtBack()
    {
        await OpenTwoRooms();
        await Button("Draw walls").ClickAsync();
        await Field("Material").SelectOptionAsync("glass");
        await ClickAt(100, -100);
        await ClickAt(103, 100);
        await Press("Escape");
        await Expect(About).ToContainTextAsync("4 walls");

        await ClickAt(100, 0);
        await Expect(Field("Material")).ToHaveValueAsync("glass");
        await Field("Material").SelectOptionAsync("metal");
        await Button("Delete").ClickAsync();
        await Expect(About).ToContainTextAsync("3 walls");
        await Button("Undo").ClickAsync();
        await FineMap();

        await Page.ReloadAsync();
        var wall = (await Saved())["plan"]!["floors"]![0]!["walls"]![3]!;
        Assert.Equal("metal", (string?)wall["material"]);
        Assert.Equal((double)wall["from"]![0]!, (double)wall["to"]![0]!);
    }

    [Fact]
    public async Task Transmitter_IsAddedAndDraggedWithACoarseMapAndThenAFineOne()
    {
        await OpenTwoRooms();
        await Button("Add transmitter").ClickAsync();
        await ClickAt(0, 0);
        await Expect(Field("East (m)")).ToHaveValueAsync(new Regex(@"^(10|9\.9|10\.0)\d?$"));
        await FineMap();

        await Page.Mouse.DownAsync();
        await PointAt(300, 0);
        await Expect(Canvas).ToHaveAttributeAsync("data-detail", "coarse");
        await Page.Mouse.UpAsync();
        await FineMap();

        await Expect(Field("East (m)")).ToHaveValueAsync(new Regex(@"^1[56]"));
        await PointAt(300, 20);
        await Expect(Readout).ToContainTextAsync("from ap-2");
    }

    [Fact]
    public async Task TransmitterError_StandsBesideItsField()
    {
        ExpectedStatus = 400;
        await Open("#plan");
        await Press("n");

        // This also moves it into a band of its own, and so to another place in the request.
        await Field("Frequency (MHz)").FillAsync("5.2");

        await Expect(Field("Frequency (MHz)")).ToHaveAccessibleDescriptionAsync(new Regex("GHz"));
    }

    [Fact]
    public async Task Keyboard_DrawsAWallAndPlacesATransmitter()
    {
        await Open("#plan");
        await Button("New").PressAsync("Enter");
        await Opened("New plan");

        await Press("w", "Enter", "Shift+ArrowUp", "Enter", "t", "Shift+ArrowRight", "Enter");
        await Expect(About).ToContainTextAsync("1 wall");
        var eastM = await Field("East (m)").InputValueAsync();
        await Press("ArrowRight");
        await Expect(Field("East (m)")).Not.ToHaveValueAsync(eastM);
        await Press("Control+z", "n");
        await Expect(Field("East (m)")).ToHaveValueAsync(eastM);

        await Press("Delete");
        await Expect(View.GetByText("Add a transmitter to see")).ToBeVisibleAsync();
    }
}
