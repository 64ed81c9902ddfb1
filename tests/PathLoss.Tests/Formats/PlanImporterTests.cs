using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;

namespace PathLoss.Tests.Formats;

public class PlanImporterTests
{
    [Theory]
    [InlineData("ekahau")]
    [InlineData("openintent")]
    public void Import_OnePlanInEitherFormat_GivesTheSameMetresAndLosses(string format)
    {
        var imported = Read.Plan(format == "ekahau" ? Archives.Zip(PlanFiles.Ekahau) : Read.Utf8(PlanFiles.OpenIntent));
        var wall = Assert.Single(imported.Walls());
        var radio = Assert.Single(imported.Transmitters!);
        var area = Assert.Single(imported.Plan.Floors[0].Areas!);
        Assert.Equal(format, imported.Format);
        Assert.Equal([1, 9, 11, 9], [.. wall.From, .. wall.To]);
        Assert.Equal(6, imported.Plan.Materials![wall.Material!].LossDb);
        Assert.Equal([1, 1, 3, 1, 3, 3], area.Points.SelectMany(point => point));
        Assert.Equal((5, 8, 2.5, 5180, 13.01), (radio.X, radio.Y, radio.HeightM, radio.FrequencyMhz, radio.PowerDbm));
    }

    [Fact]
    public void Import_OpenIntentWallOfNoMaterial_KeepsItsOwnHeight()
    {
        var imported = Read.Plan(
            PlanFiles.OpenIntent.Replace("\"wall_type\": \"W\"", """ "wall_type": "Brick", "height": 1.2""")
        );
        Assert.Equal(1.2, Assert.Single(imported.Walls()).TopM);
        imported.Warnings.AssertSays("input-assumed", "brick is assumed");
    }

    [Fact]
    public void Import_SavedProjectOrPlan_IsItself()
    {
        var saved = Read.Plan(Archives.Zip(PlanFiles.Ekahau)) with { RxGainDbi = -7, Model = "multi-wall" };
        var again = Read.Plan(saved.ToJson());
        Assert.Equal("plan", again.Format);
        Assert.Equal(saved.ToJson(), (again with { Format = saved.Format, Warnings = saved.Warnings }).ToJson());
        Assert.Equal(saved.Plan.ToJson(), Read.Plan(saved.Plan.ToJson()).Plan.ToJson());
    }

    [Fact]
    public void Import_Crop_CutsWallsAndAreas_AndLeavesOutRadios()
    {
        var imported = Read.Plan(PlanFiles.OpenIntent, new() { Crop = [2, 0, 4, 10] });
        Assert.Equal([2, 9, 4, 9], imported.Walls().SelectMany(wall => wall.From.Concat(wall.To)));
        Assert.Equal(1.5, Polygons.Through(Assert.Single(imported.Plan.Floors[0].Areas!).Points).Area, 6);
        Assert.Empty(imported.Transmitters!);
        imported.Warnings.AssertSays("input-ignored", "1 radio outside crop");
        Assert.Contains("crop", Read.Refusal(() => Read.Plan(PlanFiles.OpenIntent, new() { Crop = [4, 0, 2, 10] })));
    }

    [Fact]
    public void Import_BandThatNoRadioIsIn_KeepsNone_AndSaysSo()
    {
        var imported = Read.Plan(PlanFiles.OpenIntent, new() { BandMhz = 3600 });
        Assert.Empty(imported.Transmitters!);
        imported.Warnings.AssertSays("looks-wrong", "No radio is in the 3600 MHz band");
    }

    [Fact]
    public void Import_OptionOfAnotherFormat_IsNamed() =>
        Assert.Contains(Read.Plan(PlanFiles.OpenIntent, new() { Page = 2 }).Warnings, warning =>
            warning is { Code: "input-ignored", Path: "page" }
        );

    [Fact]
    public void Import_ArchiveOfSeveralFiles_TakesTheProject_OrRefusesToChoose()
    {
        var drawing = Dxf.Drawing(Dxf.Box(0, 0, 9, 9));
        var imported = Read.Plan(Archives.Zip(("a.dxf", drawing), ("b.json", PlanFiles.OpenIntent), ("c.json", "{")));
        Assert.Equal("openintent", imported.Format);
        imported.Warnings.AssertSays("input-ignored", "other plans, 'a.dxf'");
        Assert.Contains("several", Read.Refusal(() => Read.Plan(Archives.Zip(("a.dxf", drawing), ("b.dxf", drawing)))));
    }

