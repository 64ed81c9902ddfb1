using CsCheck;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

/// <summary>Every way of writing a wall's body gives the centre line that its dimensions imply.</summary>
public class IfcShapeTests
{
    /// <summary>Each is the wall from (0, 0) to (6, 0), 0.2 m thick and 3 m high.</summary>
    private static readonly Dictionary<string, Func<IfcText, string>> Straight = new()
    {
        ["extrusion"] = ifc => ifc.Box(0, -0.1, 6, 0.1, 0, 3),
        ["brep"] = ifc => ifc.Brep(0, -0.1, 6, 0.1, 3),
        ["triangles"] = ifc => ifc.FaceSet(0, -0.1, 6, 0.1, 3),
        ["polygons"] = ifc => ifc.FaceSet(0, -0.1, 6, 0.1, 3, inTriangles: false),
        ["two leaves"] = ifc => $"{ifc.Box(0, -0.1, 6, -0.06, 0, 3)},{ifc.Box(0, 0.06, 6, 0.1, 0, 3)}",
        ["block"] = ifc => ifc.Add($"IFCCSGSOLID({ifc.Add($"IFCBLOCK({ifc.Axes("0,-0.1,0")},6,0.2,3)")})"),
        ["mirrored and stretched"] = ifc => ifc.Mapped(ifc.Box(0, 0.9, 3, 1.1, 0, 3), "0,-1,0", "0,1,0", xScale: 2),
        ["cut short"] = ifc => ifc.Clipped(ifc.Box(0, -0.1, 9, 0.1, 0, 3), "6,0,0", "1,0,0"),
        ["gable"] = ifc => ifc.Clipped(ifc.Box(0, -0.1, 6, 0.1, 0, 3), "3,0,3", "1,0,1"),
        ["union"] = ifc =>
            ifc.Add($"IFCBOOLEANRESULT(.UNION.,{ifc.Brep(0, -0.1, 4, 0.1, 3)},{ifc.Brep(3, -0.1, 6, 0.1, 3)})"),
        ["intersection"] = ifc =>
            ifc.Add($"IFCBOOLEANRESULT(.INTERSECTION.,{ifc.Brep(0, -0.1, 9, 0.1, 3)},{ifc.Brep(-2, -1, 6, 1, 5)})"),
        ["elevation extruded sideways"] = ifc =>
            ifc.Add(
                $"IFCEXTRUDEDAREASOLID({ifc.Rectangle(6, 3)},{ifc.Axes("3,0.1,1.5", "0,-1,0")},"
                    + $"{ifc.Direction("0,0,1")},0.2)"
            ),
        ["centre line profile"] = ifc =>
            ifc.Extruded(ifc.Add($"IFCCENTERLINEPROFILEDEF(.AREA.,$,{ifc.Polyline("0,0 6,0")},0.2)"), 0, 3),
        ["swept"] = ifc =>
            ifc.Add(
                $"IFCFIXEDREFERENCESWEPTAREASOLID({ifc.Rectangle(3, 0.2)},$,{ifc.Polyline("0,0,1.5 6,0,1.5")},$,$,"
                    + $"{ifc.Direction("0,0,1")})"
            ),
    };

