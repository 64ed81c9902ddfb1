using PathLoss.Descriptors;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>What each column seems to hold: its heading's meaning, unless its cells plainly say otherwise.</summary>
internal sealed class ColumnGuess(TableSample sample)
{
    private const int JudgedCells = 200;

    private static readonly Meaning Ignored = new(Meaning.Ignore);

    public List<Column> Columns()
    {
        var columns = sample.Headings.Select(Guess).ToList();
        if (sample.Use.IsSurvey)
        {
            new WideColumns(columns, sample, Guess).Interpret();
        }

        new CoordinateColumns(columns, sample).Interpret();
        new AppColumns(columns, sample).Interpret();
        IgnoreWallTotal(columns);
        ReadByContent(columns, new Meaning("line_of_sight"), HoldsLosWords);
        ReadByContent(columns, new Meaning("rssi_dbm", "dbm"), HoldsReceivedPower);
        new EmptyCells(columns, sample).Interpret();
        return columns;
    }

    private static bool IsChoice<T>(List<string> cells)
        where T : struct, Enum =>
        cells.Count == 0 || cells.Exists(cell => char.IsLetter(cell[0]) && Enum.TryParse<T>(cell, true, out _));

    private Column Guess(string heading, int index)
    {
        var mapped = ColumnOption.NameFor(heading, sample.Options);
        var name = mapped ?? heading;
        var meaning = Headings.Read(name);

        // The caller's unit stands; otherwise the row of units is the more particular of the two.
        if (sample.UnitOf(index) is { } unit && !(mapped is not null && meaning?.UnitIsStated == true))
        {
            var isUnit = Headings.IsUnit(unit) || meaning is { Unit: not null, UnitIsStated: false };
            meaning = isUnit ? Headings.Read(Headings.WithUnit(name, unit)) : meaning;
        }

        if (meaning is { Unit: not null, UnitIsStated: false } && UnitInCells(index) is { } written)
        {
            meaning = Headings.Read(Headings.WithUnit(name, written));
        }

        meaning = mapped is null && meaning is not null ? ByCells(meaning, index) : meaning;
        return new Column(index, heading, meaning ?? Ignored) { IsMapped = mapped is not null };
    }

    /// <summary>The unit that every cell ends in, as in '33 ft'.</summary>
    private string? UnitInCells(int index) =>
        sample
            .Cells(index)
            .Take(JudgedCells)
            .Select(cell => cell[(cell.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)..].Trim())
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList()
            is [var only]
        && Headings.IsUnit(only)
            ? only
            : null;

    private Meaning? ByCells(Meaning meaning, int index)
    {
        var cells = sample.Cells(index).Take(JudgedCells).ToList();
        var numbers = cells.Select(cell => Numbers.Parse(cell, '.', meaning.Unit)).OfType<double>().ToList();
        var isWords = cells.Count > 0 && numbers.Count == 0 && !cells.Contains(Row.UnsavedFormula);
        var isLoose = !meaning.IsText && !meaning.UnitIsStated && !ColumnOption.IsOwnName(sample.Headings[index]);
        return meaning.Name switch
        {
            "level" when numbers.Count(number => number < -20) > numbers.Count / 2 => new Meaning("rssi_dbm", "dbm"),
            "walls_column" when IsGridColumn(index) => null,
            "space" when !IsChoice<Space>(cells) => null,
            "scenario" when !IsChoice<Scenario>(cells) => null,
            not "line_of_sight" when isWords && isLoose => null,
            _ => meaning,
        };
    }

    private bool IsGridColumn(int index) =>
        Headings.Words(sample.Headings[index]) is ["column", ..]
        && sample.Headings.Any(heading => Headings.Words(Names.Shorten(heading)) is ["row", ..])
        && sample.Headings.Count(heading => Headings.Read(heading)?.IsWalls == true) == 1;

    /// <summary>Gives a meaning that no heading has to the one column whose cells plainly have it.</summary>
    private static void ReadByContent(List<Column> columns, Meaning meaning, Predicate<Column> holdsIt)
    {
        if (
            !columns.Exists(column => column.Meaning.Name == meaning.Name)
            && columns.FindAll(column => column.IsUnrecognised && holdsIt(column)) is [var only]
        )
        {
            columns[only.Index] = only with { Meaning = meaning, Doubt = $"is read as {meaning.Name}, by its cells." };
        }
    }

    private bool HoldsLosWords(Column column) =>
        sample.Cells(column.Index).Any()
        && sample.Cells(column.Index).All(cell => cell.ToUpperInvariant() is "LOS" or "NLOS");

    /// <summary>A plain 'Power' could be the transmitter's, but that is not tens of decibels below zero.</summary>
    private bool HoldsReceivedPower(Column column) =>
        Headings.Words(Names.Shorten(column.Heading)) is ["power"] or ["power", "dbm"]
        && sample.NumbersOf(column.Index).Where(dbm => dbm < -30).Distinct().Skip(1).Any();

    /// <summary>Beside counts by material, a plain count that is never less than their sum is their total.</summary>
    private void IgnoreWallTotal(List<Column> columns)
    {
        var walls = columns.FindAll(column => column.Meaning.IsWalls && column.Series == default);
        var plain = walls.Find(column =>
            column is { IsMapped: false, Meaning.Material: Meaning.UnnamedMaterial }
            && !Headings.Words(column.Heading).Contains(Meaning.UnnamedMaterial)
        );
        if (plain is null || walls.Count == 1)
        {
            return;
        }

        walls.Remove(plain);
        double Count(Row row, Column column) => Numbers.Parse(row[column.Index], '.') ?? 0;
        var counted = sample.Rows.Where(row => !Numbers.IsBlank(row[plain.Index]) && SummaryRows.LabelOf(row) is null);
        if (counted.All(row => Count(row, plain) >= walls.Sum(column => Count(row, column))))
        {
            columns[plain.Index] = plain.LeftOut(
                "seems to be the total of the other counts, and is not used. If not, map it to walls_other."
            );
        }
    }
}
