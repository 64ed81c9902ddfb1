using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PathLoss.Antennas;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Surveys;
using static PathLoss.Tests.Formats.Dxf;

namespace PathLoss.Tests.Formats;

/// <summary>Damages good files at random, from fixed seeds: each gives finite figures or a refusal.</summary>
public partial class FuzzTests
{
    private const string Table =
        "Walk test\nAP,Distance,Freq (GHz),RSSI,Walls,Brick,floor,NLOS,X,Y,Lat,Lon,space\n"
        + ",ft,,dBm,,,,,m,m,,,\na,10,2.4,-50,1,0,0,0,1,2,52.0001,4.0001,room\n"
        + "\"b\",,2.4,-61.5,0,2,1,1,8,3,52.0002,4.0003,corridor\nAverage,30,2.4,NP,1,1,2,yes,9,9,0,0,room";

    // Set higher for a longer search.
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("PATHLOSS_FUZZ_ROUNDS"),
        out var rounds
    )
        ? rounds
        : 400;

    private static readonly string[] Numbers =
    [
        .. "0 -0 -1 1 2 0.5 90 360 999 1e-9 1e-320 1e9 -1e11 1e308 1e999 2147483648".Split(' '),
    ];

    private static readonly string[] Oddities =
    [
        .. """null true [] {} "" "a" "\ud800" NaN 1,234 " ( ) % ; , = # é 😀 m ft dBm mean x INSERT""".Split(' '),
        "",
        "\n",
        "\t",
        "\0",
        new string('9', 400),
    ];

    private static readonly TableOptions Options = new()
    {
        TxX = 0,
        TxY = 1,
        TxLatitude = 52,
        TxLongitude = 4,
    };

    private static readonly string Drawn = Drawing(
        Room(12, 8, 0.2)
            + Box(0, 3, 6, 3.7)
            + Insert("B", "10 3 20 3 41 -1 50 30 70 2 44 4")
            + "0 ARC 8 Wall 10 5 20 5 40 2 50 0 51 90 0 CIRCLE 8 Wall 10 9 20 5 40 0.3 "
            + "0 POLYLINE 8 Wall 70 1 0 VERTEX 10 1 20 1 42 0.5 0 VERTEX 10 4 20 1 0 SEQEND",
        Block("B", Line(0, 0, 2, 0, "0")),
        "0 LAYER 2 Wall 70 0 62 7"
    );

    [Fact]
    public void Survey_DamagedText_IsAnsweredOrRefused() => Fuzz(random => Survey(Read.Utf8(Damage(Table, random))));

    [Fact]
    public void Survey_DamagedWorkbook_IsAnsweredOrRefused() =>
        Fuzz(random =>
        {
            var sheet = Table.Replace("-50", "=A1→-50");
            return Survey(
                random.Next(2) == 0 ? Archives.Xlsx(Damage(sheet, random)) : Damage(Archives.Workbook([sheet]), random)
            );
        });

    [Fact]
    public void Batch_DamagedText_IsAnsweredOrRefused() =>
        Fuzz(random => Read.BatchAsync(Read.Utf8(Damage(Table, random)), new()).GetAwaiter().GetResult());

    [Fact]
    public void Import_DamagedDxf_IsAnsweredOrRefused() => Fuzz(random => Read.Plan(Damage(Drawn, random)));

    [Fact]
    public void Import_DamagedEkahau_IsAnsweredOrRefused() =>
        Fuzz(random => Read.Plan(Damage(PlanFiles.Ekahau, random)));

    [Fact]
    public void Import_DamagedOpenIntent_IsAnsweredOrRefused() =>
        Fuzz(random => Read.Plan(Damage(PlanFiles.OpenIntent, random)));

    [Fact]
    public void Import_DamagedGeoJson_IsAnsweredOrRefused() =>
        Fuzz(random => Read.Plan(Damage(PlanFiles.GeoJson, random)));

    [Fact]
    public void Ifc_DamagedText_IsAnsweredOrRefused()
    {
        var model = IfcText.OfEverything();
        Fuzz<InputException>(random => Read.Plan(Damage(model, random)), Rounds / 4);
    }

    [Fact]
    public void Import_DamagedCurvesHatchesAndClips_AreAnsweredOrRefused()
    {
        var drawing = Drawing(
                "0 ELLIPSE 10 0 20 0 11 9 21 1 40 0.5 41 0 42 3 210 0 220 0 230 -1 "
                    + "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7 41 1 "
                    + "10 9 20 0 10 9 20 9 10 0 20 9 11 0 21 0 11 4 21 5 11 9 21 0 "
                    + "0 MLINE 11 0 21 0 13 0 23 1 74 2 41 0 41 0 74 2 41 -2 41 0 11 9 21 0 13 0 23 1 74 2 41 0 "
                    + "0 HATCH 8 Wall2 92 1 72 1 10 0 20 0 11 6 21 0 72 2 10 0 20 0 40 6 50 0 51 90 73 0 97 0 "
                    + Insert("B", "360 A1 10 7 41 2 50 90 210 0.1 220 0 230 1")
                    + "0 ENDSEC 0 SECTION 2 OBJECTS 0 DICTIONARY 5 A1 3 ACAD_FILTER 360 A2 "
                    + "0 DICTIONARY 5 A2 3 SPATIAL 360 A3 "
                    + "0 SPATIAL_FILTER 5 A3 71 1 10 -1 20 -1 10 5 20 5",
                Block("B", Box(0, 0, 9, 4))
            )
            .Replace("ELLIPSE", "ELLIPSE\n8\nWall")
            .Replace("SPLINE", "SPLINE\n8\nWall")
            .Replace("MLINE", "MLINE\n8\nWall");
        Fuzz(random => Read.Plan(Damage(drawing, random), new() { Crop = random.Next(2) == 0 ? null : [0, -1, 8, 8] }));
    }

    [Theory]
    [InlineData("openintent")]
    [InlineData("geojson")]
    public void Import_DamagedFileOfOurOwn_IsAnsweredOrRefused(string format)
    {
        var text =
            format == "openintent"
                ? ExportTests.Document(ExportTests.Office).ToJsonString()
                : Encoding.UTF8.GetString(PlanExporter.Export(ExportTests.Office, format).Content.Span);
        text = text.Replace("\":", "\": ");
        Fuzz<InputException>(
            random => Read.Plan(Damage(text, random), new() { Crop = random.Next(2) == 0 ? null : [-9, -9, 9, 9] }),
            Rounds / 4
        );
    }

    /// <summary>A pattern is a member of a JSON request, whose binder gives the refusal its path.</summary>
    [Fact]
    public void Msi_DamagedText_IsAnsweredOrRefused() =>
        Fuzz<FormatException>(random =>
        {
            var pattern = MsiReader.Read(Damage(PlanFiles.Msi("10 dBi"), random));
            return Enumerable.Range(-180, 360).Sum(degree => pattern.GainDbi - pattern.LossDb(degree, degree / 2.0, 1));
        });

    private static SurveyFile Survey(byte[] bytes) => Read.Survey(bytes, Options);

    private static void Fuzz(Func<Random, object> read) => Fuzz<InputException>(read);

    private static void Fuzz<TRefusal>(Func<Random, object> read, int? fewerRounds = null)
    {
        var rounds = fewerRounds ?? Rounds;
        var answered = 0;
        for (var seed = 0; seed < rounds; seed++)
        {
            // JSON cannot hold a NaN or an infinity, so writing the answer finds them.
            var thrown = Record.Exception(() => JsonSerializer.Serialize(read(new Random(seed))));
            Assert.True(thrown is null or TRefusal, $"Seed {seed}: {thrown}");
            answered += thrown is null ? 1 : 0;
        }

        // The damage must be light enough to get past the first checks, and heavy enough to matter.
        Assert.InRange(answered, rounds / 10, rounds - 1);
    }

    private static byte[] Damage(IReadOnlyList<(string Name, string Text)> parts, Random random)
    {
        var chosen = random.Next(parts.Count + 1);
        var bytes = Archives.Zip(
            parts.Select((part, i) => (part.Name, i == chosen ? Damage(part.Text, random) : part.Text))
        );
        for (var i = 0; chosen == parts.Count && i < 3; i++)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    private static string Damage(string text, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0 && Token().Matches(text) is { Count: > 0 } tokens; changes--)
        {
            var token = tokens[random.Next(tokens.Count)];
            var before = text[..token.Index];
            var after = text[(token.Index + token.Length)..];
            text = random.Next(20) switch
            {
                0 => before,
                1 => before + after[random.Next(Math.Min(after.Length, 60))..],
                < 6 => before + tokens[random.Next(tokens.Count)].Value + after,
                < 10 => before + Oddities[random.Next(Oddities.Length)] + after,
                _ => before + Numbers[random.Next(Numbers.Length)] + after,
            };
        }

        return text;
    }

    [GeneratedRegex("""(?<=: )"[^"]*"|[\w.-]+""")]
    private static partial Regex Token();
}
