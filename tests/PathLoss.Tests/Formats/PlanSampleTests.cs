using System.Text.Json.Nodes;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PathLoss.Formats.Plans;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

/// <summary>Other people's plans, against figures that were worked out from them apart from this code.</summary>
public class PlanSampleTests
{
    private const double ToleranceM = 0.02;
    private const string Hospital = "esx-hospital/hospital.esx";
    private const string House = "dxf-house-blocks/house.dxf";
    private const string Bungalow = "dxf-bungalow/floorplan.dxf";

    [Theory]
    [InlineData(Hospital)]
    [InlineData("esx-hospital/hospital-point-arrays.esx")]
    [InlineData("openintent-hospital/hospital.zip")]
    public void Import_Hospital_HasItsWallsAndPositions(string name)
    {
        var imported = Import(name);
        var walls = imported.Walls();
        var extent = walls.Extent();
        var radio = imported.Transmitters!.First(radio =>
            radio.Id!.StartsWith("Simulated AP-90", StringComparison.Ordinal)
        );
        Assert.Equal(834, walls.Count);
        AssertNear(
            [1454.45, 2.64, 82.84, 2.31, 57.14],
            [walls.LengthM(), extent.MinX, extent.MaxX, extent.MinY, extent.MaxY]
        );
        AssertNear([21.24, 27.80], [radio.X, radio.Y]);
        Assert.Equal(12, walls.DistinctBy(wall => wall.Material).Count());
        var commonest = walls.CountBy(wall => wall.Material!).MaxBy(pair => pair.Value);
        Assert.Equal(605, commonest.Value);
        Assert.Equal(3, imported.Plan.Materials![commonest.Key].LossDb);
    }

    [Fact]
    public void Import_EkahauHospital_KeepsItsAreasAndLiveRadios()
    {
        var imported = Import(Hospital);
        Assert.Equal(6, imported.Walls().Count(wall => wall.TopM == 1.4));
        Assert.Equal(73, imported.Plan.Floors[0].Areas!.Count);
        Assert.Equal(96, imported.Transmitters!.Count);
        Assert.Equal(48, Import(Hospital, new() { BandMhz = 5500 }).Transmitters!.Count);
        imported.Warnings.AssertSays("input-ignored", "34 radios switched off");
        imported.Warnings.AssertSays("input-ignored", "50 radios with no Wi-Fi channel");
    }

    [Fact]
    public void Import_HospitalWithRequirements_HasItsScopeAndImage()
    {
        var imported = Import("esx-hospital/hospital-requirements.esx", new() { BandMhz = 5500 });
        var floor = imported.Plan.Floors[0];
        NetTopologySuite.Geometries.Geometry Union(ZoneKind kind) =>
            OverlayNGRobust.Union(
                floor
                    .Zones!.Where(zone => zone.Kind == kind)
                    .Select(zone => GeometryFixer.Fix(Polygons.Through(zone.Points)))
                    .ToList()
            );

        // Worked out from the file with Shapely.
        Assert.Equal(3235.1, Union(ZoneKind.Required).Area, 0.1);
        Assert.Equal(3100.6, Union(ZoneKind.Required).Difference(Union(ZoneKind.Excluded)).Area, 0.1);
        Assert.Equal((-67, 25), (imported.Requirement!.PrimaryDbm, imported.Requirement.SnrDb));
        Assert.Equal(83.97, 3973 * floor.Image!.MetresPerPixel, 0.01);
        Assert.Null(floor.Outline);
    }

    [Fact]
    public void Import_EkahauWithNoWallFile_IsAFloorWithNoWalls()
    {
        var imported = Import("esx-no-walls/no-walls.esx");
        Assert.Empty(imported.Walls());
        Assert.Equal(5, imported.Transmitters!.DistinctBy(radio => (radio.X, radio.Y)).Count());
    }

    [Fact]
    public void Import_OpenIntentOfTwoFloors_ScalesEachByItself()
    {
        var imported = Import("openintent-two-floors/openintent.json");
        var radio = imported.Transmitters!.First(radio => radio.Id!.StartsWith("AP-A", StringComparison.Ordinal));
        Assert.Equal([4, 2], imported.Plan.Floors.Select(floor => floor.Walls!.Count));
        AssertNear(
            [64.04, 37.23, 5, 7.5, 2.5],
            [imported.Walls().LengthM(), imported.Walls(1).LengthM(), radio.X, radio.Y, radio.HeightM]
        );
    }

    [Theory]
    [InlineData(Bungalow, "0.8 m wide", "20.22 m wide with units=in")]
    [InlineData(House, "30.84 m wide", "12.14 m wide with units=cm")]
    public void Import_DrawingWithAWrongHeader_NamesTheRightUnit(string name, string wrong, string right)
    {
        var warnings = Import(name).Warnings;
        warnings.AssertSays("looks-wrong", wrong);
        warnings.AssertSays("looks-wrong", right);
    }

    [Fact]
    public void Import_Bungalow_HasAboutHalfTheLengthOfItsFaces()
    {
        var imported = Import(Bungalow, new() { Units = DrawingUnit.In });
        Assert.Equal(197, Assert.Single(imported.DrawingLayers, layer => layer.IsWall).Segments);
        Assert.InRange(imported.Walls().LengthM(), 0.48 * 218.34, 0.56 * 218.34);
        Assert.Equal(20.22, imported.Walls().Extent().WidthM, 0.2);
        Assert.DoesNotContain(imported.Warnings, warning => warning.Code == "looks-wrong");
    }

    [Fact]
    public void Import_HouseDrawnOnTwoLayers_HasOneUnbrokenOuterWall()
    {
        var imported = Import(House, new() { Units = DrawingUnit.Cm });
        var walls = imported.Walls();
        var extent = walls.Extent();
        Assert.Equal([44, 160], imported.DrawingLayers.Where(layer => layer.IsWall).Select(layer => layer.Segments));

        // The masonry is 12.04 by 7.04 m outside, and 0.4 m thick with its lining.
        AssertNear([11.64, 6.64], [extent.WidthM, extent.DepthM]);
        var outer = walls.Where(wall => Math.Min(wall.From[1], wall.To[1]) > extent.MaxY - 0.5);
        AssertNear([11.64], [new[] { Assert.Single(outer) }.LengthM()]);
    }

    [Fact]
    public void Import_Mall_CountsSharedEdgesOnce()
    {
        // The published figures are of the rooms whose level is exactly "0".
        var root = JsonNode.Parse(Read.Sample("plans/geojson-mall/caserne.geojson"))!;
        root["features"]!
            .AsArray()
            .RemoveAll(feature =>
            {
                var tags = feature!["properties"]!["tags"] ?? feature["properties"]!;
                return (string?)tags["level"] != "0"
                    || (string?)tags["indoor"] != "room"
                    || (string?)feature["geometry"]!["type"] != "Polygon";
            });
        var walls = Read.Plan(root.ToJsonString()).Walls();
        AssertNear([1836.31, 294.83, 167.61], [walls.LengthM(), walls.Extent().WidthM, walls.Extent().DepthM]);
    }

    private static ImportedPlan Import(string name, ImportOptions? options = null) =>
        Read.Plan(Read.Sample($"plans/{name}"), options);

    private static void AssertNear(double[] expectedM, double[] actualM) =>
        Assert.Equal(expectedM, actualM, (a, b) => Math.Abs(a - b) <= ToleranceM);
}
