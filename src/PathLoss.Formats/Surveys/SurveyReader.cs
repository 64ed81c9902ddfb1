using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>Reads measured links from a table. No row is dropped without a reason.</summary>
internal sealed class SurveyReader
{
    private const string NotHeard = "No signal was heard.";
    private const string NoFigures = "The row holds no figures.";
    private const string OtherTransmitter = "It is of another transmitter than txId.";
    private const string OtherGroup = "It is of another group.";

    // GSM's RxLev is the level in dBm plus 110 (Martijn and Herben 2003, eq. 1).
    private const double RxLevZeroDbm = -110;

    private readonly Table table;
    private readonly SurveyPurpose purpose;
    private readonly CellReader cells;
    private readonly RowReader reader;
    private readonly List<Column> extras;
    private readonly bool needsDistance;

    private SurveyReader(Table table, SurveyPurpose purpose)
    {
        this.table = table;
        this.purpose = purpose;
        cells = new CellReader(table);
        reader = new RowReader(table, cells, purpose.Plan?.Origin);
        needsDistance = purpose.NeedsDistance;
        var wanted = purpose.Fit.Form != CalibrationForm.Regression ? purpose.ExtraColumns : purpose.Fit.Predictors;
        extras =
        [
            .. table
                .Columns.Extras.Where(column => wanted?.Any(name => IsFor(name, column)) ?? true)
                .DistinctBy(column => column.Heading.ToUpperInvariant()),
        ];
    }

    public static SurveyFile Read(Table table, SurveyPurpose purpose, CancellationToken cancellation) =>
        new SurveyReader(table, purpose).Read(cancellation);

    private static bool IsFor(string? predictor, Column column) =>
        column.Heading.Equals(predictor, StringComparison.OrdinalIgnoreCase)
        || $"log({column.Heading})".Equals(predictor, StringComparison.OrdinalIgnoreCase);

    private SurveyFile Read(CancellationToken cancellation)
    {
        SurveyChecks.RequireColumns(table, purpose);
        var readings = new List<Reading>();
        var skipped = new List<SkippedRow>();
        var assumesStorey = false;
        foreach (var row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            cells.MoveTo(row);
            var reason = cells.Faults.Count > 0 ? InputFault.Describe(cells.Faults) : Excluded();
            if (reason is null && ReadRow(row.Number, out reason) is { } reading)
            {
                readings.Add(reading);
                assumesStorey |= reader.HasAssumedStorey && purpose.Plan is null;
            }
            else
            {
                skipped.Add(new SkippedRow(row.Number, reason!));
            }
        }

        if (readings.Count == 0)
        {
            throw SurveyChecks.NothingUsable(table, skipped);
        }

        var floor = ReceiverFloor.Find(readings);
        if (floor is { IsMark: true })
        {
            skipped.AddRange(
                readings.Where(one => one.LossDb == floor.LossDb).Select(one => new SkippedRow(one.Row, NotHeard))
            );
            skipped.Sort((a, b) => a.Row.CompareTo(b.Row));
            readings.RemoveAll(one => one.LossDb == floor.LossDb);
        }

        var unheard = skipped.Count(row => row.Reason == NotHeard);
        var unusable = skipped.Count(row => row.Reason is not (NotHeard or OtherTransmitter or OtherGroup));
        var title = skipped.Find(row =>
            row.Reason == NoFigures && row.Row > readings[0].Row && row.Row < readings[^1].Row
        );
        var columns = table.Columns.Readings.Select(
            (column, i) => extras.Exists(extra => extra.Index == i) ? column with { ReadAs = "predictor" } : column
        );
        return new SurveyFile(new Survey(readings) { PowerIsUnknown = table.PowerIsUnknown }, skipped, [.. columns])
        {
            Unheard = unheard,
            HasHeights = table.HasHeights,
            Warnings =
            [
                .. table.Warnings,
                .. SurveyWarnings.OfRows(unusable, unheard, floor),
                .. SurveyWarnings.OfLayout(title?.Row, assumesStorey),
                .. SurveyWarnings.OfInputs(table, purpose, readings),
            ],
        };
    }

