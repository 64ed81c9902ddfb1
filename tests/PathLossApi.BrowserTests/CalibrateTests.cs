namespace PathLossApi.BrowserTests;

public sealed class CalibrateTests(Stage stage) : PageTest(stage)
{
    private ILocator Ranking => Card("The catalogue on this survey");

    [Fact]
    public async Task Calibration_OpensOnTheExampleAndServesTheOtherViews()
    {
        await Open("#calibrate");
        await Expect(View.Locator(".chart .dots")).ToHaveCountAsync(2);
        await Expect(Ranking).ToContainTextAsync("COST 231 multi-wall");
        var model = JsonNode.Parse(await Download("Download the model"))!;
        await Expect(Figure("Readings used")).ToHaveTextAsync(model["readings"]!.ToString());

        await Button("Use for links").ClickAsync();
        await Expect(Card("My calibration")).ToBeVisibleAsync();
        await Expect(Card("Bands")).ToContainTextAsync("from your survey");

        await GoTo("Calibrate");
        await Button("Add the readings to the design").ClickAsync();
        await Expect(View.GetByText(new Regex(@"^\d+ readings, \d+ not heard$"))).ToBeVisibleAsync();

        // The fit knew nothing of the plan's walls, so the design must not take it.
        Assert.Null(JsonNode.Parse(await Download("Save"))!["customModel"]);
    }

    [Fact]
    public async Task RawPerdomoFile_IsFittedAndRankedOnceItsFrequencyAndPowerAreGiven()
    {
        var path = Samples.Need("surveys/perdomo-3500-walls/raw/RD_Comms_C1.csv");
        await Open("#calibrate");
        await OpenFile(path);
        await Expect(Figure("Readings used")).ToHaveTextAsync("718");
        await Expect(Page.GetByLabel("Read Num_drywall as")).ToHaveValueAsync("walls_plasterboard");
        await Expect(Ranking).ToContainTextAsync("Give the frequency and the EIRP");
        await Expect(Button("Use for links")).ToBeDisabledAsync();
        await View.Locator("summary:text-is('Skipped rows')").ClickAsync();
        await Expect(Figure("Not heard")).ToHaveTextAsync("194");
        await Expect(Card("Calibration").Locator("tbody tr").First).ToContainTextAsync("No signal was heard");

        await Field("Frequency (MHz)").FillAsync("3500");
        await Field("EIRP (dBm)").FillAsync("10");

        await Expect(Ranking).ToContainTextAsync("3GPP indoor office");
        await Expect(Figure("Error on unseen readings")).ToHaveTextAsync(new Regex(@"^6\.\d dB$"));
    }

    [Fact]
    public async Task UnknownColumn_IsCorrectedAndStaysSoAcrossAReload()
    {
        const string Heading = "<img src=x onerror=alert(1)>";
        ExpectedStatus = 400;
        await Open("#calibrate");

        // 30 dB for each tenfold distance, give or take 0.1 dB.
        var rows = "39.9,1\n40.1,1\n69.9,10\n70.1,10\n99.9,100\n100.1,100\n";
        await OpenFile("walk.csv", $"path_loss_db,{Heading}\n{rows}");
        await Expect(View.Locator(".banner")).ToContainTextAsync("distance");
        await Field("Equation").SelectOptionAsync("floating-intercept");
        await Page.GetByLabel($"Read {Heading} as").SelectOptionAsync("distance_m");

        var exponent = Card("Coefficients").Locator("tr:has-text('Exponent') td").Nth(1);
        await Expect(exponent).ToHaveTextAsync("3.00");
        await Page.ReloadAsync();
        await Expect(exponent).ToHaveTextAsync("3.00");
        await Expect(Card("Columns")).ToContainTextAsync(Heading);
        await Expect(View.Locator("img")).ToHaveCountAsync(0);
    }
}
