using PathLoss.Formats.Plans;

namespace PathLoss.Tests.Formats;

public class GeoJsonTests
{
    [Fact]
    public void Import_LowRoom_StillSharesItsWall()
    {
        var rooms = Line("\"indoor\": \"room\"", 0, 10) + "," + Line("\"indoor\": \"room\", \"height\": 2.1", 0, 10);
        Assert.Null(Assert.Single(Read.Plan(Features(rooms)).Walls()).TopM);
    }

    [Fact]
    public void Import_OpenImdfUnit_HasNoWalls()
    {
        var units = Line("\"category\": \"office\"", 0, 10) + "," + Line("\"category\": \"walkway\"", 5, 10);
        Assert.Single(
            Read.Plan(Features(units).Replace("\"type\": \"Feature\"", "\"feature_type\": \"unit\"")).Walls()
        );
    }

    [Fact]
    public void Import_ImdfArchive_HasItsLevels()
    {
        var levels = Features("""{"id": "a", "feature_type": "level", "properties": {"ordinal": 2}}""");
        var units = Features(
            Line("\"level_id\": \"a\"", 0, 10).Replace("\"type\": \"Feature\"", "\"feature_type\": \"unit\"")
        );
        var imported = Read.Plan(
            Archives.Zip(("manifest.json", "{}"), ("level.geojson", levels), ("unit.geojson", units))
        );
        Assert.Single(imported.Walls(level: 2));
    }

    [Fact]
    public void Import_LowWall_HasItsHeightAndMaterial()
    {
        var text = Features(Line("\"floor\": 1, \"height\": \"1.1\", \"material\": \"reinforced_concrete\"", 0, 10));
        var wall = Assert.Single(Read.Plan(text).Walls(level: 1));
        Assert.Equal((1.1, "concrete"), (wall.TopM, wall.Material));
    }

    [Fact]
    public void Import_WebMercator_IsHalfAsLongAtSixtyNorth()
    {
        const string Crs = """{"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}, """;
        var imported = Read.Plan(Crs + Features(Line("", 8_399_738, 40))[1..]);
        Assert.Equal(20, imported.Walls().LengthM(), 0.1);
        Assert.Equal(60, imported.Plan.Origin!.Latitude, 1e-4);
    }

    [Theory]
    [InlineData("level_id", "4", "5", 4, 5)]
    [InlineData("FLOOR_NUMBER", "\"2\"", "\"-1\"", 2, -1)]
    [InlineData("Storey", "\"Ground floor\"", "\"B2\"", 0, -2)]
    [InlineData("level", "\"L3\"", "\"1. OG\"", 3, 1)]
    [InlineData("level_id", "\"9f1c\"", "\"07ab\"", 0, 1)]
    public void Import_LevelsHoweverWritten_AreKeptApart(
        string name,
        string first,
        string second,
        int firstLevel,
        int secondLevel
    )
    {
        var imported = Read.Plan(
            Features(Line($"\"{name}\": {first}", 0, 10) + "," + Line($"\"{name}\": {second}", 0, 20))
        );
        Assert.Equal((10, 20), (imported.Walls(firstLevel).LengthM(), imported.Walls(secondLevel).LengthM()));
    }

    [Theory]
    [InlineData(0, 0, 0.0001, 0.0001)]
    [InlineData(0, 0, 30.0002, 0.0001)]
    [InlineData(500_000, 5_000_000, 500_010, 5_000_010)]
    public void Import_FeatureFarFromTheRest_IsLeftOut(double x1, double y1, double x2, double y2)
    {
        // On the equator, 0.0001° is 11.132 m of longitude and 11.057 m of latitude.
        var imported = Read.Plan(
            Features(
                $"{Box("", x1, y1, x2, y2)}, {Box("", 30, 0, 30.0001, 0.0001)}, {Box("", 30.0001, 0, 30.0002, 0.0001)}"
            )
        );
        Assert.Equal((4 * 11.132) + (3 * 11.057), imported.Walls().LengthM(), 0.01);
        imported.Warnings.AssertSays("input-ignored", "1 feature over 2 km");
    }

    [Fact]
    public void Import_ImdfUnits_GiveTheOutlineItsHoles_AndSolidsTheirMaterialOnce()
    {
        string[] units =
        [
            Unit("office", 0, 6),
            Unit("concrete", 6, 6.9),
            Unit("office", 6.9, 12),
            Unit("opentobelow", 12, 17),
            Unit("walkway", 17, 20),
        ];
        var floor = Read.Plan(Features(string.Join(',', units))).Plan.Floors.Single();
        Assert.Equal("concrete", Assert.Single(floor.Walls!.Crossed([3, 4], [10, 4])).Material);
        Assert.Empty(floor.Walls!.Crossed([13, 4], [25, 4]));
        Assert.Equal(
            [160, 40],
            floor.Outline!.Concat(floor.Holes!).Select(shape => Math.Round(Polygons.Through(shape.Points).Area, 2))
        );

        static string Unit(string category, double x1, double x2) =>
            Box($"\"feature_type\": \"unit\", \"category\": \"{category}\"", x1, 0, x2, 8);
    }

    [Fact]
    public void Import_OneCorridorAmongManyWalls_IsNotTakenForTheOutline()
    {
        var text = Features(Box("\"indoor\": \"corridor\"", 0, 0, 2, 9) + "," + Line("\"indoor\": \"wall\"", 0, 30));
        Assert.Null(Read.Plan(text).Plan.Floors[0].Outline);
    }

    [Theory]
    [InlineData(null, "glass")]
    [InlineData("room=wood", "wood")]
    public void Import_StatedMaterial_IsReportedAsUsed_UnlessTheCallerOverridesIt(string? mapping, string material)
    {
        var room = Box("\"indoor\": \"room\", \"material\": \"glass\"", 0, 0, 5, 5);
        var imported = Read.Plan(room, new() { WallLayers = mapping is null ? null : [mapping] });
        Assert.Equal(
            [material],
            imported.Walls().Select(wall => wall.Material).Append(imported.DrawingLayers[0].Material).Distinct()
        );
        Assert.DoesNotContain(imported.Warnings, warning => warning.Message.Contains("plasterboard"));
    }

    [Fact]
    public void Import_LatticeOfCorridors_IsNotJoined_AndSaysSo()
    {
        const string Corridor = "\"indoor\": \"corridor\"";
        var lattice = Enumerable
            .Range(0, 70)
            .SelectMany(i =>
                new[] { Box(Corridor, 3 * i, 0, (3 * i) + 1, 210), Box(Corridor, 0, 3 * i, 210, (3 * i) + 1) }
            );
        var imported = Read.Plan(Features(string.Join(',', lattice.Append(Box("\"indoor\": \"room\"", 0, 0, 5, 5)))));
        imported.Warnings.AssertSays("input-ignored", "too tangled");
    }

    private static string Features(string feature) => $$"""{"type": "FeatureCollection", "features": [{{feature}}]}""";

    private static string Line(string properties, int y, int length) =>
        $$"""
            {"type": "Feature", "properties": { {{properties}} },
             "geometry": {"type": "LineString", "coordinates": [[0, {{y}}], [{{length}}, {{y}}]]} }
            """;

    private static string Box(string properties, double x1, double y1, double x2, double y2) =>
        FormattableString.Invariant(
            $$"""
            {"type": "Feature", "properties": { {{properties}} }, "geometry": {"type": "Polygon",
             "coordinates": [[[{{x1}}, {{y1}}], [{{x2}}, {{y1}}], [{{x2}}, {{y2}}], [{{x1}}, {{y2}}], [{{x1}},
              {{y1}}]]]} }
            """
        );
}
