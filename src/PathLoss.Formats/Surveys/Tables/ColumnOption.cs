using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The caller's `columns` option, which says what a heading means.</summary>
internal static class ColumnOption
{
    /// <summary>The caller's name for a heading. The pair may be given either way round.</summary>
    public static string? NameFor(string heading, TableOptions options)
    {
        if (options.Columns is not { } columns || heading.Length == 0)
        {
            return null;
        }

        return columns.FirstOrDefault(pair => Same(pair.Key, heading) && IsKnown(pair.Value)).Value
            ?? columns
                .FirstOrDefault(pair =>
                    Same(pair.Value, heading)
                    && IsKnown(pair.Key)
                    && (!IsKnown(pair.Value) || IsOwnName(pair.Key))
                    && !IsOwnName(pair.Value)
                )
                .Key;
    }

    public static bool IsOwnName(string name) =>
        Same(name, Meaning.Ignore) || Same(name, Headings.Read(name)?.Name ?? "");

    /// <summary>A fault for each pair that names no heading, or no meaning.</summary>
    public static IEnumerable<InputFault> Faults(string[] headings, TableOptions options)
    {
        foreach (var (key, value) in options.Columns ?? new Dictionary<string, string>())
        {
            if (
                !headings.Any(heading =>
                    (Same(key, heading) || Same(value, heading)) && NameFor(heading, options) is not null
                )
            )
            {
                var message = headings.Any(heading => Same(key, heading))
                    ? Names.Unknown("column name", value ?? "", Quantities.OwnNames.Append(Meaning.Ignore))
                    : Names.Unknown(
                        "heading",
                        key,
                        headings.Where(heading => heading.Length > 0).Select(Names.Shorten)
                    );
                yield return new($"columns.{Names.Shorten(key)}", message);
            }
        }
    }

    private static bool Same(string? name, string heading) =>
        heading.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool IsKnown(string? name) =>
        name is not null && (Same(name, Meaning.Ignore) || Headings.Read(name) is not null);
}
