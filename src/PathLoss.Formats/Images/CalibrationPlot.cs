using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Images;

/// <summary>
/// A reading for a plot. Its walls and floors, at their fitted loss, are taken off, so that all share one curve.
/// </summary>
/// <param name="Row">Its row in the file.</param>
/// <param name="X">Its distance in metres, its level, or its fitted loss, as `axis` says.</param>
/// <param name="MeasuredDb">The measured loss in dB.</param>
/// <param name="FittedDb">The fitted loss in dB, with no local correction.</param>
/// <param name="CurveDb">The fitted loss at this x with no walls, floors or obstruction, in dB.</param>
/// <param name="HalfBandDb">Half the width of the 90 % band in dB.</param>
public sealed record PlotPoint(int Row, double X, double MeasuredDb, double FittedDb, double CurveDb, double HalfBandDb)
{
    /// <summary>
    /// Where its residual would lie, in standard deviations, if the residuals were normal. Plotted against this,
    /// normal residuals form a straight line.
    /// </summary>
    public required double NormalScore { get; init; }
}

/// <summary>Up to 2,000 evenly chosen readings beside their fit.</summary>
/// <param name="Axis">What x is: `distance`, `level` or `fitted`.</param>
/// <param name="Points">The readings, by rising x.</param>
public sealed record CalibrationPlot(string Axis, IReadOnlyList<PlotPoint> Points)
{
    internal const string DistanceAxis = "distance";
    internal const string LevelAxis = "level";

    private const int MaxPoints = 2000;

    /// <summary>
    /// The correlation of all the residuals with their normal scores: near 1 where they are normal, as the bands
    /// assume. Left out where there are under three, or they do not vary.
    /// </summary>
    public double? NormalCorrelation { get; init; }

    /// <summary>The plot of a fit.</summary>
    public static CalibrationPlot Of(CalibrationResult result)
    {
        var axis = result.Form switch
        {
            CalibrationForm.FloorPolynomial or CalibrationForm.HeightGain or CalibrationForm.EntryLoss => LevelAxis,
            CalibrationForm.Regression => "fitted",
            _ => DistanceAxis,
        };
        var residualsDb = result.Fitted.Select(point => point.MeasuredDb - point.FittedDb).ToArray();
        var scores = NormalScores(residualsDb);
        var curveAt = axis == DistanceAxis && scores.Length > 0 ? Curve(result) : null;
        PlotPoint PointOf(FittedReading point, int index)
        {
            var x = axis switch
            {
                DistanceAxis => point.Reading.Link.DistanceM!.Value,
                LevelAxis => point.Reading.Floor?.Level ?? 0,
                _ => point.FittedDb,
            };
            return new PlotPoint(
                point.Reading.Row,
                Rounding.Metres(x),
                Rounding.Decibels(point.MeasuredDb),
                Rounding.Decibels(point.FittedDb),
                Rounding.Decibels(curveAt?.Invoke(x) ?? point.FittedDb),
                Rounding.Decibels(point.HalfBandDb)
            )
            {
                NormalScore = Rounding.Share(scores[index]),
            };
        }

        var stride = 1 + ((scores.Length - 1) / MaxPoints);
        var points = result
            .Fitted.Index()
            .Where(one => one.Index % stride == 0)
            .Select(one => PointOf(one.Item, one.Index));
        var varies = scores.Length >= 3 && residualsDb.StandardDeviation() > 0.005;
        return new CalibrationPlot(axis, [.. points.OrderBy(point => point.X)])
        {
            NormalCorrelation = varies
                ? Rounding.Share(MathNet.Numerics.Statistics.Correlation.Pearson(scores, residualsDb))
                : null,
        };
    }

    /// <summary>The fitted loss at a distance with nothing in the way, at the survey's lowest frequency.</summary>
    private static Func<double, double> Curve(CalibrationResult result)
    {
        var link = new Link
        {
            FrequencyMhz = result.Fitted.Min(point => point.Reading.Link.FrequencyMhz),
            DistanceM = 1,
            Walls = [],
        };
        var model = Predictor.Default.Prepare(new PredictionRequest { CustomModel = result.Model, Link = link });
        return distanceM => model.MedianLossDb(link with { DistanceM = distanceM });
    }

    /// <summary>The expected normal order statistic of each value's rank, by Blom's approximation.</summary>
    private static double[] NormalScores(double[] values) =>
        Array.ConvertAll(values.Ranks(RankDefinition.First), rank =>
            Normal.InvCDF(0, 1, (rank - 0.375) / (values.Length + 0.25))
        );
}
