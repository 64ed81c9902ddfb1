using System.IO.Compression;
using System.Text;

namespace PathLossApi.BrowserTests;

/// <summary>Whole jobs, from the first file to the last.</summary>
public sealed class JourneyTests(Stage stage) : DesignTest(stage)
{
    private ILocator Badge => Verdict.Locator(".badge");

    [Fact]
    public async Task Picture_BecomesADesignWithAReport()
    {
        await OpenEmpty();
        await Expect(Part("Start")).ToBeVisibleAsync();
        await Drop("office.png", Drawing.Png());
        await SetScale();

        // Review the walls: one goes, and the rest are brick.
        Fitted = (2, 2, 38, 18);
        await ClickAt(8, 10);
        await Button("Delete").ClickAsync();
        await Press("Control+a");
        await Field("Material").SelectOptionAsync("brick");

        await Button("Next: Requirement →").ClickAsync();
        await Button("Cover").ClickAsync();
        await Drag((3, 3), (33, 17));
        await Field("Designed for").SelectOptionAsync("voice");
        await Button("Next: Access points →").ClickAsync();
        await Button("Place automatically").ClickAsync();
        await Expect(Part("Placement")).ToContainTextAsync(new Regex(@"Placed \d+ access points"));
        await Expect(Criterion("maxCoChannel")).ToHaveClassAsync(new Regex("missed"));
        await Button("Plan channels").ClickAsync();

        // The zone is 30 × 14 m.
        await Expect(Badge).ToHaveTextAsync("Passes");
        await Expect(Verdict).ToContainTextAsync(new Regex(@"of 4[0-3]\d m² meets"));
        await Expect(Verdict).ToContainTextAsync(new Regex(@"would find \d+ to \d+ %.*Chance that it passes: .*\d+ %"));

        await Button("Report").ClickAsync();
        Assert.Equal("%PDF"u8.ToArray(), (await Download("Download the report (PDF)"))[..4]);
        using var zip = new ZipArchive(new MemoryStream(await Download("OpenIntent")));
        using var json = zip.Entries.Single(entry => entry.Name.EndsWith(".json", StringComparison.Ordinal)).Open();
        var saved = await Saved();
        Assert.Equal(saved["transmitters"]!.AsArray().Count, JsonNode.Parse(json)!["accesspoints"]!.AsArray().Count);
        Assert.Contains(zip.Entries, entry => entry.FullName.StartsWith("images/", StringComparison.Ordinal));

        await Page.ReloadAsync();
        Assert.StartsWith("data:image/", (string?)saved["plan"]!["floors"]![0]!["image"]!["dataUrl"]);
        Assert.True(JsonNode.DeepEquals(saved, await Saved()));
    }

    [Fact]
    public async Task Pdf_IsScaledAndCropped()
    {
        await OpenEmpty();
        await Expect(Part("Start")).ToBeVisibleAsync();
        await Drop("office.pdf", Drawing.Pdf());
        await SetScale();

        Fitted = (2, 2, 38, 18);
        await Button("Crop").ClickAsync();
        await Drag((1.6, 1.6), (21, 18.4));

        await Expect(Part("Floor")).ToContainTextAsync(new Regex(@"(18\.[89]|19\.[0-2]) × 1[56]\.\d m"));
    }

