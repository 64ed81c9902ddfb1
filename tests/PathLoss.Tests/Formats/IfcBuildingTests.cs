using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

/// <summary>What a model's elements become: pieces, materials, storeys and outlines.</summary>
public class IfcBuildingTests
{
    private readonly IfcText ifc = new();

    [Fact]
    public void Openings_BecomePiecesWithTheirOwnMaterialAndHeights()
    {
        var wall = ifc.Wall(ifc.Box(0, -0.1, 10, 0.1, 0, 3), ("Concrete", 0.2));
        ifc.Opening(wall, ifc.Box(1, -1, 2, 1, 0, 2.1), ifc.Element("IFCDOOR", null, "Stahltür"));
        ifc.Opening(wall, ifc.Box(3, -1, 5, 1, 0.9, 2.2), ifc.Element("IFCWINDOW", null));
        ifc.Opening(wall, ifc.Box(6, -1, 7, 1, 0, 2.1));
        ifc.Opening(wall, ifc.Box(8, -0.05, 9, 1, 1, 2));
        ifc.Opening(wall, ifc.Box(9.5, -1, 9.6, 1, 1, 1.3));

        Assert.Equal("metal", At(1.5, 2.0));
        Assert.Equal("concrete 200 mm", At(1.5, 2.2));
        Assert.Equal(["concrete 200 mm", "glass", "concrete 200 mm"], [At(4, 0.8), At(4, 1), At(4, 2.3)]);
        Assert.Equal(0, ifc.Import().Plan.Materials![At(6.5, 1)].LossDb);

        // A niche and a hole for a pipe leave the wall as it is.
        Assert.Equal(["concrete 200 mm", "concrete 200 mm"], [At(8.5, 1.5), At(9.55, 1.2)]);
    }

    [Fact]
    public void Window_ThatFillsNoOpening_GoesIntoTheWallWhereItStands()
    {
        ifc.Wall(ifc.Box(0, -0.15, 10, 0.15, 0, 3), ("Brick", 0.3));
        ifc.Element("IFCWINDOW", ifc.Box(3, 0.08, 5, 0.14, 1, 2), "Low-E double glazing");

        Assert.Equal(["brick 300 mm", "low-e-glass", "brick 300 mm"], [At(2.9, 1.5), At(4, 1.5), At(4, 0.5)]);
    }

    [Fact]
    public void CurtainWall_IsOneSheetAcrossItsMullions_WithItsDoor()
    {
        ifc.Parts(
            ifc.Element("IFCCURTAINWALL", null),
            ifc.Element("IFCPLATE", ifc.Box(0, -0.01, 2, 0.01, 0, 3)),
            ifc.Element("IFCMEMBER", ifc.Box(2, -0.1, 2.1, 0.1, 0, 3)),
            ifc.Element("IFCPLATE", ifc.Box(2.1, -0.01, 4, 0.01, 0, 3)),
            ifc.Element("IFCDOOR", ifc.Box(4.1, -0.02, 5, 0.02, 0, 3), "Oak")
        );

        Assert.Equal(["glass", "glass", "glass", "wooden-door"], [At(1, 1), At(2.05, 1), At(3, 1), At(4.5, 1)]);
    }

    [Theory]
    [InlineData("Stahlbeton C25/30", "concrete 200 mm")]
    [InlineData(@"B\X2\00E9\X0\ton arm\X\E9", "concrete 200 mm")]
    [InlineData("Hormigón armado", "concrete 200 mm")]
    [InlineData("Железобетон", "concrete 200 mm")]
    [InlineData("钢筋混凝土", "concrete 200 mm")]
    [InlineData("Kalkzandsteen", "brick 200 mm")]
    [InlineData("Maçonnerie", "brick 200 mm")]
    [InlineData("Concrete Masonry Units", "hollow-block 130 mm")]
    [InlineData("Cartongesso", "plasterboard")]
    [InlineData("Metal - Stud Layer", "plasterboard")]
    [InlineData("Glaswolle", "insulation 200 mm")]
    [InlineData(@"D\S\dmmung", "insulation 200 mm")]
    [InlineData("Isolierglas", "glass")]
    [InlineData("Brettsperrholz", "wood 200 mm")]
    public void Material_IsToldFromItsNameInManyLanguages(string name, string expected)
    {
        ifc.Wall(ifc.Box(0, -0.1, 6, 0.1, 0, 3), (name, 0.2));

        Assert.Equal(expected, At(1, 1));
    }

    [Fact]
    public void Layers_CountByTheirThickness_AndTheCavityDoesNot()
    {
        // 0.15 m of concrete, and 0.116 m of brick, which absorbs as 0.025 m of concrete does (25 and 116 dB/m).
        ifc.Wall(ifc.Box(0, -0.2, 6, 0.2, 0, 3), ("Brick", 0.116), ("Air", 0.134), ("Concrete", 0.15));

        Assert.Equal(
            new PlanMaterial { Base = "concrete", ThicknessM = 0.175 },
            ifc.Import().Plan.Materials![At(1, 1)]
        );
    }

    [Fact]
    public void Material_OfNoKnownName_IsGuessedAndNamed()
    {
        ifc.Wall(ifc.Box(0, -0.05, 6, 0.05, 0, 3), ("Type 7", 0.1));

        Assert.Equal("plasterboard", At(1, 1));
        ifc.Import().Warnings.AssertSays(WarningCodes.InputAssumed, "'Type 7'");
    }

