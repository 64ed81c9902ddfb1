namespace PathLoss.Formats.Surveys.Tables;

/// <summary>
/// What an empty cell stands for, where a table shows that its author left out what went without saying.
/// </summary>
internal static class EmptyCells
{
    private const int FewRows = 5;

    /// <summary>Empty or a dash, as against a mark such as `?` for what is not known.</summary>
    public static bool IsLeftOut(string cell) => cell is "" or "-" or "–" or "—";

    public static void Interpret(List<Column> columns, TableSample sample, TableOptions options)
    {
        var walls = columns.FindAll(column => column.Meaning.IsWalls);
        if (LeavesOutZeros(walls, sample))
        {
            walls.ForEach(column => columns[column.Index] = column with { WhenEmpty = "0" });
        }

        foreach (var column in columns.ToList())
        {
            var isUnset =
                (column.Meaning.Name == "frequency_mhz" && options.FrequencyMhz is null)
                || (column.Meaning.Name == "eirp_dbm" && options.EirpDbm is null);
            if (isUnset && IsTypedOnce(column, sample))
            {
                columns[column.Index] = column with
                {
                    WhenEmpty = sample.Rows[0][column.Index],
                    Doubt = "is filled in the first row only, which is taken to hold for all.",
                };
            }
            else if (
                column.Meaning.Name == "floors"
                && LeavesOutZeros([column], sample)
                && RepeatsItself(column, sample)
            )
            {
                columns[column.Index] = column with
                {
                    WhenEmpty = "0",
                    Doubt = "is never 0, so an empty cell is read as none.",
                };
            }
        }
    }

    private static bool LeavesOutZeros(List<Column> counts, TableSample sample) =>
        !counts.Exists(column => sample.NumbersOf(column.Index).Contains(0))
        && sample.Rows.Count(row => counts.Exists(column => IsLeftOut(row[column.Index])))
            > Math.Max(2, sample.Rows.Count / 10);

    private static bool IsTypedOnce(Column column, TableSample sample) =>
        sample.Rows.Count > FewRows
        && !Numbers.IsBlank(sample.Rows[0][column.Index])
        && sample.AllRows.Skip(1).All(row => row[column.Index].Length == 0);

    /// <summary>Whoever types a value only where it changes never types the same one twice running.</summary>
    private static bool RepeatsItself(Column column, TableSample sample) =>
        sample.Cells(column.Index).Zip(sample.Cells(column.Index).Skip(1)).Any(pair => pair.First == pair.Second);
}
