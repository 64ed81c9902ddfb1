using PathLoss.Models.Through;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

public class ThroughModelTests
{
    [Theory]
    [InlineData("glass-5", 0, 10.64)]
    [InlineData("glass-10", 0, 15.01)]
    [InlineData("glass-10", 80, 19.01)]
    public void ThroughBuilding_MatchesTheReviewsCases(string preset, int offsetM, double excessDb)
    {
        var link = $"frequencyMhz:2000,through:{{beforeM:50,behindM:20,offsetM:{offsetM}}}";
        var answer = Predict($"through-building/{preset}", link, "building:{depthM:15}");
        Assert.Equal(excessDb, answer.PathLossDb - FreeSpace(2000, double.Hypot(85, offsetM)), 0.005);
        Assert.Contains(WarningCodes.DoubtfulSource, answer.Warnings.Codes());
        Assert.Contains(WarningCodes.NoSigma, answer.Warnings.Codes());
    }

    [Fact]
    public void DoubleAperture_WithWideWindows_IsFreeSpace()
    {
        const string Building = "building:{depthM:20,windows:{widthM:60,heightM:60}}";
        var answer = Predict("double-aperture", "frequencyMhz:30000,through:{beforeM:100,behindM:20}", Building);
        Assert.Equal(FreeSpace(30_000, 140), answer.PathLossDb, 0.2);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void DoubleAperture_WithOneEdgeOnTheAxis_Loses6Db(bool isFirst)
    {
        Interval open = new(-40, 40);
        Interval half = new(0, 40);
        var field = new DoubleAperture.Screens(100, 20, 20, 0.1).Field(isFirst ? half : open, isFirst ? open : half, 0);
        Assert.Equal(6.02, -20 * Log(field.Magnitude), 0.2);
    }

    [Fact]
    public void DoubleAperture_WithTwoEdgesEvenlySpaced_LeavesAThird()
    {
        // Two grazed knife edges leave 1/4 + asin(1/2) / 2π.
        Interval half = new(0, 60);
        Assert.Equal(1 / 3.0, new DoubleAperture.Screens(20, 20, 20, 0.1).Field(half, half, 0).Magnitude, 0.01);
    }

    [Theory]
    [InlineData(0.5, 0.4923442, 0.0647324)]
    [InlineData(1, 0.7798934, 0.4382591)]
    [InlineData(2, 0.4882534, 0.3434157)]
    [InlineData(5, 0.5636312, 0.4991914)]
    public void Fresnel_MatchesTheTabulatedIntegrals(double v, double c, double s)
    {
        Assert.Equal(c, Fresnel.Integral(v).Real, 1e-6);
        Assert.Equal(-s, Fresnel.Integral(v).Imaginary, 1e-6);
    }
}