    [Theory]
    [InlineData("")]
    [InlineData(""", "wall_segments": []""")]
    public void Import_EmptyOrMissingWallList_IsAFloorWithNoWalls(string walls)
    {
        var imported = Read.Plan($$"""{"floorplans": [{"dimensions": [{"unit": "meters", "width": 20}]{{walls}}}]}""");
        Assert.Empty(imported.Walls());
        imported.Warnings.AssertSays("looks-wrong", "no walls");
    }

    [Fact]
    public void Import_GeoJsonRooms_ShareOneWallOfTheHeavierMaterial()
    {
        // On the equator, 0.0001° is 11.132 m of longitude and 11.057 m of latitude.
        var imported = Read.Plan(PlanFiles.GeoJson);
        Assert.Equal((4 * 11.132) + (3 * 11.057), imported.Walls().LengthM(), 0.01);
        Assert.Equal((2 * 11.132) + (2 * 11.057), imported.Walls(-1).LengthM(), 0.01);
        Assert.Equal("brick", Assert.Single(imported.Walls().Crossed([5, 5], [15, 5])).Material);
        Assert.Equal(10, imported.Plan.Origin!.Longitude);
        imported.Warnings.AssertSays("input-ignored", "1 feature");
    }

    [Fact]
    public void Import_GeoJsonNotInDegrees_IsMetresWithAWarning()
    {
        var imported = Read.Plan("""{"type": "LineString", "coordinates": [[0, 0], [30, 40]]}""");
        Assert.Equal(50, imported.Walls().LengthM());
        imported.Warnings.AssertSays("input-assumed", "read as metres");
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("AC1032", "DWG")]
    [InlineData("AutoCAD Binary DXF", "binary DXF")]
    [InlineData("<svg/>", "SVG")]
    [InlineData("a,b\n1,2", "a CSV table")]
    [InlineData("GAIN 3\nHORIZONTAL 360", "MSI")]
    [InlineData("{\"floors\": []}", "at least one floor")]
    [InlineData("{\"a\": 1}", "neither OpenIntent")]
    [InlineData("{\n\"floorplans\": [", "cut short, near line 2")]
    [InlineData("{\"floorplans\": [{}]}", "no scale")]
    [InlineData("{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [1, 0], [1, 1], [0, 1]]]}", "feature 1")]
    public void Import_ForeignOrDamagedFile_SaysWhatItSeemsToBe(string text, string words) =>
        Assert.Contains(words, Read.Refusal(() => Read.Plan(text)));

    [Fact]
    public void Import_ForeignOrDamagedArchive_SaysWhatItSeemsToBe()
    {
        Assert.Contains("xlsx", Read.Refusal(() => Read.Plan(Archives.Xlsx("a"))));
        Assert.Contains("'notes.txt'", Read.Refusal(() => Read.Plan(Archives.Zip(("notes.txt", "a")))));
        Assert.Contains("cut short", Read.Refusal(() => Read.Plan(Archives.Zip(PlanFiles.Ekahau)[..500])));
    }

    [Theory]
    [InlineData("floorPlans.json")]
    [InlineData("plan.dxf")]
    public void Import_ArchiveThatExpandsPastTheLimit_NamesIt(string name)
    {
        var bytes = Archives.Zip((name, new string(' ', 100_001)));
        var limits = FileLimits.Default with { ExpandedBytes = 100_000 };
        Assert.Contains("100000 bytes (ExpandedBytes)", Read.Refusal(() => Read.Plan(bytes, limits: limits)));
    }

    [Fact]
    public void Import_ArchiveOfTooManyFiles_NamesTheLimit()
    {
        var bytes = Archives.Zip(Enumerable.Range(0, 10_001).Select(i => ($"{i}", "")));
        Assert.Contains("10000 files", Read.Refusal(() => Read.Plan(bytes)));
    }
}
