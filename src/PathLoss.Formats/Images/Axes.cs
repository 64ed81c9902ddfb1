using System.Globalization;
using System.Text;
using System.Xml.Linq;
using ScottPlot;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>What the plots have in common.</summary>
internal static class Axes
{
    public static Color Colour(int index) =>
        Color.FromHex(
            Palettes.Distinct.Where(hex => hex != "#F0E442").ElementAt(index % (Palettes.Distinct.Length - 1))
        );

    /// <summary>Draws plots as SVG, in fonts that fall back to the reader's own sans-serif.</summary>
    public static string ToSvg(int width, int height, params (Plot Plot, PixelRect Place)[] parts)
    {
        using var svg = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(width, height), svg))
        {
            canvas.Clear(SKColors.White);
            foreach (var (plot, place) in parts)
            {
                plot.RenderManager.ClearCanvasBeforeEachRender = false;
                plot.Render(canvas, place);
            }
        }

        var document = XDocument.Parse(Encoding.UTF8.GetString(svg.ToArray()));
        document.Root!.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        foreach (var text in document.Descendants().Where(element => element.Name.LocalName == "text"))
        {
            text.SetAttributeValue("font-family", "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif");

            // Skia places each letter, which suits only the font that it measured.
            text.SetAttributeValue("x", text.Attribute("x")?.Value.Split(',')[0]);
            text.SetAttributeValue("y", text.Attribute("y")?.Value.Split(',')[0]);
            text.Value = text.Value.Trim();
        }

        return document.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Labels an x axis that holds log₁₀ of the distance, at 1, 2 and 5 times each power of ten.</summary>
    public static void LogDistance(Plot plot, double fromLog, double toLog)
    {
        double[] steps =
            toLog - fromLog < 0.7 ? [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8]
            : toLog - fromLog > 5 ? [1]
            : [1, 2, 5];
        var ticks = Enumerable
            .Range(-3, 11)
            .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)))
            .ToList();
        plot.Axes.Bottom.SetTicks(
            [.. ticks.Select(Math.Log10)],
            [.. ticks.Select(tick => tick.ToString("0.###", CultureInfo.InvariantCulture))]
        );
        plot.Axes.SetLimitsX(fromLog, toLog);
        plot.XLabel("Distance (m)");
    }

    public static void Band(
        Plot plot,
        List<(double X, double Lower, double Upper)> points,
        Color colour,
        string legend = ""
    )
    {
        if (points.Count > 1)
        {
            var fill = plot.Add.FillY(points);
            fill.FillColor = colour;
            fill.LineWidth = 0;
            fill.LegendText = legend;
        }
    }
}
