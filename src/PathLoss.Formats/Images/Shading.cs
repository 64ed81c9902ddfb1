using NetTopologySuite.Geometries;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>Turns a heatmap into pixels.</summary>
internal static class Shading
{
    /// <summary>The pixels. The key gains the legend, and what else they show.</summary>
    public static SKImage Of(Heatmap heatmap, Envelope extent, SKSize size, List<KeyEntry> key)
    {
        var legend = heatmap.Legend;
        var columns = (int)Math.Ceiling(size.Width);
        var rows = (int)Math.Ceiling(size.Height);
        var pixels = new SKColor[columns * rows];
        var above = new SKColor[columns];
        var isAnyMissing = false;
        var isAnyDimmed = false;
        for (var i = 0; i < pixels.Length; i++)
        {
            var (row, column) = Math.DivRem(i, columns);
            var x = extent.MinX + (extent.Width * (column + 0.5) / columns);
            var y = extent.MaxY - (extent.Height * (row + 0.5) / rows);
            var value = heatmap.ValueAt(x, y);
            var colour = legend.ColourOf(value);

            // A pale line parts the classes, for readers to whom their colours are alike.
            var isBorder = (row > 0 && above[column] != colour) || (column > 0 && above[column - 1] != colour);
            var isDimmed = heatmap.IsInScope?.Invoke(x, y) == false;
            above[column] = colour;
            colour = isBorder ? Palettes.Mix(colour, SKColors.White, 0.4) : colour;
            pixels[i] = isDimmed ? Palettes.Dimmed(colour) : colour;
            isAnyMissing |= float.IsNaN(value);
            isAnyDimmed |= isDimmed;
        }

        key.AddRange(Entries(legend.Swatches));
        key.AddRange(Entries(isAnyMissing ? [legend.Missing] : []));
        key.AddRange(
            Entries(isAnyDimmed ? [new Swatch(Palettes.Dimmed(legend.Swatches[0].Colour), "pale: out of scope")] : [])
        );
        using var bitmap = new SKBitmap(columns, rows, isOpaque: true) { Pixels = pixels };
        return SKImage.FromBitmap(bitmap);
    }

    public static IEnumerable<KeyEntry> Entries(IEnumerable<Swatch> swatches) =>
        swatches
            .Where(swatch => swatch.Label is not null)
            .Select(swatch => new KeyEntry(swatch.Label!, (pen, at) =>
                pen.Box(SKRect.Create(at.X - 15, at.Y - 10, 30, 20), swatch.Colour)
            ));
}