    [Fact]
    public async Task ClientsProject_ShowsWhyItFailsAndFollowsAChange()
    {
        var path = Samples.Need("plans/esx-hospital/hospital-requirements.esx");
        await OpenEmpty();
        await OpenFile(path);
        await Opened("Hospital");

        // All its radios are on channel 36.
        await Expect(Badge).ToHaveTextAsync("Fails");
        await Expect(Criterion("maxCoChannel")).ToHaveClassAsync(new Regex("missed"));
        await Expect(Picker("Map")).ToHaveValueAsync("coChannelCount");
        await Expect(Part("Where it fails")).ToContainTextAsync("Channel overlap");
        var before = await Share();

        await Button("Plan channels").ClickAsync();
        await Expect(Part("Channels")).ToContainTextAsync("48 radios on");
        var planned = await Share();
        Assert.InRange(planned, before + 10, 100);

        var bodies = new List<string>();
        Page.Request += (_, request) => bodies.Add(request.PostData ?? "");
        Fitted = (2.64, 2.31, 82.84, 57.14);
        await Drag((21.24, 27.8), (70, 30));
        await Expect(Field("Name")).ToHaveValueAsync("Simulated AP-90");
        Assert.NotEqual(planned, await Share());
        Assert.NotEmpty(bodies);
        Assert.DoesNotContain(bodies, body => body.Contains("data:image", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Survey_NarrowsTheBandsAndGuidesTheNextPlacement()
    {
        await OpenProject();
        await Button("Survey").ClickAsync();
        await Button("Add reading").ClickAsync();
        await ClickAt(10, 5);
        await Page.Keyboard.TypeAsync("-62\n");
        await ClickAt(19.5, 9.5);
        await Button("Not heard").ClickAsync();
        await Expect(Part("Readings")).ToContainTextAsync("2 readings, 1 not heard");

        await Drop("walk.csv", Encoding.UTF8.GetBytes(Sheet()));
        await Expect(Part("Readings")).ToContainTextAsync("Added 40 readings");
        await Expect(Part("Readings")).ToContainTextAsync("1 reading of no access point in this project");
        await Expect(Part("Calibration")).ToContainTextAsync("weaker than predicted");
        await Settled();
        await Button("Calibrate").ClickAsync();

        var band = Part("Calibration").Locator("tr:has-text('90 % band') td");
        await Expect(band.Nth(2)).ToHaveTextAsync(new Regex(@"^±[1-7]\.\d dB$"));
        await Expect(band.Nth(1)).ToHaveTextAsync(new Regex(@"^±1\d\.\d dB$"));

        // The calibration keeps the plan's wall: 4 m out is −47.1 dBm behind it, and 2.5 m out is −32.9 before it.
        await Settled();
        await PointAt(6, 5);
        await Expect(Readout).ToContainTextAsync(new Regex(@"−4[5-9]\.\d dBm from west"));
        await PointAt(4.5, 5);
        await Expect(Readout).ToContainTextAsync(new Regex(@"−3[1-5]\.\d dBm from west"));

        await Button("Report").ClickAsync();
        await Expect(Part("What it rests on")).ToContainTextAsync("My calibration");
        await Expect(Part("What it rests on")).Not.ToContainTextAsync(new Regex(@"calibrated:|walls_|\blink\.\w"));

        await Button("Survey").ClickAsync();
        await Button("Place again").ClickAsync();
        await View.GetByLabel("Start afresh").CheckAsync();
        await Button("Place automatically").ClickAsync();
        await Expect(Part("Placement")).ToContainTextAsync("Placed");
        var saved = await Saved();
        Assert.NotNull(saved["customModel"]);
        Assert.DoesNotContain(saved["transmitters"]!.AsArray(), radio => (string?)radio!["id"] == "west");
        Assert.Equal(2, (double)saved["survey"]!["transmitters"]![0]!["x"]!);
    }

    /// <summary>20 dBm, less 39 + 35 log d and the 7 dB wall, give or take 1 dB.</summary>
    private static string Sheet()
    {
        var rows = Enumerable
            .Range(0, 40)
            .Select(i =>
            {
                var (x, y) = (0.5 + (2 * (i % 10)), 1.5 + (2.5 * (i / 10)));
                var lossDb = 39 + (35 * Math.Log10(double.Hypot(x - 2, y - 5))) + (x > 5 ? 7 : 0) + (i % 3) - 1;
                return FormattableString.Invariant($"west,{x},{y},{20 - lossDb:F1}\n");
            });
        return $"AP,X,Y,RSSI\n{string.Concat(rows)}neighbour,3,3,-80\n";
    }

    /// <summary>Clicks the two ends of the 36 m front, on a sheet that is fitted to the map.</summary>
    private async Task SetScale()
    {
        await Expect(Part("Scale")).ToBeVisibleAsync();
        await Expect(Canvas).ToHaveAttributeAsync("data-drawing", "shown");
        Fitted = (0, 0, Drawing.SheetWidthM, Drawing.SheetHeightM);
        await ClickAt(2, 2);
        await ClickAt(38, 2);
        await Page.Keyboard.TypeAsync("36\n");
        await Expect(Part("Floor")).ToContainTextAsync(new Regex(@"3[56]\.\d × 1[56]\.\d m, \d+ walls"));
    }
}
