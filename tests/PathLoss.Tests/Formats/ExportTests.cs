using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using PathLoss.Formats.Plans;
using PathLoss.Paths;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

public class ExportTests
{
    /// <summary>Two storeys west and south of the origin, with something of every kind.</summary>
    internal static readonly Project Office = Project.Parse(
        """
        {"name": "Büro", "rxGainDbi": -4, "requirement": {"primaryDbm": -66},
         "plan": {"origin": {"latitude": 0, "longitude": 10},
          "materials": {"screen": {"bands": [{"frequencyMhz": 2437, "lossDb": 4},
           {"frequencyMhz": 5500, "lossDb": 9}]}},
          "floors": [
           {"level": -1, "heightM": 4, "walls": [
             {"from": [-20, -10], "to": [10, -10], "material": "brick"}, {"from": [10, -10], "to": [10, 8],
              "material": "brick"},
             {"from": [10, 8], "to": [-20, 8], "material": "brick"}, {"from": [-20, 8], "to": [-20, -10],
              "material": "brick"},
             {"from": [-5, -10], "to": [-5, 8], "material": "screen"}, {"from": [2, -10], "to": [2, 8],
              "lossDb": 7, "topM": 1.9}],
            "areas": [{"points": [[-18, 0], [-12, 0], [-12, 6]], "lossDbPerM": 2.5, "topM": 2}],
            "zones": [{"name": "Lab", "points": [[-9, -9], [0, -9], [0, 0]], "requirement": {"snrDb": 30}},
                      {"kind": "excluded", "points": [[5, 5], [6, 5], [6, 6]]},
                       {"kind": "no-mounting", "points": [[1, 1], [2, 1], [2, 2]]}]},
           {"level": 0, "name": "=Ground", "slab": "wood", "walls": [{"from": [-8, -10], "to": [-8, 8],
            "material": "low-e-glass"}],
            "outline": [{"points": [[-20, -10], [10, -10], [10, 8], [-20, 8]]}],
             "holes": [{"points": [[-4, -6], [4, -6], [4, 4], [-4, 4]]}]}]},
         "transmitters": [
          {"id": "a5", "accessPoint": "A", "product": "Acme W 1",
           "x": -12, "y": -4, "level": -1, "frequencyMhz": 5290, "widthMhz": 80,
           "powerDbm": 13.4, "antenna": {"gainDbi": 8, "beamwidthDeg": 70, "azimuthDeg": -290, "tiltDeg": 12}},
          {"id": "a2", "accessPoint": "A",
           "x": -12, "y": -4, "level": -1, "frequencyMhz": 2462, "antenna": {"gainDbi": 3}},
          {"id": "@b 屋", "x": 0, "y": 0, "heightM": 2.8, "frequencyMhz": 5500, "powerDbm": 11},
          {"id": "gateway", "x": 30, "y": 2, "heightM": 6, "frequencyMhz": 868.1, "widthMhz": 0.125, "powerDbm": 14}]}
        """
    );

    [Fact]
    public void OpenIntent_OutAndInAgain_GivesTheSameLevels_WhereverTheImageLies() =>
        Gen.Select(Gen.Int[-360, 360], Gen.Int[-40, 10], Gen.Int[-40, 10])
            .Sample(
                (rotationDeg, x, y) =>
                {
                    var image = new PlanImage
                    {
                        DataUrl = PlanImages.DataUrl(PlanFiles.Png(90, 80)),
                        MetresPerPixel = 0.5,
                        X = x,
                        Y = y,
                        RotationDeg = rotationDeg,
                    };
                    var floors = Office.Plan.Floors.Select(floor => floor with { Image = image });
                    var project = Office with { Plan = Office.Plan with { Floors = [.. floors] } };
                    var again = Read.Plan(Export(project, "openintent"));
                    Assert.Equal(LevelsDbm(project), LevelsDbm(again), (a, b) => Math.Abs(a - b) <= 0.02);
                },
                seed: "0N0XIzNsQ0O2",
                iter: 8,
                threads: 1
            );