    private string? Excluded() =>
        table.Options.TxId is { } id && !id.Equals(cells.Text("tx_id"), StringComparison.OrdinalIgnoreCase)
            ? OtherTransmitter
        : table.Options.Group is { } group && !group.Equals(cells.Text("group"), StringComparison.OrdinalIgnoreCase)
            ? OtherGroup
        : null;

    private Reading? ReadRow(int number, out string? reason)
    {
        var eirpDbm = cells.Number("eirp_dbm") ?? table.Options.EirpDbm ?? (cells.Has("eirp_dbm") ? double.NaN : 0);
        var lossDb = cells.Has("path_loss_db") ? cells.Number("path_loss_db") : eirpDbm - Level("rssi_dbm");
        if (lossDb is null && cells.Faults.Count == 0)
        {
            reason = cells.HasNoFigures ? NoFigures : NotHeard;
            return null;
        }

        var link = reader.ReadLink() with { TxPosition = reader.Positions.Transmitter };
        var reading = new Reading(link with { Scenario = link.Scenario ?? purpose.Fit.Scenario }, lossDb ?? 0)
        {
            Row = number,
            Floor = reader.ReadFloor(),
            OutdoorLossDb = link.OutdoorLossDb
                ?? (table.PowerIsUnknown && !purpose.IsFitted ? null : eirpDbm - Level("outdoor_dbm")),
            Columns = extras.Count == 0 ? null : cells.ReadExtras(extras),
            TxLevel = reader.ReadTxLevel(),
        };
        if (cells.Faults.Count == 0)
        {
            MemberRules.Check(reading.Link, cells.Faults);
            MemberRules.Check(reading.Floor ?? Site.NoFloor, cells.Faults);
        }

        reason = cells.Faults.Count > 0 ? InputFault.Describe(cells.Faults) : Unusable(reading);
        return reason is null ? reading : null;
    }

    /// <summary>A received level in dBm. Loggers write 0, −1, 100 or −200 and below for no signal.</summary>
    private double? Level(string name)
    {
        var value = cells.Number(name);
        if (value is null or 0 or -1 or <= -200 or >= 100)
        {
            return null;
        }

        return cells.Find(name)!.Meaning.Unit == Meaning.RxLev && value > 0 ? value + RxLevZeroDbm : value;
    }

    private string? Unusable(Reading reading)
    {
        var link = reading.Link;
        if (!(reading.LossDb > (table.PowerIsUnknown ? -20 : 0) && reading.LossDb < 500))
        {
            return double.IsNaN(reading.LossDb)
                ? "The EIRP is empty."
                : $"A path loss of {reading.LossDb:G5} dB is impossible. Is a sign wrong?";
        }

        (bool IsEmpty, string What)[] needs =
        [
            (link.DistanceM is null && (needsDistance || cells.Has("distance_m")), "The distance"),
            (link.FrequencyMhz is null && cells.Has("frequency_mhz"), "The frequency"),
            (
                link.RxPosition is null
                    && (purpose.Fit.Spatial == true || purpose.Plan is not null)
                    && (cells.Has("rx_x") || cells.Has("latitude")),
                "The position"
            ),
            (reader.HasEmptyWallCount && purpose.Plan is null, "A wall count"),
            (link.FloorsCrossed is null && cells.Has("floors") && purpose.Plan is null, "The count of floors"),
            (link.LineOfSight is null && cells.Has("line_of_sight"), "The line of sight"),
            (reading.Floor?.Level is null && cells.Has("level") && !needsDistance, "The level"),
            (reading.OutdoorLossDb is null && purpose.Fit.Form == CalibrationForm.EntryLoss, "The outdoor reading"),
            (reading.Columns?.Count < extras.Count, "A predictor"),
        ];
        return needs.FirstOrDefault(need => need.IsEmpty).What is { } what ? $"{what} is empty." : null;
    }
}
