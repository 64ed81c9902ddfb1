using System.Text.RegularExpressions;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Recognises the headings that people and survey tools write.</summary>
internal static partial class Headings
{
    private const int MaxLength = 100;

    // Words that may stand beside a quantity's name. Those that say it is the true one make a plain rival doubtful.
    private static readonly HashSet<string> Affirming =
    [
        .. "mean avg average median measured actual true real".Split(' '),
    ];
    private static readonly HashSet<string> Qualifying =
    [
        .. "2d 3d horizontal link wifi wi fi wlan ble lte nr gsm lora serving value rx receiver packet pkt gw gateway phone".Split(
            ' '
        ),
    ];

    /// <summary>The meaning of a heading, or null if it has none here.</summary>
    public static Meaning? Read(string heading)
    {
        if (heading.Length > MaxLength)
        {
            return null;
        }

        var bracket = Bracketed().Match(heading);
        var words = EnglishWords(bracket.Success ? heading.Remove(bracket.Index, bracket.Length) : heading);
        var aside = EnglishWords(bracket.Groups[1].Value);
        return QuantityOf(words, aside)
            ?? Qualified(words, aside)
            ?? CountHeadings.Read([.. Bare(words, Affirming), .. aside]);
    }

    private static List<string> Bare(List<string> words, HashSet<string> without) =>
        words.FindAll(word => !without.Contains(word));

    /// <summary>Such as `Measured RSSI`, `rssi_mean` or `2D distance (m)`.</summary>
    private static Meaning? Qualified(List<string> words, List<string> aside)
    {
        var plain = Bare(words, Affirming);
        if (QuantityOf(plain, aside) is { } affirmed)
        {
            return affirmed with
            {
                IsSecondBest =
                    !Affirming.Contains(words[0]) && words[^1] is not ("measured" or "actual" or "true" or "real"),
            };
        }

        var meaning = QuantityOf(Bare(plain, Qualifying), aside);
        return meaning?.Name is "distance_m" or "rssi_dbm" or "path_loss_db"
            ? meaning with
            {
                IsSecondBest = true,
                IsHorizontal = meaning.Name == "distance_m" && plain.Exists(word => word is "2d" or "horizontal"),
            }
            : null;
    }

    private static Meaning? QuantityOf(List<string> words, List<string> aside)
    {
        var joined = string.Concat(words);
        if (joined != "floors" && Quantities.Find(joined) is { } quantity)
        {
            // An own name such as distance_m ends in its unit.
            var ownUnit = quantity.Units.Keys.FirstOrDefault(unit =>
                joined == quantity.JoinedName && quantity.Name.EndsWith($"_{unit}", StringComparison.Ordinal)
            );
            return Mean(quantity, joined, UnitOf(aside) ?? ownUnit);
        }

        return WithUnitLast(words);
    }

    /// <summary>Whether a cell is a unit, as in a row of them under the header.</summary>
    public static bool IsUnit(string cell) =>
        cell.Length <= MaxLength && UnitOf(Words(cell)) is { } unit && Quantities.Units.Contains(unit);

    /// <summary>The heading with a unit from the row under it in place of any bracket of its own.</summary>
    public static string WithUnit(string heading, string unit) =>
        $"{Bracketed().Replace(heading, "", 1)} ({unit.Trim('(', ')', '[', ']')})";

    public static List<string> Words(string text) =>
        [
            .. Word()
                .Matches(ForeignWords.WithoutAccents(text.Replace('²', '2')))
                .Select(match => match.Value.ToLowerInvariant()),
        ];

    public static List<string> EnglishWords(string text) => ForeignWords.Translate(Words(text));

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

        if (
            (word.EndsWith(Meaning.RxLev, StringComparison.Ordinal) || word is "rxlevsub" or "rxlevfull")
            && unit is not ("dbm" or "%")
        )
        {
            return new Meaning(quantity.Name, Meaning.RxLev);
        }

        var known = unit is "pixel" or "pixels" ? Meaning.Pixels : unit ?? quantity.Units.Keys.First();
        return new Meaning(quantity.Name, known, quantity.Units.GetValueOrDefault(known, double.NaN))
        {
            UnitIsStated = unit is not null,
            IsRsrp = word.EndsWith("rsrp", StringComparison.Ordinal),
        };
    }

    [GeneratedRegex(@"[(\[]([^)\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"dBm?|[kMG]Hz|%|(?<!\p{L})[23]D(?!\p{Ll})|\p{Lu}+(?!\p{Ll})\p{Nd}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Nd}]+")]
    private static partial Regex Word();
}
