using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Links;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Materials;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>What to know of a survey's rows, and of the columns and options that it lacks or does not use.</summary>
internal static class SurveyWarnings
{
    public static IEnumerable<Warning> OfRows(List<Skip> skips, List<Reading> readings)
    {
        var unusable = skips.Where(skip => skip.Cause != SkipCause.NotChosen).DistinctBy(skip => skip.Row).Count();
        if (unusable > 0)
        {
            yield return new(
                WarningCodes.RowsSkipped,
                $"{Names.Count(unusable, "row")} could not be used: rowsSkipped says why."
            )
            {
                Figures = new Dictionary<string, double> { ["rows"] = unusable },
            };
        }

        if (skips.Count(skip => skip.IsUnheard) is > 0 and var unheard)
        {
            yield return new(
                WarningCodes.UnheardPoints,
                $"No signal was heard at {Names.Count(unheard, "point")} whose rows are incomplete. "
                    + "Leaving them out flatters the fit: fill in their other cells."
            )
            {
                Figures = new Dictionary<string, double> { ["rows"] = unheard },
            };
        }

        var title = skips.Find(skip =>
            skip.Cause == SkipCause.NoFigures && skip.Row > readings[0].Row && skip.Row < readings[^1].Row
        );
        if (title is not null)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"Row {title.Row} seems to head a new section, yet all sections are read as one survey. "
                    + "If they differ in band or transmitter, say so in a column, or send each alone."
            )
            {
                Figures = new Dictionary<string, double> { ["row"] = title.Row },
            };
        }
    }

    public static Warning AssumedStorey() =>
        new(
            WarningCodes.InputAssumed,
            $"Distances across floors take a storey as {UsualHeights.StoreyM} m. Give rx_z and tx_z to be exact."
        )
        {
            Figures = new Dictionary<string, double> { ["storeyHeightM"] = UsualHeights.StoreyM },
        };

    public static IEnumerable<Warning> OfInputs(Table table, SurveyPurpose purpose, List<Reading> readings)
    {
        var options = table.Options;
        var isWithin = readings[0].Link.Scenario is null or Scenario.Within;
        var needsTxLevel =
            table.LacksTxLevel && purpose is { NeedsDistance: true, HasPlan: false, HasRadios: false } && isWithin;
        Warning?[] warnings =
        [
            Ignored(
                options.EirpDbm is not null
                    && table.Has("path_loss_db")
                    && !table.Has("outdoor_dbm")
                    && purpose.Fit.FloorDbm is null,
                "eirpDbm",
                "eirpDbm is not used, since the survey gives path loss itself."
            ),
            Ignored(
                options.TxLevel is not null && !table.Has("level") && !purpose.HasPlan,
                "txLevel",
                "txLevel is not used, since the survey has no level column."
            ),
            Ignored(
                options.MetresPerPixel is not null && table.Columns.Find("rx_x")?.Meaning.Unit != Meaning.Pixels,
                "metresPerPixel",
                "metresPerPixel is not used, since the survey has no x and y in pixels."
            ),
            Ignored(
                purpose.HasPlan && (table.Columns.Walls.Count > 0 || table.Has("floors")),
                "plan",
                "The survey's own wall and floor counts are not used: they are counted on the plan."
            ),
            table
                .Columns.Find("level")
                ?.Warning(
                    WarningCodes.InputAssumed,
                    needsTxLevel
                        ? "is read as the receiver's level, and no link is taken to cross a floor. Give the transmitter's "
                            + "with txLevel or a tx_level column; or, if the column counts "
                            + "floors crossed, map it to floors."
                        : null
                ),
            .. table
                .Columns.Walls.Where(column =>
                    purpose is { IsFitted: true, HasPlan: false }
                    && MaterialCatalogue.Find(column.Meaning.Material) is null
                )
                .DistinctBy(column => column.Meaning.Material)
                .Select(column =>
                    column.Warning(
                        WarningCodes.InputAssumed,
                        "is no catalogue material, and is fitted as one of its own."
                    )
                ),
            SnrWarnings.Of(table),
        ];
        return warnings.OfType<Warning>();
    }

    private static Warning? Ignored(bool isIgnored, string path, string message) =>
        isIgnored ? new Warning(WarningCodes.InputIgnored, message) { Path = path } : null;
}
