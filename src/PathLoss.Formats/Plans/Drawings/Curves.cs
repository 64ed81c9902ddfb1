namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Finds the chords of curves that were drawn as many short lines.</summary>
internal static class Curves
{
    /// <summary>The cosine of 10°. Chords turn by less than this from one to the next.</summary>
    private const double GentleCosine = 0.985;

    /// <summary>Marks each stroke that runs on smoothly from the one before it in the list, or into the one after.</summary>
    public static List<Stroke> Marked(IEnumerable<Stroke> drawn)
    {
        var strokes = drawn.Where(stroke => stroke.Length > 0).ToList();
        for (var i = 1; i < strokes.Count; i++)
        {
            var (before, after) = (strokes[i - 1], strokes[i]);
            if ((after.From - before.To).Length() < 1e-6 && before.Direction.Dot(after.Direction) > GentleCosine)
            {
                strokes[i - 1] = before with { IsChord = true };
                strokes[i] = after with { IsChord = true };
            }
        }

        return strokes;
    }
}
