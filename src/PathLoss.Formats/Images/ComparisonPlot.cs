using PathLoss.Prediction;
using PathLoss.Validation;
using ScottPlot;

namespace PathLoss.Formats.Images;

/// <summary>Loss against distance for each model that applies, with its band, as SVG.</summary>
public static class ComparisonPlot
{
    private const int Points = 48;
    private const double MaxDistanceM = 1e6;
    private const int Width = 1100;
    private const int Height = 640;

    // Marks, where the colours run out. Dashes would make Skia's SVG writer print to the console, amid the logs.
    private static readonly MarkerShape[] Marks = [MarkerShape.None, MarkerShape.FilledSquare, MarkerShape.Eks];

    /// <summary>Plots from a tenth of the link's distance to four times it, with the request's last band.</summary>
    /// <exception cref="InputException">The request is impossible, or has no distance.</exception>
    public static string Draw(Predictor predictor, ComparisonRequest request)
    {
        var comparison = predictor.Compare(request);
        var link = request.Link;
        var distanceM = link.DistanceM
            ?? throw new InputException("link.distanceM", "Is required for a plot against distance.");
        var confidence = request.Confidence is [.., var last] ? last : 0.9;
        var fromLog = Math.Log10(
            Math.Max(distanceM / 10, Math.Max(link.IndoorDistanceM ?? 0, Math.Min(distanceM / 2, 1)))
        );
        var toLog = Math.Log10(distanceM * 4);
        var xs = Enumerable.Range(0, Points).Select(i => double.Lerp(fromLog, toLog, i / (Points - 1.0))).ToArray();
        using var plot = new Plot();
        foreach (var (index, prediction) in comparison.Predictions.Reverse().Index())
        {
            var curve = Curve(predictor, request with { Confidence = [confidence] }, prediction.Model, xs);
            var bands = xs.Zip(curve)
                .SelectMany(point => point.Second.Bands, (point, band) => (point.First, band.LowerDb, band.UpperDb));
            Axes.Band(plot, [.. bands], Axes.Colour(index).WithAlpha(0.07));
            var line = plot.Add.ScatterLine(xs, Array.ConvertAll(curve, loss => loss.PathLossDb), Axes.Colour(index));
            line.LineWidth = 2;
            line.MarkerShape = Marks[index / 7 % Marks.Length];
            line.MarkerSize = 5;
            var spread = prediction.SigmaDb is { } sigmaDb ? FormattableString.Invariant($"σ {sigmaDb:0.0}") : "no σ";
            line.LegendText = FormattableString.Invariant(
                $"{prediction.Model}: {prediction.PathLossDb:0.0} dB, {spread}"
            );
            plot.Add.Marker(
                Math.Log10(distanceM),
                prediction.PathLossDb,
                MarkerShape.FilledCircle,
                8,
                Axes.Colour(index)
            );
        }

        plot.Add.VerticalLine(Math.Log10(distanceM), 1, Colors.Gray);
        plot.Axes.AutoScale();
        Axes.LogDistance(plot, fromLog, toLog);
        plot.YLabel("Path loss (dB)");
        plot.Title(
            FormattableString.Invariant(
                $"{link.FrequencyMhz:G6} MHz: medians and {100 * confidence:0.##} % bands; figures at {distanceM:G6} m"
            )
        );
        plot.ShowLegend(Edge.Right);
        return Axes.ToSvg(Width, Height, (plot, new PixelRect(0, Width, Height, 0)));
    }

    private static LossPrediction[] Curve(Predictor predictor, PredictionRequest request, string id, double[] logsM)
    {
        var isCustom = request.CustomModel?.Id == id;
        var own = isCustom ? request : request with { Model = id, CustomModel = null, Parameters = null };
        var model = predictor.Prepare(own with { Strict = false });
        var link = request.Link;
        return Array.ConvertAll(logsM, logM =>
        {
            var distanceM = Math.Clamp(Math.Pow(10, logM), link.IndoorDistanceM ?? 0, MaxDistanceM);
            var firstWallM = link.FirstWallM > distanceM ? distanceM : link.FirstWallM;
            return model.Predict(link with { DistanceM = distanceM, FirstWallM = firstWallM }, request.Floor);
        });
    }
}
