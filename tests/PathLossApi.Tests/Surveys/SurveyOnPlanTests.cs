using System.Text;

namespace PathLossApi.Tests.Surveys;

/// <summary>
/// A made-up survey of two floors: free space, 15 dB behind the wall at x = 7.5, and 11 dB for the floor.
/// </summary>
public class SurveyOnPlanTests
{
    private const string Computed = """{ "base": "concrete", "thicknessM": 0.4 }""";

    [Theory]
    [InlineData(Computed)]
    [InlineData("""{ "lossDb": 3 }""")]
    [InlineData("""{ "lossDb": 40 }""")]
    public async Task FittedWall_ReplacesThePlansFigure_OnEveryChannel(string material)
    {
        var fit = (await Calibrate(Rows(), material)).Ok();
        Assert.Single(fit.List("coefficients"), one => one.Text("name") == "walls_core");
        foreach (var mhz in (int[])[5180, 5280, 5745])
        {
            var result = await Predict(fit, material, mhz);
            Assert.Equal(FreeSpaceDb(mhz, 15) + 15, result.Number("pathLossDb"), 1.0);
            Assert.Empty(result.Codes());
        }
    }

    [Fact]
    public async Task LossStatedAnew_IsUsed_WithAWarning()
    {
        var fit = (await Calibrate(Rows(), """{ "lossDb": 3 }""")).Ok();
        var result = await Predict(fit, """{ "lossDb": 30 }""", 5180);
        Assert.Equal(30, result.List("terms")[^1].Number("lossDb"), 0.011);
        Assert.Equal("input-assumed", Assert.Single(result.Codes()));
    }

    [Fact]
    public async Task ModelFittedAlongRoutes_WarnsOnTheStraightLine()
    {
        var fit = (await Calibrate(Rows(), Computed, """ "method": "dominant-path", "turnLossDb": 90, """)).Ok();
        Assert.Equal(90, fit["model"].Number("turnLossDb"));
        Assert.Contains("looks-wrong", (await Predict(fit, Computed, 5180)).Codes());
    }

    [Fact]
    public async Task HeightsAboveEachFloor_GiveTheSameFit()
    {
        var absolute = (await Calibrate(Rows(), Computed)).Ok();
        var relative = (await Calibrate(Rows(storeyM: 0), Computed)).Ok();
        Assert.Equal(absolute["coefficients"]!.ToJsonString(), relative["coefficients"]!.ToJsonString());
        Assert.Contains("input-assumed", relative.Codes());
    }

    [Fact]
    public async Task HeightThatContradictsItsLevel_IsSkipped_AndManyAreRefused()
    {
        const string Row = "0,0,1.5,0,5,0,4.5,0,5180,70\n";
        var skipped = Assert.Single((await Calibrate(Rows() + Row, Computed)).Ok().List("rowsSkipped"));
        Assert.Equal(122, skipped.Number("row"));
        Assert.Contains("says level 0", skipped.Text("reason"));
        var many = Rows() + string.Concat(Enumerable.Repeat(Row, 20));
        Assert.Contains("says level 0", (await Calibrate(many, Computed)).Error("plan"));
    }

    [Fact]
    public async Task TransmittersLevel_IsImpliedByTheFloorsCrossed_OrElseWarnedOf()
    {
        var unlevelled = Rows().Replace("tx_z,tx_level", "a,b").Replace("rx_z", "c");
        var lines = unlevelled.TrimEnd().Split('\n');
        var counted = string.Join(
            '\n',
            lines.Select((line, i) => $"{line},{(i == 0 ? "floors" : line.Split(',')[7])}")
        );
        var fit = (await Calibrate(counted, Computed)).Ok();
        Assert.Equal(15, fit.List("coefficients").Single(one => one.Text("name") == "walls_core").Number("value"), 1.0);
        Assert.DoesNotContain("txLevel", fit["warnings"]!.ToJsonString());
        Assert.Contains("txLevel", (await Calibrate(unlevelled, Computed)).Ok()["warnings"]!.ToJsonString());

        var withReceiversZ = Rows().Replace("tx_z,tx_level", "a,b");
        Assert.Contains("txLevel", (await Calibrate(withReceiversZ, Computed)).Ok()["warnings"]!.ToJsonString());
    }

    [Fact]
    public async Task SurveyOffThePlan_LooksWrong() =>
        Assert.Contains("looks-wrong", (await Calibrate(Rows(eastM: 500), Computed)).Ok().Codes());

    private static double FreeSpaceDb(double mhz, double metres) => (20 * Math.Log10(mhz * metres)) - 27.552;

    private static string Rows(double storeyM = 3, double eastM = 0)
    {
        string Row(int i)
        {
            var x = 1 + (i % 20);
            var level = i / 20 % 2;
            var mhz = i % 3 == 0 ? 5180 : 5580;
            var lossDb = FreeSpaceDb(mhz, double.Hypot(x, 3 * level)) + (x > 7 ? 15 : 0) + (11 * level);
            return FormattableString.Invariant(
                $"{eastM},0,1.5,0,{eastM + x},0,{1.5 + (storeyM * level)},{level},{mhz},{lossDb}\n"
            );
        }

        return "tx_x,tx_y,tx_z,tx_level,rx_x,rx_y,rx_z,level,frequency_mhz,path_loss_db\n"
            + string.Concat(Enumerable.Range(0, 120).Select(Row));
    }

    private static string Plan(string material)
    {
        const string Walls = """
            "walls": [{ "from": [7.5, -9], "to": [7.5, 9], "material": "core" },
                      { "from": [-1, 9], "to": [21, 9], "material": "glass" }]
            """;
        return $$"""
            "plan": { "materials": { "core": {{material}} },
                      "floors": [{ {{Walls}} }, { "level": 1, "slab": "concrete", {{Walls}} }] }
            """;
    }

    private static Task<Reply> Calibrate(string survey, string material, string others = "") =>
        Service.Default.Send(
            "/v1/calibrations",
            Calls.Form(Encoding.UTF8.GetBytes(survey), $"{{ {others} {Plan(material)} }}")
        );

    private static async Task<JsonNode> Predict(JsonNode fit, string material, int mhz)
    {
        var request = $$"""
            { "customModel": {{fit["model"]}}, {{Plan(material)}}, "receivers": [{ "x": 15, "y": 0 }],
              "transmitter": { "x": 0, "y": 0, "heightM": 1.5, "frequencyMhz": {{mhz}} } }
            """;
        return (await Service.Default.Post("/v1/paths", request)).Ok()["results"]![0]!;
    }
}
