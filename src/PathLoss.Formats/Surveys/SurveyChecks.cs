using PathLoss.Calibration;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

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

        if (purpose.NeedsDistance && !table.CanFindDistance)
        {
            Refuse("file", $"The survey has no distance. {table.HowToGiveDistance}");
        }

        if (table.Options.Group is not null && !table.Has("group"))
        {
            Refuse("group", "The survey has no group column. Name one, as in columns=Building:group.");
        }

        if (table.Options.TxId is not null && !table.Has("tx_id"))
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

    public static TableException NothingUsable(Table table, List<SkippedRow> skipped)
    {
        var fault = Unmatched(table, "group", "group", table.Options.Group)
            ?? Unmatched(table, "txId", "tx_id", table.Options.TxId)
            ?? new InputFault("file", Commonest(table, skipped));
        return new TableException([fault], table.Columns.Readings);
    }

    private static InputFault? Unmatched(Table table, string option, string column, string? wanted)
    {
        if (wanted is null)
        {
            return null;
        }

        var index = table.Columns.Find(column)!.Index;
        var present = table.Rows.Select(row => row[index]).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return present.Count == 0 || present.Contains(wanted)
            ? null
            : new(option, $"No row has {Names.Quote(wanted)}. The survey has {Names.Some(present)}.");
    }

    private static string Commonest(Table table, List<SkippedRow> skipped)
    {
        if (skipped.Count == 0)
        {
            return "The survey has a header and no rows.";
        }

        var row = skipped.GroupBy(row => row.Reason).MaxBy(alike => alike.Count())!.First();
        var hint =
            !row.Reason.Contains("distance", StringComparison.OrdinalIgnoreCase) ? ""
            : table.Options.TxLatitude is not null ? " Are txLatitude and txLongitude swapped, or is a sign wrong?"
            : $" The survey has no usable distance. {table.HowToGiveDistance}";
        return $"None of the {skipped.Count} rows can be used. Row {row.Row}, for one: {row.Reason}{hint}";
    }
}
