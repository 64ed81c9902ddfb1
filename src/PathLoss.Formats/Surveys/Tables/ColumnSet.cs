namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The columns from which one link is read. A table with a column for each access point has several.</summary>
internal sealed class ColumnSet
{
    private readonly Dictionary<string, Column> byName = [];

    public ColumnSet(Series series, IEnumerable<Column> used)
    {
        Series = series;
        Used = [.. used.Where(column => column.Series.Covers(series))];

        // A series' own column replaces the one that all share.
        foreach (var column in Used.OrderBy(column => column.Series != default))
        {
            byName[column.Meaning.Name] = column;
        }

        Walls = [.. byName.Values.Where(column => column.Meaning.IsWalls).OrderBy(column => column.Index)];
        Repeats = [.. Used.Where(column => column.IsRepeat && column.Series == series)];
    }

    public Series Series { get; }

    public IReadOnlyList<Column> Used { get; }

    public IReadOnlyList<Column> Walls { get; }

    /// <summary>The samples of the measurement, where there are several.</summary>
    public IReadOnlyList<Column> Repeats { get; }

    public Column? Find(string name) => byName.GetValueOrDefault(name);
}
