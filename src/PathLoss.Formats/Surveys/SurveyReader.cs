using PathLoss.Calibration;
using PathLoss.Plans;

namespace PathLoss.Formats.Surveys;

/// <summary>A row that was not used.</summary>
/// <param name="Row">Its number, as a spreadsheet shows it.</param>
/// <param name="Reason">Why not.</param>
internal sealed record SkippedRow(int Row, string Reason);

/// <summary>A survey, and how its file was read.</summary>
internal sealed record SurveyFile(
    Survey Survey,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<ColumnReading> Columns
)
{
    public required IReadOnlyList<Warning> Warnings { get; init; }

    public required int Unheard { get; init; }

    public required bool HasHeights { get; init; }
}

/// <summary>What a survey is read for, which decides what each row must have.</summary>
internal sealed record SurveyPurpose(CalibrationOptions Fit)
{
    /// <summary>The plan on which walls will be counted, if there is one.</summary>
    public Plan? Plan { get; init; }

    /// <summary>False for an evaluation, in which each model asks for what it needs.</summary>
    public bool IsFitted { get; init; } = true;

    public bool NeedsDistance { get; init; } = CalibrationRules.NeedsDistance(Fit.Form);

    /// <summary>The further columns that a calibrated regression takes.</summary>
    public IReadOnlyList<string> ExtraColumns { get; init; } = [];
}

/// <summary>Reads measured links from a table. No row is dropped without a reason.</summary>
internal sealed class SurveyReader
{
    private const string NotHeard = "No signal was heard.";

    // GSM's RxLev is the level in dBm plus 110 (Martijn and Herben 2003, eq. 1).
    private const double RxLevZeroDbm = -110;

    private readonly Table table;
    private readonly SurveyPurpose purpose;
    private readonly RowReader reader;
    private readonly List<Column> extras;
    private readonly bool needsDistance;

    private SurveyReader(Table table, SurveyPurpose purpose)
    {
        this.table = table;
        this.purpose = purpose;
        reader = new RowReader(table, purpose.Plan?.Origin);
        needsDistance = purpose.NeedsDistance;
        var wanted = purpose.Fit.Form != CalibrationForm.Regression ? purpose.ExtraColumns : purpose.Fit.Predictors;
        extras =
        [
            .. table
                .Columns.Extras.Where(column => wanted?.Any(name => IsFor(name, column)) ?? true)
                .DistinctBy(column => column.Heading.ToUpperInvariant()),
        ];
    }

    private bool PowerIsUnknown =>
        !reader.Has("path_loss_db") && !reader.Has("eirp_dbm") && table.Options.EirpDbm is null;

    public static SurveyFile Read(Table table, SurveyPurpose purpose, CancellationToken cancellation) =>
        new SurveyReader(table, purpose).Read(cancellation);

    private static bool IsFor(string? predictor, Column column) =>
        column.Heading.Equals(predictor, StringComparison.OrdinalIgnoreCase)
        || $"log({column.Heading})".Equals(predictor, StringComparison.OrdinalIgnoreCase);

    private SurveyFile Read(CancellationToken cancellation)
    {
        RequireColumns();
        var (readings, skipped) = (new List<Reading>(), new List<SkippedRow>());
        foreach (var row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            reader.MoveTo(row);
            var reason = Excluded();
            if (reason is null && ReadRow(row.Number, out reason) is { } reading)
            {
                readings.Add(reading);
            }
            else
            {
                skipped.Add(new SkippedRow(row.Number, reason!));
            }
        }

        if (readings.Count == 0)
        {
            throw new TableException([new("file", NothingUsable(skipped))], table.Columns.Readings);
        }

        var unheard = skipped.Count(row => row.Reason == NotHeard);
        var columns = table.Columns.Readings.Select(
            (column, i) => extras.Exists(extra => extra.Index == i) ? column with { ReadAs = "predictor" } : column
        );
        return new SurveyFile(new Survey(readings) { PowerIsUnknown = PowerIsUnknown }, skipped, [.. columns])
        {
            Unheard = unheard,
            HasHeights = reader.HasHeights,
            Warnings = [.. table.Warnings, .. Warnings(readings, skipped.Count - unheard, unheard)],
        };
    }