    /// <summary>Each is the northern half of a circle of 4 m about the origin.</summary>
    private static readonly Dictionary<string, Func<IfcText, string>> Curved = new()
    {
        ["three-point arcs"] = ifc => ifc.Extruded(ifc.Profile(ifc.HalfRing(4, 0.3)), 0, 3),
        ["trimmed circles"] = ifc =>
        {
            string Arc(double radius, string sense)
            {
                var circle = ifc.Add($"IFCCIRCLE({ifc.Axes()},{radius})");
                var arc = ifc.Add($"IFCTRIMMEDCURVE({circle},(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(180.)),.T.,$)");
                return ifc.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,{sense},{arc})");
            }

            return ifc.Extruded(
                ifc.Profile(ifc.Add($"IFCCOMPOSITECURVE(({Arc(4.1, ".T.")},{Arc(3.9, ".F.")}),.F.)")),
                0,
                3
            );
        },
        ["revolved"] = ifc =>
            ifc.Add(
                $"IFCREVOLVEDAREASOLID({ifc.Rectangle(0.2, 3)},{ifc.Axes("4,0,1.5", "0,-1,0")},"
                    + $"{ifc.Add($"IFCAXIS1PLACEMENT({ifc.Point("-4,0,0")},{ifc.Direction("0,1,0")})")},180.)"
            ),
        ["rational spline"] = ifc =>
        {
            var points = string.Join(',', "4,0 4,4 0,4 -4,4 -4,0".Split(' ').Select(ifc.Point));
            var spline = ifc.Add(
                $"IFCRATIONALBSPLINECURVEWITHKNOTS(2,({points}),$,.F.,.F.,(3,2,3),(0,1,2),$,(1,0.70711,1,0.70711,1))"
            );
            return ifc.Extruded(ifc.Add($"IFCCENTERLINEPROFILEDEF(.AREA.,$,{spline},0.2)"), 0, 3);
        },
    };

    public static TheoryData<string> StraightNames => [.. Straight.Keys];

    public static TheoryData<string> CurvedNames => [.. Curved.Keys];

    [Theory, MemberData(nameof(StraightNames))]
    public void Wall_InAnyKindOfSolid_IsOneCentreLine(string kind)
    {
        var ifc = new IfcText();
        ifc.Wall(Straight[kind](ifc));

        var floor = Assert.Single(ifc.Import().Plan.Floors);

        var wall = Assert.Single(floor.Walls!);
        Assert.Equal("0,0 6,0", Ends(wall));
        Assert.Equal((3, null, null), (floor.HeightM, wall.BottomM, wall.TopM));
    }

    [Theory, MemberData(nameof(CurvedNames))]
    public void Wall_Curved_FollowsItsArcWithNoGap(string kind)
    {
        var ifc = new IfcText(InMetresAndDegrees);
        ifc.Wall(Curved[kind](ifc));

        var walls = ifc.Walls();

        var ends = walls.SelectMany(wall => new[] { wall.From, wall.To }).ToList();
        Assert.All(ends, end => Assert.InRange(double.Hypot(end[0], end[1]), 3.97, 4.03));
        Assert.All(ends, end => Assert.True(end[1] > -0.03));
        Assert.Equal(4 * Math.PI, walls.Sum(Length), 0.1);
        Assert.Equal(2, ends.Count(end => ends.Count(other => Distance(end, other) < 0.002) == 1));
    }

    [Fact]
    public void Wall_RoundAWholeRoomInOneBody_IsFourLinesThatMeet()
    {
        var ifc = new IfcText();
        ifc.Wall(ifc.Extruded(ifc.Add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,6.2,4.2,0.2,$,$)"), 0, 3));

        Assert.Equal(
            ["-3,-2 -3,2", "-3,-2 3,-2", "-3,2 3,2", "3,-2 3,2"],
            ifc.Walls().Select(Ends).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Wall_EndingAtAnothersFace_ReachesItsCentreLine()
    {
        var ifc = new IfcText();
        ifc.Wall(ifc.Box(0, -0.2, 6, 0.2, 0, 3));
        ifc.Wall(ifc.Box(2.95, 0.2, 3.05, 4, 0, 3));

        Assert.Equal(["0,0 6,0", "3,0 3,4"], ifc.Walls().Select(Ends));
    }

    [Fact]
    public void Wall_ClippedWithinABoundary_IsLowOnlyThere()
    {
        var ifc = new IfcText();
        ifc.Wall(ifc.Clipped(ifc.Box(0, -0.1, 6, 0.1, 0, 3), "0,0,1", "0,0,1", "4,-1 7,-1 7,1 4,1 4,-1"));

        Assert.Equal([("0,0 4,0", null), ("4,0 6,0", 1)], ifc.Walls().Select(wall => (Ends(wall), wall.TopM)).Order());
    }

    [Fact]
    public void Wall_WithAnAxisAndNoBody_FollowsItAndSaysSo()
    {
        var ifc = new IfcText();
        ifc.Element("IFCWALL", ifc.Polyline("0,0 6,0"), shape: "Axis");

        Assert.Equal("0,0 6,0", Ends(Assert.Single(ifc.Walls())));
        ifc.Import().Warnings.AssertSays(WarningCodes.InputAssumed, "1 wall with an axis and no body");
    }

    [Fact]
    public void Placement_NestedTurnedAndFarOff_InFeet_PutsTheWallWhereTrigonometrySays() =>
        Gen.Select(Gen.Double[0, Math.Tau], Gen.Double[0, Math.Tau], Gen.Double[-2e6, 2e6])
            .Sample(
                (outerRad, innerRad, eastFt) =>
                {
                    const double Foot = 0.3048;
                    var ifc = new IfcText(text => Converted(text, "LENGTHUNIT", Foot * 1000, ".MILLI.,.METRE."));
                    string Turned(string at, double rad) => ifc.Axes(at, x: $"{Math.Cos(rad)},{Math.Sin(rad)},0");
                    var placement = ifc.Placement(
                        Turned("10,0,0", innerRad),
                        ifc.Placement(Turned($"{eastFt},0,0", outerRad))
                    );
                    ifc.Element("IFCWALL", ifc.Box(0, -0.4, 20, 0.4, 0, 10), placement: placement);

                    var wall = Assert.Single(ifc.Walls());

                    double[] middle =
                    [
                        Foot * (eastFt + (10 * Math.Cos(outerRad)) + (10 * Math.Cos(outerRad + innerRad))),
                        Foot * ((10 * Math.Sin(outerRad)) + (10 * Math.Sin(outerRad + innerRad))),
                    ];
                    Assert.Equal(10 * Foot, Distance(wall.From, middle), 0.002);
                    Assert.Equal(10 * Foot, Distance(wall.To, middle), 0.002);
                    Assert.Equal(20 * Foot, Length(wall), 0.002);
                },
                seed: "0N0XIzNsQ0O2",
                iter: 50
            );

    private static string Ends(PlanWall wall) =>
        string.Join(
            ' ',
            new[] { wall.From, wall.To }
                .Select(end => (X: Math.Round(end[0], 2) + 0.0, Y: Math.Round(end[1], 2) + 0.0))
                .Order()
                .Select(end => $"{end.X},{end.Y}")
        );

    private static double Distance(double[] a, double[] b) => double.Hypot(a[0] - b[0], a[1] - b[1]);

    private static double Length(PlanWall wall) => Distance(wall.From, wall.To);

    private static string InMetresAndDegrees(IfcText ifc) =>
        $"{ifc.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")},{Converted(ifc, "PLANEANGLEUNIT", Math.PI / 180, "$,.RADIAN.")}";

    private static string Converted(IfcText ifc, string type, double size, string si)
    {
        var measure = ifc.Add($"IFCMEASUREWITHUNIT(IFCRATIOMEASURE({size}),{ifc.Add($"IFCSIUNIT(*,.{type}.,{si})")})");
        return ifc.Add($"IFCCONVERSIONBASEDUNIT($,.{type}.,'unit',{measure})");
    }
}
