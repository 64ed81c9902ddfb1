namespace PathLoss.Formats.Surveys.Tables;

/// <summary>
/// What an empty cell stands for, where a table shows that its author left out what went without saying.
/// </summary>
/// <param name="columns">The table's columns, which are changed in place.</param>
/// <param name="sample">The table.</param>
internal sealed class EmptyCells(List<Column> columns, TableSample sample)
{
    private const int FewRows = 5;

    // A column whose meaning only its cells show may hold the odd remark, so it counts only when nearly full.
    private const double FullShare = 0.9;

    /// <summary>Empty or a dash, as against a mark such as `?` for what is not known.</summary>
    public static bool IsLeftOut(string cell) => cell is "" or "-" or "–" or "—";

    public void Interpret()
    {
        var blocks = new Blocks(columns, sample);
        Change(GivesWay, column => column.LeftOut("is mostly empty, so a fuller column is read in its place."));
        Change(IsTypedOnce, column =>
            FilledDown(column, "is filled in the first row only, which is taken to hold for all.")
        );
        Change(
            column => !IsGivenByOption(column) && blocks.IsTypedOncePerBlock(column),
            column =>
                FilledDown(
                    column,
                    "seems to be typed once for each block of rows, and is filled down. "
                        + "If an empty cell means something else, such as 0, type that in."
                )
        );
        var walls = columns.FindAll(column => column.Meaning.IsWalls && !column.IsFilledDown);
        var wallsLeaveOutZeros = LeavesOutZeros(walls);
        Change(column => walls.Contains(column) && wallsLeaveOutZeros, column => column with { WhenEmpty = "0" });
        Change(IsCountWithoutZeros, column =>
            column with
            {
                WhenEmpty = "0",
                Doubt = "is never 0, so an empty cell is read as none. If it means 'as above', fill it down.",
            }
        );
        if (sample.Use.IsSurvey)
        {
            Change(IsTickedOnlyWhereTrue, column =>
                column with
                {
                    WhenEmpty = "false",
                    Doubt = "only ever says yes, so an empty cell is read as no.",
                }
            );
            Change(IsTooEmpty, column => column.LeftOut("is empty in too many rows, and is not used."));
        }
    }

    private static Column FilledDown(Column column, string doubt) => column with { IsFilledDown = true, Doubt = doubt };

    /// <summary>Changes the columns that pass a test, among those whose empty cells have no meaning yet.</summary>
    private void Change(Predicate<Column> test, Func<Column, Column> change)
    {
        var open = columns.FindAll(column =>
            column is { IsFilledDown: false, WhenEmpty: null, Meaning.Name: not Meaning.Ignore }
        );
        open.FindAll(test).ForEach(column => columns[column.Index] = change(column));
    }

    private bool IsGivenByOption(Column column) =>
        column.Meaning.Name switch
        {
            "frequency_mhz" => sample.Options.FrequencyMhz is not null,
            "eirp_dbm" => sample.Options.EirpDbm is not null,
            "tx_x" or "tx_y" => sample.Options.TxX is not null,
            "tx_z" => sample.Options.TxZ is not null,
            "tx_level" => sample.Options.TxLevel is not null,
            "tx_latitude" or "tx_longitude" => sample.Options.TxLatitude is not null,
            _ => false,
        };

    private bool IsTypedOnce(Column column) =>
        column.Meaning.Name is "frequency_mhz" or "eirp_dbm"
        && !IsGivenByOption(column)
        && sample.Rows.Count > FewRows
        && !Numbers.IsBlank(sample.Rows[0][column.Index])
        && sample.AllRows.Skip(1).All(row => row[column.Index].Length == 0);

    private bool LeavesOutZeros(List<Column> counts) =>
        !counts.Exists(column => sample.NumbersOf(column.Index).Contains(0))
        && sample.Rows.Count(row => counts.Exists(column => IsLeftOut(row[column.Index])))
            > Math.Max(2, sample.Rows.Count / 10);

    /// <summary>Whoever types a value only where it changes never types the same one twice running.</summary>
    private bool IsCountWithoutZeros(Column column) =>
        column.Meaning.IsCount
        && LeavesOutZeros([column])
        && (
            (column.Meaning.Name == "floors" && Blocks.RepeatsItself(column, sample))
            || (sample.Use.IsSurvey && sample.FilledShare(column.Index) is > 0 and < 0.5)
        );

    private bool IsTickedOnlyWhereTrue(Column column) =>
        column is { Meaning.Name: "line_of_sight", Doubt: null }
        && sample.FilledShare(column.Index) is > 0 and < FullShare
        && sample.Cells(column.Index).All(cell => cell is "1" || Numbers.IsYes(cell));

    /// <summary>Whether a column that the fit can do without would cost it many rows.</summary>
    private bool IsTooEmpty(Column column) =>
        (column.Meaning.IsCount || column.Meaning.Name is "line_of_sight" or "frequency_mhz" or "eirp_dbm")
        && !IsGivenByOption(column)
        && sample.FilledShare(column.Index)
            < (column is { Meaning.Name: "line_of_sight", Doubt: not null } ? FullShare : 0.5);

    /// <summary>Whether another column holds the same thing in far more rows.</summary>
    private bool GivesWay(Column column) =>
        column is { IsRepeat: false, IsMapped: false }
        && columns.Exists(other =>
            other != column
            && (
                other.Meaning.Name == column.Meaning.Name
                || (other.Meaning.IsMeasurement && column.Meaning.IsMeasurement)
            )
            && other.Series == column.Series
            && !double.IsNaN(other.Meaning.Scale)
            && sample.FilledShare(other.Index) > 4 * sample.FilledShare(column.Index)
        );
}
