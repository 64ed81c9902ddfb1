using System.Text;

namespace PathLossApi.Tests.Surveys;

/// <summary>
/// The ways to send one made-up walk: free space and 10 dB more for each decade, from a radio at (0, 0) that sends
/// 14 dBm into 3 dBi, to a phone that hears down to −72 dBm.
/// </summary>
public class SurveyInputTests
{
    private const string Route = "/v1/calibrations";
    private const string Radio =
        """{ "id": "a-5", "accessPoint": "hall", "x": 0, "y": 0, "heightM": 1.5, "frequencyMhz": 5180, "powerDbm": 14, "antenna": { "gainDbi": 3 } }""";
    private const string Project = $$"""
        "formatVersion": 1, "name": "Depot", "requirement": { "profile": "voice" }, "noiseFigureDb": 9,
        "plan": { "floors": [{}] }, "transmitters": [{{Radio}}]
        """;

    private static readonly (int X, int Y, double? Dbm)[] Walk =
    [
        .. Enumerable
            .Range(1, 40)
            .Select(i => (X: i, Y: i % 5))
            .Select(at =>
            {
                var dbm = Math.Round(17 - LossDb(double.Hypot(at.X, at.Y)) + (at.X % 3) - 1, 1);
                return (at.X, at.Y, dbm < -72 ? null : (double?)dbm);
            }),
    ];

    [Theory]
    [InlineData("a-5")]
    [InlineData("hall")]
    public async Task SheetOfApXYAndRssi_TakesTheRestFromTheProject(string name)
    {
        var fit = (await Service.Default.Send(Route, Form(name, Project))).Ok();

        Assert.Equal(Walk.Count(spot => spot.Dbm is not null), fit.Number("rowsUsed"));
        Assert.Equal(Walk.Count(spot => spot.Dbm is null), fit.Number("rowsUnheard"));
        Assert.Empty(fit.List("rowsSkipped"));
        Assert.DoesNotContain("unknown-power", fit.Codes());
        var request =
            $$"""{ "customModel": {{fit["model"]}}, "link": { "frequencyMhz": 5180, "distanceM": 10, "walls": [] } }""";
        Assert.Equal(
            LossDb(10),
            (await Service.Default.Post("/v1/predictions", request)).Ok().Number("pathLossDb"),
            0.7
        );
    }

    [Fact]
    public async Task UnheardRows_AreListedWhenSkipped()
    {
        var fit = (await Service.Default.Send($"{Route}?unheard=skip", Form("hall", Project))).Ok();

        Assert.Equal(
            Walk.Where(spot => spot.Dbm is null).Select(spot => spot.X + 1.0),
            fit.List("rowsSkipped").Select(row => row.Number("row"))
        );
        Assert.Contains("unheard-points", fit.Codes());
    }

    [Fact]
    public async Task GivenFloor_IsTheAnswers() =>
        Assert.Equal(
            -72,
            (await Service.Default.Send($"{Route}?floorDbm=-72", Form("hall", Project)))
                .Ok()["hearing"]
                .Number("floorDbm")
        );

    [Fact]
    public async Task Query_OverridesTheProjectsMember() =>
        (
            await Service.Default.Send(
                $"{Route}?method=direct",
                Form("hall", $"\"method\": \"ray-tracing\", {Project}")
            )
        ).Ok();

    [Theory]
    [InlineData("calibrations", "coefficients")]
    [InlineData("evaluations", "models")]
    public async Task ImportedReadings_AsJson_GiveTheTablesAnswer(string route, string member)
    {
        var readings = (await Service.Default.Send("/v1/surveys/import", Form("hall", Project))).Ok()["readings"];

        var ofJson = (
            await Service.Default.Post($"/v1/{route}", $$"""{ {{Project}}, "readings": {{readings}} }""")
        ).Ok();

        var ofTable = (await Service.Default.Send($"/v1/{route}", Form("hall", Project))).Ok();
        Assert.Equal(ofTable[member]!.ToJsonString(), ofJson[member]!.ToJsonString());
    }

