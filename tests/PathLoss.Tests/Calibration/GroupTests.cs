using static PathLoss.Tests.Given;
using static PathLoss.Tests.MadeUpSite;

namespace PathLoss.Tests.Calibration;

/// <summary>Surveys of several transmitters, bands, slabs, or samples at a spot.</summary>
public class GroupTests
{
    [Fact]
    public void HundredsOfTransmitters_EachGetAnOffset_ShrunkAsTheorySays()
    {
        // With n readings, the best estimate keeps n τ² / (n τ² + σ²) of the mean residual: here a half.
        var random = new Random(1);
        var offsetsDb = Enumerable.Range(0, 400).Select(_ => 3 * random.Gaussian()).ToArray();
        var survey = Surveys.Of(1600, i =>
        {
            var metres = 2 + (30 * random.NextDouble());
            return Surveys.At(
                metres,
                40 + (30 * Log(metres)) + offsetsDb[i / 4] + (6 * random.Gaussian()),
                new() { TxId = $"{i / 4}" }
            );
        });
        var fit = survey.Fit();
        var errorsDb = fit.Transmitters.Select(one =>
            one.OffsetDb - offsetsDb[int.Parse(one.Id, CultureInfo.InvariantCulture)]
        );
        Assert.Equal(3, fit.Model.TransmitterSigmaDb!.Value, 0.4);
        Assert.Equal(3 / Math.Sqrt(2), Math.Sqrt(errorsDb.Average(error => error * error)), 0.2);
        Assert.Equal(double.Hypot(6, 3), fit.CrossValidation!.TransmittersLeftOut!.RmseDb, 0.3);
        Assert.Equal(0.9, fit.CrossValidation.TransmittersLeftOut.HitRate90, 0.02);
    }

    [Fact]
    public void Offset_GoesWithItsTransmitter_AndANewOneHasAWiderBand()
    {
        Position[] radios = [Point(2, 2, 2.5), Point(28, 18, 2.5)];
        var fit = Walk(radios, 150, (tx, _) => tx.X > 10 ? 12 : 0, 2).Fit();
        var link = Between(radios[1], Point(20, 10), "ap-1");
        var trueDb = LawDb(radios[1], link.RxPosition!);
        var known = fit.Predict(link with { TxPosition = null });
        var moved = fit.Predict(link with { TxPosition = Point(12, 2, 2.5) });
        Assert.Equal(trueDb + 12, known.PathLossDb, 0.5);
        Assert.Equal(2, known.SigmaDb!.Value, 0.3);
        Assert.Equal(trueDb + 6, moved.PathLossDb, 1.5);
        Assert.True(moved.SigmaDb > 6);
    }

    [Fact]
    public void MastsAtSeveralDistances_KeepTheSlopeBetweenThem()
    {
        // Depth into the building costs 1.5 dB a metre, so each mast's own readings show a far steeper slope.
        var random = new Random(1);
        double[] mastsM = [10, 15, 25, 40, 60, 90];
        var survey = Surveys.Of(600, i =>
        {
            var depthM = 10 * random.NextDouble();
            var metres = mastsM[i % 6] + depthM;
            return Surveys.At(
                metres,
                FreeSpace(Surveys.Mhz, metres) + (1.5 * depthM) + random.Gaussian(),
                new() { TxId = $"{i % 6}" }
            );
        });
        Assert.Equal(FreeSpace(Surveys.Mhz, 80) + 7.5, survey.Fit().Predict(At(Surveys.Mhz, 80)).PathLossDb, 2.5);
    }

