using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using PathLoss.Calibration;
using PathLoss.Coverage;
using PathLoss.Formats.Images;
using PathLoss.Formats.Maps;
using PathLoss.Plans;
using PathLoss.Solvers;
using SkiaSharp;

namespace PathLoss.Tests.Formats;

/// <summary>Maps and plots as files.</summary>
public class OutputTests
{
    // Friis gives 60 dB at this distance at 2400 MHz.
    private const double SixtyDbM = 9.94;

    private static readonly Transmitter Radio = new()
    {
        Id = "=ap",
        X = 0,
        Y = 0,
        HeightM = 1.5,
        FrequencyMhz = 2400,
        PowerDbm = 5,
    };

    private static readonly CoverageRequest Field = new()
    {
        Model = "free-space",
        Plan = new Plan { Floors = [new PlanFloor()] },
        Transmitters = [Radio],
        ResolutionM = 0.5,
        Bounds = new Bounds
        {
            MinX = -15,
            MinY = -15,
            MaxX = 15,
            MaxY = 15,
        },
    };

    [Fact]
    public void ContourGeoJson_FreeSpace_IsAClosedCircle()
    {
        var ring = SixtyDbRing(Field, "plan metres");
        Assert.Equal(ring[0], ring[^1]);
        Assert.All(ring, point => Assert.Equal(SixtyDbM, double.Hypot(point[0], point[1]), 0.03));
    }

    [Fact]
    public void ContourGeoJson_PlanWithAnOrigin_IsLongitudeThenLatitude()
    {
        // At 52° north a degree is 68,678 m of longitude and 111,267 m of latitude.
        var plan = Field.Plan with
        {
            Origin = new PlanOrigin { Latitude = 52, Longitude = 4 },
        };
        Assert.All(SixtyDbRing(Field with { Plan = plan }, "WGS 84"), point =>
            Assert.Equal(SixtyDbM, double.Hypot((point[0] - 4) * 68_678, (point[1] - 52) * 111_267), 0.03)
        );
    }

    [Fact]
    public async Task CoverageCsv_Map_StartsInTheSouthWestAndKeepsIdsAsText()
    {
        using var output = new MemoryStream();
        await CoverageCsv.WriteAsync(output, Map(Field with { Layers = ["receivedDbm", "bestServer"] }));
        var lines = Encoding.UTF8.GetString(output.ToArray()).Split("\r\n");

        // Friis gives 66.44 dB at 20.86 m.
        Assert.Equal(["x_m,y_m,received_dbm,best_server", "-14.75,-14.75,-61.44,'=ap"], lines[..2]);
        Assert.Equal(1 + (60 * 60) + 1, lines.Length);
    }

    [Fact]
    public void CoveragePicture_SameLevelOnDifferentMaps_HasOneColour()
    {
        // The pixel is in the map's north-west corner, which both maps have at −61 dBm.
        var far = Field with { Bounds = Field.Bounds! with { MaxX = 285, MinY = -285 }, ResolutionM = 1 };
        using var small = SKBitmap.Decode(CoveragePicture.Draw(Map(Field), "receivedDbm"));
        using var large = SKBitmap.Decode(CoveragePicture.Draw(Map(far), "receivedDbm"));
        Assert.Equal(small.GetPixel(42, 98), large.GetPixel(42, 98));
        Assert.NotEqual(small.GetPixel(42, 98), small.GetPixel(540, 540));
    }

    [Theory]
    [InlineData("pathLossDb")]
    [InlineData("sigmaDb")]
    [InlineData("bestServer")]
    [InlineData("coverageProbability")]
    public void CoveragePicture_LongNamesAtTheEdge_LeaveTheMarginClear(string layer)
    {
        var request = Field with
        {
            Model = "typical-building",
            Transmitters = [Radio with { Id = new string('W', 200), X = -15 }],
        };
        using var picture = SKBitmap.Decode(CoveragePicture.Draw(Map(request), layer));
        Assert.All(
            Enumerable
                .Range(0, picture.Height)
                .SelectMany(y => new[] { picture.GetPixel(10, y), picture.GetPixel(picture.Width - 10, y) }),
            colour => Assert.Equal(SKColors.White, colour)
        );
    }

