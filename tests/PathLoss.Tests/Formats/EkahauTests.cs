using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using SkiaSharp;

namespace PathLoss.Tests.Formats;

public class EkahauTests
{
    private const string TwoSheets = """
        {"id": "f", "name": "G", "height": 100, "metersPerUnit": 0.1},
        {"id": "u", "name": "Up", "height": 500, "metersPerUnit": 0.05}
        """;

    private const string Triangle =
        """ "floorPlanId": "f", "area": [{"x": 0, "y": 0}, {"x": 50, "y": 0}, {"x": 50, "y": 40}] """;

    [Fact]
    public void Import_FloorScannedTurnedAndShifted_IsAlignedByItsPoints()
    {
        // The upper image is turned a quarter anticlockwise: (x, y) in metres is drawn at (20 − y, 3 + x).
        static string Upstairs(double x, double y) => $$"""{"x": {{(20 - y) * 20}}, "y": {{500 - ((3 + x) * 20)}} }""";
        static string Shared(double x, double y) =>
            $$"""
                {"projections": [{"floorPlanId": "f", "coord": {"x": {{10 * x}}, "y": {{100 - (10 * y)}} } },
                                 {"floorPlanId": "u", "coord": {{Upstairs(x, y)}} }]}
                """;
        var imported = PlanFiles.EkahauWith(
            ("floorPlans", TwoSheets),
            ("buildingFloors", Storeys("A", 1)),
            ("referencePoints", $"{Shared(0, 0)}, {Shared(10, 2)}"),
            ("accessPoints", $$"""{"id": "p", "location": {"floorPlanId": "u", "coord": {{Upstairs(5, 8)}} } }""")
        );
        var radio = Assert.Single(imported.Transmitters!);
        Assert.Equal((5, 8, 1, 180), (radio.X, radio.Y, radio.Level, radio.Antenna!.AzimuthDeg));
        Assert.DoesNotContain(imported.Warnings, warning => warning.Message.Contains("stacked"));
    }

    [Theory]
    [InlineData(30, false)]
    [InlineData(90, true)]
    public void Import_FloorsAboveAnUnalignedBasement_AreAligned_AndAMisplacedPointIsWarnedOf(int y, bool isWarned)
    {
        static string Shared(int x, int lowerY, int upperY) =>
            $$"""
                {"projections": [{"floorPlanId": "f", "coord": {"x": {{x}}, "y": {{lowerY}} } },
                                 {"floorPlanId": "u", "coord": {"x": {{x + 300}}, "y": {{upperY}} } }]}
                """;
        static string Sheet(char id) => $$"""{"id": "{{id}}", "height": 100, "metersPerUnit": 0.1}""";
        var imported = PlanFiles.EkahauWith(
            ("floorPlans", string.Join(',', "bfu".Select(Sheet))),
            ("buildingFloors", Storeys("A", 1) + """, {"floorPlanId": "b", "buildingId": "A", "floorNumber": -1}"""),
            ("referencePoints", $"{Shared(0, 0, 0)}, {Shared(100, 0, 0)}, {Shared(50, 30, y)}"),
            ("accessPoints", """{"id": "p", "location": {"floorPlanId": "u", "coord": {"x": 350, "y": 20}}}""")
        );
        Assert.Equal(5, Assert.Single(imported.Transmitters!).X);
        Assert.Equal(isWarned, imported.Warnings.Any(warning => warning.Message.Contains("miss by up to 4 m")));
    }

    [Fact]
    public void Import_SecondBuilding_IsKeptApart()
    {
        var imported = PlanFiles.EkahauWith(("floorPlans", TwoSheets), ("buildingFloors", Storeys("B", 1)));
        Assert.Equal([0, 11], imported.Plan.Floors.Select(floor => floor.Level));
        imported.Warnings.AssertSays("input-assumed", "'Up' starts another building");
    }

    [Fact]
    public void Import_OlderAreaType_HasItsLoss()
    {
        var imported = PlanFiles.EkahauWith(("attenuationAreaTypes", """{"id": "t", "attenuation": 18}"""));
        Assert.Equal(18, Assert.Single(imported.Plan.Floors[0].Areas!).LossDbPerM);
    }

