using System.Globalization;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Says what was assumed of a table's columns, and which unused ones look as if they matter.</summary>
internal static class ColumnWarnings
{
    private const double SameFrequencyShare = 0.05;

    public static IEnumerable<Warning> Of(ColumnMap columns, TableSample sample, TableOptions options)
    {
        string?[] assumed =
        [
            .. columns.All.Select(column =>
                column.Doubt is null ? null : $"{Names.Quote(column.Heading)} {column.Doubt}"
            ),
            .. columns.Used.Select(AssumedUnit),
            TransmitterUnit(columns, options),
            columns.Walls.Any(column => column.WhenEmpty is not null)
                ? "No count of walls is 0, so an empty one is read as none."
                : null,
        ];
        string?[] ignored =
        [
            UnusedFrequency(columns, sample, options),
            .. columns.All.Select(column => PassedOver(column, columns)),
            .. columns
                .All.Where(column => column.IsUnrecognised)
                .Select(column => Unused(column, columns) ?? Varying(column, columns, sample)),
        ];
        return assumed
            .OfType<string>()
            .Select(message => new Warning(WarningCodes.InputAssumed, message))
            .Concat(ignored.OfType<string>().Select(message => new Warning(WarningCodes.InputIgnored, message)));
    }

    private static string? AssumedUnit(Column column) =>
        column is { IsMapped: false, Meaning: { UnitIsStated: false, Unit: "m" or "mhz" } }
        && !ColumnOption.IsOwnName(column.Heading)
            ? $"{Names.Quote(column.Heading)} states no unit, and is read as "
                + (column.Meaning.Unit == "m" ? "metres." : "MHz.")
            : null;

    /// <summary>Whoever has a table in feet is apt to give the transmitter in feet too.</summary>
    private static string? TransmitterUnit(ColumnMap columns, TableOptions options)
    {
        double?[] givenM = [options.TxX, options.TxY, options.TxZ];
        if (
            columns.Find("rx_x") is not { Meaning.Scale: not 1 } x
            || Array.TrueForAll(givenM, value => value is null or 0)
        )
        {
            return null;
        }

        var there = givenM
            .OfType<double>()
            .Select(value => (value / x.Meaning.Scale).ToString("0.##", CultureInfo.InvariantCulture));
        return $"txX, txY and txZ are read as metres, though {Names.Quote(x.Heading)} is in {x.Meaning.Unit}: "
            + $"the transmitter is put at ({string.Join(", ", there)}) {x.Meaning.Unit}.";
    }

    private static string? PassedOver(Column column, ColumnMap columns) =>
        column.Meaning.Name is "distance_m" or "path_loss_db" or "rssi_dbm"
        && columns.Find(column.Meaning.Name) is { IsMapped: false } chosen
        && chosen != column
            ? $"{Names.Quote(chosen.Heading)} is read as {column.Meaning.Name}, and not {Names.Quote(column.Heading)}. "
                + "Choose with the columns option."
            : null;

    private static string? UnusedFrequency(ColumnMap columns, TableSample sample, TableOptions options)
    {
        if (options.FrequencyMhz is not { } givenMhz || columns.Find("frequency_mhz") is not { } column)
        {
            return null;
        }

        var differs = sample
            .Cells(column.Index)
            .Select(cell => Numbers.Parse(cell, column.DecimalMark) * column.Meaning.Scale)
            .OfType<double>()
            .Any(statedMhz => Math.Abs((statedMhz / givenMhz) - 1) > SameFrequencyShare);
        return differs ? $"frequencyMhz is used only where {Names.Quote(column.Heading)} is empty." : null;
    }

    /// <summary>A power, band or transmitter that changes from row to row changes every loss.</summary>
    private static string? Varying(Column column, ColumnMap columns, TableSample sample)
    {
        var words = Headings.Words(Names.Shorten(column.Heading));
        var joined = string.Concat(words);
        var isPower =
            joined.Contains("txpower", StringComparison.Ordinal)
            || joined.Contains("transmitpower", StringComparison.Ordinal)
            || joined.StartsWith("ptx", StringComparison.Ordinal)
            || words.Exists(word => word is "pt" or "erp" or "txp" or "gain");
        var own =
            isPower && columns.Find("path_loss_db") is null ? "eirp_dbm"
            : words.Exists(word => word is "band" or "channel") ? "frequency_mhz"
            : words.Exists(word => word is "ssid" or "beacon" or "gateway" or "router" or "anchor") ? "tx_id"
            : null;
        return own is not null && columns.Find(own) is null && sample.Cells(column.Index).Distinct().Skip(1).Any()
            ? $"{Names.Quote(column.Heading)} differs from row to row, and is not used. Give each row its {own}."
            : null;
    }

    private static string? Unused(Column column, ColumnMap columns)
    {
        var missing = Quantities.OwnNames.Where(name => columns.Find(name) is null);
        if (Names.SlipOf(column.Heading.ToLowerInvariant(), missing) is { } meant)
        {
            return $"{Names.Quote(column.Heading)} is not used. Did you mean '{meant}'?";
        }

        return CountHeadings.IsMentionedIn(column.Heading)
            ? $"{Names.Quote(column.Heading)} is not read as a count or a level. If it is one, map it to "
                + "walls_<material>, floors or level with the columns option; a loss in dB is extra_loss_db."
            : null;
    }
}
