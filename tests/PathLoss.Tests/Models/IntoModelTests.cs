using static PathLoss.Tests.Given;
using static PathLoss.Tests.Models.WithinModelTests;

namespace PathLoss.Tests.Models;

public class IntoModelTests
{
    [Theory]
    [InlineData(900, -37.7, 17.6, 27.5, 2.4, 8.09)]
    [InlineData(1800, -27.9, 23.3, 20.9, 2.2, 7.60)]
    [InlineData(2300, -7.9, 16.1, 27.3, 1.7, 7.56)]
    public void TurkmaniInto_AddsTheSpreadOfRooms(int mhz, double c, double a, double s, double rmse, double rooms)
    {
        var lossDb = c + (40 * Log(200)) + (a * Log(500)) - (s / 2);
        Check("turkmani-into", At(mhz, 200), lossDb, double.Hypot(rmse, rooms), "floor:{areaM2:500,sidesInSight:2}");
    }

    [Fact]
    public void TurkmaniInto_IsNearTheMeasuredFloor() =>
        Assert.Equal(
            136.5,
            Predict("turkmani-into", At(2300, 322.5), "floor:{areaM2:729,sidesInSight:0}").PathLossDb,
            2.5
        );

    [Fact]
    public void BarryWilliamson_FollowsEachEquation()
    {
        var free = FreeSpace(851, 1000);
        var lossDb = free + 17.6 + (3.55 * 2) + (0.387 * 10) + 6.1 - (0.202 * 60);
        const string Described = "building:{mirrorGlass:true},floor:{areaM2:2000,rooms:10}";
        Check("barry-williamson/los", At(851, 1000, "incidenceDeg:30"), lossDb, 3.9, Described);
        Check("barry-williamson/los-reduced", At(851, 1000), free + 18.3, 6.8);
        Check("barry-williamson/obstructed", At(851, 1000, "rxHeightM:20"), free + 27.5 - 2.8, 7.2);
        Check("barry-williamson/obstructed-power-law", At(851, 1000, "rxHeightM:20"), 42.9 + 76.8 - 2.52, 7.35);
    }

    [Theory]
    [InlineData(0, 5)]
    [InlineData(1, 5)]
    [InlineData(4, 8)]
    public void HataPenetration_GainsWithHeight(int level, double sigmaDb)
    {
        var lossDb = 29.39 + (34.41 * Log(400)) - 6 + 12 - (2 * level);
        Check("hata-penetration", At(1800, 400), lossDb, sigmaDb, $"floor:{{level:{level}}}");
    }

    [Fact]
    public void Cost231Penetration_TakesTheGreaterOfWallsAndDepth()
    {
        var free = 32.4 + (20 * Log(1.8)) + 40;
        const string Oblique = "incidenceDeg:60,indoorDistanceM:22";
        Check("cost231-penetration/hague-bounded", At(1800, 100, $"{Oblique},{Walls("brick", 1)}"), free + 30, 8);
        Check("cost231-penetration/hague-bounded", At(1800, 100, $"{Oblique},{Walls("brick", 3)}"), free + 33, 8);
        Check("cost231-penetration/hague-fitted", At(1800, 100, $"{Oblique},walls:[]"), free + 20 + 2.5 + 5.5, 6);
    }

    [Fact]
    public void Cost231Penetration_DoesNotChargeTheOuterWallTwice()
    {
        var bare = Predict("cost231-penetration", At(1800, 100, "walls:[]"));
        var drawn = Predict("cost231-penetration", At(1800, 100, "walls:[{material:'brick',exterior:true}]"));
        Assert.Equal(bare.PathLossDb, drawn.PathLossDb);
    }

    [Theory]
    [InlineData("b1-900", -0.042308, 0.9669, -5.215, -73.679, 10.855)]
    [InlineData("b1-1800", -0.045882, 0.87051, -4.8533, -69.773, 18.649)]
    [InlineData("b2-900", 0.0012044, -0.12786, 0.91639, -76.648, 11.775)]
    [InlineData("b2-1800", 0.042347, -0.71235, 3.0574, -81.627, 12.84)]
    [InlineData("b3-900", -0.018609, 0.68054, -5.4372, -68.294, 14.854)]
    [InlineData("b3-1800", 0.016414, 0.0053613, -1.9701, -71.371, 9.2151)]
    public void Lagos_TakesTheCubicAsALevel(string preset, double a, double b, double c, double e, double norm)
    {
        var lossDb = 46 - ((1000 * a) + (100 * b) + (10 * c) + e);
        Check($"lagos-floor-profile/{preset}", "", lossDb, norm / Math.Sqrt(7), "floor:{level:10}");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(12)]
    public void Lagos_RefusesFloorsThatWereNotMeasured(int level)
    {
        var error = Assert.Throws<InputException>(() =>
            Predict("lagos-floor-profile/b1-900", "", $"floor:{{level:{level}}}")
        );
        Assert.Equal("floor.level", error.Faults[0].Path);
    }

    [Fact]
    public void Basement_IsOutsideEveryModelsValidity()
    {
        var answer = Predict("", At(3500, 200, "scenario:'into'"), "floor:{level:-2}");
        Assert.Contains(answer.Warnings, warning => warning.Message.Contains("basement"));
    }
}
