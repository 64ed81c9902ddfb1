using System.Text.RegularExpressions;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Recognises the rows in which a spreadsheet sums up the others.</summary>
internal static partial class SummaryRows
{
    private const int MaxLabelLength = 60;

    private const string Plain =
        @"average|avg|mean|median|std?\.? ?dev(iation)?(\.[sp])?|standard deviation|variance|subtotal"
        + "|mittelwert|durchschnitt|moyenne|promedio";

    // These could be part of a place's name, so they count only alone.
    private const string Alone = "min|max|minimum|maximum|sum|count|std|sd|sigma|rmse?|totals|summe|gesamt";

    /// <summary>The label, where the row starts with one. Further along, 'average' is as likely a rating.</summary>
    public static string? LabelOf(Row row) =>
        Array.Find(row.Cells, cell => cell.Length > 0) is { Length: <= MaxLabelLength } first
        && char.IsLetter(first[0])
        && !IsNumberedId(first)
        && Label().IsMatch(first)
            ? first
            : null;

    /// <summary>Such as 'link-12', with which a million rows may start.</summary>
    private static bool IsNumberedId(string cell) => char.IsDigit(cell[^1]) && !cell.Contains(' ');

    [GeneratedRegex(
        $@"\A(({Plain})\b.*|(.* )?({Plain}|total)|{Alone})[ .:=]*(\(.*\))?\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Label();
}
