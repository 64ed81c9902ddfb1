using System.Globalization;
using System.Text.RegularExpressions;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Reads numbers as people write them, and refuses to guess where 1,234 could be either of two.</summary>
internal static partial class Numbers
{
    private static readonly HashSet<string> Blanks = new(StringComparer.OrdinalIgnoreCase)
    {
        "",
        "-",
        "--",
        "–",
        "—",
        "?",
        "NP",
        "NA",
        "N/A",
        "#N/A",
        "n.a.",
        "NaN",
        "null",
        "none",
        "nil",
        "-inf",
        "no signal",
        "not heard",
        "unheard",
        "kein Signal",
        "pas de signal",
    };

    private static readonly Dictionary<string, bool> Truths = new(StringComparer.OrdinalIgnoreCase)
    {
        ["true"] = true,
        ["yes"] = true,
        ["y"] = true,
        ["los"] = true,
        ["wahr"] = true,
        ["vrai"] = true,
        ["ja"] = true,
        ["oui"] = true,
        ["si"] = true,
        ["sí"] = true,
        ["x"] = true,
        ["✓"] = true,
        ["nein"] = false,
        ["non"] = false,
        ["false"] = false,
        ["no"] = false,
        ["n"] = false,
        ["nlos"] = false,
        ["falsch"] = false,
        ["faux"] = false,
    };

    public static bool IsBlank(string cell) =>
        cell.Length == 0 || (!char.IsAsciiDigit(cell[^1]) && Blanks.Contains(cell));

    public static bool? Truth(string cell) => Truths.TryGetValue(cell, out var truth) ? truth : null;

    public static bool IsYes(string cell) =>
        Truth(cell) == true && !cell.Equals("los", StringComparison.OrdinalIgnoreCase);

    /// <summary>Loggers write a level of 0, −1, 100 and above, or −200 and below for no signal.</summary>
    public static bool MeansNoSignal(double level) => level is 0 or -1 or <= -200 or >= 100;

    /// <summary>The decimal mark that a cell proves, if it proves one.</summary>
    public static char? MarkOf(string cell)
    {
        var text = Clean(cell);
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || !Numeric().IsMatch(text) || Ambiguous().IsMatch(text))
        {
            return null;
        }

        var isRepeated = text.AsSpan().Count(text[last]) > 1;
        return !isRepeated ? text[last]
            : !Grouped().IsMatch(text) ? null
            : text[last] == '.' ? ','
            : '.';
    }

    /// <summary>Null for what is no number, and NaN for one that is ambiguous with no decimal mark known.</summary>
    public static double? Parse(string cell, char? decimalMark)
    {
        if (decimalMark != ',' && TryPlain(cell, out var plain))
        {
            return plain;
        }

        var text = Clean(cell);
        if (!Numeric().IsMatch(text))
        {
            return null;
        }

        var mark = Ambiguous().IsMatch(text) ? decimalMark ?? (text.Contains('.') ? '.' : null) : MarkOf(text) ?? '.';
        if (mark is null)
        {
            return double.NaN;
        }

        var grouping = mark == ',' ? "." : ",";
        if (text.Contains(grouping, StringComparison.Ordinal) && !Grouped().IsMatch(text.Split(mark.Value)[0]))
        {
            return null;
        }

        return TryPlain(text.Replace(grouping, "").Replace(',', '.'), out var value) ? value : null;
    }

    /// <summary>As <see cref="Parse(string, char?)"/>, for a cell that may repeat its column's unit.</summary>
    public static double? Parse(string cell, char? decimalMark, string? unit) =>
        Parse(cell, decimalMark)
        ?? (
            unit is not null && cell.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
                ? Parse(cell[..^unit.Length].TrimEnd(), decimalMark)
                : null
        )
        ?? (unit == "dbm" ? ParseAccountingNegative(cell, decimalMark) : null);

    /// <summary>A spreadsheet's accounting formats write −60 as (60) or 60-.</summary>
    private static double? ParseAccountingNegative(string cell, char? decimalMark) =>
        cell switch
        {
            ['(', >= '0' and <= '9', .., ')'] => -Parse(cell[1..^1], decimalMark),
            [>= '0' and <= '9', .., '-'] => -Parse(cell[..^1], decimalMark),
            _ => null,
        };

    private static bool TryPlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static string Clean(string cell) =>
        Spacing().Replace(Narrowed(cell), "").Replace('−', '-').Replace('–', '-').TrimStart('\'');

    /// <summary>East Asian keyboards type digits and signs at full width, a fixed step from ASCII.</summary>
    private static string Narrowed(string cell) =>
        cell.AsSpan().ContainsAnyInRange('＋', '９')
            ? string.Concat(cell.Select(one => one is >= '＋' and <= '９' ? (char)(one - '０' + '0') : one))
            : cell;

    [GeneratedRegex(@"(?<=[0-9])[ '’\u00A0\u2009\u202F](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\A[+-]?[0-9.,]{1,40}([eE][+-]?[0-9]{1,3})?\z")]
    private static partial Regex Numeric();

    [GeneratedRegex(@"\A[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"\A[+-]?[1-9][0-9]{0,2}([.,][0-9]{3})+\z")]
    private static partial Regex Grouped();
}
