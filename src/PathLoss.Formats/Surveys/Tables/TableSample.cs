namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The top of a table, from which its columns are judged.</summary>
internal sealed record TableSample(string[] Headings, Row? UnitsRow, IReadOnlyList<Row> Rows, char? Separator)
{
    /// <summary>The whole table, which is read afresh each time.</summary>
    public IEnumerable<Row> AllRows { get; init; } = Rows;

    /// <summary>The cells of a column that hold something.</summary>
    public IEnumerable<string> Cells(int column) =>
        Rows.Select(row => row[column]).Where(cell => !Numbers.IsBlank(cell));

    /// <summary>The numbers of a column, well enough to judge it before its decimal mark is known.</summary>
    public IEnumerable<double> NumbersOf(int column) =>
        Cells(column).Select(cell => Numbers.Parse(cell, '.')).OfType<double>();

    /// <summary>What the row of units says of a column, if anything.</summary>
    public string? UnitOf(int column) => UnitsRow?[column] is { } cell && !Numbers.IsBlank(cell) ? cell : null;
}
