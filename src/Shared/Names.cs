using System.Text.Json;

namespace PathLoss.Text;

/// <summary>Words for messages: the nearest valid name to a misspelt one, quoted user text, counts.</summary>
internal static class Names
{
    private const int MaxQuotedLength = 60;
    private const int MaxListed = 12;

    /// <summary>"Unknown model 'x'. Did you mean 'y'?", with the valid names where they are few.</summary>
    public static string Unknown(string kind, string given, IEnumerable<string> valid)
    {
        var names = valid.ToList();
        if (names.Count == 0)
        {
            return $"Unknown {kind} {Quote(given)}: there are none to choose from.";
        }

        var typed = Shorten(given).ToLowerInvariant();
        var nearest = names.MinBy(name => Difference(typed, name.ToLowerInvariant()));
        var list = names.Count is > 1 and <= MaxListed ? $" Valid: {string.Join(", ", names)}." : "";
        return $"Unknown {kind} {Quote(given)}. Did you mean '{nearest}'?{list}";
    }

    /// <summary>The valid name that a text is a letter or two away from, if there is one.</summary>
    public static string? SlipOf(string text, IEnumerable<string> valid) =>
        text.Length is < 5 or > MaxQuotedLength
            ? null
            : valid.FirstOrDefault(name =>
                !name.Contains(text, StringComparison.Ordinal) && Difference(text, name) <= (name.Length > 8 ? 2 : 1)
            );

    public static string Quote(string text) => $"'{Shorten(text)}'";

    /// <summary>The first few of many names, quoted.</summary>
    public static string Some(IEnumerable<string> names)
    {
        var all = names.ToList();
        var more = all.Count > MaxListed ? $" and {all.Count - MaxListed} more" : "";
        return string.Join(", ", all.Take(MaxListed).Select(Quote)) + more;
    }

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Kebab(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string Shorten(string text)
    {
        var end =
            text.Length > MaxQuotedLength && char.IsHighSurrogate(text[MaxQuotedLength - 1])
                ? MaxQuotedLength - 1
                : MaxQuotedLength;
        var head = text.Length > MaxQuotedLength ? text[..end] + "…" : text;
        return head.Any(char.IsControl) ? string.Concat(head.Select(c => char.IsControl(c) ? ' ' : c)) : head;
    }

    /// <summary>Edit distance, much reduced where one name starts the other, as when a unit was left off.</summary>
    private static double Difference(string typed, string name)
    {
        var row = Enumerable.Range(0, name.Length + 1).ToArray();
        foreach (var letter in typed)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= name.Length; j++)
            {
                var replaced = diagonal + (letter == name[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        var related = typed.Length >= 3 && name.Contains(typed, StringComparison.Ordinal);
        return related ? row[^1] / 4.0 : row[^1];
    }
}
