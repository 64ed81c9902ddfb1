using PathLoss.Formats.Surveys.Tables;
using PathLoss.Plans;
using PathLoss.Validation;
using SkiaSharp;

namespace PathLoss.Formats.Surveys.Links;

/// <summary>Turns pixels, counted right and down from a picture's top left corner, into the plan's metres.</summary>
/// <param name="MetresPerPixel">The side of a pixel.</param>
/// <param name="HeightM">The picture's height on the plan.</param>
/// <param name="Image">The plan's own picture, whose corner and rotation then hold.</param>
internal sealed record PixelFrame(double MetresPerPixel, double HeightM, PlanImage? Image)
{
    /// <summary>
    /// The frame of each level, and under <see cref="int.MinValue"/> that of any other; empty for metres.
    /// </summary>
    public static Dictionary<int, PixelFrame> ByLevel(Table table, Plan? plan, bool mustMatchPlan)
    {
        if (table.Columns.Find("rx_x")?.Meaning.Unit != Meaning.Pixels)
        {
            return [];
        }

        var options = table.Options;
        var pictured = plan?.Floors.Where(floor => floor.Image is not null).OrderBy(floor => Math.Abs(floor.Level));
        var frames = (pictured ?? Enumerable.Empty<PlanFloor>())
            .Select(floor => (floor.Level, Frame: Of(floor.Image!, options)))
            .ToList();
        if (frames.Count > 0)
        {
            return frames.Append((int.MinValue, frames[0].Frame)).ToDictionary();
        }

        if (options.MetresPerPixel is not { } scale)
        {
            throw new InputException("metresPerPixel", "Is required, since the table's x and y are in pixels.");
        }

        return options.ImageHeightPx is null && (mustMatchPlan || options.TxY is not null)
            ? throw new InputException(
                "imageHeightPx",
                "Is required: pixels are counted from the top of the picture, and metres from the bottom."
            )
            : new() { [int.MinValue] = new PixelFrame(scale, (options.ImageHeightPx ?? 0) * scale, null) };
    }

    public (double X, double Y) ToPlan(double u, double v)
    {
        var (x, y) = (u * MetresPerPixel, HeightM - (v * MetresPerPixel));
        var (sin, cos) = double.SinCosPi((Image?.RotationDeg ?? 0) / 180);
        return ((Image?.X ?? 0) + (x * cos) - (y * sin), (Image?.Y ?? 0) + (x * sin) + (y * cos));
    }

    /// <summary>The survey may have been made on a larger or smaller copy of the plan's picture.</summary>
    private static PixelFrame Of(PlanImage image, TableOptions options)
    {
        var heightM = HeightPx(image) * image.MetresPerPixel;
        var scale = options.MetresPerPixel ?? (heightM / options.ImageHeightPx) ?? image.MetresPerPixel;
        return new PixelFrame(scale, (options.ImageHeightPx * scale) ?? heightM, image);
    }

    private static int HeightPx(PlanImage image)
    {
        var base64 = image.DataUrl.AsSpan(image.DataUrl.IndexOf(',') + 1);
        var bytes = new byte[base64.Length];
        using var data = Convert.TryFromBase64Chars(base64, bytes, out var length)
            ? SKData.CreateCopy(bytes.AsSpan(0, length))
            : null;
        using var codec = data is null ? null : SKCodec.Create(data);
        return codec?.Info.Height
            ?? throw new InputException("plan", "Has a picture that cannot be read, so pixels cannot be placed on it.");
    }
}
