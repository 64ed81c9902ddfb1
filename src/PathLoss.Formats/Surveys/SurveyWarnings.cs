using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys;

/// <summary>What to know of a survey that was read.</summary>
internal static class SurveyWarnings
{
    // Corridors gain up to about 10 dB on free space, and a survey on one floor has some link that loses little more.
    private const double MostGainDb = 15;
    private const double LeastExcessDb = 40;

    public static IEnumerable<Warning> OfRows(int unusable, int unheard, ReceiverFloor? floor)
    {
        if (floor is not null)
        {
            var pile = $"{floor.Count} readings share the very weakest value";
            yield return floor.IsMark
                ? new(WarningCodes.InputAssumed, $"{pile}, far from all others, which is read as a mark for no signal.")
                : new(
                    WarningCodes.UnheardPoints,
                    $"{pile}, and are used as measured. If that is the receiver's floor, the true losses are higher "
                        + "and every slope comes out too low."
                );
        }

        if (unheard > 0)
        {
            yield return new(
                WarningCodes.UnheardPoints,
                $"No signal was heard at {Names.Count(unheard, "point")}. "
                    + "Leaving the weakest links out flatters the fit: true losses at the edge are higher."
            );
        }

        if (unusable > 0)
        {
            yield return new(
                WarningCodes.RowsSkipped,
                $"{Names.Count(unusable, "row")} could not be used: rowsSkipped says why."
            );
        }
    }

    public static IEnumerable<Warning> OfLayout(int? titleRow, bool assumesStorey)
    {
        if (titleRow is not null)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"Row {titleRow} seems to head a new section, yet all sections are read as one survey. "
                    + "If they differ in band or transmitter, say so in a column, or send each alone."
            );
        }

        if (assumesStorey)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"Distances across floors take a storey as {CommonTerms.DefaultStoreyM} m. "
                    + "Give rx_z and tx_z to be exact."
            );
        }
    }

    public static IEnumerable<Warning> OfInputs(Table table, SurveyPurpose purpose, List<Reading> readings) =>
        [
            .. OfPower(table, purpose),
            .. table.PowerIsUnknown ? [] : OfLevel(readings),
            .. OfTransmitter(table, purpose, readings),
            .. OfWalls(table, purpose),
        ];

    private static IEnumerable<Warning> OfPower(Table table, SurveyPurpose purpose)
    {
        if (table.PowerIsUnknown && purpose.Fit.Form != CalibrationForm.EntryLoss)
        {
            yield return new(
                WarningCodes.UnknownPower,
                purpose.IsFitted
                    ? "eirpDbm is not given, so the offset is fitted freely. Slopes and wall losses hold, but the "
                        + "model's loss is this transmitter's received level negated, not a true path loss."
                    : "eirpDbm is not given, so 0 dBm is assumed: every bias, and the ranking, "
                        + "is off by the true power."
            );
        }

        if (table.Options.EirpDbm is not null && table.Has("path_loss_db") && !table.Has("outdoor_dbm"))
        {
            yield return new(
                WarningCodes.InputIgnored,
                "eirpDbm is not used, since the survey gives path loss itself."
            );
        }
    }

    /// <summary>
    /// A wrong unit, power or position moves every reading together, which a fit's offset would hide.
    /// </summary>
    private static IEnumerable<Warning> OfLevel(List<Reading> readings)
    {
        const string Check =
            "Check the unit of distance, the frequency, the transmitter's position, and that "
            + "eirpDbm has both antennas' gains.";
        var excessDb = readings
            .Where(one => one.Link is { DistanceM: > 0, FrequencyMhz: not null })
            .Select(one =>
                one.LossDb - Physics.FreeSpaceLossDb(one.Link.DistanceM!.Value, one.Link.FrequencyMhz!.Value)
            )
            .ToArray();
        var isOneFloor = readings.TrueForAll(one =>
            one.Link is { FloorsCrossed: null or 0, Scenario: null or Scenario.Within }
        );
        if (2 * excessDb.Count(db => db < -MostGainDb) > excessDb.Length)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"Most losses are over {MostGainDb} dB below free space. {Check}"
            );
        }
        else if (isOneFloor && excessDb.Length > 0 && excessDb.Min() > LeastExcessDb)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"Every loss is over {LeastExcessDb} dB above free space. {Check}"
            );
        }
    }

    private static IEnumerable<Warning> OfTransmitter(Table table, SurveyPurpose purpose, List<Reading> readings)
    {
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

        var isWithin = readings[0].Link.Scenario is null or Scenario.Within;
        if (table.LacksTxLevel && purpose.NeedsDistance && isWithin && purpose.Plan is null)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{Names.Quote(table.Columns.Find("level")!.Heading)} is read as the receiver's level, and no link "
                    + "is taken to cross a floor. Give the transmitter's with txLevel or a tx_level column; "
                    + "or, if the column counts floors crossed, map it to floors with the columns option."
            );
        }

        if (table.Options.TxLevel is not null && !table.Has("level") && purpose.Plan is null)
        {
            yield return new(WarningCodes.InputIgnored, "txLevel is not used, since the survey has no level column.");
        }
    }

    private static IEnumerable<Warning> OfWalls(Table table, SurveyPurpose purpose)
    {
        if (purpose.Plan is not null)
        {
            if (table.Columns.Walls.Count > 0 || table.Has("floors"))
            {
                yield return new(
                    WarningCodes.InputIgnored,
                    "The survey's own wall and floor counts are not used: they are counted on the plan."
                );
            }

            yield break;
        }

        foreach (
            var column in table.Columns.Walls.Where(column =>
                purpose.IsFitted && MaterialCatalogue.Find(column.Meaning.Material) is null
            )
        )
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"{Names.Quote(column.Heading)} is no catalogue material, and is fitted as one of its own."
            );
        }
    }
}