    [Fact]
    public void TwoBands_HaveTheirOwnWallLoss_InAnyRowOrder()
    {
        var random = new Random(1);
        var survey = Surveys.Of(301, i =>
        {
            var (mhz, wallDb) = i < 150 ? (2437, 4) : (5500, 11);
            var metres = 2 + (30 * random.NextDouble());
            var link = new Link
            {
                FrequencyMhz = mhz,
                DistanceM = metres,
                Walls = [new() { Material = "brick", Count = i % 3 }],
            };
            return new(link, FreeSpace(mhz, metres) + (wallDb * (i % 3)) + random.Gaussian());
        });
        var fit = survey.Fit();
        Assert.Equal(FreeSpace(2412, 10) + 8, fit.Predict(At(2412, 10, Walls("brick", 2))).PathLossDb, 0.5);
        Assert.Equal(FreeSpace(5180, 10) + 22, fit.Predict(At(5180, 10, Walls("brick", 2))).PathLossDb, 0.5);
        Assert.Equal(
            fit.Coefficients.Select(one => one.Value),
            survey.Reversed().Fit().Coefficients.Select(one => one.Value),
            (a, b) => Math.Abs(a - b) < 1e-6
        );
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("multi-wall")]
    [InlineData("floor-attenuation")]
    public void EachKindOfSlab_HasItsTerm_InAnyRowOrder(string form)
    {
        (string? Material, double Db)[] slabs = [("wood", 11), (null, 0), ("concrete", 22)];
        var survey = Surveys.Of(150, i =>
        {
            var link = new Link
            {
                FloorsCrossed = i % 3 == 1 ? 0 : 1,
                FloorMaterial = slabs[i % 3].Material,
                Walls = [],
            };
            return Surveys.At(4 + (i / 5.0), FreeSpace(Surveys.Mhz, 4 + (i / 5.0)) + slabs[i % 3].Db, link);
        });
        foreach (var fit in new[] { survey, survey.Reversed() }.Select(one => one.Fit($"form:'{form}'")))
        {
            double SlabDb(string material) =>
                fit.Predict(At(Surveys.Mhz, 10, $"floorsCrossed:1,floorMaterial:'{material}'")).PathLossDb
                - FreeSpace(Surveys.Mhz, 10);
            Assert.Equal(11, SlabDb("wood"), 0.2);
            Assert.Equal(22, SlabDb("concrete"), 0.2);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void RepeatedSamples_CountAsOnePlace(bool hasPositions)
    {
        var once = Walk([Point(0, 0)], 12, (_, _) => 0, 6)
            .With(one => hasPositions ? one : one with { Link = one.Link with { RxPosition = null } });
        var repeated = Surveys
            .Of(12 * 40, i => once.Readings[i % 12] with { LossDb = once.Readings[i % 12].LossDb + (i < 240 ? 1 : -1) })
            .Fit();
        Assert.Equal(480, repeated.RowsUsed);
        Assert.Equal(
            once.Fit().Term("exponent").StandardError!.Value,
            repeated.Term("exponent").StandardError!.Value,
            1e-6
        );
        Assert.Equal(once.Fit().CrossValidation!.RmseDb, repeated.CrossValidation!.RmseDb, 1e-6);
        Assert.Equal(
            12,
            Assert.Single(repeated.Warnings, one => one.Figures?.ContainsKey("spots") == true).Figures!["spots"]
        );
    }

    [Fact]
    public void RowsAtOneDistance_ThatErrApart_AreNotRepeats()
    {
        var random = new Random(1);
        var fit = Surveys
            .Of(300, i => Surveys.At(5 + (i % 6), 40 + (30 * Log(5 + (i % 6))) + (4 * random.Gaussian())))
            .Fit();
        Assert.Equal(4, fit.Model.SigmaDb, 0.4);
        Assert.True(fit.Model.DegreesOfFreedom > 290);
    }

    [Fact]
    public void LeastSquares_WarnsOfPooledTransmittersAndOfRepeats()
    {
        var survey = Surveys.Of(120, i => Surveys.At(5 + (i % 6), 60 + (7 * (i % 2)), new() { TxId = $"ap-{i % 2}" }));
        var warnings = (survey with { PowerIsUnknown = true }).Fit("form:'floating-intercept'").Warnings;
        Assert.Contains(warnings, one => one.Message.Contains("one power"));
        Assert.Contains(warnings, one => one.Message.Contains("repeats at 6 spots"));
    }

    [Fact]
    public void SharedErrors_AreAllOfTheVarianceButTheScatter()
    {
        var model = Surveys.WithWalls(700, 4, 1).Fit().Model;
        var link = new Link
        {
            FrequencyMhz = 5500,
            DistanceM = 90,
            Walls = [new() { Material = "brick" }, new() { Material = "glass" }],
        };
        var context = new ModelContext(model.ToModel().Card, null);
        context.Bind(link);
        context.StartAt(90);
        var shared = (ISharedErrors)model.ToModel();
        var errorsDb = new double[shared.SharedErrorCount];
        shared.FillSharedErrors(context, errorsDb);
        var sigmaDb = model.ToModel().Predict(context).SigmaDb!.Value;
        Assert.Equal((sigmaDb * sigmaDb) - (model.SigmaDb * model.SigmaDb), errorsDb.Sum(error => error * error), 1e-6);
    }
}
