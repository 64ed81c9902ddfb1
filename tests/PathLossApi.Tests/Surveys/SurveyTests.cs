using System.Xml.Linq;

namespace PathLossApi.Tests.Surveys;

public class SurveyTests
{
    private const string Route = "/v1/calibrations";

    /// <summary>Exactly 40 + 30 log d, as a level from 20 dBm.</summary>
    private const string Levels = "Distance (m);RSSI\n1;-20\n10;-50\n100;-80\n1000;-110\n30;NP\nx;-60\n";

    [Fact]
    public async Task Calibration_GivesAModelThatWorksOnEveryRoute()
    {
        var fit = (
            await Service.Default.Upload($"{Route}?form=floating-intercept&frequencyMhz=2400&eirpDbm=20", Levels)
        ).Ok();
        Assert.Equal([6, 7], fit.List("rowsSkipped").Select(row => row.Number("row")));
        Assert.Contains("unheard-points", fit.Codes());

        async Task<JsonNode> Ask(string route, string members) =>
            (await Service.Default.Post($"/v1/{route}", $$"""{ "customModel": {{fit["model"]}}, {{members}} }""")).Ok();

        const string Link = """ "link": { "frequencyMhz": 2400, "distanceM": 10 } """;
        const string Plan = """ "plan": { "floors": [{}] } """;
        const string Radio = """{ "x": 0, "y": 0, "heightM": 1.5, "frequencyMhz": 2400 }""";
        const string Cell =
            """ "resolutionM": 1, "bounds": { "minX": 9.5, "minY": -0.5, "maxX": 10.5, "maxY": 0.5 } """;
        const string Budget =
            """ "link": { "frequencyMhz": 2400 }, "budget": { "txPowerDbm": 0, "sensitivityDbm": -70 } """;
        JsonNode?[] predictions =
        [
            await Ask("predictions", Link),
            (await Ask("predictions/batch", $$""" "items": [{ {{Link}} }] """))["results"]![0],
            (await Ask("comparisons", Link)).List("predictions").Single(one => one.Text("model") == "calibrated"),
            (await Ask("paths", $$"""{{Plan}}, "transmitter": {{Radio}}, "receivers": [{ "x": 10, "y": 0 }]"""))[
                "results"
            ]![0],
        ];
        Assert.All(predictions, one =>
            Assert.Equal((70, "calibrated"), (one.Number("pathLossDb"), one.Text("sigmaBasis")))
        );
        Assert.Equal(
            70,
            (double)(await Ask("coverage", $"{Plan}, {Cell}, \"transmitters\": [{Radio}]"))["pathLossDb"]![0]!
        );
        Assert.Equal(10, (await Ask("ranges", Budget)).Number("rangeM"), 0.01);
    }

    [Fact]
    public async Task UnknownPower_IsWarnedOf() =>
        Assert.Contains(
            "unknown-power",
            (await Service.Default.Upload($"{Route}?frequencyMhz=2400", Levels)).Ok().Codes()
        );

    [Fact]
    public async Task Calibration_AsAPlot_IsLabelled()
    {
        Samples.NeedFont();
        var reply = await Service.Default.Upload($"{Route}?frequencyMhz=2400&eirpDbm=20", Levels, "image/svg+xml");
        Assert.Contains("dB", XDocument.Parse(reply.Text).Root!.Value);
    }

    [Fact]
    public async Task Evaluation_OfWallsWithNoMaterial_SaysWhatItCharged()
    {
        const string Survey = "Distance (m),Walls,PL (dB)\n10,2,69.05\n";
        var answer = (await Service.Default.Upload("/v1/evaluations?frequencyMhz=2400&model=multi-wall", Survey)).Ok();
        Assert.Equal(0, answer["models"]![0].Number("biasDb"));
        Assert.Contains("input-assumed", answer.Codes());
    }

