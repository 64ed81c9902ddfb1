namespace PathLossApi.BrowserTests;

public sealed class BuildingTests(Stage stage) : DesignTest(stage)
{
    [Fact]
    public async Task Wall_IsDrawnByATypedLengthInFeetAndUndoneAndRedone()
    {
        await OpenBuilding();
        await Field("Lengths in").SelectOptionAsync("ft");
        await Button("Wall").ClickAsync();
        await Field("Material").SelectOptionAsync("glass");
        await ClickAt(5, 0);
        await PointAt(5.05, 7);
        await Page.Keyboard.TypeAsync("10\n");
        await Expect(Part("Floor")).ToContainTextAsync("65.6 × 32.8 ft, 6 walls");

        await Button("Undo").ClickAsync();
        await Expect(Part("Floor")).ToContainTextAsync("5 walls");
        await Button("Redo").ClickAsync();

        var wall = (await SavedFloor())["walls"]![5]!;
        Assert.Equal("""{"from":[5,0],"to":[5,3.048],"material":"glass"}""", wall.ToJsonString());
    }

    [Fact]
    public async Task Walls_MoveTogetherAtACornerAndTakeOneMaterial()
    {
        await OpenBuilding();
        await ClickAt(20, 5);
        await Drag((20, 10), (20, 8));
        await Page.Keyboard.DownAsync("Shift");
        await Drag((4.5, 10.5), (5.5, -0.5));
        await Page.Keyboard.UpAsync("Shift");
        await Expect(Part("2 walls")).ToBeVisibleAsync();
        await Field("Material").SelectOptionAsync("metal");

        var walls = (await SavedFloor())["walls"]!.AsArray();
        Assert.Equal(["brick", "metal", "brick", "brick", "metal"], walls.Select(wall => (string?)wall!["material"]));
        Assert.Equal(8, (double)walls[1]!["to"]![1]!, 0.05);
        Assert.True(JsonNode.DeepEquals(walls[1]!["to"], walls[2]!["from"]));
    }

    [Fact]
    public async Task OutlineHoleAndZone_DecideTheAreaThatIsJudged()
    {
        await OpenBuilding();
        await Expect(Verdict).ToContainTextAsync("of 200 m²");
        await Button("Outline").ClickAsync();
        foreach (var (x, y) in new[] { (0, 0), (20, 0), (20, 10), (0, 0) })
        {
            await ClickAt(x, y);
        }

        await Expect(Verdict).ToContainTextAsync(new Regex(@"of (9[7-9]|10[0-3]) m²"));
        await Button("Hole").ClickAsync();
        await Drag((14, 1), (19, 5));
        await Expect(Verdict).ToContainTextAsync(new Regex(@"of (7[7-9]|8[0-3]) m²"));

        await Button("Obstacle").ClickAsync();
        await Drag((7, 7), (9, 9));
        await Type("Loss (dB per m)", "2,5");
        await Button("Requirement").ClickAsync();
        await Button("Exclude").ClickAsync();
        await Drag((8, 1), (13, 3));
        await Expect(Verdict).ToContainTextAsync(new Regex(@"of (6[7-9]|7[0-3]) m²"));
        Assert.Equal(2.5, (double)(await SavedFloor())["areas"]![0]!["lossDbPerM"]!);
    }

    [Fact]
    public async Task Floor_IsCopiedWithItsAccessPointsAndAddedAndDeleted()
    {
        await OpenBuilding();
        await Button("Copy floor").ClickAsync();
        await Expect(Picker("Floor")).ToHaveValueAsync("1");
        await Expect(Verdict).ToContainTextAsync("of 400 m² on 2 floors");
        await Button("Add floor").ClickAsync();
        await Expect(Part("Floor")).ToContainTextAsync("No walls yet");

        await Picker("Floor").SelectOptionAsync("0");
        await Button("Delete floor").ClickAsync();

        var radio = Assert.Single(await SavedRadios());
        Assert.Equal((1, 2), ((int)radio["level"]!, (int)radio["x"]!));
        Assert.Equal(5, (await SavedFloor())["walls"]!.AsArray().Count);
    }

    [Fact]
    public async Task Keyboard_DrawsAWallAndPlacesAnAccessPoint()
    {
        await OpenEmpty();
        await Button("New").PressAsync("Enter");
        await Press("w", "Enter", "Shift+ArrowUp", "Enter", "Escape", "Escape");
        await Expect(Part("Floor")).ToContainTextAsync("1 wall");

        await Button("Access points").PressAsync("Enter");
        await Press("t", "Shift+ArrowRight", "Enter");
        var eastM = await Field("East (m)").InputValueAsync();
        await Press("ArrowRight");
        await Expect(Field("East (m)")).Not.ToHaveValueAsync(eastM);
        await Press("Control+z", "n");
        await Expect(Field("East (m)")).ToHaveValueAsync(eastM);

        await Press("Delete");
        await Expect(Verdict).ToContainTextAsync("no access point");
    }

    private async Task OpenBuilding()
    {
        await OpenProject();
        await Button("Building").ClickAsync();
    }
}
