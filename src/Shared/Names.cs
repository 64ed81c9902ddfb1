using System.Text.Json;

namespace PathLoss.Text;

/// <summary>Words for messages: the nearest valid name to a misspelt one, quoted user text, counts.</summary>
internal static class Names
{
    private const int MaxQuotedLength = 60;
    private const int MaxListed = 12;
    private const int MaxListedWithNoHint = 60;
    private const int MaxEdits = 3;

    /// <summary>"Unknown model 'x'.", with the valid name if it is a near miss, and all where they are few.</summary>
    public static string Unknown(string kind, string given, IEnumerable<string> valid)
    {
        var names = valid.ToList();
        if (names.Count == 0)
        {
            return $"Unknown {kind} {Quote(given)}: there are none to choose from.";
        }

        var typed = Shorten(given).ToLowerInvariant();
        var nearest = names
            .Select(Shorten)
            .Where(name => IsNearMiss(typed, name.ToLowerInvariant()))
            .MinBy(name => Difference(typed, name.ToLowerInvariant()));
        var isListed = nearest is null ? names.Count <= MaxListedWithNoHint : names.Count is > 1 and <= MaxListed;
        var hint = nearest is null ? "" : $" Did you mean '{nearest}'?";
        var list = isListed ? $" Valid: {string.Join(", ", names.Select(Shorten))}." : "";
        return $"Unknown {kind} {Quote(given)}.{hint}{list}";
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

    /// <summary>One slip in three letters or fewer, or a name with a part such as its unit left off or added.</summary>
    private static bool IsNearMiss(string typed, string name) =>
        Edits(typed, name) <= Math.Min(MaxEdits, Math.Max(typed.Length, name.Length) / 3)
        || IsPartOf(typed, name)
        || (name.Length >= 4 && typed.StartsWith(name, StringComparison.Ordinal));

    private static bool IsPartOf(string typed, string name) =>
        typed.Length >= 3 && name.Contains(typed, StringComparison.Ordinal);

    private static double Difference(string typed, string name) =>
        Edits(typed, name) / (IsPartOf(typed, name) ? 4.0 : 1);

    /// <summary>Edit distance, in which two neighbouring letters that are swapped count once (Damerau 1964).</summary>
    private static int Edits(string typed, string name)
    {
        var edits = new int[typed.Length + 1, name.Length + 1];
        for (var i = 0; i <= typed.Length; i++)
        {
            for (var j = 0; j <= name.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var replaced = edits[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1);
                var isSwap = i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1];
                var least = Math.Min(replaced, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                edits[i, j] = isSwap ? Math.Min(least, edits[i - 2, j - 2] + 1) : least;
            }
        }

        return edits[typed.Length, name.Length];
    }
}
