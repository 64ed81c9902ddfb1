using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>The column that holds each quantity. Refuses a table in which that is in doubt.</summary>
internal sealed class ColumnMap
{
    private readonly TableSample sample;
    private readonly Dictionary<string, Column> byName;
    private readonly List<InputFault> faults;

    public ColumnMap(TableSample sample)
    {
        this.sample = sample;
        faults = [.. ColumnOption.Faults(sample.Headings, sample.Options)];
        All = WithDecimalMarks(new ColumnGuess(sample).Columns());
        Used =
        [
            .. All.Where(column => column.Meaning.Name != Meaning.Ignore)
                .GroupBy(column => (column.Meaning.Name, column.Series))
                .SelectMany(rivals =>
                    rivals.Any(one => one.IsRepeat) ? rivals.Where(one => one.IsRepeat) : [Choose(rivals)]
                ),
        ];
        byName = Used.DistinctBy(column => column.Meaning.Name).ToDictionary(column => column.Meaning.Name);
        var series = Used.Where(column => column.Meaning.IsMeasurement).Select(column => column.Series);
        Sets = [.. series.Distinct().DefaultIfEmpty().Select(one => new ColumnSet(one, Used))];
        RequireOneCoordinateUnit();
        RequireLevelsInDbm();
        Walls = [.. Used.Where(column => column.Meaning.IsWalls)];
        Predictors = [.. All.Where(IsPredictor).DistinctBy(column => column.Heading.ToUpperInvariant())];
        LevelsDiffer = Find("level") is { } level && sample.NumbersOf(level.Index).Distinct().Skip(1).Any();
        var used = Used.ToHashSet();
        Readings =
        [
            .. All.Select(column =>
                used.Contains(column)
                    ? new ColumnReading(column.Heading, column.Meaning.Name, column.Meaning.Unit)
                    : new ColumnReading(
                        column.Heading,
                        Predictors.Contains(column) ? "predictor" : Meaning.Ignore,
                        null
                    )
            ),
        ];
        TableException.ThrowIfAny(faults, Readings);
    }

    public IReadOnlyList<Column> All { get; }

    public IReadOnlyList<Column> Used { get; }

    /// <summary>The columns of each link in a row: one set, unless the table is wide.</summary>
    public IReadOnlyList<ColumnSet> Sets { get; }

    public IReadOnlyList<Column> Walls { get; }

    /// <summary>The columns of numbers that a regression takes by their headings.</summary>
    public IReadOnlyList<Column> Predictors { get; }

    public bool LevelsDiffer { get; }

    public IReadOnlyList<ColumnReading> Readings { get; }

    /// <summary>The column of a quantity; in a wide table, the first of them.</summary>
    public Column? Find(string name) => byName.GetValueOrDefault(name);

    public bool IsNumeric(Column column)
    {
        var cells = sample.Cells(column.Index).Take(200).ToList();
        return column.Heading.Length is > 0 and <= 100
            && cells.Count > 0
            && cells.Count(cell => Numbers.Parse(cell, column.DecimalMark) is not null) >= 0.9 * cells.Count;
    }

    private static int Rank(Column column) =>
        column.IsMapped ? 4
        : double.IsNaN(column.Meaning.Scale) || column.Meaning.Unit == Meaning.Nlos ? 0
        : ColumnOption.IsOwnName(column.Heading) ? 3
        : column.Meaning.IsSecondBest ? 1
        : 2;

    /// <summary>A column's own numbers prove its mark, else the other columns' do.</summary>
    private List<Column> WithDecimalMarks(List<Column> columns)
    {
        var marks = columns.ConvertAll(column => MarkOf(column.Index));
        var numeric = columns.FindAll(column => column.Meaning is { IsText: false, Name: not Meaning.Ignore });
        var proved = numeric.Select(column => marks[column.Index]).OfType<char>().Distinct().ToList();

        // With only numbers like 1,234 to go by, a file with semicolons has decimal commas.
        var hasCommas =
            sample.Separator == ';'
            && numeric.Exists(column => sample.Cells(column.Index).Any(cell => cell.Contains(',')));
        char? fileMark =
            proved is [var only] ? only
            : hasCommas ? ','
            : null;
        return columns.ConvertAll(column => column with { DecimalMark = marks[column.Index] ?? fileMark });
    }

    private char? MarkOf(int index)
    {
        var marks = sample.Cells(index).Where(cell => cell.AsSpan().ContainsAny('.', ',')).Select(Numbers.MarkOf);
        return marks.OfType<char>().Distinct().ToList() is [var only] ? only : null;
    }

    private Column Choose(IEnumerable<Column> rivals)
    {
        var best = rivals.GroupBy(Rank).MaxBy(group => group.Key)!.ToList();
        var heading = best[0].Heading;
        var name = best[0].Meaning.Name;
        if (double.IsNaN(best[0].Meaning.Scale))
        {
            Refuse(
                $"{Names.Quote(heading)} is in {Names.Quote(best[0].Meaning.Unit!)}, from which {name} cannot be read. "
                    + "Convert it, or map it with the columns option."
            );
        }
        else if (best.Count > 1 && !best[0].Meaning.IsText)
        {
            Refuse(
                $"{Names.Some(best.Select(column => column.Heading))} could each be {name}. "
                    + $"Choose one, as in columns={Names.Shorten(heading)}:{name}, or rename the others."
            );
        }

        return best[0];
    }

    private void RequireOneCoordinateUnit()
    {
        var axes = Used.Where(column => column.Meaning.IsCoordinate).ToList();
        if (
            axes.Find(column => column.Meaning.Scale is not (1 or double.NaN)) is { } stated
            && axes.Find(column => column is { IsMapped: false, Meaning.UnitIsStated: false }) is { } loose
        )
        {
            var mapping = $"columns={Names.Shorten(loose.Heading)}:{loose.Meaning.Name}";
            Refuse(
                $"{Names.Quote(stated.Heading)} is in {stated.Meaning.Unit}, and {Names.Quote(loose.Heading)} "
                    + $"states no unit. Give it one, as in {mapping}_{stated.Meaning.Unit} or {mapping}_m."
            );
        }
    }

    private void RequireLevelsInDbm()
    {
        if (Find("rssi_dbm") is not { IsMapped: false, Meaning: { UnitIsStated: false, Unit: "dbm" } } signal)
        {
            return;
        }

        // 100 and above is a logger's mark for no signal.
        if (sample.NumbersOf(signal.Index).Where(value => value < 100).Sum(Math.Sign) > 0)
        {
            Refuse(
                $"{Names.Quote(signal.Heading)} holds positive numbers, so is hardly in dBm: a percentage, or a level "
                    + "with no minus sign? Convert it, or map it to rxlev, path_loss_db or rssi_dbm with columns."
            );
        }
    }

    private void Refuse(string message) => faults.Add(new("columns", message));

    /// <summary>A saved regression may take a column by a heading that has a meaning as well.</summary>
    private bool IsPredictor(Column column) =>
        (
            sample.Use.Predictors is null
                ? column.IsUnrecognised && sample.FilledShare(column.Index) >= 0.5
                : sample.Use.NamesAsPredictor(column.Heading)
                    && !column.IsMapped
                    && !ColumnOption.IsOwnName(column.Heading)
        ) && IsNumeric(column);
}
