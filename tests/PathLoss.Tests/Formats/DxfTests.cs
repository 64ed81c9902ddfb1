using CsCheck;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using static PathLoss.Tests.Formats.Dxf;

namespace PathLoss.Tests.Formats;

public class DxfTests
{
    [Fact]
    public void Import_RoomOfTwoFacesAtAnyAngle_IsFourWallsThatMeet() =>
        Gen.Select(Gen.Int[5, 30], Gen.Int[5, 30], Gen.Int[5, 50], Gen.Int[0, 359])
            .Sample(
                (widthM, depthM, thicknessCm, angleDeg) =>
                {
                    var drawing = Drawing(
                        Insert("R", $"50 {angleDeg}"),
                        Block("R", Room(widthM, depthM, thicknessCm / 100.0))
                    );
                    var walls = Read.Plan(drawing).Walls();
                    Assert.Equal(4, walls.Count);
                    Assert.Equal(2 * (widthM + depthM), walls.LengthM(), 0.01);
                },
                seed: "0N0XIzNsQ0O2",
                threads: 1
            );

    [Fact]
    public void Import_LinedConcrete_IsConcreteWhereTheConcreteIs()
    {
        var walls = Read.Plan(Drawing(Box(1, 0, 9, 0.2, "Wall-Concrete") + Box(0, 0.2, 12, 0.25, "Wall-Drywall")))
            .Walls();
        Assert.Equal("concrete", Assert.Single(walls.Crossed([5, -1], [5, 1])).Material);
        Assert.Equal("plasterboard", Assert.Single(walls.Crossed([11, -1], [11, 1])).Material);
        Assert.Equal(12, walls.LengthM(), 0.01);
    }

    [Fact]
    public void Import_Doorway_StaysOpen()
    {
        var walls = Read.Plan(Drawing(Box(0, 0, 4, 0.3) + Box(4.8, 0, 10, 0.3))).Walls();
        Assert.Empty(walls.Crossed([4.4, -1], [4.4, 1]));
        Assert.Equal(9.2, walls.LengthM(), 0.01);
    }

    [Fact]
    public void Import_ThickWallsAmongThinOnes_CountOnceWithAWarning()
    {
        var imported = Read.Plan(Drawing(Room(20, 10, 0.8) + Box(5, 0.4, 5.1, 9.6)));
        Assert.Equal(3, imported.Walls().Crossed([-2, 5], [22, 5]).Count);
        Assert.Equal(70, imported.Walls().LengthM(), 0.01);
        imported.Warnings.AssertSays("input-assumed", "0.8 m apart, and count as one");
    }

    [Fact]
    public void Import_LinesThatMayBeOneThickWall_AreTwoUntilTheCallerSays()
    {
        var drawing = Drawing(Room(20, 10, 0.8));
        Assert.Equal(4, Read.Plan(drawing).Walls().Crossed([-2, 5], [22, 5]).Count);
        Read.Plan(drawing).Warnings.AssertSays("looks-wrong", "maxThicknessM=0.8");
        Assert.Equal(60, Read.Plan(drawing, new() { MaxThicknessM = 0.8 }).Walls().LengthM(), 0.01);
    }

    [Fact]
    public void Import_LinedThickWall_IsOneWallOnceTheCallerSays()
    {
        var drawing = Drawing(Box(0, 0, 10, 0.7) + Line(0, 0.75, 10, 0.75));
        Read.Plan(drawing).Warnings.AssertSays("looks-wrong", "maxThicknessM=0.75");
        Assert.Single(Read.Plan(drawing, new() { MaxThicknessM = 0.75 }).Walls().Crossed([5, -1], [5, 2]));
    }

    [Theory]
    [InlineData("70 1 62 7")]
    [InlineData("70 0 62 -7")]
    public void Import_FrozenOrOffLayer_IsLeftOutUnlessNamed(string flags)
    {
        var drawing = Drawing(Line(0, 0, 10, 0) + Line(0, 5, 8, 5, "Wall-Old"), layers: $"0 LAYER 2 WALL-OLD {flags}");
        Assert.Equal(10, Read.Plan(drawing).Walls().LengthM());
        Read.Plan(drawing).Warnings.AssertSays("input-ignored", "frozen or switched off: 'Wall-Old'");
        Assert.Equal(8, Read.Plan(drawing, new() { WallLayers = ["Wall-Old"] }).Walls().LengthM());
    }

