using MathNet.Numerics;
using PathLoss.Calibration;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Prediction;

public class RangeTests
{
    private const string Budget = "budget:{txPowerDbm:20,sensitivityDbm:-70}";

    [Fact]
    public void PowerLaw_MatchesJakessClosedForm()
    {
        const double Exponent = 3.25;
        const double SigmaDb = 5.2;
        const double MarginDb = 1.2815516 * SigmaDb;
        var range = Solve("log-distance/office-2-same-floor", "frequencyMhz:914", $"{Budget},reliability:0.9");

        var a = -MarginDb / (SigmaDb * Math.Sqrt(2));
        var b = 10 * Exponent * Log(Math.E) / (SigmaDb * Math.Sqrt(2));
        var area =
            (
                SpecialFunctions.Erfc(a)
                + (Math.Exp((1 - (2 * a * b)) / (b * b)) * SpecialFunctions.Erfc((1 - (a * b)) / b))
            ) / 2;
        Assert.Equal(Math.Pow(10, (90 - MarginDb - FreeSpace(914, 1)) / (10 * Exponent)), range.RangeM!.Value, 0.001);
        Assert.Equal(area, range.AreaReliability!.Value, 1e-4);
    }

    [Fact]
    public void NoSpread_GivesTheRangeOfTheMedian()
    {
        var range = Solve("free-space", "frequencyMhz:2400", Budget);
        Assert.Equal(Math.Pow(10, (90 - FreeSpace(2400, 1)) / 20), range.RangeM!.Value, 0.001);
        Assert.Null(range.AreaReliability);
    }

    [Theory]
    [InlineData("itu-p1238", "frequencyMhz:2400", "budget:{txPowerDbm:0,sensitivityDbm:-5}", WarningCodes.NeverCloses)]
    [InlineData("nyu-entry", "frequencyMhz:2400,outdoorLossDb:60", Budget, WarningCodes.DistanceIgnored)]
    [InlineData("lagos-floor-profile/b1-900", "", $"{Budget},floor:{{level:3}}", WarningCodes.DistanceIgnored)]
    public void NoRange_SaysWhy(string model, string link, string others, string code)
    {
        var range = Solve(model, link, others);
        Assert.Null(range.RangeM);
        Assert.Equal(code, range.Warnings[0].Code);
    }

    [Fact]
    public void RangeBeyondTheValidity_Warns() =>
        Assert.Contains(WarningCodes.OutsideValidity, Solve("itu-p1238", "frequencyMhz:2400", Budget).Warnings.Codes());

    [Fact]
    public void CalibratedModel_WhoseBandWidensNearBy_StillHasARange()
    {
        var readings = Enumerable
            .Range(0, 8)
            .Select(i => new Reading(new() { DistanceM = 40 + i }, 80 + (0.2 * i) + (i % 2)));
        var fit = Calibrator.Fit(new Survey([.. readings]), new() { Form = CalibrationForm.FloatingIntercept });
        var request = Request<RangeRequest>("", "", $"{Budget},reliability:0.99") with { CustomModel = fit.Model };
        Assert.InRange(new RangeSolver(Predictor.Default, request).Solve().RangeM!.Value, 47, 100);
    }

    private static RangeResult Solve(string model, string link, string others) =>
        new RangeSolver(Predictor.Default, Request<RangeRequest>(model, link, others)).Solve();
}
