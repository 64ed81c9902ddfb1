using PathLoss.Text;

namespace PathLoss.Formats.Images;

/// <summary>Short names for a map's transmitters.</summary>
internal static class ServerLabels
{
    private const int MaxLetters = 20;

    /// <summary>The ids less the words that all start or end with: 'Simulated AP-17 5 GHz' becomes 'AP-17'.</summary>
    public static List<string> Of(List<string> ids)
    {
        var names = ids.ConvertAll(id => id.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool CanSpare(Index place) =>
            names.Count > 1 && names.TrueForAll(words => words.Length > 1 && words[place] == names[0][place]);

        // A unit stays where the figures before it differ, as in '2.4 GHz' and '5 GHz'.
        bool EndsInFigures() => names.TrueForAll(words => char.IsAsciiDigit(words[^2][0])) && !CanSpare(^2);
        while (CanSpare(^1) && !EndsInFigures())
        {
            names = names.ConvertAll(words => words[..^1]);
        }

        // A bare number would pass for a level or a contour's value.
        while (CanSpare(0) && !names.TrueForAll(words => char.IsAsciiDigit(words[1][0])))
        {
            names = names.ConvertAll(words => words[1..]);
        }

        return names.ConvertAll(words => Names.Shorten(Cut(string.Join(' ', words))));
    }

    /// <summary>Cut in the middle, since ids tend to differ at their ends.</summary>
    private static string Cut(string name)
    {
        var letters = name.EnumerateRunes().ToList();
        return letters.Count <= MaxLetters
            ? name
            : $"{string.Concat(letters[..7])}…{string.Concat(letters[^(MaxLetters - 8)..])}";
    }
}