    [Fact]
    public void Import_DeletedRecords_AreLeftOut_ButADeletedTypeStillDescribesItsWalls()
    {
        const string Ends = """ "wallTypeId": "w", "wallPoints": ["a", "b"] """;
        var imported = PlanFiles.EkahauWith(
            ("wallSegments", $$"""{ {{Ends}}, "status": "UPDATED"}, { {{Ends}}, "status": "DELETED"}"""),
            ("wallTypes", """{"id": "w", "name": "Old", "totalAttenuation": 9, "status": "DELETED"}"""),
            (
                "accessPoints",
                """{"id": "p", "status": "DELETED", "location": {"floorPlanId": "f", "coord": {"x": 1, "y": 1}}}"""
            )
        );
        Assert.Equal(9, imported.Plan.Materials![Assert.Single(imported.Walls()).Material!].LossDb);
        Assert.Empty(imported.Transmitters!);
        imported.Warnings.AssertSays("input-ignored", "3 records that the project marks as deleted");
    }

    [Theory]
    [InlineData("\"channel\": [44, 36, 40, 48]", 5210, 80)]
    [InlineData("\"channel\": [1, 5]", 2422, 40)]
    [InlineData("\"channelByCenterFrequencyDefinedNarrowChannels\": [5975, 5955]", 5965, 40)]
    [InlineData("\"channel\": [36, 40, 44, 48, 149, 153, 157, 161]", 5210, 80)]
    public void Import_BondedChannels_GiveTheCentreAndWidth(string channels, double centreMhz, double widthMhz)
    {
        var imported = PlanFiles.EkahauWith(
            ("simulatedRadios", $$"""{"accessPointId": "p", "transmitPower": 9, {{channels}} }""")
        );
        var radio = Assert.Single(imported.Transmitters!);
        Assert.Equal((centreMhz, widthMhz), (radio.FrequencyMhz, radio.WidthMhz));
    }

    [Fact]
    public void Import_TwoBoxesOfOneName_StayTwoAccessPoints()
    {
        static string Box(char id) =>
            $$"""
                {"id": "{{id}}", "name": "Hall", "vendor": "Acme", "model": "W1",
                 "location": {"floorPlanId": "f", "coord": {"x": 1, "y": 1} } }
                """;
        static string Radio(char box, int channel) =>
            $$"""{"accessPointId": "{{box}}", "transmitPower": 9, "channel": [{{channel}}]}""";
        var radios = PlanFiles
            .EkahauWith(
                ("accessPoints", $"{Box('p')}, {Box('q')}"),
                ("simulatedRadios", $"{Radio('p', 1)}, {Radio('p', 36)}, {Radio('q', 36)}")
            )
            .Transmitters!;
        Assert.Equal(["Hall", "Hall", "Hall (2)"], radios.Select(radio => radio.AccessPoint));
        Assert.Equal(["Hall 2.4 GHz", "Hall 5 GHz", "Hall (2)"], radios.Select(radio => radio.Id));
        Assert.All(radios, radio => Assert.Equal("Acme W1", radio.Product));
    }

    [Theory]
    [InlineData(2437, -72)]
    [InlineData(5500, -64)]
    public void Import_Requirements_AreThoseOfTheBand_AndAZoneKeepsOnlyADifferentOne(double bandMhz, double primaryDbm)
    {
        const string Requirements = """
            {"id": "r", "isDefault": true, "criteria": [
              {"type": "SIGNAL_STRENGTH", "value": -72},
               {"type": "SIGNAL_STRENGTH", "frequencyBand": "FIVE", "value": -64},
              {"type": "NUMBER_OF_ACCESS_POINTS", "value": 2, "additionalLimit": -78},
              {"type": "CHANNEL_OVERLAP", "function": "AT_MOST", "value": 2, "additionalLimit": -83},
              {"type": "PING_RTT", "function": "AT_MOST", "value": 300}]},
            {"id": "s", "criteria": [{"type": "SIGNAL_TO_NOISE_RATIO", "value": 31},
             {"type": "DATA_RATE", "value": 54}]}
            """;
        var parts = PlanFiles.EkahauParts(
            ("requirements", Requirements),
            (
                "areas",
                $$"""{ {{Triangle}}, "requirementId": "r"}, { {{Triangle}}, "name": "Lab", "requirementId": "s"}"""
            ),
            ("exclusionAreas", $"{{ {Triangle} }}"),
            ("floorHoles", $"{{ {Triangle} }}"),
            ("interferers", "{}")
        );
        var imported = Read.Plan(Archives.Zip(parts), new() { BandMhz = bandMhz });
        var floor = imported.Plan.Floors[0];
        Assert.Equal(
            new()
            {
                PrimaryDbm = primaryDbm,
                SecondaryDbm = -78,
                MaxCoChannel = 2,
                CoChannelDbm = -83,
            },
            imported.Requirement
        );
        Assert.Equal(
            [
                (ZoneKind.Required, null),
                (ZoneKind.Required, new() { SnrDb = 31, DataRateMbps = 54 }),
                (ZoneKind.Excluded, null),
            ],
            floor.Zones!.Select(zone => (zone.Kind, zone.Requirement))
        );
        Assert.Equal([0, 10, 5, 10, 5, 6], Assert.Single(floor.Holes!).Points.SelectMany(point => point));
        imported.Warnings.AssertSays("input-ignored", "ping");
        imported.Warnings.AssertSays("input-ignored", "'interferers'");
    }

