using PathLoss.Calibration;
using PathLoss.Calibration.Censoring;
using static PathLoss.Tests.MadeUpSite;

namespace PathLoss.Tests.Calibration;

/// <summary>The survey has an exponent of 2.5, brick of 7 dB and 6 dB of scatter. About 40 % lose over 78 dB.</summary>
public class UnheardTests
{
    private static readonly Survey Whole = Surveys.WithWalls(1500, sigmaDb: 6, seed: 5);

    [Theory]
    [InlineData(0, "")]
    [InlineData(0.25, "")]
    [InlineData(0, "form:'multi-wall',unheard:'censored'")]
    public void WeakLinksUnheard_LeaveTheLawAsItIs(double missRate, string options)
    {
        var fit = Blanked(78, missRate).Fit(options);
        AssertTheLaw(fit);
        Assert.Equal(-78, fit.Hearing!.FloorDbm, 0.2);
        Assert.Equal(missRate, fit.Hearing.MissRate, 0.04);
        Assert.Equal(1500, fit.RowsUsed + fit.RowsUnheard);
        Assert.Empty(fit.RowsSkipped);
        var check = fit.CrossValidation!;
        Assert.Equal(fit.RowsUsed / 1500.0, check.Hearing!.PredictedShare, 0.02);
        Assert.Equal(0.9, check.HitRate90, 0.03);
    }

    [Fact]
    public void RowsBlankedAtRandom_DoNoHarm()
    {
        var fit = Blanked(500, missRate: 0.2).Fit();
        AssertTheLaw(fit);
        Assert.Equal(0.2, fit.Hearing!.MissRate, 0.03);
    }

    [Fact]
    public void Skip_FitsTheHeardRowsAlone_AndFlatters()
    {
        var survey = Blanked(78, 0);
        var fit = survey.Fit("unheard:'skip'");
        Assert.Equal(
            new Survey([.. survey.Readings.Where(one => !one.IsUnheard)]).Fit().Coefficients,
            fit.Coefficients
        );
        Assert.True(fit.Term("exponent").Value < 2.1);
        Assert.Equal(fit.RowsUnheard, fit.RowsSkipped.Count);
        Assert.Contains(WarningCodes.UnheardPoints, fit.Warnings.Codes());
    }

    [Theory]
    [InlineData("")]
    [InlineData("floorDbm:-78")]
    public void ReadingsPiledOnTheFloor_AreCensored(string options)
    {
        var fit = Whole.With(one => one with { LossDb = Math.Min(one.LossDb, 78) }).Fit(options);
        AssertTheLaw(fit);
        Assert.Equal((1500, -78), (fit.RowsUsed, fit.Hearing!.FloorDbm));
    }

    [Fact]
    public void Floor_IsALevel_WhateverEachRowsPower()
    {
        var fit = Whole
            .With(one =>
            {
                var eirpDbm = one.Row % 2 * 20.0;
                var levelDbm = eirpDbm - one.LossDb;
                return levelDbm < -70
                    ? Reading.Unheard(one.Link, eirpDbm)
                    : Reading.OfLevel(one.Link, levelDbm, eirpDbm);
            })
            .Fit();
        AssertTheLaw(fit);
        Assert.Equal(-70, fit.Hearing!.FloorDbm, 0.2);
    }

    [Fact]
    public void NothingAboveTheFloor_IsRefused()
    {
        Assert.Equal("file", Assert.Throws<InputException>(() => Blanked(0, 0).Fit()).Faults[0].Path);
        Assert.Equal("floorDbm", Assert.Throws<InputException>(() => Whole.Fit("floorDbm:-5")).Faults[0].Path);
    }

    /// <summary>A normal cut at its mean has a mean of σ √(2/π), and a variance of σ² (1 − 2/π).</summary>
    [Fact]
    public void LinkOnTheFloor_HasTheMomentsOfAHalfNormal()
    {
        var (gainDb, variance) = new Hearing(-90, 0).GivenHeard(-90, 25);
        Assert.Equal(5 * Math.Sqrt(2 / Math.PI), gainDb, 1e-9);
        Assert.Equal(25 * (1 - (2 / Math.PI)), variance, 1e-9);
    }

    [Fact]
    public void RoomWhereNothingIsHeard_IsLearnedAsDead()
    {
        static double RoomDb(Position rx) => rx is { X: > 18, Y: > 10 } ? 25 : 0;
        var tx = Point(12, 6, 2.5);
        var survey = Walk([tx], 300, (_, rx) => RoomDb(rx), 2)
            .With(one => one.LossDb > 80 ? Reading.Unheard(one.Link) : one);
        var fit = survey.Fit("spatial:true,floorDbm:-80");
        Assert.InRange(fit.Predict(Between(tx, Point(22, 14))).PathLossDb, 80, 100);
        Assert.InRange(fit.Hearing!.MissRate, 0, 0.06);
        Assert.Equal(LawDb(tx, Point(2, 14)), fit.Predict(Between(tx, Point(2, 14))).PathLossDb, 2.0);
    }

    private static Survey Blanked(double fromDb, double missRate)
    {
        var random = new Random(2);
        return Whole.With(one =>
            random.NextDouble() < missRate || one.LossDb > fromDb ? Reading.Unheard(one.Link) : one
        );
    }

    private static void AssertTheLaw(CalibrationResult fit)
    {
        Assert.Equal(2.5, fit.Term("exponent").Value, 0.17);
        Assert.Equal(7, fit.Term("walls_brick").Value, 0.7);
        Assert.Equal(6, fit.Model.SigmaDb, 0.4);
    }
}