    [Fact]
    public void Import_InvisibleShapesAndBlocks_AreLeftOut()
    {
        var hidden = Line(0, 3, 8, 3) + "60 1" + Insert("B", "60 1") + Insert("B", layer: "Option");
        var imported = Read.Plan(
            Drawing(Line(0, 0, 10, 0) + hidden, Block("B", Line(0, 5, 8, 5)), "0 LAYER 2 Option 70 1")
        );
        Assert.Equal(10, imported.Walls().LengthM());
        imported.Warnings.AssertSays("input-ignored", "3 invisible shapes");
    }

    [Theory]
    [InlineData("10 20", 21, 0, 26, 2)]
    [InlineData("10 20 41 -1", 19, 0, 14, 2)]
    [InlineData("10 20 230 -1", -21, 0, -26, 2)]
    [InlineData("10 20 50 90", 20, 1, 18, 6)]
    public void Import_Block_LandsWhereItIsInsertedOnTheInsertsLayer(string groups, int x1, int y1, int x2, int y2)
    {
        var drawing = Drawing(Insert("B", groups) + Line(0, 0, 1, 1, "Desks"), Block("B", Line(1, 0, 6, 2, "0")));
        var wall = Assert.Single(Read.Plan(drawing).Walls());
        Assert.Equal([x1, y1, x2, y2], [.. wall.From, .. wall.To]);
    }

    [Fact]
    public void Import_BulgedPolyline_FollowsTheArc()
    {
        var walls = Read.Plan(Drawing("0 LWPOLYLINE 8 Wall 10 0 20 0 42 1 10 10 20 0")).Walls();
        Assert.Equal(5 * Math.PI, walls.LengthM(), 0.1);
        Assert.Equal(-5, walls.Extent().MinY, 0.01);
    }

    [Fact]
    public void Import_NoUnit_IsGuessedFromSizeAndThickness()
    {
        // In mm it would be a likely 6 m wide, but with walls of 15 mm.
        var imported = Read.Plan(Drawing(Room(6000, 3000, 15), unit: 0));
        Assert.Equal(DrawingUnit.Cm, imported.Units);
        imported.Warnings.AssertSays("input-assumed", "states no usable unit");
    }

    [Fact]
    public void Import_WallsTooThickForTheHeadersUnit_Warns() =>
        Read.Plan(Drawing(Room(1200, 700, 30), unit: 1))
            .Warnings.AssertSays("looks-wrong", "12.3 m wide with units=cm");

    [Fact]
    public void Import_WallLayers_ChooseLayersAndMaterials()
    {
        var drawing = Drawing(Line(0, 0, 10, 0) + Line(0, 5, 8, 5, "site$0$A1"));
        Assert.Equal("brick", Assert.Single(Read.Plan(drawing, new() { WallLayers = ["a1:brick"] }).Walls()).Material);
        Assert.Contains("Did you mean 'Wall'", Read.Refusal(() => Read.Plan(drawing, new() { WallLayers = ["Wal"] })));
        Assert.Contains(
            "Did you mean 'brick'",
            Read.Refusal(() => Read.Plan(drawing, new() { WallLayers = ["Wall:brik"] }))
        );
    }

    [Fact]
    public void Import_BlocksThatExpandWithoutEnd_AreRefused()
    {
        var loop = Drawing(Insert("B"), Block("B", Insert("B")));
        var array = Drawing(Insert("B", "70 30000 71 30000"), Block("B", ""));
        Assert.Contains("32 levels", Read.Refusal(() => Read.Plan(loop)));
        Assert.Contains("5000000 pieces", Read.Refusal(() => Read.Plan(array)));
    }

    [Fact]
    public void Import_MoreWallsThanTheLimit_NamesIt() =>
        Assert.Contains(
            "3 walls (Walls)",
            Read.Refusal(() =>
                Read.Plan(Read.Utf8(Drawing(Box(0, 0, 9, 9))), limits: FileLimits.Default with { Walls = 3 })
            )
        );

    [Fact]
    public void Import_DamagedDrawing_NamesTheLine()
    {
        var drawing = Drawing(Line(0, 0, 77, 0));
        Assert.Contains("line 36 should be a number", Read.Refusal(() => Read.Plan(drawing.Replace("77", "x"))));
        Assert.Contains("cut short", Read.Refusal(() => Read.Plan(drawing[..^20])));
    }

