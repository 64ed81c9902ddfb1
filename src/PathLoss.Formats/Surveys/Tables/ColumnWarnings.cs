using System.Globalization;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Says what was assumed of the columns that are used.</summary>
internal static class ColumnWarnings
{
    private const double SameFrequencyShare = 0.05;

    // No building is this large in metres, and nearly every room is in millimetres.
    private const double LargestBuildingM = 500;
    private const double FewestPixels = 150;

    public static IEnumerable<Warning> Of(ColumnMap columns, TableSample sample)
    {
        Warning?[] warnings =
        [
            .. columns.All.Select(column => column.Warning(WarningCodes.InputAssumed, column.Doubt)),
            .. columns.Used.Select(column => column.Warning(WarningCodes.InputAssumed, AssumedUnit(column))),
            .. columns.Used.Select(column => column.Warning(WarningCodes.LooksWrong, UnlikelyUnit(column, sample))),
            columns.Find("rx_x")?.Warning(WarningCodes.InputAssumed, TransmitterUnit(columns, sample.Options)),
            columns
                .Walls.FirstOrDefault(column => column is { WhenEmpty: not null, Doubt: null })
                ?.Warning(
                    WarningCodes.InputAssumed,
                    "is never 0, so an empty count of walls is read as none. If it means 'as above', fill it down."
                ),
            columns.Find("frequency_mhz")?.Warning(WarningCodes.InputIgnored, OtherFrequency(columns, sample)),
            .. columns.Sets.Where(set => set.Repeats.Count > 0).Take(1).Select(set => OfRepeats(set.Repeats, sample)),
            OfSeries(columns),
        ];
        return warnings.OfType<Warning>();
    }

    private static string? AssumedUnit(Column column) =>
        column is { IsMapped: false, Meaning: { UnitIsStated: false, Unit: "m" or "mhz" } }
        && !ColumnOption.IsOwnName(column.Heading)
            ? $"states no unit, and is read as {(column.Meaning.Unit == "m" ? "metres" : "MHz")}."
            : null;

    private static string? UnlikelyUnit(Column column, TableSample sample)
    {
        if (
            column is not { IsMapped: false, Meaning: { UnitIsStated: false, Unit: "m", Name: "distance_m" or "rx_x" } }
            || sample.Use.Scenario is not (null or Scenario.Within)
            || sample.NumbersOf(column.Index).ToList() is not { Count: > 0 } numbers
        )
        {
            return null;
        }

        var heading = Names.Shorten(column.Heading);
        if (column.Meaning.Name == "distance_m")
        {
            return sample.MedianOf(column.Index) > LargestBuildingM
                ? $"is mostly over {LargestBuildingM}, which is too far for metres in a building. "
                    + $"Give its unit, as in columns={heading}:distance_mm, or the scenario."
                : null;
        }

        var span = numbers.Max() - numbers.Min();
        return span > (numbers.TrueForAll(double.IsInteger) ? FewestPixels : LargestBuildingM)
            ? $"spans {span:0}, which is much for metres in a building. For pixels, give metresPerPixel. "
                + $"Otherwise give the unit of each coordinate, as in columns={heading}:rx_x_mm."
            : null;
    }

    /// <summary>Whoever has a table in feet is apt to give the transmitter in feet too.</summary>
    private static string? TransmitterUnit(ColumnMap columns, TableOptions options)
    {
        double?[] givenM = [options.TxX, options.TxY, options.TxZ];
        var x = columns.Find("rx_x")!.Meaning;
        var scale = x.Unit == Meaning.Pixels ? options.MetresPerPixel ?? 1 : x.Scale;
        if (scale == 1 || Array.TrueForAll(givenM, value => value is null or 0))
        {
            return null;
        }

        var there = givenM
            .OfType<double>()
            .Select(value => (value / scale).ToString("0.##", CultureInfo.InvariantCulture));
        return $"is in {x.Unit}, but txX, txY and txZ are read as metres: "
            + $"the transmitter is put at ({string.Join(", ", there)}) {x.Unit}"
            + (x.Unit == Meaning.Pixels ? " from the lower left corner." : ".");
    }

    private static string? OtherFrequency(ColumnMap columns, TableSample sample)
    {
        var column = columns.Find("frequency_mhz")!;
        var differs =
            sample.Options.FrequencyMhz is { } givenMhz
            && sample
                .Cells(column.Index)
                .Select(cell => Numbers.Parse(cell, column.DecimalMark) * column.Meaning.Scale)
                .OfType<double>()
                .Any(statedMhz => Math.Abs((statedMhz / givenMhz) - 1) > SameFrequencyShare);
        return differs ? "gives each row's frequency, so frequencyMhz is used only where it is empty." : null;
    }

    private static Warning OfRepeats(IReadOnlyList<Column> repeats, TableSample sample)
    {
        var spreadDb = WideColumns.SpreadDb(repeats, sample);
        var averaged =
            $"{Names.Some(repeats.Select(column => column.Heading))} are read as repeats, and averaged in dB.";
        var warning =
            spreadDb > WideColumns.WidestRepeatSpreadDb
                ? new Warning(
                    WarningCodes.LooksWrong,
                    $"{averaged} But they differ by {spreadDb:0} dB, which is too much for repeats. "
                        + "If they are different transmitters, give each its own distance column."
                )
                : new Warning(WarningCodes.InputAssumed, averaged);
        return warning with
        {
            Path = "columns",
            Figures = new Dictionary<string, double> { ["spreadDb"] = Rounding.Decibels(spreadDb) },
        };
    }

    private static Warning? OfSeries(ColumnMap columns)
    {
        var ids = columns.Sets.Select(set => set.Series.TxId).OfType<string>().Distinct().ToList();
        return
            ids.Count > 1
            && columns.Used.Any(column => column.Meaning.Name == "distance_m" && column.Series.TxId is null)
            ? columns
                .Find("distance_m")!
                .Warning(
                    WarningCodes.InputAssumed,
                    $"is taken as the distance to each of {Names.Some(ids)}, which are read as transmitters."
                )
            : null;
    }
}
