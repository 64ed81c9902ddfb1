using System.Text;
using PathLoss.Formats.Images.Lettering;
using SkiaSharp;

namespace PathLoss.Tests.Formats;

/// <summary>Text in other scripts than Latin.</summary>
public class LetteringTests
{
    private static readonly TextStyle Style = new(10, SKColors.Black);

    [Theory]
    [InlineData("AP שלום 12 עולם b", "AP | עולם|12|שלום | b")]
    [InlineData("שלום\u200E 12", "שלום| 12")]
    [InlineData("שלום 2.4", "2.4|שלום ")]
    public void Runs_StandInTheOrderOfTheBidirectionalAlgorithm(string text, string leftToRight)
    {
        Need('ש');
        Assert.Equal(leftToRight, string.Join('|', TextRuns.Of(text, isBold: false).Select(run => run.Text)));
    }

    [Fact]
    public void Arabic_IsJoinedAndRunsRightToLeft()
    {
        Need('ب');
        var glyphs = Style.Shape(Assert.Single(TextRuns.Of("ببب", isBold: false))).Glyphs;

        // One letter in its final, medial and initial forms, each two bytes of UTF-8.
        Assert.Equal(3, glyphs.DistinctBy(glyph => glyph.Codepoint).Count());
        Assert.Equal([4u, 2u, 0u], glyphs.Select(glyph => glyph.Cluster));
    }

    [Theory]
    [InlineData("AP 会议室")]
    [InlineData("AP कक्ष")]
    public void Letters_ThatTheMainFontLacks_ComeFromAnother(string text)
    {
        Need(text[^1]);
        var glyphs = TextRuns.Of(text, isBold: true).SelectMany(run => Style.Shape(run).Glyphs).ToList();

        Assert.NotEmpty(glyphs);
        Assert.DoesNotContain(glyphs, glyph => glyph.Codepoint == 0);
    }

    [Fact]
    public void Wrap_KeepsEveryLetterWithinTheWidth()
    {
        Samples.NeedFont();
        var text = $"some words {new string('W', 40)} end";

        var lines = Style.Wrap(text, 100);

        Assert.All(lines, line => Assert.InRange(Style.Width(line), 1, 101));
        Assert.Equal(text.Replace(" ", ""), string.Concat(lines).Replace(" ", ""));
    }

    private static void Need(char letter) =>
        Assert.SkipUnless(
            SKFontManager.Default.FontFamilies.Any(family =>
                SKTypeface.FromFamilyName(family).ContainsGlyph(new Rune(letter).Value)
            ),
            $"Needs a system font that has '{letter}'."
        );
}
