using PathLoss.Calibration;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>Refuses a table that cannot serve as a survey, and says how to mend it.</summary>
internal static class SurveyChecks
{
    public static void RequireColumns(Table table, SurveyPurpose purpose)
    {
        var faults = new List<InputFault>();
        void Refuse(string path, string message) =>
            faults.Add(new(path, $"{message} Its headings are {Names.Some(table.Headings)}."));

        if (!table.Has("path_loss_db") && !table.Has("rssi_dbm"))
        {
            Refuse(
                "file",
                "The survey has no measurement: it needs path_loss_db or rssi_dbm, or the columns option to name one."
            );
        }

        var hasPositions = table.HasXY || table.HasDegrees;
        var canBePlaced = hasPositions && purpose.CanPlaceTransmitters && !GivesPartOfTransmitter(table);
        if (purpose.NeedsDistance && !table.CanFindDistance && !canBePlaced)
        {
            Refuse("file", $"The survey has no distance. {table.HowToGiveDistance}");
        }

        var needsOrigin = purpose.HasRadios || (purpose.HasPlan && !table.CanFindDistance);
        if (needsOrigin && table.HasDegrees && !table.HasXY && purpose.Setup.Plan?.Origin is null)
        {
            faults.Add(new("plan.origin", "Is required to place a survey in latitude and longitude on the project."));
        }

        if (table.Options.Group is not null && !table.Has("group"))
        {
            Refuse("group", "The survey has no group column. Name one, as in columns=Building:group.");
        }

        if (table.Options.TxId is not null && !table.Has("tx_id") && table.Columns.Sets[0].Series.TxId is null)
        {
            Refuse("txId", "The survey has no column of transmitters. Name one, as in columns=SSID:tx_id.");
        }

        if (purpose.Fit.Form == CalibrationForm.EntryLoss)
        {
            var hasPower = table.Options.EirpDbm is not null || table.Has("eirp_dbm");
            if (!table.Has("outdoor_dbm") && !table.Has("outdoor_loss_db"))
            {
                Refuse(
                    "file",
                    "An entry loss needs the reading outside beside each one inside: outdoor_dbm or outdoor_loss_db."
                );
            }
            else if (!hasPower && table.Has("path_loss_db") != table.Has("outdoor_loss_db") && faults.Count == 0)
            {
                faults.Add(
                    new("eirpDbm", "Is required to compare a loss on one side of the wall with a level on the other.")
                );
            }
        }

        TableException.ThrowIfAny(faults, table.Columns.Readings);
    }

    public static TableException NothingUsable(Table table, List<Skip> skips, int unheard)
    {
        var fault =
            unheard > 0
                ? new InputFault(
                    "file",
                    $"No signal was heard in any of the {unheard} readings. Is the right column read as the level?"
                )
                : Unmatched("group", table.Options.Group, ValuesOf(table, "group"))
                    ?? Unmatched("txId", table.Options.TxId, ValuesOf(table, "tx_id"))
                    ?? new InputFault("file", Commonest(table, skips));
        return new TableException([fault], table.Columns.Readings);
    }

    /// <summary>Half a position, or one in the wrong kind of coordinates, is a mistake and not an unknown.</summary>
    private static bool GivesPartOfTransmitter(Table table) =>
        (table.Options.TxX ?? table.Options.TxY ?? table.Options.TxLatitude ?? table.Options.TxLongitude) is not null
        || table.Columns.Used.Any(column => column.Meaning.Name is "tx_x" or "tx_y" or "tx_latitude" or "tx_longitude");

    private static IEnumerable<string> ValuesOf(Table table, string name) =>
        table.Columns.Find(name) is { } column
            ? table.Rows.Select(row => row[column.Index])
            : table.Columns.Sets.Select(set => set.Series.TxId).OfType<string>();

    private static InputFault? Unmatched(string option, string? wanted, IEnumerable<string> values)
    {
        var present = wanted is null ? [] : values.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return present.Count == 0 || present.Contains(wanted!)
            ? null
            : new(option, $"No row has {Names.Quote(wanted!)}. The survey has {Names.Some(present)}.");
    }

    private static string Commonest(Table table, List<Skip> skips)
    {
        if (skips.Count == 0)
        {
            return "The survey has a header and no rows.";
        }

        var skip = skips
            .GroupBy(one => (one.Cause, one.Reason))
            .MaxBy(alike => (alike.Key.Cause != SkipCause.NotChosen, alike.Count()))!
            .First();
        var hint =
            skip.Cause != SkipCause.NoDistance ? ""
            : table.Options.TxLatitude is not null ? " Are txLatitude and txLongitude swapped, or is a sign wrong?"
            : $" The survey has no usable distance. {table.HowToGiveDistance}";
        var rows = skips.DistinctBy(one => one.Row).Count();
        return $"None of the {rows} rows can be used. Row {skip.Row}, for one: {skip.Reason}{hint}";
    }
}
