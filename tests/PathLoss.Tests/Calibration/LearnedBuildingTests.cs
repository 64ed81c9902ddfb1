using MathNet.Numerics.LinearAlgebra;
using PathLoss.Calibration;
using PathLoss.Calibration.Spatial;
using PathLoss.Calibration.Spatial.Fields;
using PathLoss.Calibration.Spatial.Learning;
using static PathLoss.Tests.MadeUpSite;

namespace PathLoss.Tests.Calibration;

public class LearnedBuildingTests
{
    private static readonly Position[] Radios =
    [
        Point(3, 3, 2.5),
        Point(27, 4, 2.5),
        Point(4, 17, 2.5),
        Point(26, 16, 2.5),
        Point(11, 9, 2.5),
    ];
    private static readonly Survey Walled = Walk(Radios, 60, WallDb, sigmaDb: 2);
    private static readonly Lazy<CalibrationResult> WalledFit = new(() => Walled.Fit("spatial:true"));

    [Fact]
    public void WallThatNobodyDrew_ServesATransmitterThatWasNotSurveyed()
    {
        var tx = Point(20, 10, 2.5);
        double Rmse(CalibrationResult fit) =>
            Math.Sqrt(
                Places(100, 9)
                    .Average(rx =>
                        Math.Pow(fit.Predict(Between(tx, rx)).PathLossDb - LawDb(tx, rx) - WallDb(tx, rx), 2)
                    )
            );
        Assert.True(Rmse(Walled.Fit()) > 5);
        Assert.True(Rmse(WalledFit.Value) < 3);
        Assert.True(WalledFit.Value.CrossValidation!.TransmittersLeftOut!.RmseDb < 4.5);
    }

    [Fact]
    public void LearnedLoss_PeaksOnThatWall_AndOnItsStoreyAlone()
    {
        var loss = WalledFit.Value.Model.LearnedLossAt(1.5)!;
        var peak = loss.DbPerM.Index().Where(one => !float.IsNaN(one.Item)).MaxBy(one => one.Item).Index;
        Assert.Equal(15, loss.MinX + (peak % loss.Columns * loss.CellM), 2.0);
        Assert.Null(WalledFit.Value.Model.LearnedLossAt(7.5));
    }

    [Fact]
    public void Band_IsNarrowestForASurveyedRadio_AndThePlainOneOnAnotherStorey()
    {
        double Sigma(Position tx, double z) => WalledFit.Value.Predict(Between(tx, Point(22, 8, z))).SigmaDb!.Value;
        var upstairs = Between(Point(8, 14, 8.5), Point(22, 8, 7.5));
        Assert.True(Sigma(Radios[0], 1.5) < Sigma(Point(8, 14, 2.5), 1.5));
        Assert.True(Sigma(Point(8, 14, 2.5), 1.5) < Sigma(Point(8, 14, 8.5), 7.5));
        Assert.Equal(Walled.Fit().Predict(upstairs).PathLossDb, WalledFit.Value.Predict(upstairs).PathLossDb, 1e-9);
        Assert.Equal(Walled.Fit().Predict(upstairs).SigmaDb!.Value, Sigma(Point(8, 14, 8.5), 7.5), 1e-9);
    }

    [Fact]
    public void AnotherRadioInASurveyedPlace_HasItsMedian_AndAWiderBand()
    {
        var spatial = WalledFit.Value.Model.Spatial!;
        spatial = spatial with { Building = spatial.Building! with { SurveyedNarrowing = 1, NewNarrowing = 0.5 } };
        var fit = WalledFit.Value with { Model = WalledFit.Value.Model with { Spatial = spatial } };
        var own = fit.Predict(Between(Radios[0], Point(22, 8), "ap-0"));
        var other = fit.Predict(Between(Radios[0], Point(22, 8), "replacement"));
        Assert.Equal(own.PathLossDb, other.PathLossDb);
        Assert.True(other.SigmaDb > own.SigmaDb);
    }

    [Fact]
    public void RowOrder_AndSaving_ChangeNothing()
    {
        var link = Between(Point(20, 10, 2.5), Point(7, 7));
        var saved = WalledFit.Value with
        {
            Model = CalibratedModel.Parse(Walled.Reversed().Fit("spatial:true").Model.ToJson()),
        };
        Assert.Equal(WalledFit.Value.Predict(link).PathLossDb, saved.Predict(link).PathLossDb, 0.02);
        Assert.Equal(WalledFit.Value.Predict(link).SigmaDb!.Value, saved.Predict(link).SigmaDb!.Value, 0.02);
    }