    private void RequireColumns()
    {
        var faults = new List<InputFault>();
        var found = $"Its headings are {Names.Some(table.Headings)}.";
        if (!reader.Has("path_loss_db") && !reader.Has("rssi_dbm"))
        {
            faults.Add(
                new(
                    "file",
                    $"The survey has no measurement: it needs path_loss_db or rssi_dbm, or the columns option to name one. {found}"
                )
            );
        }

        if (needsDistance && !reader.CanFindDistance)
        {
            faults.Add(new("file", $"The survey has no distance. {reader.HowToGiveDistance} {found}"));
        }

        if (
            purpose.Fit.Form == CalibrationForm.EntryLoss
            && !reader.Has("outdoor_dbm")
            && !reader.Has("outdoor_loss_db")
        )
        {
            faults.Add(
                new(
                    "file",
                    $"An entry loss needs the reading outside beside each one inside: outdoor_dbm or outdoor_loss_db. {found}"
                )
            );
        }

        if (
            purpose.Fit.Form == CalibrationForm.EntryLoss
            && table.Options.EirpDbm is null
            && !reader.Has("eirp_dbm")
            && reader.Has("path_loss_db") != reader.Has("outdoor_loss_db")
            && faults.Count == 0
        )
        {
            faults.Add(
                new("eirpDbm", "Is required to compare a loss on one side of the wall with a level on the other.")
            );
        }

        TableException.ThrowIfAny(faults, table.Columns.Readings);
    }

    private string? Excluded() =>
        table.Options.TxId is { } id && !id.Equals(reader.Text("tx_id"), StringComparison.OrdinalIgnoreCase)
            ? "It is of another transmitter than txId."
        : table.Options.Group is { } group && !group.Equals(reader.Text("group"), StringComparison.OrdinalIgnoreCase)
            ? "It is of another group."
        : null;

    private Reading? ReadRow(int number, out string? reason)
    {
        var eirpDbm = reader.Number("eirp_dbm") ?? table.Options.EirpDbm ?? (reader.Has("eirp_dbm") ? double.NaN : 0);
        var lossDb = reader.Has("path_loss_db") ? reader.Number("path_loss_db") : eirpDbm - Level("rssi_dbm");
        if (lossDb is null && reader.Faults.Count == 0)
        {
            reason = NotHeard;
            return null;
        }

        var link = reader.ReadLink();
        var reading = new Reading(link with { Scenario = link.Scenario ?? purpose.Fit.Scenario }, lossDb ?? 0)
        {
            Row = number,
            Floor = reader.ReadFloor(),
            OutdoorLossDb = link.OutdoorLossDb
                ?? (PowerIsUnknown && !purpose.IsFitted ? null : eirpDbm - Level("outdoor_dbm")),
            Columns = extras.Count == 0 ? null : reader.ReadExtras(extras),
            TxPosition = reader.ReadPositions().Transmitter,
            TxLevel = reader.Whole("tx_level"),
        };
        if (reader.Faults.Count == 0)
        {
            MemberRules.Check(reading.Link, reader.Faults);
            MemberRules.Check(reading.Floor ?? Site.NoFloor, reader.Faults);
        }

        reason = reader.Faults.Count > 0 ? Comparison.Describe(reader.Faults) : Unusable(reading);
        return reason is null ? reading : null;
    }

    /// <summary>A received level in dBm. Loggers write 0, −1, 100 or −200 and below where they heard nothing.</summary>
    private double? Level(string name)
    {
        var value = reader.Number(name);
        if (value is null or 0 or -1 or <= -200 or >= 100)
        {
            return null;
        }

        return reader.Find(name)!.Meaning.Unit == Headings.RxLev && value > 0 ? value + RxLevZeroDbm : value;
    }

