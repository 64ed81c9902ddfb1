using PathLoss.Formats.Plans.Drawings;
using UglyToad.PdfPig.Core;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>What decides where a path is painted and how it looks (ISO 32000-1, 8.4).</summary>
internal sealed record GraphicsState(TransformationMatrix Matrix, PdfClip Clip)
{
    public const string White = "ffffff";

    public string StrokeColour { get; init; } = "000000";

    public string FillColour { get; init; } = "000000";

    public double LineWidth { get; init; } = 1;

    public bool IsDashed { get; init; }

    /// <summary>The name of the layer of strokes like this. The width is in points on the page.</summary>
    public string StrokeStyle =>
        FormattableString.Invariant($"stroke {StrokeColour} width {LineWidth * Math.Sqrt(AreaScale):0.##}")
        + (IsDashed ? " dashed" : "");

    /// <summary>The square points on the page for each square unit of the content.</summary>
    public double AreaScale => Math.Abs((Matrix.A * Matrix.D) - (Matrix.B * Matrix.C));

    public string FillStyle => $"fill {FillColour}";

    public GraphicsState Transformed(ReadOnlySpan<double> matrix) =>
        matrix is [var a, var b, var c, var d, var e, var f]
            ? this with
            {
                Matrix = TransformationMatrix.FromValues(a, b, c, d, e, f).Multiply(Matrix),
            }
            : this;

    /// <summary>Where a point lies on the page. One that is absurdly far off is brought nearer.</summary>
    public Point2 Place(double x, double y)
    {
        static double Finite(double value) => double.IsNaN(value) ? 0 : Math.Clamp(value, -1e9, 1e9);
        var point = Matrix.Transform(new PdfPoint(x, y));
        return new Point2(Finite(point.X), Finite(point.Y));
    }

    public void AddRectangle(PdfPath path, Point2 corner, Point2 opposite)
    {
        path.MoveTo(Place(corner.X, corner.Y));
        path.LineTo(Place(opposite.X, corner.Y));
        path.LineTo(Place(opposite.X, opposite.Y));
        path.LineTo(Place(corner.X, opposite.Y));
        path.Close();
    }

    /// <summary>Grey, RGB or CMYK as hexadecimal RGB. It only names a layer, so no colour profile is applied.</summary>
    public static string Colour(ReadOnlySpan<double> values)
    {
        static string Hex(double red, double green, double blue) =>
            Convert.ToHexStringLower([
                .. new[] { red, green, blue }.Select(part => (byte)Math.Round(255 * Math.Clamp(part, 0, 1))),
            ]);

        return values switch
        {
            [var grey] => Hex(grey, grey, grey),
            [var red, var green, var blue] => Hex(red, green, blue),
            [var c, var m, var y, var k] => Hex((1 - c) * (1 - k), (1 - m) * (1 - k), (1 - y) * (1 - k)),
            _ => "other",
        };
    }
}