    [Fact]
    public void OpenIntent_OutAndInAgain_KeepsZonesChannelsAndTheRequirement()
    {
        var again = Read.Plan(Export(Office, "openintent"));
        static object Zones(Project project) =>
            project
                .Plan.Floors[0]
                .Zones!.Select(zone => (zone.Name, zone.Kind, zone.Requirement, zone.Points[1][0]))
                .ToList();
        static object Radios(Project project) =>
            project
                .Transmitters!.Select(radio =>
                    (radio.Id, radio.AccessPoint, radio.FrequencyMhz, radio.WidthMhz, radio.PowerDbm)
                )
                .ToList();
        Assert.Equal(Zones(Office), Zones(again));
        Assert.Equal(Radios(Office), Radios(again));
        Assert.Equal(
            (Office.Name, Office.Requirement, Office.Plan.Origin),
            (again.Name, again.Requirement, again.Plan.Origin)
        );
    }

    [Theory]
    [InlineData(null)]
    [InlineData("multi-wall")]
    public void OpenIntent_StandardMembersAlone_GiveTheSameLevelsOnAFloor(string? model)
    {
        var project = Office with
        {
            Model = model,
            RxGainDbi = 0,
            Transmitters = [Office.Transmitters![2] with { Level = -1 }],
        };
        var document = Document(project);
        RemoveOurMembers(document);
        var again = Read.Plan(document.ToJsonString()) with { Model = model };
        Assert.Equal(LevelsDbm(project, -1), LevelsDbm(again, -1), (a, b) => Math.Abs(a - b) <= 0.05);
    }

    [Fact]
    public void OpenIntent_Radio_IsInTheFormatsOwnTerms()
    {
        var document = Document(Office);
        var box = document["accesspoints"]![0]!;
        var radio = box["dot11_radios"]![0]!;
        Assert.Equal(
            """["FREQ_5GHZ",52,"80_MHz",13,21.4]""",
            Members(radio, "band", "channel", "channel_width", "transmit_power", "transmit_eirp")
        );
        Assert.Equal("[70,-12]", Members(box["orientation"]!, "rotation", "tilt"));
        Assert.Equal(
            """[9,7,2.5,"meters"]""",
            Members(box["coordinates"]![1]!["coordinate_xyz"]!, "x", "y", "z", "unit")
        );
        Assert.Contains("the loss of a slab", document["x_pathloss_notes"]!.ToJsonString());
    }

    [Fact]
    public void OpenIntent_ChangedByAnotherTool_TakesTheChanges()
    {
        var document = Document(Office);
        var radio = document["accesspoints"]![0]!["dot11_radios"]![0]!;
        (radio["channel"], radio["transmit_power"]) = (108, 5);
        document["wall_materials"]![0]!["rf_properties"]!["attenuation_flat"] = 21;
        var again = Read.Plan(document.ToJsonString());
        Assert.Equal((5530, 5), (again.Transmitters![0].FrequencyMhz, again.Transmitters[0].PowerDbm));
        Assert.Equal(21, again.Plan.Materials![again.Walls(-1)[0].Material!].LossDb);
    }

    [Fact]
    public void Dxf_HasEachLevelsWallsOnItsOwnLayers_AndOnlyAscii()
    {
        var bytes = Export(Office, "dxf");
        var lower = Read.Plan(bytes, new() { WallLayers = ["B1-WALL-BRICK", "B1-WALL-SCREEN", "B1-WALL-7DB"] });
        Assert.Equal(96 + 18 + 18, lower.Walls().LengthM());
        Assert.Equal(
            "low-e-glass",
            Assert.Single(Read.Plan(bytes, new() { WallLayers = ["L0-WALL-LOW-E-GLASS"] }).Walls()).Material
        );
        Read.Plan(bytes).Warnings.AssertSays("looks-wrong", "different storeys");
        Assert.Contains(@"@b \U+5C4B, channel 100, 11 dBm", Encoding.ASCII.GetString(bytes));
    }

