using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Validation;
using ScottPlot;

namespace PathLoss.Formats.Images;

/// <summary>Loss against distance for each model that applies, with its band, as SVG.</summary>
internal static class ComparisonPlot
{
    private const int Points = 48;
    private const int Width = 1100;
    private const int Height = 640;

    // Marks, where the colours run out. Dashes would make Skia's SVG writer print to the console, amid the logs.
    private static readonly MarkerShape[] Marks = [MarkerShape.None, MarkerShape.FilledSquare, MarkerShape.Eks];

    public static string Draw(Predictor predictor, PredictionRequest request, Comparison comparison)
    {
        var link = request.Link;
        var distanceM = link.DistanceM
            ?? throw new InputException("link.distanceM", "Is required for a plot against distance.");
        var confidence = request.Confidence is [.., var last] ? last : 0.9;
        var fromLog = Math.Log10(
            Math.Max(distanceM / 10, Math.Max(link.IndoorDistanceM ?? 0, Math.Min(distanceM / 2, 1)))
        );
        var toLog = Math.Log10(Math.Min(distanceM * 4, 2 * Physics.MaxDistanceM));
        var xs = Enumerable.Range(0, Points).Select(i => double.Lerp(fromLog, toLog, i / (Points - 1.0))).ToArray();
        var models = Comparison.Contenders(predictor, request).ToDictionary(model => model.Card.Id);
        using var plot = new Plot();
        foreach (var (index, prediction) in comparison.Predictions.Reverse().Index())
        {
            var model = predictor.Prepare(request, models[prediction.Model], request.Site);
            model.Bind(link, request.Floor, explanation: null);
            var losses = Array.ConvertAll(xs, x => model.Distribution(Math.Pow(10, x)));
            var bands = xs.Zip(losses)
                .Where(point => point.Second.Basis is not null)
                .Select(point =>
                    (
                        point.First,
                        point.Second.QuantileDb((1 - confidence) / 2),
                        point.Second.QuantileDb((1 + confidence) / 2)
                    )
                );
            Axes.Band(plot, [.. bands], Axes.Colour(index).WithAlpha(0.07));
            var line = plot.Add.ScatterLine(xs, Array.ConvertAll(losses, loss => loss.MedianDb), Axes.Colour(index));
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
}
