using System.Collections.Concurrent;
using System.Text;
using HarfBuzzSharp;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace PathLoss.Formats.Images.Lettering;

/// <summary>One of the system's typefaces, ready for shaping. Faces are kept for the life of the process.</summary>
internal sealed class Face
{
    private const string PreferredFamily = "DejaVu Sans";

    private static readonly ConcurrentDictionary<(string Family, bool IsBold), Face> ByFamily = new();
    private static readonly Lazy<List<Face>> Installed = new(() =>
        [
            .. SKFontManager
                .Default.FontFamilies.OrderByDescending(family => family.Contains("Sans", StringComparison.Ordinal))
                .ThenBy(family => family, StringComparer.Ordinal)
                .Select(family => Named(family, isBold: false)),
        ]
    );

    private static readonly string MainFamily = (
        SKFontManager.Default.MatchFamily(PreferredFamily)
        ?? SKFontManager.Default.MatchCharacter('a')
        ?? SKTypeface.Default
    ).FamilyName;

    private readonly Lazy<Font?> shaper;

    private Face(SKTypeface typeface)
    {
        Typeface = typeface;
        shaper = new(Load);
    }

    public SKTypeface Typeface { get; }

    /// <summary>
    /// HarfBuzz's view of it, in units of <see cref="UnitsPerEm"/>; null where the system has no font.
    /// </summary>
    public Font? Shaper => shaper.Value;

    public static int UnitsPerEm => 4096;

    public static Face Main(bool isBold) => Named(MainFamily, isBold);

    /// <summary>The main face if it has the letter, else any that has, else the main face, which shows a box.</summary>
    public static Face For(Rune letter, bool isBold) =>
        new[] { Main(isBold) }.Concat(Fallbacks()).FirstOrDefault(face => face.Has(letter)) ?? Main(isBold);

    public bool Has(Rune letter)
    {
        // A typeface's own lookup is not safe from two threads.
        lock (shaper)
        {
            return Typeface.ContainsGlyph(letter.Value);
        }
    }

    // Skia's Linux build has no fontconfig, so it cannot suggest a font for a letter: each is asked in turn.
    private static IEnumerable<Face> Fallbacks()
    {
        yield return Main(isBold: false);
        foreach (var face in Installed.Value)
        {
            yield return face;
        }
    }

    private static Face Named(string family, bool isBold) =>
        ByFamily.GetOrAdd((family, isBold), static key => new Face(
            SKFontManager.Default.MatchFamily(key.Family, key.IsBold ? SKFontStyle.Bold : SKFontStyle.Normal)
                ?? SKTypeface.Default
        ));

    private Font? Load()
    {
        if (Typeface.GlyphCount == 0 || Typeface.OpenStream(out var index) is not { } stream)
        {
            return null;
        }

        using var blob = stream.ToHarfBuzzBlob();
        using var face = new HarfBuzzSharp.Face(blob, index);
        var font = new Font(face);
        font.SetScale(UnitsPerEm, UnitsPerEm);
        font.SetFunctionsOpenType();
        return font;
    }
}