    [Fact]
    public void GeoJson_IsInDegrees_WithAnticlockwiseRings_AndImportsAgain()
    {
        var clockwise = new PlanPolygon
        {
            Points =
            [
                [0, 0],
                [0, 11.0574],
                [11.1319, 0],
            ],
        };
        var holed = Office.Plan with { Floors = [new PlanFloor { Holes = [clockwise] }] };
        var ring = JsonNode.Parse(Export(new() { Plan = holed }, "geojson"))!["features"]![0]!["geometry"]![
            "coordinates"
        ]![0]!;

        // On the equator, 0.0001° is 11.1319 m of longitude and 11.0574 m of latitude.
        var degrees = ring.AsArray()
            .SelectMany(point => point!.AsArray())
            .Select(value => Math.Round((double)value!, 7));
        Assert.Equal([10, 0, 10.0001, 0, 10, 0.0001, 10, 0], degrees);
        var again = Read.Plan(Export(Office, "geojson"));
        Assert.Equal(96 + 18 + 18, again.Walls(-1).LengthM(), 0.01);
        Assert.Single(again.Plan.Floors[1].Holes!);
    }

    [Fact]
    public void Csv_HasARowForEachRadio_WhoseTextStaysText()
    {
        var rows = Encoding.UTF8.GetString(Export(Office, "csv")).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(5, rows.Length);
        Assert.Equal(
            "a5,A,Acme W 1,-1,,-12,-4,2.5,-0.0000362,9.9998922,5 GHz,58,5290,80,13.4,8,21.4,-290,12,70",
            rows[1]
        );
        Assert.StartsWith("'@b 屋,,,0,'=Ground,", rows[3]);
    }

    [Fact]
    public void Export_UnknownFormatOrFaultyProject_IsRefused()
    {
        Assert.Contains("csv, dxf, geojson, openintent, not 'dwg'", Read.Refusal(() => Export(Office, "dwg")));
        var lost = Office with { Transmitters = [Office.Transmitters![0] with { Level = 7 }] };
        Assert.Contains("transmitters[0].level", Read.Refusal(() => Export(lost, "csv")));
    }

    private static byte[] Export(Project project, string format) =>
        PlanExporter.Export(project, format).Content.ToArray();

    internal static JsonNode Document(Project project)
    {
        using var archive = new ZipArchive(new MemoryStream(Export(project, "openintent")));
        using var json = archive.GetEntry("openintent.json")!.Open();
        return JsonNode.Parse(json)!;
    }

    private static string Members(JsonNode owner, params string[] names) =>
        $"[{string.Join(',', names.Select(name => owner[name]!.ToJsonString()))}]";

    private static void RemoveOurMembers(JsonNode? node)
    {
        (node as JsonObject)?.Remove("x_pathloss");
        foreach (var child in node as JsonArray ?? (node as JsonObject)?.Select(member => member.Value) ?? [])
        {
            RemoveOurMembers(child);
        }
    }

    /// <summary>The level of each radio at points across some floors.</summary>
    private static List<double> LevelsDbm(Project project, int topLevel = 0)
    {
        var receivers = Enumerable
            .Range(-1, topLevel + 2)
            .SelectMany(
                _ => Enumerable.Range(0, 12),
                (level, i) =>
                    new Receiver
                    {
                        X = (2.4 * i) - 18.9,
                        Y = (i % 4 * 4.1) - 7.3,
                        Level = level,
                    }
            )
            .ToList();
        return
        [
            .. project
                .Transmitters!.SelectMany(radio =>
                    Planner.Default.PredictPaths(new PathsRequest(project, radio, receivers))
                )
                .Select(result => result.ReceivedDbm),
        ];
    }
}
