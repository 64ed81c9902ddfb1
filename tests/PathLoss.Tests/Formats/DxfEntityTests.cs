using CsCheck;
using static PathLoss.Tests.Formats.Dxf;

namespace PathLoss.Tests.Formats;

/// <summary>Each entity's flags and coordinates, as Autodesk's DXF Reference gives them.</summary>
public class DxfEntityTests
{
    private const string Corner = "0 VERTEX 10 0 20 0 0 VERTEX 10 8 20 0 0 VERTEX 10 8 20 6 0 SEQEND";

    [Theory]
    [InlineData("POLYLINE 70 4 0 VERTEX 70 16 10 -9 20 9 " + Corner, 14, 0, 0, 8, 6)]
    [InlineData("POLYLINE 230 -1 " + Corner, 14, -8, 0, 0, 6)]
    [InlineData("POLYLINE 70 8 230 -1 " + Corner, 14, 0, 0, 8, 6)]
    [InlineData("LWPOLYLINE 38 5 10 0 20 1 10 7 20 3 210 1 220 0 230 0", 7, 5, 0, 5, 7)]
    [InlineData("ARC 10 0 20 0 40 5 50 0 51 360", 31.4, -5, -5, 5, 5)]
    [InlineData("ELLIPSE 10 0 20 0 11 10 21 0 40 0.5 41 0 42 3.14159265", 24.22, -10, 0, 10, 5)]
    [InlineData("ELLIPSE 10 0 20 0 11 10 21 0 230 -1 40 0.5 41 0 42 3.14159265", 24.22, -10, -5, 10, 0)]
    [InlineData(
        "SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 10 9 20 0 10 9 20 9 10 0 20 9",
        14.14,
        0,
        0,
        9,
        9
    )]
    [InlineData(
        "MLINE 11 0 21 0 13 0 23 1 74 2 41 0 41 0 74 2 41 -2 41 0 11 9 21 0 13 0 23 1 74 2 41 0 41 0 74 2 41 -2 41 0",
        9,
        0,
        -1,
        9,
        -1
    )]
    [InlineData(
        "HATCH 10 0 20 0 92 2 72 0 73 1 10 0 20 2 10 9 20 2 10 9 20 2.4 10 0 20 2.4 97 0 98 1 10 50 20 50",
        9,
        0,
        2.2,
        9,
        2.2
    )]
    [InlineData("HATCH 92 1 72 1 10 0 20 0 11 6 21 0 72 2 10 0 20 0 40 6 50 0 51 90 73 0 97 0", 15.42, 0, -6, 6, 0)]
    public void Import_Entity_HasItsLengthAndBox(
        string entity,
        double lengthM,
        double minX,
        double minY,
        double maxX,
        double maxY
    )
    {
        var walls = Read.Plan(Drawing($"0 {entity}")).Walls();
        var box = walls.Extent();
        Assert.Equal(
            [lengthM, minX, minY, maxX, maxY],
            [walls.LengthM(), box.MinX, box.MinY, box.MaxX, box.MaxY],
            (double a, double b) => Math.Abs(a - b) < 0.1
        );
    }

    [Theory]
    [InlineData("71 1 10 104 20 -1 10 110 20 1", 6)]
    [InlineData("71 0 10 104 20 -1 10 110 20 1", 40)]
    [InlineData("71 1 10 104 20 -1 10 120 20 -1 10 120 20 1 10 112 20 -0.5 10 104 20 1", 10.67)]
    public void Import_ClippedInsert_KeepsWhatIsInsideTheBoundary(string boundary, double lengthM)
    {
        // The block was clipped where it stood at x = 100, twice its size; it has since been moved and turned.
        static string Matrix(double scale, double shift) =>
            FormattableString.Invariant(
                $"40 {scale} 40 0 40 0 40 {shift} 40 0 40 {scale} 40 0 40 0 40 0 40 0 40 1 40 0"
            );
        var objects =
            "0 ENDSEC 0 SECTION 2 OBJECTS 0 DICTIONARY 5 A1 3 ACAD_FILTER 360 A2 0 DICTIONARY 5 A2 3 SPATIAL 360 A3 "
            + $"0 SPATIAL_FILTER 5 A3 {boundary} {Matrix(0.5, -50)} {Matrix(1, 0)}";
        var drawing = Drawing(Insert("B", "360 A1 10 7 41 2 42 2 50 90") + objects, Block("B", Line(0, 0, 20, 0)));
        Assert.Equal(lengthM, Read.Plan(drawing).Walls().LengthM(), 0.01);
    }

    [Fact]
    public void Import_SplineOfFitPointsAlone_BendsThroughThem()
    {
        // The natural spline through three points, h high in the middle, is 11/16 h high half way to it.
        var walls = Read.Plan(Drawing("0 SPLINE 11 0 21 0 11 10 21 8 11 20 21 0")).Walls();
        Assert.Single(walls.Crossed([5.001, 5.45], [5.001, 5.55]));
    }

    [Fact]
    public void Import_CurvedWallWhoseFacesAreCutAtOtherPlaces_IsCrossedOnce() =>
        Gen.Select(Gen.Int[4, 20], Gen.Int[10, 40], Gen.Int[70, 200], Gen.Int[70, 200])
            .Sample(
                (radiusM, thicknessCm, innerChords, outerChords) =>
                {
                    static string Face(double radius, int chords) =>
                        " 0 LWPOLYLINE 8 Wall 70 1 "
                        + string.Concat(
                            Enumerable
                                .Range(0, chords)
                                .Select(i => double.SinCosPi(2.0 * i / chords))
                                .Select(at =>
                                    FormattableString.Invariant($"10 {radius * at.CosPi} 20 {radius * at.SinPi} ")
                                )
                        );
                    var walls = Read.Plan(
                            Drawing(Face(radiusM, innerChords) + Face(radiusM + (thicknessCm / 100.0), outerChords))
                        )
                        .Walls();
                    var once = Enumerable
                        .Range(0, 200)
                        .Select(i => double.SinCosPi((i + 0.37) / 100))
                        .Count(way => walls.Crossed([0, 0], [30 * way.CosPi, 30 * way.SinPi]).Count == 1);

                    // Now and then a ray slips between the ends of two chords.
                    Assert.InRange(once, 198, 200);
                },
                seed: "0N0XIzNsQ0O2",
                iter: 12,
                threads: 1
            );
}
