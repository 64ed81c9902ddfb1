using System.Globalization;
using System.Text;
using HarfBuzzSharp;

namespace PathLoss.Formats.Images.Lettering;

/// <summary>A stretch of text in one face, script and direction. An odd level runs right to left.</summary>
internal sealed record TextRun(string Text, Face Face, int Level)
{
    public bool IsRightToLeft => Level % 2 == 1;
}

/// <summary>
/// Cuts a line into runs, in the order in which they stand from left to right. This is the implicit part of Unicode's
/// bidirectional algorithm (UAX #9, rules W7, N1, N2, I1 and L2) for a line that runs left to right.
/// </summary>
internal static class TextRuns
{
    /// <summary>
    /// Put after users' text in a sentence, so that what follows is not drawn into a right-to-left name.
    /// </summary>
    public const char LeftToRightMark = '\u200E';

    private enum Flow
    {
        Neutral,
        LeftToRight,
        RightToLeft,
        NumberInRightToLeft,
    }

    public static List<TextRun> Of(string line, bool isBold)
    {
        var letters = line.EnumerateRunes().Select(letter => Rune.IsControl(letter) ? new Rune(' ') : letter).ToList();
        var levels = Levels(letters);
        var runs = new List<(StringBuilder Text, Face Face, int Level)>();
        var script = Script.Common;
        foreach (var (i, letter) in letters.Index().Where(pair => pair.Item.Value != LeftToRightMark))
        {
            var own = UnicodeFunctions.Default.GetScript(letter.Value);
            var isShared = own == Script.Common || own == Script.Inherited;
            var face = runs.Count > 0 && IsAttached(letter) ? runs[^1].Face : Face.For(letter, isBold);
            var isNewScript = !isShared && script != Script.Common && own != script;
            if (runs.Count == 0 || runs[^1].Face != face || runs[^1].Level != levels[i] || isNewScript)
            {
                runs.Add((new StringBuilder(), face, levels[i]));
                script = Script.Common;
            }

            script = isShared ? script : own;
            runs[^1].Text.Append(letter.ToString());
        }

        return InVisualOrder(runs.ConvertAll(run => new TextRun(run.Text.ToString(), run.Face, run.Level)));
    }

    private static bool IsAttached(Rune letter) =>
        Rune.GetUnicodeCategory(letter)
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark
                or UnicodeCategory.Format;

    private static int[] Levels(List<Rune> letters)
    {
        var flows = new Flow[letters.Count];
        var last = Flow.LeftToRight;
        foreach (var (i, letter) in letters.Index())
        {
            if (Rune.IsLetter(letter) || letter.Value == LeftToRightMark)
            {
                var direction = UnicodeFunctions.Default.GetScript(letter.Value).HorizontalDirection;
                flows[i] = last = direction == Direction.RightToLeft ? Flow.RightToLeft : Flow.LeftToRight;
            }
            else if (Rune.IsDigit(letter) || IsInNumber(letters, i))
            {
                flows[i] = last == Flow.RightToLeft ? Flow.NumberInRightToLeft : Flow.LeftToRight;
            }
            else if (i > 0 && IsAttached(letter))
            {
                flows[i] = flows[i - 1];
            }
        }

        // A space or a sign runs right to left only between two things that do.
        var levels = new int[flows.Length];
        var before = -1;
        foreach (var (i, flow) in flows.Index().Where(pair => pair.Item != Flow.Neutral))
        {
            levels[i] = (int)flow - (int)Flow.LeftToRight;
            if (before >= 0 && levels[before] > 0 && levels[i] > 0)
            {
                Array.Fill(levels, 1, before + 1, i - before - 1);
            }

            before = i;
        }

        return levels;
    }

    private static bool IsInNumber(List<Rune> letters, int i) =>
        letters[i].Value is '.' or ',' or ':' or '/' or '-'
        && i > 0
        && i + 1 < letters.Count
        && Rune.IsDigit(letters[i - 1])
        && Rune.IsDigit(letters[i + 1]);

    private static List<TextRun> InVisualOrder(List<TextRun> runs)
    {
        for (var level = 2; level > 0; level--)
        {
            for (var start = 0; start < runs.Count; start++)
            {
                var count = runs.Skip(start).TakeWhile(run => run.Level >= level).Count();
                runs.Reverse(start, count);
                start += count;
            }
        }

        return runs;
    }
}
