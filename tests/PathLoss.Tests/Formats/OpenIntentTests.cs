using PathLoss.Formats.Plans;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

public class OpenIntentTests
{
    private const string Triangle = """
        "area": {"coordinates": [{"coordinate_xyz": {"x": 0, "y": 0, "z": 1, "unit": "meters"}},
          {"coordinate_xyz": {"x": 4, "y": 0, "unit": "meters"}},
           {"coordinate_xyz": {"x": 4, "y": 3, "unit": "meters"}}]}
        """;

    [Fact]
    public void Import_DirectionalAntenna_HasItsGainAndAim_AndKeepsTheEirp()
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
    public void Import_TwoRadiosOfOneBand_HaveTheirOwnAntennas_PlacesAndCables()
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
    public void Import_VersionOneAccessPoint_IsPlaced()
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
    public void Import_NumberedFloors_AreOrdered_AndWhatIsLeftOutIsSaid()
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
        imported.Warnings.AssertSays("input-ignored", "1 hole with fewer");
    }

    [Fact]
    public void Import_MaterialWithNoLoss_IsASlabOfItsItuType()
    {
        var text = PlanFiles
            .OpenIntent.Replace("\"thickness_m\"", "\"itu_material_type\": \"ITU_R_CONCRETE\", \"thickness_m\"")
            .Replace("attenuation_", "unknown_");
        var material = Read.Plan(text).Plan.Materials!["W"];
        Assert.Equal(("concrete", 0.2), (material.Base, material.ThicknessM));
    }

    [Fact]
    public void Import_BuildingsTransform_ScalesThenTurnsThenShifts_WallsRadiosAndAim()
    {
        const string Building = """
            "building": {"name": "B", "floors": [{"floorplan_name": "G", "floor_level": -2, "transform": {
              "scale_x": 2, "scale_y": 2, "rotation": 90,
              "x_offset": {"value": 300, "unit": "pixels"}, "y_offset": {"value": 10, "unit": "feet"}}}]},
               "wall_materials"
            """;
        const string Antenna = """
            "antennas": [{"antenna_type": "DIRECTIONAL", "bands": [{"band": "FREQ_5GHZ", "gain": 9}]}], "dot11_radios"
            """;
        var imported = Changed(("\"wall_materials\"", Building), ("\"dot11_radios\"", Antenna));
        var radio = Assert.Single(imported.Transmitters!);
        Assert.Equal([12, 5.048, 12, 25.048], imported.Walls(-2).SelectMany(wall => wall.From.Concat(wall.To)));
        Assert.Equal((14, 13.048, -2, -90), (radio.X, radio.Y, radio.Level, radio.Antenna!.AzimuthDeg));
    }

    [Fact]
    public void Import_FloorsOfOneNameInTwoBuildings_AreKeptApart_EachWithItsOwnRadios()
    {
        static string Floor(string building, string name) =>
            $$"""
                {"name": "{{name}}", "building_name": "{{building}}", "dimensions": [{"unit": "meters", "width": 20}]},
                """;
        var imported = Changed(
            ("\"floorplans\": [", $"\"floorplans\": [{Floor("North", "1st")}{Floor("North", "G")}"),
            ("\"name\": \"G\",\n", "\"name\": \"G\", \"building_name\": \"South\","),
            ("\"floorplan_name\"", "\"building_name\": \"South\", \"floorplan_name\"")
        );
        Assert.Equal(
            [("G", 0), ("1st", 1), ("G", 12)],
            imported.Plan.Floors.Select(floor => (floor.Name, floor.Level))
        );
        Assert.Equal(12, Assert.Single(imported.Transmitters!).Level);
    }

    // The centres are those of IEEE 802.11 Annex E.
    [Theory]
    [InlineData("FREQ_5GHZ", 48, "80_MHz", 42, 80)]
    [InlineData("FREQ_5GHZ", 116, "160_MHz", 114, 160)]
    [InlineData("FREQ_5GHZ", 153, "40_MHz", 151, 40)]
    [InlineData("FREQ_5GHZ", 144, "80+80_MHz", 138, 80)]
    [InlineData("FREQ_6GHZ", 37, "160_MHz", 47, 160)]
    [InlineData("FREQ_6GHZ", 5, "320_MHz", 31, 320)]
    [InlineData("FREQ_2.4GHZ", 11, "40_MHz", 9, 40)]
    public void Import_PrimaryChannelAndWidth_GiveTheBondedChannel(
        string band,
        int primary,
        string width,
        int centre,
        double widthMhz
    )
    {
        var tuning = $"\"band\": \"{band}\", \"channel\": {primary}, \"channel_width\": \"{width}\"";
        var radio = Assert.Single(Changed(("\"band\": \"FREQ_5GHZ\", \"channel\": 36", tuning)).Transmitters!);
        Assert.Equal((centre, widthMhz, "AP"), (radio.Channel, radio.WidthMhz, radio.AccessPoint));
    }

    [Fact]
    public void Import_SegmentsOwnThicknessAndPlatform_AreUsed()
    {
        var imported = Changed(
            ("\"thickness_m\": 0.2,", ""),
            ("\"attenuation_flat\": 6,", ""),
            ("\"wall_type\"", "\"thickness\": 0.4, \"height\": 1.1, \"elevated_area_name\": \"Stage\", \"wall_type\""),
            ("\"wall_segments\"", $$""" "elevated_areas": [{"name": "Stage", {{Triangle}} }], "wall_segments" """)
        );
        var wall = Assert.Single(imported.Walls());
        Assert.Equal((12, 1, 2.1), (imported.Plan.Materials![wall.Material!].LossDb, wall.BottomM, wall.TopM));
        imported.Warnings.AssertSays("input-ignored", "1 elevated area");
    }

    [Fact]
    public void Import_CoverageAreasAndHoles_BecomeZonesHolesAndTheOutline()
    {
        var shapes = $$"""
            "coverage_areas": [{ {{Triangle}} }, { {{Triangle}}, "exclusion": true}],
            "holes_in_floor": [{ {{Triangle}} }, { {{Triangle}}, "inverted": true}], "wall_segments"
            """;
        var floor = Changed(("\"wall_segments\"", shapes)).Plan.Floors[0];
        Assert.Equal([ZoneKind.Required, ZoneKind.Excluded], floor.Zones!.Select(zone => zone.Kind));
        Assert.Equal([6, 6], floor.Holes!.Concat(floor.Outline!).Select(shape => Polygons.Through(shape.Points).Area));
    }

    [Fact]
    public void Import_AreaOfANamedMaterialWithAFlatLoss_CostsThatOnAnAverageCrossing()
    {
        // The mean chord of the 3-4-5 triangle is π × 6 / 12.
        var imported = Changed(
            (
                "\"attenuation_areas\": [",
                $$""" "attenuation_areas": [{"area_material": {"name": "Rack"}, {{Triangle}} },"""
            ),
            (
                "\"wall_materials\"",
                """
                "area_materials": [{"name": "Rack", "rf_properties": {"attenuation_flat": 11}}], "wall_materials"
                """
            )
        );
        Assert.Equal(11, imported.Plan.Floors[0].Areas![0].LossDbPerM * Math.PI / 2, 0.02);
    }

    [Theory]
    [InlineData("\"dot11_radios\"", "\"other\"", "1 access point with no radios in the file: 'AP'")]
    [InlineData("\"channel\"", "\"radio_function\": \"BACKHAUL\", \"channel\"", "only for backhaul")]
    [InlineData("\"floorplan_name\": \"G\"", "\"floorplan_name\": \"H\"", "no x and y on a floor of the file: 'AP'")]
    public void Import_AccessPointThatServesNoOne_IsNamedAsLeftOut(string from, string to, string words)
    {
        var imported = Changed((from, to));
        Assert.Empty(imported.Transmitters!);
        imported.Warnings.AssertSays("input-ignored", words);
    }

    [Fact]
    public void Import_ImageInTheArchive_IsFoundByItsEscapedName()
    {
        var text = PlanFiles.OpenIntent.Replace(
            "\"dimensions\"",
            "\"map_uri\": \"file://images/a%20b.png\", \"dimensions\""
        );
        var picture = PlanFiles.Png(100, 50);
        var image = Read.Plan(Archives.Zip(("x.json", text)).With("images/a b.png", picture)).Plan.Floors[0].Image!;
        Assert.Equal(
            ($"data:image/png;base64,{Convert.ToBase64String(picture)}", 0.2),
            (image.DataUrl, image.MetresPerPixel)
        );
        Read.Plan(text).Warnings.AssertSays("input-ignored", "not in the file");
    }

    [Fact]
    public void Import_UnitSpelledOtherwise_IsRead_AndAnUnknownOneIsRefused()
    {
        Assert.Equal(8, Assert.Single(Changed(("meters", "Metres")).Transmitters!).Y);
        Assert.Contains("'yards'", Read.Refusal(() => Changed(("2.5, \"unit\": \"meters", "2.5, \"unit\": \"yards"))));
    }

    private static ImportedPlan Changed(params (string From, string To)[] changes) =>
        Read.Plan(changes.Aggregate(PlanFiles.OpenIntent, (text, change) =>
            {
                Assert.Contains(change.From, text);
                return text.Replace(change.From, change.To);
            }));
}
