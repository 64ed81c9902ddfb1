using PathLoss.Formats.Surveys.Tables;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Links;

/// <summary>
/// Reads the cells of one row at a time by what they hold, and keeps its faults. One for each thread.
/// </summary>
internal sealed class CellReader(Table table, ColumnSet set)
{
    private static readonly Meaning AsTyped = new(Meaning.Ignore);

    // Looked up by the identity of the literal, which is several times quicker than by its text.
    private readonly Dictionary<string, Column?> columns = new(ReferenceEqualityComparer.Instance);
    private Row row;

    public ColumnSet Set => set;

    /// <summary>The faults of the current row, by heading.</summary>
    public List<InputFault> Faults { get; } = [];

    /// <summary>
    /// Whether the current row has nothing but words in its columns of figures, as a title or footnote has.
    /// </summary>
    public bool HasNoFigures =>
        table.Columns.Used.All(column =>
            column.Meaning.IsText
            || row[column.Index] is var cell
                && (
                    cell.Length == 0
                    || (!Numbers.IsBlank(cell) && Numbers.Parse(cell, '.', column.Meaning.Unit) is null)
                )
        );

    public void MoveTo(Row next)
    {
        row = next;
        Faults.Clear();
        if (table.MayHaveSummaries && SummaryRows.LabelOf(row) is { } label)
        {
            Faults.Add(new("row", $"The row is labelled {Names.Quote(label)}, so is a summary and not a link."));
        }
        else if (table.Sample.Separator == ' ' && row.Cells.Length < table.Width)
        {
            Faults.Add(
                new("row", "Has fewer cells than the header, and spaces do not show which is empty. Write - there.")
            );
        }
        else if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) >= table.Width)
        {
            Faults.Add(new("row", "Has more cells than the header. Is a decimal comma or a separator unquoted?"));
        }
    }

    public bool Has(string name) => Find(name) is not null;

    public Column? Find(string name) =>
        columns.TryGetValue(name, out var column) ? column : columns[name] = set.Find(name);

    public string? Text(string name) =>
        Find(name) is { } column && row[column.Index] is { Length: > 0 } cell && IsSaved(column) ? cell : null;

    public double? Number(string name) => Find(name) is { } column ? Number(column) : null;

    public int? Whole(string name) => Find(name) is { } column ? Whole(column) : null;

    public int? Level(string name) =>
        Find(name) is { } column && row[column.Index].ToUpperInvariant() is "G" or "GF" or "GROUND" ? 0 : Whole(name);

    public int? Whole(Column column) =>
        Number(column) switch
        {
            null => null,
            { } value when double.IsInteger(value) && Math.Abs(value) < 1e9 => (int)value,
            _ => Refuse<int>(column, "is not a whole number"),
        };

    public bool? LineOfSight()
    {
        if (Find("line_of_sight") is not { } column || CellOf(column) is not { } cell)
        {
            return null;
        }

        var truth = Numbers.Truth(cell)
            ?? Numbers.Parse(cell, column.DecimalMark) switch
            {
                1 => true,
                0 => false,
                _ => Refuse<bool>(column, "is not 1, 0, true, false, yes, no, LOS or NLOS"),
            };

        // The words LOS and NLOS mean the same under any heading.
        return column.Meaning.Unit == Meaning.Nlos && !cell.EndsWith("los", StringComparison.OrdinalIgnoreCase)
            ? !truth
            : truth;
    }

    /// <summary>The row's own frequency, which may be given as a channel number.</summary>
    public double? FrequencyMhz()
    {
        if (Find("frequency_mhz") is not { } column || Number(column) is not { } number)
        {
            return null;
        }

        return ChannelNumbers.IsNumbering(column.Meaning.Unit)
            ? ChannelNumbers.FrequencyMhz(column.Meaning.Unit!, number, Text("technology"))
                ?? Refuse<double>(column, "is no channel whose frequency is known")
            : number;
    }

    public T? Choice<T>(string name)
        where T : struct, Enum
    {
        if (Text(name) is not { } cell)
        {
            return null;
        }

        if (char.IsLetter(cell[0]) && Enum.TryParse<T>(cell, ignoreCase: true, out var value) && Enum.IsDefined(value))
        {
            return value;
        }

        AddFault(Find(name)!, Names.Unknown(name, cell, Enum.GetValues<T>().Select(known => Names.Kebab(known))));
        return null;
    }

    /// <summary>The numbers of the given further columns, by heading.</summary>
    public Dictionary<string, double> ReadPredictors(IEnumerable<Column> wanted)
    {
        var values = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        foreach (var column in wanted)
        {
            if (Number(column with { Meaning = AsTyped }) is { } value)
            {
                values[column.Heading] = value;
            }
        }

        return values;
    }

    public void AddFault(Column column, string message)
    {
        var fault = new InputFault(Names.Shorten(column.Heading), message);
        if (!Faults.Contains(fault))
        {
            Faults.Add(fault);
        }
    }

    public double? Number(Column column)
    {
        if (CellOf(column) is not { } cell)
        {
            return null;
        }

        return Numbers.Parse(cell, column.DecimalMark, column.Meaning.Unit) switch
        {
            null => Refuse<double>(column, "is not a number"),
            double.NaN => Refuse<double>(
                column,
                "could have a decimal comma or a thousands separator: write it with a point, or with neither"
            ),
            var value => value * column.Meaning.Scale,
        };
    }

    /// <summary>What a cell holds or stands for; null where that is nothing.</summary>
    private string? CellOf(Column column)
    {
        var cell = row[column.Index];
        cell = column.WhenEmpty is not null && EmptyCells.IsLeftOut(cell) ? column.WhenEmpty : cell;
        return Numbers.IsBlank(cell) || !IsSaved(column) ? null : cell;
    }

    private bool IsSaved(Column column)
    {
        if (row[column.Index] != Row.UnsavedFormula)
        {
            return true;
        }

        AddFault(column, "Is a formula with no saved value. Open the workbook in a spreadsheet, and save it again.");
        return false;
    }

    private T? Refuse<T>(Column column, string why)
        where T : struct
    {
        AddFault(column, $"{Names.Quote(row[column.Index])} {why}.");
        return null;
    }
}