    [Fact]
    public void Storeys_ShareATallWallByHeight_AndLevelsThatOnlyMarkAHeightAreDropped()
    {
        ifc.Storey("Cellar", -2.5, ifc.Wall(ifc.Box(0, 0, 6, 0.2, -2.5, 5.5)));
        ifc.Storey("Ceiling", 2.6);
        ifc.Storey("Upper", 4, ifc.Element("IFCSLAB", ifc.Box(0, 0, 6, 6, 3.8, 4)));
        ifc.Storey("Ground", 0, ifc.Wall(ifc.Box(0, 5, 6, 5.2, 0, 3.75)));
        ifc.Element("IFCROOF", ifc.Box(0, 0, 6, 6, 6.8, 7), "Timber roof");

        var floors = ifc.Import().Plan.Floors;

        Assert.Equal(
            [("Cellar", -1, 2.5, null), ("Ground", 0, 4, null), ("Upper", 1, 3, "wood")],
            floors.Select(floor => (floor.Name, floor.Level, floor.HeightM, floor.Roof))
        );
        Assert.Equal(
            [
                [null],
                [null, null],
                [1.5],
            ],
            floors.Select(floor => floor.Walls!.Select(w => w.TopM).ToArray())
        );
    }

    [Fact]
    public void Storeys_AllAtOneElevation_ArePutWhereTheirWallsStart()
    {
        ifc.Storey("Up", 0, ifc.Wall(ifc.Box(0, 0, 6, 0.2, 3.2, 6)));
        ifc.Storey("Down", 0, ifc.Wall(ifc.Box(0, 0, 6, 0.2, 0, 3)));

        Assert.Equal(
            [("Down", 3.2), ("Up", 2.8)],
            ifc.Import().Plan.Floors.Select(floor => (floor.Name, floor.HeightM))
        );
    }

    [Fact]
    public void Slabs_GiveTheOutline_WithShaftsAndADoubleHeightHallAsHoles()
    {
        ifc.Storey("Ground", 0, ifc.Element("IFCSLAB", ifc.Box(0, 0, 30, 10, -0.2, 0)));
        var mezzanine = ifc.MadeOf(ifc.Element("IFCSLAB", ifc.Box(0, 0, 10, 10, 2.8, 3)), ("Timber joists", 0.2));
        ifc.Opening(mezzanine, ifc.Box(2, 2, 4, 5, 2, 4));
        ifc.Opening(mezzanine, ifc.Box(6, 6, 8, 8, 2.9, 4));
        ifc.Storey("Mezzanine", 3, mezzanine);
        ifc.Element("IFCROOF", ifc.Box(0, 0, 20, 10, 6, 6.2));
        ifc.Element("IFCROOF", ifc.Box(20, 0, 30, 10, 2.8, 3));

        var floors = ifc.Import().Plan.Floors;

        Assert.Equal([300, 100], floors.Select(floor => AreaM2(floor.Outline)));
        Assert.Equal([0, 100 + 6], floors.Select(floor => AreaM2(floor.Holes)));
        Assert.Equal("wood", floors[1].Slab);
    }

    [Fact]
    public void Outline_ReachesTheOuterWallsCentreLines_AndLeavesOutTheRoad()
    {
        ifc.Wall(ifc.Extruded(ifc.Add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,10.4,6.4,0.4,$,$)"), 0, 3));
        ifc.Storey("Ground", 0, ifc.Element("IFCSLAB", ifc.Extruded(ifc.Rectangle(9.6, 5.6), -0.2, 0)));
        ifc.Element("IFCSLAB", ifc.Box(-20, 10, 20, 15, -0.2, 0));

        var imported = ifc.Import();

        Assert.Equal(10 * 6, AreaM2(imported.Plan.Floors[0].Outline), 0.3);
        imported.Warnings.AssertSays(WarningCodes.InputIgnored, "1 slab in the open");
    }

    [Fact]
    public void Column_IsAnAreaThatCostsOneWallToCross()
    {
        ifc.Wall(ifc.Box(0, 5, 6, 5.2, 0, 3));
        ifc.Element("IFCCOLUMN", ifc.Extruded(ifc.Rectangle(0.5, 0.5), 0, 2));

        var column = Assert.Single(ifc.Import().Plan.Floors[0].Areas!);

        Assert.Equal((6.9, 2), (column.LossDbPerM * 0.5, column.TopM));
    }

    [Fact]
    public void RoofStorey_IsKeptAndExcludedFromAssessments()
    {
        ifc.Storey("Ground", 0, ifc.Wall(ifc.Box(0, 0, 6, 0.2, 0, 3.6)));
        ifc.Storey("Roof", 3, ifc.Element("IFCSLAB", ifc.Box(0, 0, 6, 6, 2.8, 3)));

        Assert.Equal([null, ZoneKind.Excluded], ifc.Import().Plan.Floors.Select(floor => floor.Zones?[0].Kind));
    }

    private static double AreaM2(IReadOnlyList<PlanPolygon>? polygons) =>
        Math.Round(
            polygons?.Sum(polygon =>
                Area.OfRing([.. polygon.Points.Append(polygon.Points[0]).Select(p => new Coordinate(p[0], p[1]))])
            )
                ?? 0,
            1
        );

    /// <summary>The material of the one piece at a place on a wall along the x axis.</summary>
    private string At(double x, double z) =>
        Assert
            .Single(ifc.Walls(), wall =>
                wall.From[0] < x != wall.To[0] < x && (wall.BottomM ?? 0) < z && z < (wall.TopM ?? 3)
            )
            .Material!;
}
