namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The top of a table, from which its columns are judged.</summary>
internal sealed record TableSample(string[] Headings, Row? UnitsRow, IReadOnlyList<Row> Rows, char? Separator)
{
    public const int MaxRows = 5000;

    private double[]? filledShares;

    public required TableOptions Options { get; init; }

    public required TableUse Use { get; init; }

    /// <summary>The whole table, which is read afresh each time.</summary>
    public required IEnumerable<Row> AllRows { get; init; }

    /// <summary>The cells of a column that hold something.</summary>
    public IEnumerable<string> Cells(int column) =>
        Rows.Select(row => row[column]).Where(cell => !Numbers.IsBlank(cell));

    /// <summary>The numbers of a column, well enough to judge it before its decimal mark is known.</summary>
    public IEnumerable<double> NumbersOf(int column) =>
        Cells(column).Select(cell => Numbers.Parse(cell, '.')).OfType<double>();

    /// <summary>The middle one of a column's numbers; null where it has none.</summary>
    public double? MedianOf(int column) =>
        NumbersOf(column).Order().ToList() is { Count: > 0 } numbers ? numbers[numbers.Count / 2] : null;

    /// <summary>The share of the whole table's rows, from 0 to 1, in which a column holds something.</summary>
    public double FilledShare(int column) => (filledShares ??= CountFilled())[column];

    /// <summary>What the row of units says of a column, if anything.</summary>
    public string? UnitOf(int column) => UnitsRow?[column] is { } cell && !Numbers.IsBlank(cell) ? cell : null;

    private double[] CountFilled()
    {
        var counts = new double[Headings.Length];
        var rowCount = 0;
        foreach (var row in Rows.Count < MaxRows ? Rows : AllRows)
        {
            rowCount++;
            for (var i = 0; i < counts.Length; i++)
            {
                counts[i] += Numbers.IsBlank(row[i]) ? 0 : 1;
            }
        }

        return Array.ConvertAll(counts, count => rowCount == 0 ? 1 : count / rowCount);
    }
}
