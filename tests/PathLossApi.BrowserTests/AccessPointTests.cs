namespace PathLossApi.BrowserTests;

public sealed class AccessPointTests(Stage stage) : DesignTest(stage)
{
    /// <summary>The first release saved the radios of one box with nothing to tie them but their place.</summary>
    private static readonly string TwoBoxes = TwoRooms.Replace(
        """{ "id": "west", "x": 2, "y": 5, "heightM": 1.5, "frequencyMhz": 2400, "powerDbm": 20 }""",
        """
        { "id": "Hall 2.4 GHz", "x": 2, "y": 5, "frequencyMhz": 2412, "powerDbm": 10 },
        { "id": "Hall 5 GHz", "x": 2, "y": 5, "frequencyMhz": 5180, "powerDbm": 17 },
        { "id": "Lab", "x": 15, "y": 5, "frequencyMhz": 5180, "powerDbm": 14 }
        """,
        StringComparison.Ordinal
    );

    [Fact]
    public async Task Drag_MovesEveryRadioOfTheBoxWithACoarseMapAndThenAFineOne()
    {
        await OpenProject(TwoBoxes);
        await PointAt(2, 5);
        await Page.Mouse.DownAsync();
        await PointAt(10, 2);
        await Expect(Canvas).ToHaveAttributeAsync("data-detail", "coarse");
        await Page.Mouse.UpAsync();
        await Settled();

        await PointAt(9, 2);
        await Expect(Readout).ToContainTextAsync("from Hall");
        var radios = await SavedRadios();
        Assert.All(radios[..2], radio => Assert.Equal(10, (double)radio["x"]!, 0.05));
        Assert.Equal(15, (double)radios[2]["x"]!);
    }

    [Fact]
    public async Task Channel_IsChosenByNumberAndWidthAndIsNotTakenForAFrequency()
    {
        await OpenProject(TwoBoxes);
        await Button("Lab").ClickAsync();
        await Field("Channel").SelectOptionAsync(new SelectOptionValue { Label = "44" });
        await Field("Width").SelectOptionAsync("80");
        await Unfold("Position and frequency");
        await Expect(Field("Frequency (MHz)")).ToHaveValueAsync("5210");

        await Type("Frequency (MHz)", "44");

        await Expect(Part("Access point").GetByRole(AriaRole.Alert)).ToContainTextAsync("choose the channel");
        await Expect(Part("In this band")).ToContainTextAsync("2 access points");
        var lab = (await SavedRadios())[2];
        Assert.Equal((5210, 80), ((int)lab["frequencyMhz"]!, (int)lab["widthMhz"]!));
    }

    [Fact]
    public async Task Many_TakeOnePowerInTheBandAndACopyKeepsItsAntenna()
    {
        await OpenProject(TwoBoxes);
        await View.GetByLabel("Select all").CheckAsync();
        await Expect(Field("Power (dBm)")).ToHaveAttributeAsync("placeholder", "Mixed");
        await Type("Power (dBm)", "8");

        await Button("Hall").ClickAsync();
        await Unfold("Antenna");
        await Field("Pattern").SelectOptionAsync("sector");
        await Type("Direction (°)", "90");
        await Field("Downtilt (°)").FillAsync("10");
        await Button("Copy").ClickAsync();

        var radios = await SavedRadios();
        Assert.Equal([10, 8, 8, 10, 8], radios.Select(radio => (int)radio["powerDbm"]!));
        Assert.Equal(["AP 1", "AP 1"], radios[3..].Select(radio => (string?)radio["accessPoint"]));
        Assert.Equal("""{"beamwidthDeg":65,"azimuthDeg":90,"tiltDeg":10}""", radios[4]["antenna"]!.ToJsonString());
    }

    [Fact]
    public async Task Reading_KeepsTheRadioWhereItWasMeasured()
    {
        await OpenProject();
        await AddReading();
        await Button("Access points").ClickAsync();
        await Drag((2, 5), (15, 5));
        await AddReading();

        var survey = (await Saved())["survey"]!;
        Assert.Equal([2, 15], survey["transmitters"]!.AsArray().Select(radio => Math.Round((double)radio!["x"]!)));
        Assert.Equal(["west", "west (place 2)"], survey["readings"]!.AsArray().Select(row => (string?)row!["txId"]));
    }

    private async Task AddReading()
    {
        await Button("Survey").ClickAsync();
        await Button("Add reading").ClickAsync();
        await ClickAt(10, 8);
        await Page.Keyboard.TypeAsync("-55\n");
    }
}