    [Theory]
    [InlineData("""{ "frequencyMhz": 900 }""", "readings")]
    [InlineData("""{ "readings": [] }""", "readings")]
    [InlineData("""{ "readings": [null] }""", "readings[0]")]
    [InlineData("""{ "readings": [{ "pathLossDb": 60 }] }""", "readings[0].link")]
    [InlineData("""{ "readings": [{ "link": { "distanceM": 5 } }] }""", "readings[0]")]
    [InlineData(
        """{ "readings": [{ "link": { "distanceM": 5 }, "pathLossDb": 60, "unheard": true }] }""",
        "readings[0]"
    )]
    [InlineData(
        """{ "readings": [{ "link": { "distanceM": -5 }, "pathLossDb": 60 }] }""",
        "readings[0].link.distanceM"
    )]
    [InlineData("""{ "readings": [{ "link": {}, "pathLossDb": 60 }] }""", "readings[0].link.distanceM")]
    [InlineData(
        """{ "readings": [{ "link": { "distanceM": 5 }, "rssiDbm": 60 }], "eirpDbm": 20 }""",
        "readings[0].rssiDbm"
    )]
    [InlineData("""{ "readings": [{ "link": { "distanceM": 5 }, "unheard": true }] }""", "readings")]
    [InlineData("""{ "readings": [{ "link": { "distanceM": 5 }, "pathLossDb": 60 }], "spatail": true }""", "spatail")]
    public async Task BadJsonSurvey_NamesTheMember(string body, string path) =>
        Assert.NotEmpty((await Service.Default.Post(Route, body)).Error(path));

    [Fact]
    public async Task JsonSurveyOverTheLimit_NamesIt()
    {
        using var service = new Service("Limits:SurveyRows=1");
        const string Reading = """{ "link": { "distanceM": 5 }, "pathLossDb": 60 }""";
        var reply = await service.CreateClient().Post(Route, $$"""{ "readings": [{{Reading}}, {{Reading}}] }""");
        Assert.Contains("SurveyRows", reply.Error("readings"));
    }

    [Fact]
    public async Task WalkRoundAnUnknownTransmitter_FindsIt()
    {
        var rows = Enumerable
            .Range(0, 100)
            .Select(i => (X: 3 * (i % 10), Y: 3 * (i / 10)))
            .Select(at =>
                FormattableString.Invariant(
                    $"{at.X},{at.Y},{20 - LossDb(double.Hypot(double.Hypot(at.X - 10, at.Y - 17), 1)):0}"
                )
            );

        var fit = (
            await Service.Default.Upload($"{Route}?frequencyMhz=5180", $"x,y,RSSI\n{string.Join('\n', rows)}")
        ).Ok();

        var radio = Assert.Single(fit.List("transmitters"));
        Assert.InRange(double.Hypot(radio!["position"].Number("x") - 10, radio["position"].Number("y") - 17), 0, 1.5);
        Assert.InRange(radio.Number("positionErrorM"), 0.01, 5);
    }

    [Fact]
    public async Task Plot_ChecksThatResidualsAreNormal()
    {
        // Blom's scores for five values are 0, ±0.497 and ±1.180; the residuals here are 1, −2, 0, 2 and −1.
        const string Survey = "distance_m,PL\n10,61\n10,58\n10,60\n10,62\n10,59";

        var plot = (await Service.Default.Upload($"{Route}?frequencyMhz=2400&plot", Survey)).Ok()["plot"];

        Assert.Equal(
            [0.5, -1.18, 0, 1.18, -0.5],
            plot.List("points").Select(point => Math.Round(point.Number("normalScore"), 2))
        );
        Assert.Equal(0.998, plot.Number("normalCorrelation"), 0.001);
    }

    [Fact]
    public async Task LearnedLoss_NeedsAPlan() =>
        Assert.NotEmpty(
            (await Service.Default.Send($"{Route}?format=png", Form("hall", $"\"transmitters\": [{Radio}]"))).Error(
                "plan"
            )
        );

    private static double LossDb(double metres) => (20 * Math.Log10(5180)) - 27.552 + (30 * Math.Log10(metres));

    private static MultipartFormDataContent Form(string name, string members)
    {
        var rows = Walk.Select(spot => FormattableString.Invariant($"{name},{spot.X},{spot.Y},{spot.Dbm}"));
        return Calls.Form(Encoding.UTF8.GetBytes($"AP,X,Y,RSSI\n{string.Join('\n', rows)}"), $"{{ {members} }}");
    }
}
