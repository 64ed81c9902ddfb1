using System.Globalization;
using System.Text;
using HarfBuzzSharp;
using SkiaSharp;

namespace PathLoss.Formats.Images.Lettering;

/// <summary>
/// Draws text in any script that the system has a font for: joined, ordered and, in a PDF, searchable.
/// </summary>
internal sealed record TextStyle(float Size, SKColor Colour, bool IsBold = false)
{
    // A reader who searches a PDF for "office" would not find it set with a ligature.
    private static readonly Feature[] NoLigatures = [Feature.Parse("-liga")];

    public float Width(string text) => TextRuns.Of(text, IsBold).Sum(run => Shape(run).Width);

    /// <summary>Draws one line from a point on its baseline.</summary>
    public void Draw(SKCanvas canvas, string text, SKPoint at)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = Colour };
        foreach (var run in TextRuns.Of(text, IsBold))
        {
            var (glyphs, places, width) = Shape(run);
            using var font = new SKFont(run.Face.Typeface, Size) { Subpixel = true, Hinting = SKFontHinting.None };
            using var builder = new SKTextBlobBuilder();
            var utf8 = Encoding.UTF8.GetBytes(run.Text);
            if (glyphs.Length > 0)
            {
                var buffer = builder.AllocateRawPositionedTextRun(font, glyphs.Length, utf8.Length);
                Array.ConvertAll(glyphs, glyph => (ushort)glyph.Codepoint).CopyTo(buffer.Glyphs);
                Array.ConvertAll(glyphs, glyph => glyph.Cluster).CopyTo(buffer.Clusters);
                places.CopyTo(buffer.Positions);
                utf8.CopyTo(buffer.Text);
                using var blob = builder.Build();
                canvas.DrawText(blob, at.X, at.Y, paint);
            }

            at.X += width;
        }
    }

    /// <summary>The same style, smaller if the text would not otherwise fit a width.</summary>
    public TextStyle Fitted(string text, float width) =>
        this with
        {
            Size = Size * Math.Min(width / Math.Max(Width(text), 1), 1),
        };

    /// <summary>Breaks text into lines at spaces, and between letters where a word is wider than a line.</summary>
    public List<string> Wrap(string text, float width)
    {
        List<string> lines = [""];
        var usedWidth = 0f;
        var spaceWidth = Width(" ");
        foreach (var word in text.Split([' ', '\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            var gap = " ";
            foreach (var part in Width(word) > width ? Letters(word) : [word])
            {
                var partWidth = Width(part);
                var gapWidth = gap.Length * spaceWidth;
                if (usedWidth > 0 && usedWidth + gapWidth + partWidth > width)
                {
                    lines.Add("");
                    usedWidth = 0;
                }

                lines[^1] += usedWidth > 0 ? gap + part : part;
                usedWidth += usedWidth > 0 ? gapWidth + partWidth : partWidth;
                gap = "";
            }
        }

        return lines;
    }

    internal (GlyphInfo[] Glyphs, SKPoint[] Places, float Width) Shape(TextRun run)
    {
        if (run.Face.Shaper is not { } shaper)
        {
            return ([], [], 0);
        }

        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf8(run.Text);
        buffer.Direction = run.IsRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.GuessSegmentProperties();
        shaper.Shape(buffer, NoLigatures);
        var scale = Size / Face.UnitsPerEm;
        var places = new SKPoint[buffer.Length];
        var x = 0f;
        foreach (var (i, position) in buffer.GlyphPositions.Index())
        {
            places[i] = new SKPoint(x + (position.XOffset * scale), -position.YOffset * scale);
            x += position.XAdvance * scale;
        }

        return (buffer.GlyphInfos, places, x);
    }

    private static IEnumerable<string> Letters(string word)
    {
        var letters = StringInfo.GetTextElementEnumerator(word);
        while (letters.MoveNext())
        {
            yield return letters.GetTextElement();
        }
    }
}
