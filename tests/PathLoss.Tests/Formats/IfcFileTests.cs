using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Tests.Formats;

/// <summary>IFC files as programs write them, and as they arrive damaged.</summary>
public partial class IfcFileTests
{
    private static readonly string Model = IfcText.OfEverything();

    [Theory]
    [InlineData("bonsai-simple")]
    [InlineData("curved-vectorworks")]
    [InlineData("digital-hub")]
    [InlineData("duplex")]
    [InlineData("fzk-haus")]
    [InlineData("lantern-freecad")]
    [InlineData("large-building")]
    public void Sample_AgreesWithIfcOpenShellOnEveryStorey(string name) =>
        Assert.All(IfcTruth.Score(Samples.Need($"plans/ifc/{name}")), score =>
            Assert.True(score is { Precision: >= 0.98, Recall: >= 0.98 }, score.ToString())
        );

    [Fact]
    public void Sample_WithSeededMutations_IsAnsweredOrRefused()
    {
        var text = File.ReadAllText(Samples.Need("plans/ifc/bonsai-simple/model.ifc"));
        var values = Value().Matches(text).ToList();
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var damaged = new StringBuilder(text);
            foreach (var value in random.GetItems([.. values], 200).Distinct().OrderByDescending(value => value.Index))
            {
                damaged.Remove(value.Index, value.Length).Insert(value.Index, values[random.Next(values.Count)].Value);
            }

            var thrown = Record.Exception(() => JsonSerializer.Serialize(Read.Plan(damaged.ToString())));
            Assert.True(thrown is null or InputException, $"Seed {seed}: {thrown}");
        }
    }

    [Fact]
    public void Model_HoweverItIsSpeltOrPacked_GivesTheSamePlan()
    {
        static string PlanOf(byte[] file) => JsonSerializer.Serialize(Read.Plan(file).Plan.Floors);
        byte[][] variants =
        [
            Read.Utf8(Model.Replace("\n", "")),
            Read.Utf8(Model.Replace(",", " ,\r\n ").Replace("=", " = /* it's; a #1=(comment */ ")),
            Read.Utf8(Model.Replace("'g'", "'a;''b'',(#3'").Replace("IFCPOLYLINE(", "IfcPolyline (")),
            Read.Utf8("/* Exported */\n" + Model),
            [.. Encoding.UTF8.Preamble, .. Read.Utf8(Model)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Model)],
            Archives.Zip(("folder/model.IFC", Model)),
        ];

        Assert.All(variants, variant => Assert.Equal(PlanOf(Read.Utf8(Model)), PlanOf(variant)));
    }

    [Theory]
    [InlineData("END-ISO-10303-21;", "", "cut short")]
    [InlineData("IFC4", "AUTOMOTIVE_DESIGN", "'AUTOMOTIVE_DESIGN', not IFC")]
    [InlineData("#3=IFC", "#3=é", "line 8. The entity #3 has no type")]
    [InlineData("#3=", "#2=", "line 8. The number #2 is used twice")]
    public void Model_ThatIsDamaged_IsRefusedWithTheCause(string good, string bad, string words) =>
        Assert.Contains(words, Read.Refusal(() => Read.Plan(Model.Replace(good, bad))));

    [Fact]
    public void Model_WithTheWrongUnit_LooksWrongUntilUnitsIsGiven()
    {
        var wrong = Model.Replace("$,.METRE.", ".DECI.,.METRE.");

        Read.Plan(wrong).Warnings.AssertSays(WarningCodes.LooksWrong, "unit");
        Assert.Equal(3, Read.Plan(wrong, new ImportOptions { Units = DrawingUnit.M }).Plan.Floors[0].HeightM);
    }

    [Fact]
    public void Elements_ThatCannotBeRead_AreNamedAndTheRestGoOn()
    {
        var ifc = new IfcText();
        ifc.Wall(ifc.Box(0, 0, 6, 0.2, 0, 3));
        ifc.Element("IFCWALL", ifc.Add("IFCSECTIONEDSPINE($,$,$)"), "Spine");
        ifc.Element("IFCWALL", "#999", "Lost");
        var next = int.Parse(ifc.Point("0,0")[1..], CultureInfo.InvariantCulture) + 1;
        ifc.Element("IFCWALL", ifc.Add($"IFCCSGSOLID(#{next})"), "Loop");

        var imported = ifc.Import();

        Assert.Single(imported.Plan.Floors[0].Walls!);
        imported.Warnings.AssertSays(WarningCodes.InputIgnored, "IFCSECTIONEDSPINE, which is not read: 'Spine'");
        imported.Warnings.AssertSays(WarningCodes.InputIgnored, "nothing in the file: 'Lost'");
        imported.Warnings.AssertSays(WarningCodes.InputIgnored, "in a circle: 'Loop'");
    }

    [Fact]
    public void Shape_ThatDoublesThirtyTimes_IsLeftOutAtTheLimitOfPoints()
    {
        var ifc = new IfcText();
        var solid = ifc.Add($"IFCRIGHTCIRCULARCYLINDER({ifc.Axes()},3,500)");
        for (var i = 0; i < 30; i++)
        {
            solid = ifc.Add($"IFCBOOLEANRESULT(.UNION.,{solid},{solid})");
        }

        ifc.Wall(solid);

        ifc.Import().Warnings.AssertSays(WarningCodes.InputIgnored, "over 1000000 points");
    }

    [Fact]
    public void Limits_OfWallsAndOfWork_Refuse()
    {
        var few = FileLimits.Default with { Walls = 5 };

        Assert.Contains("limit of 5 walls", Read.Refusal(() => Read.Plan(Read.Utf8(Model), limits: few)));
        Assert.Contains(
            "limit of work",
            Read.Refusal(() => new StepFile(Read.Utf8(Model), new WorkBudget(default, 99)))
        );
    }

    [GeneratedRegex(@"(?<=[(,])(#\d+|-?\d+\.\d*|\$)(?=[,)])")]
    private static partial Regex Value();
}
