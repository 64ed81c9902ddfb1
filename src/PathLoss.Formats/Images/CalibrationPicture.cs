using MathNet.Numerics.Statistics;
using PathLoss.Calibration;
using PathLoss.Text;
using ScottPlot;

namespace PathLoss.Formats.Images;

/// <summary>Draws a calibration: the readings and the fit, the residuals, and a check that these are normal.</summary>
public static class CalibrationPicture
{
    private const int Width = 1000;
    private const int FitHeight = 480;
    private const int Height = 800;
    private const int ResidualWidth = 600;

    /// <summary>The three plots as one SVG document.</summary>
    public static string ToSvg(CalibrationResult result)
    {
        var data = CalibrationPlot.Of(result);
        var isLogarithmic = data.Axis == CalibrationPlot.DistanceAxis;
        var xs = data.Points.Select(point => isLogarithmic ? Math.Log10(Math.Max(point.X, 1e-4)) : point.X).ToArray();
        var residualsDb = data.Points.Select(point => point.MeasuredDb - point.FittedDb).ToArray();
        using var fit = FitPlot(result, data.Points, xs);
        using var normal = NormalPlot(data, residualsDb);
        using var residuals = new Plot();
        Dots(residuals, xs, residualsDb);
        residuals.Add.HorizontalLine(0, 1.5f, Axes.Colour(5));
        residuals.Title("Residuals", 14);
        residuals.YLabel("Residual (dB)");
        foreach (var plot in (Plot[])[fit, residuals, normal])
        {
            plot.Layout.Fixed(new PixelPadding(80, 24, 56, 44));
            plot.Axes.AutoScale();
        }

        foreach (var plot in (Plot[])[fit, residuals])
        {
            plot.XLabel(data.Axis == CalibrationPlot.LevelAxis ? "Level" : "Fitted loss (dB)");
            if (isLogarithmic && xs.Length > 0)
            {
                Axes.LogDistance(plot, xs[0] - 0.05, xs[^1] + 0.05);
            }
        }

        return Axes.ToSvg(
            Width,
            Height,
            (fit, new PixelRect(0, Width, FitHeight, 0)),
            (residuals, new PixelRect(0, ResidualWidth, Height, FitHeight)),
            (normal, new PixelRect(ResidualWidth, Width, Height, FitHeight))
        );
    }

    private static Plot FitPlot(CalibrationResult result, IReadOnlyList<PlotPoint> points, double[] xs)
    {
        var plot = new Plot();
        Axes.Band(
            plot,
            [
                .. points.Select(
                    (point, i) => (xs[i], point.CurveDb - point.HalfBandDb, point.CurveDb + point.HalfBandDb)
                ),
            ],
            Axes.Colour(1).WithAlpha(0.2),
            "90 % band"
        );
        var isAdjusted = points.Any(point => Math.Abs(point.FittedDb - point.CurveDb) > 0.5);
        Dots(plot, xs, [.. points.Select(point => point.CurveDb + point.MeasuredDb - point.FittedDb)]).LegendText =
            isAdjusted ? "readings, less their walls, floors and offsets" : "readings";
        var line = plot.Add.ScatterLine(xs, points.Select(point => point.CurveDb).ToArray(), Axes.Colour(5));
        line.LineWidth = 2.5f;
        line.LegendText = "fit";
        plot.Title(Title(result), 14);
        plot.YLabel(result.Form == CalibrationForm.EntryLoss ? "Entry loss (dB)" : "Path loss (dB)");
        plot.ShowLegend(Alignment.UpperLeft);
        return plot;
    }

    private static string Title(CalibrationResult result)
    {
        var unheard = result.Hearing is not null && result.RowsUnheard > 0 ? $" and {result.RowsUnheard} unheard" : "";
        var held = result.CrossValidation is { } check
            ? FormattableString.Invariant(
                $"; held out, {check.RmseDb:0.0} dB and {100 * check.HitRate90:0} % in the band"
            )
            : "";
        var fitted = $"{Names.Kebab(result.Form)} fit of {Names.Count(result.RowsUsed, "reading")}{unheard}";
        return FormattableString.Invariant($"{fitted}: RMSE {result.RmseDb:0.0} dB{held}");
    }

    /// <summary>A normal probability plot: normal residuals lie along the line.</summary>
    private static Plot NormalPlot(CalibrationPlot data, double[] residualsDb)
    {
        var plot = new Plot();
        var scores = data.Points.Select(point => point.NormalScore).ToArray();
        Dots(plot, scores, residualsDb);
        if (data.NormalCorrelation is not null)
        {
            var (meanDb, sigmaDb) = residualsDb.MeanStandardDeviation();
            double[] ends = [scores.Min(), scores.Max()];
            plot
                .Add.ScatterLine(ends, Array.ConvertAll(ends, score => meanDb + (score * sigmaDb)), Axes.Colour(5))
                .LineWidth = 1.5f;
        }

        var correlation = data.NormalCorrelation is { } r ? FormattableString.Invariant($": r = {r:0.000}") : "";
        plot.Title($"Normal probability{correlation}", 14);
        plot.XLabel("Normal score");
        plot.YLabel("Residual (dB)");
        return plot;
    }

    private static ScottPlot.Plottables.Scatter Dots(Plot plot, double[] xs, double[] ys)
    {
        var dots = plot.Add.ScatterPoints(xs, ys, Axes.Colour(0).WithAlpha(0.5));
        dots.MarkerSize = xs.Length > 200 ? 4 : 7;
        return dots;
    }
}
