using PathLoss.Calibration;

namespace PathLoss.Formats.Surveys;

/// <summary>What to know of a survey that was read.</summary>
internal static class SurveyWarnings
{
    public static IEnumerable<Warning> OfRows(int unusable, int unheard)
    {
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

    public static IEnumerable<Warning> OfInputs(Table table, SurveyPurpose purpose, List<Reading> readings) =>
        [.. OfPower(table, purpose), .. OfTransmitter(table, purpose, readings), .. OfWalls(table, purpose)];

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
        if (table.LacksTxLevel && purpose.NeedsDistance && isWithin && !(purpose.Plan is not null && table.HasHeights))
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