    [Fact]
    public async Task RefusedFit_SaysHowTheColumnsWereRead()
    {
        var problem = (await Service.Default.Upload($"{Route}?form=multi-wall&frequencyMhz=2400", Levels)).Problem();
        Assert.Equal(["distance_m", "rssi_dbm"], problem.List("columns").Select(column => column.Text("readAs")));
    }

    [Fact]
    public async Task MisspeltOption_IsNamed() =>
        Assert.Contains(
            "'frequencyMhz'",
            (await Service.Default.Upload($"{Route}?frequency=2400", Levels)).Error("frequency")
        );

    /// <summary>
    /// The yardsticks are ordinary least squares and kriging on the same five folds, computed elsewhere.
    /// </summary>
    [Theory]
    [InlineData("perdomo-3500-walls", "group=Comms", 7.00, 5.55)]
    [InlineData("perdomo-3500-walls", "group=Library", 6.09, 5.40)]
    [InlineData("auckland-1880-floors", "", 6.18, 4.85)]
    [InlineData("auckland-1880-o2i", "", 6.86, 4.71)]
    [InlineData("ble-2400-open-office", "", 4.52, 3.47)]
    [InlineData("feng-wifi-los", "", 4.76, 3.42)]
    public async Task RealSurvey_IsFittedAtLeastAsWellAsByPlainMethods(
        string site,
        string query,
        double plainDb,
        double krigedDb
    )
    {
        var survey = await File.ReadAllBytesAsync(Samples.Need($"surveys/{site}/links.csv"));
        foreach (var (spatial, yardstickDb) in new[] { (false, plainDb), (true, krigedDb) })
        {
            var check = (await Service.Default.Upload($"{Route}?spatial={spatial}&{query}", survey)).Ok()[
                "crossValidation"
            ];
            Assert.InRange(check.Number("rmseDb"), yardstickDb / 2, yardstickDb + 0.02);
            Assert.InRange(check.Number("hitRate90"), 0.87, 0.93);
        }
    }

    [Theory]
    [InlineData("perdomo-3500-walls", "group=Comms")]
    [InlineData("perdomo-3500-walls", "group=Library")]
    [InlineData("auckland-1880-floors", "eirpDbm=0")]
    public async Task TypicalBuilding_HoldsInARealOne(string site, string query)
    {
        var survey = await File.ReadAllBytesAsync(Samples.Need($"surveys/{site}/links.csv"));
        var models = (await Service.Default.Upload($"/v1/evaluations?{query}", survey)).Ok().List("models");
        Assert.InRange(models.Single(one => one.Text("model") == "typical-building").Number("hitRate90"), 0.8, 1);
        Assert.Equal(models.OrderBy(one => one.Number("rmseDb")), models);
    }

    [Fact]
    public async Task SurveyOnAPlan_HasItsWallsCounted_AndItsErrorsMapped()
    {
        // Free space at 2400 MHz, and 9 dB behind the wall.
        var rows = Enumerable
            .Range(1, 20)
            .Select(x =>
                FormattableString.Invariant($"0,0,1,{x},0,1,{40.052 + (20 * Math.Log10(x)) + (x > 7 ? 9 : 0)}")
            );
        var survey = System.Text.Encoding.UTF8.GetBytes(
            $"tx_x,tx_y,tx_z,rx_x,rx_y,rx_z,path_loss_db\n{string.Join('\n', rows)}"
        );
        const string Options = """
            "frequencyMhz": 2400, "plan": { "floors": [{ "walls": [{ "from": [7.5, -5], "to": [7.5, 5],
              "material": "brick" }] }] }
            """;
        var fit = (
            await Service.Default.Send(Route, Calls.Form(survey, $$"""{ "form": "multi-wall", {{Options}} }"""))
        ).Ok();
        var map = await Service.Default.Send("/v1/evaluations", Calls.Form(survey, $"{{ {Options} }}"), "image/png");
        Assert.Equal(
            9,
            fit.List("coefficients").Single(one => one.Text("name") == "walls_brick").Number("value"),
            1e-3
        );
        Assert.Equal("PNG"u8, map.Bytes.AsSpan(1, 3));
    }
}
