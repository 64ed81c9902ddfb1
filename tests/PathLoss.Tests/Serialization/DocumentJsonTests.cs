using System.Text.Json;
using CsCheck;
using PathLoss.Calibration;
using PathLoss.Plans;
using PathLoss.Serialization;

namespace PathLoss.Tests.Serialization;

public class DocumentJsonTests
{
    private const string OneWall =
        """{ "floors": [{ "walls": [{ "from": [0, 0], "to": [4, 0], "material": "brick" }] }] }""";

    [Fact]
    public void RoundedNumber_IsWrittenAsTheRuntimeWritesADecimal() =>
        Gen.Select(Gen.Long[-999_999_999, 999_999_999], Gen.Int[0, 4])
            .Sample(
                (scaled, decimals) =>
                {
                    var exact = scaled / (decimal)Math.Pow(10, decimals);
                    Assert.Equal(
                        exact.ToString("0.####", CultureInfo.InvariantCulture),
                        JsonSerializer.Serialize((double)exact, PathLossJson.Options)
                    );
                },
                seed: "0000JsonSeed",
                iter: 2000,
                threads: 1
            );

    [Fact]
    public void Project_WrittenAndRead_KeepsEveryNumber() =>
        Gen.Select(Gen.Double[-1e6, 1e6], Gen.Double[30, 500_000], Gen.Enum<PathMethod>())
            .Sample(
                (x, frequencyMhz, method) =>
                {
                    var radio = new Transmitter
                    {
                        X = x,
                        Y = Math.Round(x, 3),
                        FrequencyMhz = frequencyMhz,
                    };
                    var project = new Project
                    {
                        Plan = Plan.Parse(OneWall),
                        Transmitters = [radio],
                        Method = method,
                    };
                    var read = Project.Parse(project.ToJson());
                    Assert.Equal((radio, method), (read.Transmitters![0], read.Method));
                },
                seed: "0000JsonSeed",
                threads: 1
            );

    [Theory]
    [InlineData("""{ "assessment": { "passes": true }, "curve": [{ "count": 1 }], "view": null, "Level": 2, """)]
    [InlineData("\uFEFF" + """{ "assessment": { "passes": true }, "rxHeightM": "1.5", "count": 3, """)]
    public void Project_WithTheMembersOfOtherRoutes_PassesOverThem(string start) =>
        Assert.Equal(
            Project.Parse($$"""{ "plan": {{OneWall}} }""").ToJson(),
            Project.Parse($$"""{{start}} "plan": {{OneWall}} }""").ToJson()
        );

    [Fact]
    public void Project_WithFaultsOfShapeAndValue_NamesThemAll()
    {
        var json = $$"""
            { "plan": {{OneWall.Replace("brick", "brik")}}, "requirment": {}, "method": "rays",
              "transmitters": [{ "x": 1, "frequencyMhz": 2.4, "antenna": { "pattern": 3 } }] }
            """;

        var faults = Assert
            .Throws<InputException>(() => Project.Parse(json))
            .Faults.ToDictionary(one => one.Path, one => one.Message);

        Assert.Contains("Did you mean 'requirement'", faults["requirment"]);
        Assert.Contains("ray-tracing", faults["method"]);
        Assert.Contains("required", faults["transmitters[0].y"]);
        Assert.Contains("GHz", faults["transmitters[0].frequencyMhz"]);
        Assert.Contains("MSI", faults["transmitters[0].antenna.pattern"]);
        Assert.Contains("'brick'", faults["plan.floors[0].walls[0].material"]);
    }

    [Fact]
    public void Plan_AloneOrInAProject_IsTheSame_AndItsFaultsHaveItsOwnPaths()
    {
        Assert.Equal(Plan.Parse(OneWall).ToJson(), Plan.Parse($$"""{ "name": "A", "plan": {{OneWall}} }""").ToJson());
        var refusal = Assert.Throws<InputException>(() => Plan.Parse(OneWall.Replace("[4, 0]", "[4]")));
        Assert.Equal("floors[0].walls[0].to", Assert.Single(refusal.Faults).Path);
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{ "plan": null, "floors": null, "model": {} }""")]
    [InlineData("""{ "\ud800": 1 }""")]
    [InlineData("""{ "plan": { "floors": [null] }, "transmitters": [null] }""")]
    public void Parse_NoDocument_IsRefused(string json)
    {
        Assert.Throws<InputException>(() => Project.Parse(json));
        Assert.Throws<InputException>(() => Plan.Parse(json));
        Assert.Throws<InputException>(() => CalibratedModel.Parse(json));
    }

    [Theory]
    [InlineData("distance", "distanceM")]
    [InlineData("distanceMetres", "distanceM")]
    [InlineData("frequencyGhz", "frequencyMhz")]
    [InlineData("wlals", "walls")]
    [InlineData("channel", null)]
    [InlineData("power", null)]
    [InlineData("q", null)]
    public void UnknownMember_GetsAHint_OnlyForANearMiss(string given, string? meant)
    {
        var message = Assert.Throws<InputException>(() => PathLossJson.Parse<Link>($$"""{ "{{given}}": 1 }""")).Message;

        Assert.Equal(meant is not null, message.Contains("Did you mean", StringComparison.Ordinal));
        Assert.Contains(meant is null ? "Valid: scenario, frequencyMhz" : $"'{meant}'?", message);
    }
}
