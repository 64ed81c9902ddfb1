using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Text;
using ScottPlot;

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
internal sealed record PlotPoint(
    int Row,
    double X,
    double MeasuredDb,
    double FittedDb,
    double CurveDb,
    double HalfBandDb
);

/// <summary>Up to 2,000 evenly chosen readings beside their fit.</summary>
/// <param name="Axis">What x is: `distance`, `level` or `fitted`.</param>
/// <param name="Points">The readings, by rising x.</param>
internal sealed record CalibrationPlot(string Axis, IReadOnlyList<PlotPoint> Points)
{
    private const int MaxPoints = 2000;
    private const int Width = 1000;
    private const int FitHeight = 500;
    private const int ResidualHeight = 260;

    public static CalibrationPlot Of(CalibrationResult result)
    {
        var axis = result.Form switch
        {
            CalibrationForm.FloorPolynomial or CalibrationForm.HeightGain or CalibrationForm.EntryLoss => "level",
            CalibrationForm.Regression => "fitted",
            _ => "distance",
        };
        var plain = new PreparedModel(
            new ModelChoice((result.Model with { Spatial = null }).ToModel()),
            new ModelOptions()
        );
        var stride = 1 + ((result.Fitted.Count - 1) / MaxPoints);
        var points = result
            .Fitted.Where((_, i) => i % stride == 0)
            .Select(point =>
            {
                var link = point.Reading.Link;
                var x =
                    axis == "distance" ? link.DistanceM!.Value
                    : axis == "level" ? point.Reading.Floor?.Level ?? 0
                    : point.FittedDb;
                var curveDb =
                    axis == "distance"
                        ? plain.MedianLossDb(
                            new Link
                            {
                                FrequencyMhz = result.Fitted[0].Reading.Link.FrequencyMhz,
                                DistanceM = x,
                                Walls = [],
                            }
                        )
                        : point.FittedDb;
                return new PlotPoint(
                    point.Reading.Row,
                    Rounding.Metres(x),
                    Rounding.Decibels(point.MeasuredDb),
                    Rounding.Decibels(point.FittedDb),
                    Rounding.Decibels(curveDb),
                    Rounding.Decibels(point.HalfBandDb)
                );
            });
        return new CalibrationPlot(axis, [.. points.OrderBy(point => point.X)]);
    }

    /// <summary>The readings, the fit and its band, above the residuals.</summary>
    public string ToSvg(CalibrationResult result)
    {
        var xs = Points.Select(point => Axis == "distance" ? Math.Log10(Math.Max(point.X, 1e-4)) : point.X).ToArray();
        var residuals = Points.Select(point => point.MeasuredDb - point.FittedDb).ToArray();
        var isAdjusted = Points.Any(point => Math.Abs(point.FittedDb - point.CurveDb) > 0.5);
        using var fit = new Plot();
        Axes.Band(
            fit,
            [
                .. Points.Select(
                    (point, i) => (xs[i], point.CurveDb - point.HalfBandDb, point.CurveDb + point.HalfBandDb)
                ),
            ],
            Axes.Colour(1).WithAlpha(0.2),
            "90 % band"
        );
        Dots(fit, xs, [.. Points.Select((point, i) => point.CurveDb + residuals[i])]).LegendText = isAdjusted
            ? "readings, less their walls and floors"
            : "readings";
        var line = fit.Add.ScatterLine(xs, Points.Select(point => point.CurveDb).ToArray(), Axes.Colour(5));
        line.LineWidth = 2.5f;
        line.LegendText = "fit";
        var held = result.CrossValidation is { } check
            ? FormattableString.Invariant(
                $"; held out, {check.RmseDb:0.0} dB and {100 * check.HitRate90:0} % in the band"
            )
            : "";
        var fitted = $"{Names.Kebab(result.Form)} fit of {Names.Count(result.RowsUsed, "reading")}";
        fit.Title(FormattableString.Invariant($"{fitted}: RMSE {result.RmseDb:0.0} dB{held}"));
        fit.YLabel(result.Form == CalibrationForm.EntryLoss ? "Entry loss (dB)" : "Path loss (dB)");
        fit.ShowLegend(Alignment.UpperLeft);

        using var below = new Plot();
        Dots(below, xs, residuals);
        below.Add.HorizontalLine(0, 1.5f, Axes.Colour(5));
        below.YLabel("Residual (dB)");
        foreach (var plot in (Plot[])[fit, below])
        {
            plot.Layout.Fixed(new PixelPadding(80, 24, 56, plot == fit ? 44 : 8));
            plot.Axes.AutoScale();
            plot.XLabel(Axis == "level" ? "Level" : "Fitted loss (dB)");
            if (Axis == "distance")
            {
                Axes.LogDistance(plot, xs[0] - 0.05, xs[^1] + 0.05);
            }
        }

        return Axes.ToSvg(
            Width,
            FitHeight + ResidualHeight,
            (fit, new PixelRect(0, Width, FitHeight, 0)),
            (below, new PixelRect(0, Width, FitHeight + ResidualHeight, FitHeight))
        );
    }

    private static ScottPlot.Plottables.Scatter Dots(Plot plot, double[] xs, double[] ys)
    {
        var dots = plot.Add.ScatterPoints(xs, ys, Axes.Colour(0).WithAlpha(0.5));
        dots.MarkerSize = xs.Length > 200 ? 4 : 7;
        return dots;
    }
}
