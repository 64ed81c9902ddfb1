using System.Globalization;
using System.Text.RegularExpressions;

namespace PathLoss.Formats.Plans;

/// <summary>Reads a storey's short name, as on a lift's buttons: "G", "B1", "L2", "3rd floor", "1. OG".</summary>
internal static partial class LevelNames
{
    private static readonly string[] Ordinals = ["ground", "first", "second", "third", "fourth", "fifth", "sixth"];

    /// <summary>The level that a name stands for; null where it is not such a name.</summary>
    public static int? Parse(string? name)
    {
        if (name is not { Length: <= 40 } || Shape().Match(name) is not { Success: true } match)
        {
            return null;
        }

        var words = string.Concat(match.Groups["word"].Captures.Select(word => word.Value.ToLowerInvariant()));
        var number = match.Groups["number"] is { Success: true } digits
            ? int.Parse(digits.Value, CultureInfo.InvariantCulture)
            : (int?)null;
        return Filler().Replace(words, "") switch
        {
            "" or "l" or "f" or "fl" or "e" or "og" or "st" or "nd" or "rd" or "th" => number,
            "b" or "bf" or "u" or "ug" or "basement" or "lg" or "lowerground" => -Math.Abs(number ?? 1),
            "g" or "gf" or "gnd" or "eg" or "rdc" or "bg" or "pb" when number is null => 0,
            var word when number is null && Array.IndexOf(Ordinals, word) is >= 0 and var level => level,
            _ => null,
        };
    }

    [GeneratedRegex(
        @"\A[ ._]*((?<word>(?>\p{L}+))[ ._]*)*(?<number>-?[0-9]{1,3})?[ ._]*((?<word>(?>\p{L}+))[ ._]*)*\z"
    )]
    private static partial Regex Shape();

    [GeneratedRegex("floor|level|lvl|storey|story|[eé]tage|niveau|planta|piano")]
    private static partial Regex Filler();
}