    [Theory]
    [InlineData(3, 3)]
    [InlineData(20, 10)]
    public void MapsQuickCorrection_FollowsTheFullOne(double x, double y)
    {
        var tx = Point(x, y, 2.5);
        var quick = ((ISiteCorrected)WalledFit.Value.Model.ToModel()).For(null, tx, Surveys.Mhz);
        double FullDb(Position rx) =>
            WalledFit.Value.Predict(Between(tx, rx)).Terms.Single(term => term.Name == "local correction").LossDb;
        Assert.InRange(Places(200, 1).Average(rx => Math.Abs(quick.MedianDb(rx.X, rx.Y, rx.Z) - FullDb(rx))), 0, 0.3);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("ap")]
    public void OneTransmittersShadow_FollowsItsPlace_NotItsName(string? id)
    {
        var tx = Point(2, 10, 2.5);
        var spot = Point(15, 10);
        var fit = Walk([tx], 200, (_, rx) => 18 * Math.Exp(-Math.Pow(Apart(rx, spot) / 3, 2)), 1)
            .With(one => one with { Link = one.Link with { TxId = id } })
            .Fit("spatial:true");
        double ShadowDb(Position from, Position to, string? name) =>
            fit.Predict(Between(from, to, name)).PathLossDb - LawDb(from, to);
        Assert.Equal(18, ShadowDb(tx, spot, "another"), 3.0);
        Assert.Equal(0, ShadowDb(Point(29, 10, 2.5), spot, id), 4.0);
        Assert.Equal(0, ShadowDb(tx with { Z = 8.5 }, spot, id), 4.0);
        Assert.Equal(0, ShadowDb(tx with { Z = 8.5 }, spot with { Z = 7.5 }, id), 3.0);
    }

    [Fact]
    public void LinksMeasuredBothWays_AreLeftOutBothWays()
    {
        // Each pair of nodes has an error of its own, of 5 dB, which no other pair shows.
        var nodes = Places(14, 2);
        var survey = Surveys.Of(14 * 13, i =>
        {
            var from = i / 13;
            var to = (from + 1 + (i % 13)) % 14;
            var random = new Random(HashOf(Math.Min(from, to), Math.Max(from, to)));
            return new(
                Between(nodes[from], nodes[to], $"{from}"),
                LawDb(nodes[from], nodes[to]) + (5 * random.Gaussian())
            );
        });
        var check = survey.Fit("spatial:true").CrossValidation!;
        Assert.InRange(check.RmseDb, 4.2, 6);
        Assert.InRange(check.TransmittersLeftOut!.RmseDb, 4.2, 6);

        static int HashOf(int a, int b) => (int)(FeatureList.Key(1, a, b) >> 33);
    }

    /// <summary>The oracle is the textbook mean K (K + noise)⁻¹ r, solved densely.</summary>
    [Fact]
    public void SavedModel_GivesTheExactPosteriorMean()
    {
        var spatial = WalledFit.Value.Model.Spatial!;
        var building = spatial.Building!;
        var site = new LearnedSite(spatial);
        var links = LearnedSite.LinksOf(spatial.Transmitters, site.Frame);
        var matrix = new FeatureMatrix(FieldBasis.AllOf(building.Fields, site.Frame), links, default);
        var priors = matrix.PriorVariances(building.Fields);
        var rows = links
            .Select((_, i) => matrix[i].ToDictionary(entry => entry.Node, entry => (double)entry.Weight))
            .ToList();
        var covariance = Matrix<double>.Build.Dense(links.Count, links.Count, (i, j) =>
            rows[i].Sum(one => one.Value * priors[one.Key] * rows[j].GetValueOrDefault(one.Key))
        );
        var trend = WalledFit.Value with { Model = WalledFit.Value.Model with { Spatial = null, Transmitters = null } };
        var residuals = Vector<double>.Build.DenseOfEnumerable(
            Walled
                .Readings.OrderBy(one => (one.Link.TxId, one.Link.RxPosition!.Y, one.Link.RxPosition.X))
                .Select(one => one.LossDb - trend.Predict(one.Link).PathLossDb)
        );
        var noise = Matrix<double>.Build.DenseIdentity(links.Count) * building.NoiseDb * building.NoiseDb;
        var exact = covariance * (covariance + noise).Cholesky().Solve(residuals);
        Assert.InRange(
            links.Select((link, i) => Math.Abs(site.Estimate(link).CorrectionDb - exact[i])).Average(),
            0,
            0.1
        );
    }

    [Fact]
    public void LineIntegral_OfAnEvenField_IsTheLinksLength()
    {
        var frame = new SiteFrame([new() { TxId = "", Residuals = [0, 0, 0, 0, 30, 20, 0, 0] }], [-1, 3]);
        var basis = new LossBasis(
            new()
            {
                Kind = FieldKind.Loss,
                Spacing = 2,
                SigmaDb = 1,
            },
            0,
            frame
        );
        Position[] ends = [.. Places(30, 4), Point(0, 0), Point(0, 20), Point(30, 0), Point(20, 20)];
        foreach (var (tx, rx) in ends.SelectMany(_ => ends, (tx, rx) => (tx, rx)))
        {
            var features = new FeatureList();
            basis.Add(new SiteLink(frame.At(tx), frame.At(rx)!.Value, 0), features);
            var items = features.Items.ToArray();
            Assert.Equal(Apart(tx, rx), items.Sum(one => one.Weight) / basis.WeightPerM(Apart(tx, rx)), 1e-3);
            Assert.Distinct(items.Select(one => one.Node));
        }
    }

