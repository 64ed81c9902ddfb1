using System.Text.RegularExpressions;
using PathLoss.Design;
using PathLoss.Formats.Reports;
using PathLoss.Plans;
using UglyToad.PdfPig;

namespace PathLoss.Tests.Formats;

/// <summary>The report, read back by another library than the one that wrote it.</summary>
public partial class ReportTests
{
    private static readonly Transmitter Radio = new()
    {
        Id = "AP-1",
        X = 0,
        Y = 0.5,
        HeightM = 1.5,
        FrequencyMhz = 2412,
        PowerDbm = 0,
    };

    /// <summary>A corridor of 40 m². Friis gives 66.11 dB at 20 m, so half of it has −66.11 dBm.</summary>
    private static readonly AssessmentRequest Corridor = new()
    {
        Name = "Head office",
        Model = "free-space",
        Plan = new Plan
        {
            Floors =
            [
                new()
                {
                    Outline =
                    [
                        new()
                        {
                            Points =
                            [
                                [0, 0],
                                [40, 0],
                                [40, 1],
                                [0, 1],
                            ],
                        },
                    ],
                },
            ],
        },
        Transmitters = [Radio],
        Requirement = new() { PrimaryDbm = -66.11 },
    };

    [Fact]
    public void Report_GivesTheVerdictFirst_AndThenEachSectionInOrder()
    {
        var text = TextOf(Corridor);

        string[] expected =
        [
            "Head office",
            "Fail: the design does not meet",
            "50 % of the 40 m² in scope",
            "no measure of its own error",
            "The requirement",
            "at least −66.11 dBm",
            "was not calibrated",
            "Received level: 50 %",
            "Gaps",
            "20 m²",
            "1 access point with 1 radio",
            "Assumptions",
            "does not say how far out it may be",
            "gives no spread",
        ];
        Assert.Matches(string.Join(".*", expected.Select(words => Regex.Escape(Unspaced(words)))), text);
    }

    [Theory]
    [InlineData(-85, "Pass: the design meets", "is over 99 %")]
    [InlineData(-72.2, "a survey may not confirm it", "9 times in 10")]
    public void Pass_ThatASurveyMayNotConfirm_IsNotShownAsPlain(double requiredDbm, string verdict, string certainty)
    {
        // The far end has −72.13 dBm.
        var text = TextOf(
            Corridor with
            {
                SigmaDb = 4,
                Requirement = new() { PrimaryDbm = requiredDbm },
            }
        );

        Assert.Contains(Unspaced(verdict), text);
        Assert.Contains(Unspaced(certainty), text);
    }

    [Fact]
    public void UsersText_StaysText()
    {
        const string Name = @"Büro Ω Жук ) Tj \ <b> endstream {0}";

        var text = TextOf(
            Corridor with
            {
                Name = Name,
                Transmitters = [Radio with { Id = "=office(1)", Product = Name }],
            }
        );

        Assert.Contains(Unspaced(Name), text);
        Assert.Contains("=office(1)", text);
    }

    [Fact]
    public void Receivers_AreListedWithTheFailingFirst()
    {
        var text = TextOf(Corridor with { Receivers = [new() { X = 10, Y = 0.5 }, new() { X = 30, Y = 0.5 }] });

        Assert.Matches("50%ofthe2receivers.*Fail:Receivedlevel30.*Pass10", text);
    }

    [Fact]
    public void LongTable_ListsEveryRadio_AndKeepsInsideTheMargins()
    {
        Samples.NeedFont();
        var radios = Enumerable
            .Range(0, 80)
            .Select(i => Radio with { Id = $"r{i}.{new string('W', i % 40)}", X = i / 2.0 });

        using var pdf = PdfDocument.Open(
            Write(Corridor with { Name = new string('W', 200), Transmitters = [.. radios] })
        );

        var letters = pdf.GetPages().SelectMany(page => page.Letters).ToList();
        Assert.All(letters, letter => Assert.InRange(letter.EndBaseLine.X, 40, 555));
        Assert.All(letters, letter => Assert.InRange(letter.EndBaseLine.Y, 25, 800));
        var text = string.Concat(letters.Select(letter => letter.Value));
        Assert.All(Enumerable.Range(0, 80), i => Assert.Contains($"r{i}.", text));
    }

    [Fact]
    public void SameRequest_GivesTheSameFile() => Assert.Equal(Write(Corridor), Write(Corridor));

    [Fact]
    public void TooManyFloors_AreRefused()
    {
        var tower = new Plan { Floors = [.. Enumerable.Range(0, 61).Select(level => new PlanFloor { Level = level })] };
        var assessment = Planner.Default.Assess(Corridor);

        Assert.Contains(
            "at most 60 floors",
            Read.Refusal(() => AssessmentReport.Write(Corridor with { Plan = tower }, assessment))
        );
    }

    private static byte[] Write(AssessmentRequest request) =>
        AssessmentReport.Write(request, Planner.Default.Assess(request));

    private static string TextOf(AssessmentRequest request)
    {
        Samples.NeedFont();
        using var pdf = PdfDocument.Open(Write(request));
        return Unspaced(string.Concat(pdf.GetPages().Select(page => page.Text)));
    }

    private static string Unspaced(string text) => Space().Replace(text, "");

    [GeneratedRegex(@"\s")]
    private static partial Regex Space();
}