    private string? Unusable(Reading reading)
    {
        var link = reading.Link;
        if (!(reading.LossDb > (PowerIsUnknown ? -20 : 0) && reading.LossDb < 500))
        {
            return double.IsNaN(reading.LossDb)
                ? "The EIRP is empty."
                : $"A path loss of {reading.LossDb:G5} dB is impossible. Is a sign wrong?";
        }

        (bool IsEmpty, string What)[] needs =
        [
            (link.DistanceM is null && (needsDistance || reader.Has("distance_m")), "The distance"),
            (link.FrequencyMhz is null && reader.Has("frequency_mhz"), "The frequency"),
            (
                link.RxPosition is null
                    && (purpose.Fit.Spatial == true || purpose.Plan is not null)
                    && (reader.Has("rx_x") || reader.Has("latitude")),
                "The position"
            ),
            (reader.EmptyWallCount is not null && purpose.Plan is null, "A wall count"),
            (link.FloorsCrossed is null && reader.Has("floors") && purpose.Plan is null, "The count of floors"),
            (link.LineOfSight is null && reader.Has("line_of_sight"), "The line of sight"),
            (reading.Floor?.Level is null && reader.Has("level") && !needsDistance, "The level"),
            (reading.OutdoorLossDb is null && purpose.Fit.Form == CalibrationForm.EntryLoss, "The outdoor reading"),
            (reading.Columns?.Count < extras.Count, "A predictor"),
        ];
        return needs.FirstOrDefault(need => need.IsEmpty).What is { } what ? $"{what} is empty." : null;
    }

    private string NothingUsable(List<SkippedRow> skipped)
    {
        if (
            skipped.CountBy(row => row.Reason).OrderByDescending(pair => pair.Value).FirstOrDefault().Key
            is not { } reason
        )
        {
            return "The survey has a header and no rows.";
        }

        var hint = reason.Contains("distance", StringComparison.OrdinalIgnoreCase)
            ? $" The survey has no usable distance. {reader.HowToGiveDistance}"
            : "";
        return $"None of the {skipped.Count} rows can be used. Row {skipped.First(row => row.Reason == reason).Row}, for one: {reason}{hint}";
    }

    private IEnumerable<Warning> Warnings(List<Reading> readings, int unusable, int unheard)
    {
        if (unheard > 0)
        {
            yield return new(
                WarningCodes.UnheardPoints,
                $"No signal was heard at {Names.Count(unheard, "point")}. Leaving the weakest links out flatters the fit: true losses at the edge are higher."
            );
        }

        if (unusable > 0)
        {
            yield return new(
                WarningCodes.RowsSkipped,
                $"{Names.Count(unusable, "row")} could not be used: rowsSkipped says why."
            );
        }

        if (PowerIsUnknown && purpose.Fit.Form != CalibrationForm.EntryLoss)
        {
            yield return new(
                WarningCodes.UnknownPower,
                purpose.IsFitted
                    ? "eirpDbm is not given, so the offset is fitted freely. Slopes and wall losses hold, but the model's loss is this transmitter's received level negated, not a true path loss."
                    : "eirpDbm is not given, so 0 dBm is assumed: every bias, and the ranking, is off by the true power."
            );
        }

        if (table.Options.EirpDbm is not null && reader.Has("path_loss_db") && !reader.Has("outdoor_dbm"))
        {
            yield return new(
                WarningCodes.InputIgnored,
                "eirpDbm is not used, since the survey gives path loss itself."
            );
        }

        if (
            (table.Options.TxX ?? table.Options.TxLatitude) is not null
            && readings.Select(reading => reading.Link.TxId).Distinct().Count() is > 1 and var count
        )
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"One position is given for {count} transmitters. Choose one with txId."
            );
        }

        foreach (
            var column in table.Columns.Walls.Where(column =>
                purpose.IsFitted && MaterialCatalogue.Find(column.Meaning.Name[Headings.WallsPrefix.Length..]) is null
            )
        )
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{Names.Quote(column.Heading)} is no catalogue material, and is fitted as one of its own."
            );
        }

        if (purpose.Plan is not null && (table.Columns.Walls.Count > 0 || reader.Has("floors")))
        {
            yield return new(
                WarningCodes.InputIgnored,
                "The survey's own wall and floor counts are not used: they are counted on the plan."
            );
        }
    }
}
