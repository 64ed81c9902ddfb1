using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>A column with its meaning.</summary>
internal sealed record Column(int Index, string Heading, Meaning Meaning)
{
    /// <summary>The decimal mark of its numbers, if that is known.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>True where the caller gave its meaning.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Where its cells overruled its heading: the rest of a sentence that says so.</summary>
    public string? Doubt { get; init; }

    /// <summary>What an empty cell is read as.</summary>
    public string? WhenEmpty { get; init; }

    public bool IsUnrecognised => Meaning.Name == Meaning.Ignore && !IsMapped && Doubt is null;
}

/// <summary>The column that holds each quantity. Refuses a table in which that is in doubt.</summary>
internal sealed class ColumnMap
{
    private readonly TableSample sample;
    private readonly Dictionary<string, Column> byName = [];
    private readonly List<InputFault> faults;

    public ColumnMap(TableSample sample, TableOptions options)
    {
        this.sample = sample;
        faults = [.. ColumnOption.Faults(sample.Headings, options)];
        All = WithDecimalMarks(new ColumnGuess(sample, options).Columns());
        foreach (
            var rivals in All.Where(column => column.Meaning.Name != Meaning.Ignore)
                .GroupBy(column => column.Meaning.Name)
        )
        {
            byName[rivals.Key] = Choose(rivals);
        }

        RequireOneCoordinateUnit();
        RequireLevelsInDbm();
        Walls = [.. Used.Where(column => column.Meaning.IsWalls).OrderBy(column => column.Index)];
        Extras = [.. All.Where(column => column.IsUnrecognised && IsNumeric(column))];
        LevelsDiffer = Find("level") is { } level && sample.NumbersOf(level.Index).Distinct().Skip(1).Any();
        Readings =
        [
            .. All.Select(column =>
                Find(column.Meaning.Name) == column
                    ? new ColumnReading(column.Heading, column.Meaning.Name, column.Meaning.Unit)
                    : new ColumnReading(column.Heading, Meaning.Ignore, null)
            ),
        ];
        TableException.ThrowIfAny(faults, Readings);
    }

    public IReadOnlyList<Column> All { get; }

    public IEnumerable<Column> Used => byName.Values;

    public IReadOnlyList<Column> Walls { get; }

    /// <summary>Columns of numbers with no meaning of their own, which a regression can use.</summary>
    public IReadOnlyList<Column> Extras { get; }

    public bool LevelsDiffer { get; }

    public IReadOnlyList<ColumnReading> Readings { get; }

    public Column? Find(string name) => byName.GetValueOrDefault(name);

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

    private bool IsNumeric(Column column)
    {
        var cells = sample.Cells(column.Index).Take(200).ToList();
        return column.Heading.Length is > 0 and <= 100
            && cells.Count > 0
            && cells.Count(cell => Numbers.Parse(cell, column.DecimalMark) is not null) >= 0.9 * cells.Count;
    }
}
