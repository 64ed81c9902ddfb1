namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Finds the columns whose value is typed only in the first of the rows that it holds for.</summary>
internal sealed class Blocks(List<Column> columns, TableSample sample)
{
    // Besides counts: what stays the same through a run of readings.
    private static readonly HashSet<string> Settings =
    [
        .. "level line_of_sight frequency_mhz eirp_dbm tx_id group tx_level tx_x tx_y tx_z rx_z".Split(' '),
        .. "tx_latitude tx_longitude tx_height_m rx_height_m floor_material".Split(' '),
    ];
    private static readonly HashSet<string> Places = ["rx_x", "rx_y", "latitude", "longitude"];

    private readonly Column? distance = columns.Find(column => column.Meaning.Name == "distance_m");

    public static bool RepeatsItself(Column column, TableSample sample) =>
        sample.Cells(column.Index).Zip(sample.Cells(column.Index).Skip(1)).Any(pair => pair.First == pair.Second);

    /// <summary>The rows with each empty cell of such columns given the value above it.</summary>
    public static IEnumerable<Row> FillDown(IEnumerable<Row> rows, IReadOnlyList<Column> used)
    {
        var filled = used.Where(column => column.IsFilledDown).ToList();
        var others = used.Where(column => !column.IsFilledDown && !column.Meaning.IsText).ToList();
        var above = filled.ConvertAll(column => column.Meaning.IsCount ? "0" : "");
        var width = filled.Max(column => column.Index) + 1;
        foreach (var row in rows)
        {
            // A title or a footnote belongs to no block.
            var isReading = others.Exists(column =>
                Numbers.Parse(row[column.Index], '.', column.Meaning.Unit) is not null
            );
            string[] cells = [.. row.Cells, .. Enumerable.Repeat("", Math.Max(width - row.Cells.Length, 0))];
            foreach (var (i, column) in filled.Index().Where(_ => isReading))
            {
                above[i] = cells[column.Index].Length > 0 ? cells[column.Index] : above[i];
                cells[column.Index] = above[i];
            }

            yield return row with
            {
                Cells = cells,
            };
        }
    }

    public bool IsTypedOncePerBlock(Column column)
    {
        var name = column.Meaning.Name;
        if (!column.Meaning.IsCount && !(sample.Use.IsSurvey && (Settings.Contains(name) || Places.Contains(name))))
        {
            return false;
        }

        var rows = sample.Rows;
        var starts = Enumerable.Range(0, rows.Count).Where(i => rows[i][column.Index].Length > 0).ToList();
        var headsOfRuns = starts.Count(i => i + 1 < rows.Count && rows[i + 1][column.Index].Length == 0);
        if (
            2 * starts.Count > rows.Count
            || 2 * headsOfRuns <= starts.Count
            || starts.Exists(i => Numbers.IsBlank(rows[i][column.Index]))
            || (!column.Meaning.IsCount && starts[0] > 0)
        )
        {
            return false;
        }

        if (Places.Contains(name))
        {
            return IsOneScanPerBlock(starts);
        }

        var isTicked = name == "line_of_sight" && sample.Cells(column.Index).Distinct().Count() == 1;
        var neverZero = column.Meaning.IsCount && !sample.NumbersOf(column.Index).Contains(0);
        var isTypedOnChange =
            starts[0] == 0
            && (!column.Meaning.IsCount || starts.Count > 1)
            && !(neverZero && RepeatsItself(column, sample));
        return !isTicked && (StartsEachWalk(starts) || (sample.Use.IsSurvey && isTypedOnChange));
    }

    /// <summary>Whether the distance starts again at the typed rows, and at few others.</summary>
    private bool StartsEachWalk(List<int> starts)
    {
        double? DistanceAt(int i) => distance is null ? null : Numbers.Parse(sample.Rows[i][distance.Index], '.');
        var restarts = Enumerable
            .Range(1, sample.Rows.Count - 1)
            .Where(i => DistanceAt(i) < DistanceAt(i - 1))
            .ToHashSet();
        var later = starts.FindAll(i => i > 0);
        return starts.Count > 1 && later.TrueForAll(restarts.Contains) && restarts.Count <= sample.Rows.Count / 3;
    }

    /// <summary>A scan lists each transmitter once. Otherwise an empty position is a logger that had no fix.</summary>
    private bool IsOneScanPerBlock(List<int> starts) =>
        columns.Find(column => column.Meaning.Name == "tx_id") is { } id
        && starts
            .Zip([.. starts.Skip(1), sample.Rows.Count], (from, to) => Enumerable.Range(from, to - from))
            .All(block => block.Select(i => sample.Rows[i][id.Index]).Distinct().Count() == block.Count());
}
