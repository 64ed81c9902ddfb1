using System.Text.RegularExpressions;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Recognises the headings that people and survey tools write.</summary>
internal static partial class Headings
{
    private const int MaxLength = 100;

    /// <summary>The meaning of a heading, or null if it has none here.</summary>
    public static Meaning? Read(string heading)
    {
        if (heading.Length > MaxLength)
        {
            return null;
        }

        var bracket = Bracketed().Match(heading);
        var words = Words(bracket.Success ? heading.Remove(bracket.Index, bracket.Length) : heading);
        var aside = Words(bracket.Groups[1].Value);
        words = words is ["mean" or "avg" or "average" or "median", _, ..] ? words[1..] : words;
        var joined = string.Concat(words);
        if (joined != "floors" && Quantities.Find(joined) is { } quantity)
        {
            // An own name such as distance_m ends in its unit.
            var ownUnit = quantity.Units.Keys.FirstOrDefault(unit =>
                joined == quantity.JoinedName && quantity.Name.EndsWith($"_{unit}", StringComparison.Ordinal)
            );
            return Mean(quantity, joined, UnitOf(aside) ?? ownUnit);
        }

        return WithUnitLast(words) ?? CountHeadings.Read([.. words, .. aside]);
    }

    /// <summary>Whether a cell is a unit, as in a row of them under the header.</summary>
    public static bool IsUnit(string cell) =>
        cell.Length <= MaxLength && UnitOf(Words(cell)) is { } unit && Quantities.Units.Contains(unit);

    /// <summary>The heading with a unit from the row under it in place of any bracket of its own.</summary>
    public static string WithUnit(string heading, string unit) =>
        $"{Bracketed().Replace(heading, "", 1)} ({unit.Trim('(', ')', '[', ']')})";

    public static List<string> Words(string text) =>
        [.. Word().Matches(text.Replace('²', '2')).Select(match => match.Value.ToLowerInvariant())];

    private static string? UnitOf(List<string> words) =>
        words.Count == 0 ? null : string.Concat(words.Skip(words is ["in", _, ..] ? 1 : 0));

    /// <summary>The unit may be the last word, with or without "in" before it, or run together with the name.</summary>
    private static Meaning? WithUnitLast(List<string> words)
    {
        var joined = string.Concat(words);
        foreach (var unit in Quantities.Units.Where(unit => joined.EndsWith(unit, StringComparison.Ordinal)))
        {
            var stem = joined[..^unit.Length];
            stem = words is [.., "in", _] ? stem[..^Math.Min(2, stem.Length)] : stem;
            if (
                (words.Count > 1 || stem.Length > 3)
                && Quantities.Find(stem) is { } quantity
                && (quantity.Units.ContainsKey(unit) || (stem, unit) is ("level", "dbm") or (_, "%"))
            )
            {
                return Mean(quantity, stem, unit);
            }
        }

        return null;
    }

    private static Meaning? Mean(Quantity quantity, string word, string? unit)
    {
        if (word == "level" && unit is "dbm" or "db" or "%")
        {
            quantity = Quantities.Find("rssi")!;
        }

        if (quantity.Units.Count == 0)
        {
            // 'Floor (dB)' is no level, and 'Tx (dBm)' no transmitter's name.
            var isInverse = word is "nlos" or "isnlos" or "nonlineofsight";
            return Quantities.Units.Contains(unit ?? "") ? null : new(quantity.Name, isInverse ? Meaning.Nlos : null);
        }

        if (word.EndsWith(Meaning.RxLev, StringComparison.Ordinal) && unit is not ("dbm" or "%"))
        {
            return new Meaning(quantity.Name, Meaning.RxLev);
        }

        return unit is null
            ? new Meaning(quantity.Name, quantity.Units.Keys.First())
            : new Meaning(quantity.Name, unit, quantity.Units.GetValueOrDefault(unit, double.NaN))
            {
                UnitIsStated = true,
            };
    }

    [GeneratedRegex(@"[(\[]([^)\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"dBm?|[kMG]Hz|%|\p{Lu}+(?!\p{Ll})\p{Nd}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Nd}]+")]
    private static partial Regex Word();
}