    [Fact]
    public void Subtitle_RayTracing_IsSaidOnce() =>
        Assert.StartsWith(
            "ray-tracing · 2400 MHz",
            CoveragePicture.Subtitle(Map(Field with { Model = null, Method = PathMethod.RayTracing, ResolutionM = 5 }))
        );

    [Theory]
    [InlineData(10, -70, "−40 and above", "below −100", 8)]
    [InlineData(10, -125, "−40 and above", "below −130", 11)]
    [InlineData(1, -70, "−39 and above", "below −102", 23)]
    public void Received_Scale_DependsOnlyOnTheStepAndSensitivity(
        double stepDb,
        double sensitivityDbm,
        string top,
        string bottom,
        int classes
    )
    {
        var swatches = CoverageLegends.Levels("", stepDb, sensitivityDbm).Swatches;
        Assert.Equal((top, bottom, classes), (swatches[0].Label, swatches[^1].Label, swatches.Count));
    }

    [Theory]
    [InlineData("Simulated AP-17 5 GHz|Simulated AP-9 5 GHz", "AP-17|AP-9")]
    [InlineData("Hall 2.4 GHz|Hall 5 GHz", "Hall 2.4 GHz|Hall 5 GHz")]
    [InlineData("Office AP 1|Office AP 2", "AP 1|AP 2")]
    [InlineData("Main hall", "Main hall")]
    [InlineData("ap|ap", "ap|ap")]
    [InlineData("building-7-level-2-east-0041", "buildin…-2-east-0041")]
    public void ServerLabels_Ids_LoseOnlyWhatAllShare(string ids, string labels) =>
        Assert.Equal(labels.Split('|'), ServerLabels.Of([.. ids.Split('|')]));

    [Fact]
    public void ToSvg_UsersText_StaysText()
    {
        Samples.NeedFont();
        const string Hostile = "</text><script>a&b</script>";
        using var plot = new ScottPlot.Plot();
        plot.Title(Hostile);
        var svg = XDocument.Parse(Axes.ToSvg(600, 400, (plot, new ScottPlot.PixelRect(0, 600, 400, 0))));
        Assert.Contains(Texts(svg), text => text.Value == Hostile);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }

    [Fact]
    public void CalibrationPlot_Svg_IsLabelledInSansSerif()
    {
        Samples.NeedFont();
        var survey = Read.Survey("distance_m,PL\n1,40\n3,52\n10,66\n30,77", new() { FrequencyMhz = 2400 }).Survey;
        var result = Calibrator.Fit(survey, new CalibrationOptions());
        var texts = Texts(XDocument.Parse(CalibrationPicture.ToSvg(result)));
        Assert.Contains(texts, text => text.Value == "Path loss (dB)");
        Assert.Contains(texts, text => text.Value.Contains("4 readings", StringComparison.Ordinal));
        Assert.All(texts, text => Assert.EndsWith("sans-serif", text.Attribute("font-family")?.Value));
    }

    private static List<XElement> Texts(XDocument svg) =>
        [.. svg.Descendants().Where(element => element.Name.LocalName == "text")];

    private static CoverageMap Map(CoverageRequest request) =>
        CoverageEngine.Draw(Predictor.Default, request, WorkLimits.Default, default);

    private static double[][] SixtyDbRing(CoverageRequest request, string system)
    {
        var root = JsonNode.Parse(ContourGeoJson.Write(Map(request), "pathLossDb"))!;
        Assert.StartsWith(system, (string?)root["coordinateSystem"]);
        var feature = root["features"]!.AsArray().Single(one => (double?)one!["properties"]!["pathLossDb"] == 60)!;
        return Assert.Single(feature["geometry"]!["coordinates"].Deserialize<double[][][]>()!);
    }
}