    [Theory]
    [InlineData(2, 2, 5, 4, true)]
    [InlineData(10, 1, 19, 9, true)]
    [InlineData(1, 1, 15, 9, false)]
    public void Import_WallsThatLeaveOutMostOfTheSheetOrItsRadios_GiveWayToTheSheet(
        int x1,
        int y1,
        int x2,
        int y2,
        bool isSheet
    )
    {
        var corners = new[] { (x1, y1), (x2, y1), (x2, y2), (x1, y2) }.Select(
            (at, i) =>
                $$"""
                    {"id": "{{i}}", "location": {"floorPlanId": "f",
                     "coord": {"x": {{10 * at.Item1}}, "y": {{100 - (10 * at.Item2)}} } } }
                    """
        );
        var sides = Enumerable
            .Range(0, 4)
            .Select(i => $$"""{"wallTypeId": "w", "wallPoints": ["{{i}}", "{{(i + 1) % 4}}"]}""");
        var floor = PlanFiles
            .EkahauWith(("wallPoints", string.Join(',', corners)), ("wallSegments", string.Join(',', sides)))
            .Plan.Floors[0];
        Assert.Equal(
            isSheet ? [0, 0, 20, 0, 20, 10, 0, 10] : null,
            floor.Outline?.Single().Points.SelectMany(point => point)
        );
    }

    [Theory]
    [InlineData(400, 200, 0.05)]
    [InlineData(200, 200, null)]
    public void Import_Image_SpansTheSheetWhateverItsResolution(int width, int height, double? metresPerPixel)
    {
        const string Sheet =
            """{"id": "f", "width": 200, "height": 100, "metersPerUnit": 0.1, "imageId": "v", "bitmapImageId": "i"}""";
        var imported = Read.Plan(
            Archives.Zip(PlanFiles.EkahauParts(("floorPlans", Sheet))).With("image-i", PlanFiles.Png(width, height))
        );
        Assert.Equal(metresPerPixel, imported.Plan.Floors[0].Image?.MetresPerPixel);
        Assert.Equal(metresPerPixel is null, imported.Warnings.Any(warning => warning.Message.Contains("the image")));
    }

    [Fact]
    public void Import_ImageTooLargeForItsShareOfARequest_IsReduced_AndStillSpansTheSheet()
    {
        var random = new Random(1);
        var noise = PlanImages.Paint(new(600, 300), SKEncodedImageFormat.Png, 100, canvas =>
        {
            using var ink = new SKPaint { IsAntialias = true };
            canvas.DrawPoints(
                SKPointMode.Lines,
                [.. Enumerable.Range(0, 400).Select(_ => new SKPoint(random.Next(600), random.Next(300)))],
                ink
            );
        })!;
        var images = new SheetImages(new ImportJob(new(), FileLimits.Default, default), floorCount: 300);
        var image = images.Read(noise, new Sheet("G", 60, 30, Placement.Identity))!;
        using var reduced = PlanImages.Open(PlanImages.BytesOf(image.DataUrl)!)!;
        Assert.InRange(300 * image.DataUrl.Length, 1, 10_000_000);
        Assert.InRange(reduced.Info.Width, 100, 599);
        Assert.Equal(60, reduced.Info.Width * image.MetresPerPixel, 6);
    }

    private static string Storeys(string upperBuilding, int upperNumber) =>
        $$"""
            {"floorPlanId": "f", "buildingId": "A", "floorNumber": 0},
            {"floorPlanId": "u", "buildingId": "{{upperBuilding}}", "floorNumber": {{upperNumber}} }
            """;
}