    /// <summary>
    /// What a saved document means must never change. Its first lattice starts 0.618034 of a cell before the survey's
    /// corner, weights are bilinear with unit length, and a node is its variance times Φᵀr over the noise's.
    /// </summary>
    [Fact]
    public void SavedField_HasItsDocumentedMeaning()
    {
        var spatial = Given.Parse<SpatialCorrection>(
            "rangeM:4,correlatedShare:0.5,transmitters:[{txId:'a',residuals:[10,20,1.5,0.5]}],building:{noiseDb:2,"
                + "storeysM:[0,3],surveyedNarrowing:1,newNarrowing:1,fields:[{kind:'transmitter',spacing:4,sigmaDb:6}]}"
        );
        var site = new LearnedSite(spatial);
        double CorrectionDb(double x) => site.Estimate(new SiteLink(null, site.Frame.At(x, 20, 1.5), 0)).CorrectionDb;
        var inSameCell =
            ((0.381966 * 0.131966) + (0.618034 * 0.868034))
            / double.Hypot(0.381966, 0.618034)
            / double.Hypot(0.131966, 0.868034);
        Assert.Equal(36 * 0.5 / 4, CorrectionDb(10), 1e-5);
        Assert.Equal(36 * 0.5 / 4 * inSameCell, CorrectionDb(11), 1e-5);
    }

    [Fact]
    public void Cholesky_InvertsAsMathNetDoes()
    {
        var factor = Matrix<double>.Build.Random(23, 23, seed: 1);
        var matrix = factor.TransposeAndMultiply(factor) + Matrix<double>.Build.DenseIdentity(23);
        var rows = matrix.ToRowArrays().Select((row, i) => row[..(i + 1)]).ToArray();
        Cholesky.Invert(rows);
        var inverse = matrix.Inverse();
        Assert.All(rows, (row, i) => Assert.All(row, (value, j) => Assert.Equal(inverse[i, j], value, 1e-10)));
    }

    [Theory]
    [InlineData("spatial.building.fields")]
    [InlineData("spatial.building.storeysM")]
    [InlineData("transmitters[0].termWeights")]
    public void DamagedDocument_IsRefused(string path)
    {
        var model = WalledFit.Value.Model;
        var building = model.Spatial!.Building!;
        CalibratedModel With(LearnedBuilding other) => model with { Spatial = model.Spatial with { Building = other } };
        var damaged = path switch
        {
            "spatial.building.fields" => With(
                building with
                {
                    Fields =
                    [
                        new()
                        {
                            Kind = FieldKind.Loss,
                            Spacing = 0.05,
                            SigmaDb = 1,
                        },
                    ],
                }
            ),
            "spatial.building.storeysM" => With(building with { StoreysM = [3, 0] }),
            _ => model with { Transmitters = [model.Transmitters![0] with { TermWeights = [] }] },
        };
        Assert.Equal(path, Assert.Throws<InputException>(damaged.ToModel).Faults[0].Path);
    }

    /// <summary>One reading alone is kriged to share × exp(−distance / range) of its residual.</summary>
    [Theory]
    [InlineData("a", 0, 2.5, 1)]
    [InlineData("b", 0.5, 2.5, 1)]
    [InlineData("a", 27, 2.5, 0)]
    [InlineData("a", 0, 8.5, 0)]
    public void DocumentWithNoBuilding_IsKriged_ForTheTransmitterInItsPlace(string id, double x, double z, int share)
    {
        var plain = Surveys.WithWalls(20, 4, 1).Fit();
        SurveyedTransmitter surveyed = new()
        {
            TxId = "a",
            Position = Point(0, 0, 2.5),
            Residuals = [10, 0, 1.5, 20],
        };
        var spatial = new SpatialCorrection
        {
            RangeM = 4,
            CorrelatedShare = 0.9,
            HeightWeight = 1,
            Transmitters = [surveyed],
        };
        var link = Between(Point(x, 0, z), Point(12, 0), id);
        var kriged = (plain with { Model = plain.Model with { Spatial = spatial } }).Predict(link);
        Assert.Equal(share * 20 * 0.9 * Math.Exp(-0.5), kriged.PathLossDb - plain.Predict(link).PathLossDb, 1e-9);
    }

    /// <summary>A wall of 14 dB along x = 15.</summary>
    private static double WallDb(Position tx, Position rx) => (tx.X < 15) == (rx.X < 15) ? 0 : 14;
}