    [Fact]
    public void Import_FreeColumn_IsAnAreaThatCostsOneWall()
    {
        var imported = Read.Plan(
            Drawing(Room(20, 10, 0.2) + Box(5, 4, 5.5, 4.5, "Col")),
            new() { WallLayers = ["Wall", "Col:column"] }
        );
        var link = imported.Plan.Link(1, 4.2, 11, 4.2) with { Model = "multi-wall" };
        Assert.Equal(Given.FreeSpace(2400, 10) + 3, link.LossDb(), 0.01);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(30)]
    public void Import_CurvedWallWhoseFacesEndApart_IsOneWall(int radiusM)
    {
        var arcs = $"0 ARC 8 Wall 40 {radiusM}.2 50 0 51 90 0 ARC 8 Wall 40 {radiusM} 50 7 51 83";
        var walls = Read.Plan(Dxf.Drawing(arcs)).Walls();
        for (var angleDeg = 8.3; angleDeg < 82; angleDeg++)
        {
            var (sin, cos) = double.SinCosPi(angleDeg / 180);
            Assert.Single(walls.Crossed([0, 0], [50 * cos, 50 * sin]));
        }
    }

    [Fact]
    public void Import_RoundCoreInsideAFacadeOfPiers_IsOneWall()
    {
        var piers = Enumerable
            .Range(0, 72)
            .Select(i => $"0 ARC 8 Wall 40 15.{3 * (i % 2)} 50 {10 * (i / 2)} 51 {(10 * (i / 2)) + 5} ");
        var walls = Read.Plan(Dxf.Drawing($"{string.Concat(piers)}0 CIRCLE 8 Wall 40 2.5 0 CIRCLE 8 Wall 40 2.8"))
            .Walls();
        for (var angleDeg = 0.3; angleDeg < 360; angleDeg++)
        {
            var (sin, cos) = double.SinCosPi(angleDeg / 180);
            Assert.Single(walls.Crossed([0, 0], [8 * cos, 8 * sin]));
        }
    }

    [Theory]
    [InlineData("Wall_Metal_Stud", "plasterboard")]
    [InlineData("Wall_Brick_on_Steel_Stud", "brick")]
    [InlineData("Wall_Hollow_Core_Door", "wooden-door")]
    [InlineData("Outdoor_Wall_System", "plasterboard")]
    [InlineData("Residential_Core_Wall", "concrete")]
    [InlineData("E-WALL-OUTLET", null)]
    [InlineData("WallHatch", null)]
    [InlineData("PartitionText", null)]
    [InlineData("Wall_Crosshatch", null)]
    [InlineData("Walls_above_ground", "plasterboard")]
    public void Import_LayerName_SuggestsItsMaterial(string layer, string? material)
    {
        var drawing = Dxf.Drawing(Dxf.Line(0, 0, 9, 0, layer) + Dxf.Line(0, 5, 9, 5, "Desks"));
        Assert.Equal(material, Read.Plan(drawing).Walls().SingleOrDefault()?.Material);
    }

    [Fact]
    public void Import_OldCyrillicDrawingInDecimetres_IsRead()
    {
        var drawing = Dxf.Drawing(Dxf.Line(0, 0, 90, 0, "Стены") + Dxf.Line(0, 50, 90, 50, "Столы"), unit: 14)
            .Replace("HEADER", "HEADER\n9\n$DWGCODEPAGE\n3\nANSI_1251");
        var bytes = System.Text.CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(drawing);
        Assert.Equal(9, Read.Plan(bytes).Walls().LengthM());
    }

    [Fact]
    public void Import_WallsThatAreOnlyHatches_SaysSo() =>
        Read.Plan(Dxf.Drawing("0 HATCH 8 Wall")).Warnings.AssertSays("input-ignored", "1 HATCH shape");

    [Theory]
    [InlineData(0.45)]
    [InlineData(0.5)]
    [InlineData(0.6)]
    public void Import_TwoWallsWithAVoidBetween_AreBothKept(double voidM)
    {
        var faces = new[] { 10, 10.1, 10.1 + voidM, 10.2 + voidM }.Select(x => Line(x, 0.1, x, 9.9));
        Assert.Equal(
            2,
            Read.Plan(Drawing(Room(20, 10, 0.2) + string.Concat(faces))).Plan.Link(5, 5, 15, 5).WallCount()
        );
    }
}
