using PathLoss.Formats.Plans;

namespace PathLoss.Tests.Formats;

/// <summary>What Ekahau, OpenIntent and GeoJSON files hold beyond one plain floor.</summary>
public class ProjectImportTests
{
    private const string TwoSheets = """
        {"id": "f", "name": "G", "height": 100, "metersPerUnit": 0.1},
        {"id": "u", "name": "Up", "height": 500, "metersPerUnit": 0.05}
        """;

    [Fact]
    public void Ekahau_FloorScannedTurnedAndShifted_IsAlignedByItsPoints()
    {
        // The upper image is turned a quarter anticlockwise: (x, y) in metres is drawn at (20 − y, 3 + x).
        static string Upstairs(double x, double y) => $$"""{"x": {{(20 - y) * 20}}, "y": {{500 - ((3 + x) * 20)}} }""";
        static string Shared(double x, double y) =>
            $$"""
                {"projections": [{"floorPlanId": "f", "coord": {"x": {{10 * x}}, "y": {{100 - (10 * y)}} } },
                                 {"floorPlanId": "u", "coord": {{Upstairs(x, y)}} }]}
                """;
        var imported = Ekahau(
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
    public void Ekahau_FloorsAboveAnUnalignedBasement_AreAligned_AndAMisplacedPointIsWarnedOf(int y, bool isWarned)
    {
        static string Shared(int x, int lowerY, int upperY) =>
            $$"""
                {"projections": [{"floorPlanId": "f", "coord": {"x": {{x}}, "y": {{lowerY}} } },
                                 {"floorPlanId": "u", "coord": {"x": {{x + 300}}, "y": {{upperY}} } }]}
                """;
        static string Sheet(char id) => $$"""{"id": "{{id}}", "height": 100, "metersPerUnit": 0.1}""";
        var imported = Ekahau(
            ("floorPlans", string.Join(',', "bfu".Select(Sheet))),
            ("buildingFloors", Storeys("A", 1) + """, {"floorPlanId": "b", "buildingId": "A", "floorNumber": -1}"""),
            ("referencePoints", $"{Shared(0, 0, 0)}, {Shared(100, 0, 0)}, {Shared(50, 30, y)}"),
            ("accessPoints", """{"id": "p", "location": {"floorPlanId": "u", "coord": {"x": 350, "y": 20}}}""")
        );
        Assert.Equal(5, Assert.Single(imported.Transmitters!).X);
        Assert.Equal(isWarned, imported.Warnings.Any(warning => warning.Message.Contains("miss by up to 4 m")));
    }

    [Fact]
    public void Ekahau_SecondBuilding_IsKeptApart()
    {
        var imported = Ekahau(("floorPlans", TwoSheets), ("buildingFloors", Storeys("B", 1)));
        Assert.Equal([0, 11], imported.Plan.Floors.Select(floor => floor.Level));
        imported.Warnings.AssertSays("input-assumed", "'Up' starts another building");
    }

    [Fact]
    public void Ekahau_OlderAreaType_HasItsLoss()
    {
        var imported = Ekahau(("attenuationAreaTypes", """{"id": "t", "attenuation": 18}"""));
        Assert.Equal(18, Assert.Single(imported.Plan.Floors[0].Areas!).LossDbPerM);
    }

    [Fact]
    public void OpenIntent_DirectionalAntenna_HasItsGainAndAim_AndKeepsTheEirp()
    {
        const string Antenna = """
            "orientation": {"rotation": 90, "tilt": -10},
            "antennas": [{"antenna_type": "DIRECTIONAL", "bands": [{"band": "FREQ_5GHZ", "gain": 13}]}], "dot11_radios"
            """;
        var text = PlanFiles.OpenIntent.Replace("\"dot11_radios\"", Antenna).Replace("transmit_power", "transmit_eirp");
        var radio = Assert.Single(Read.Plan(text).Transmitters!);
        Assert.Equal(
            (-3, 13, 90, 10),
            (radio.PowerDbm, radio.Antenna!.GainDbi, radio.Antenna.AzimuthDeg, radio.Antenna.TiltDeg)
        );
    }

    [Fact]
    public void OpenIntent_TwoRadiosOfOneBand_HaveTheirOwnAntennas_PlacesAndCables()
    {
        const string Antennas = """
            "antennas": [
              {"bands": [{"band": "FREQ_5GHZ", "gain": 4}]},
              {"bands": [{"band": "FREQ_5GHZ", "gain": 6}],
               "coordinate": {"coordinate_xyz": {"x": 15, "y": 8, "unit": "meters"}},
               "extention": {"length": 10, "unit_length": "meters",
                             "losses": [{"frequency": "FREQ_5GHZ", "loss": 35}]}}],
            "dot11_radios": [{"band": "FREQ_5GHZ", "channel": 100, "transmit_power": 10},
            """;
        var radios = Read.Plan(PlanFiles.OpenIntent.Replace("\"dot11_radios\": [", Antennas)).Transmitters!;
        Assert.Equal(
            [(5, 4, 10), (15, 6, 9.51)],
            radios.Select(one => (one.X, one.Antenna!.GainDbi ?? 0, one.PowerDbm))
        );
    }

    [Fact]
    public void GeoJson_LowRoom_StillSharesItsWall()
    {
        var rooms = Line("\"indoor\": \"room\"", 0, 10) + "," + Line("\"indoor\": \"room\", \"height\": 2.1", 0, 10);
        Assert.Null(Assert.Single(Read.Plan(Features(rooms)).Walls()).TopM);
    }

    [Fact]
    public void GeoJson_OpenImdfUnit_HasNoWalls()
    {
        var units = Line("\"category\": \"office\"", 0, 10) + "," + Line("\"category\": \"walkway\"", 5, 10);
        Assert.Single(
            Read.Plan(Features(units).Replace("\"type\": \"Feature\"", "\"feature_type\": \"unit\"")).Walls()
        );
    }

    [Fact]
    public void OpenIntent_VersionOneAccessPoint_IsPlaced()
    {
        const string Place = """{"x": 5, "y": 8, "z": 2.5, "unit": "meters"}""";
        var text = PlanFiles.OpenIntent.Replace(
            $"\"coordinates\": [{{\"coordinate_xyz\": {Place}}}]",
            $"\"coordinate_xyz\": {Place}"
        );
        Assert.NotEqual(PlanFiles.OpenIntent, text);
        Assert.Equal(8, Assert.Single(Read.Plan(text).Transmitters!).Y);
    }

    [Fact]
    public void OpenIntent_NumberedFloors_AreOrdered_AndWhatIsLeftOutIsSaid()
    {
        const string Size = """ "dimensions": [{"unit": "meters", "width": 20}] """;
        var imported = Read.Plan(
            $$"""
            {"floorplans": [{"name": "C", "floor_id": "3", {{Size}}, "holes_in_floor": [{}]},
                            {"name": "B", "floor_id": "2"}, {"name": "A", "floor_id": "1", {{Size}} }]}
            """
        );
        Assert.Equal([("A", 0), ("C", 2)], imported.Plan.Floors.Select(floor => (floor.Name, floor.Level)));
        imported.Warnings.AssertSays("input-ignored", "'B', which has no scale");
        imported.Warnings.AssertSays("input-ignored", "1 hole");
    }

    [Fact]
    public void GeoJson_ImdfArchive_HasItsLevels()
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
    public void GeoJson_LowWall_HasItsHeightAndMaterial()
    {
        var text = Features(Line("\"floor\": 1, \"height\": \"1.1\", \"material\": \"reinforced_concrete\"", 0, 10));
        var wall = Assert.Single(Read.Plan(text).Walls(level: 1));
        Assert.Equal((1.1, "concrete"), (wall.TopM, wall.Material));
    }

    [Fact]
    public void OpenIntent_MaterialWithNoLoss_IsASlabOfItsItuType()
    {
        var text = PlanFiles
            .OpenIntent.Replace("\"thickness_m\"", "\"itu_material_type\": \"ITU_R_CONCRETE\", \"thickness_m\"")
            .Replace("attenuation_", "unknown_");
        var material = Read.Plan(text).Plan.Materials!["W"];
        Assert.Equal(("concrete", 0.2), (material.Base, material.ThicknessM));
    }

    [Fact]
    public void GeoJson_WebMercator_IsHalfAsLongAtSixtyNorth()
    {
        const string Crs = """{"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}, """;
        var imported = Read.Plan(Crs + Features(Line("", 8_399_738, 40))[1..]);
        Assert.Equal(20, imported.Walls().LengthM(), 0.1);
        Assert.Equal(60, imported.Plan.Origin!.Latitude, 1e-4);
    }

    private static string Features(string feature) => $$"""{"type": "FeatureCollection", "features": [{{feature}}]}""";

    private static string Line(string properties, int y, int length) =>
        $$"""
            {"type": "Feature", "properties": { {{properties}} },
             "geometry": {"type": "LineString", "coordinates": [[0, {{y}}], [{{length}}, {{y}}]]} }
            """;

    private static string Storeys(string upperBuilding, int upperNumber) =>
        $$"""
            {"floorPlanId": "f", "buildingId": "A", "floorNumber": 0},
            {"floorPlanId": "u", "buildingId": "{{upperBuilding}}", "floorNumber": {{upperNumber}} }
            """;

    private static ImportedPlan Ekahau(params (string Name, string Items)[] changes) =>
        Read.Plan(
            Archives.Zip(
                changes
                    .Select(change => PlanFiles.Collection(change.Name, change.Items))
                    .Concat(PlanFiles.Ekahau)
                    .DistinctBy(part => part.Name)
            )
        );
}
