using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>Checks a survey and its options before the fit.</summary>
internal static class CalibrationRules
{
    private const double MaxLossDb = 1000;

    /// <summary>Whether a form has a distance term, whatever the survey holds.</summary>
    public static bool NeedsDistance(CalibrationForm? form) =>
        form
            is not (
                CalibrationForm.FloorPolynomial
                or CalibrationForm.HeightGain
                or CalibrationForm.Regression
                or CalibrationForm.EntryLoss
            );

    public static void Check(CalibrationOptions options, List<InputFault> faults)
    {
        MemberRules.Check(options, faults);
        if (options.Id is { } id && !CalibratedModelRules.IsId(id))
        {
            faults.Add(new InputFault("id", CalibratedModelRules.IdRule));
        }
    }

    /// <summary>Refuses a survey with nothing heard, or with a number that cannot be.</summary>
    public static void RequirePossible(Survey survey)
    {
        var faults = new List<InputFault>();
        var readings = survey.Readings;
        if (readings.All(reading => reading.IsUnheard))
        {
            var message = readings.Count == 0 ? "The survey has no readings." : "No reading of the survey was heard.";
            faults.Add(new InputFault("file", message));
        }

        for (var i = 0; i < readings.Count && faults.Count < MemberRules.MaxFaults; i++)
        {
            var start = faults.Count;
            MemberRules.Check(readings[i], faults);
            if (!(Math.Abs(readings[i].LossDb) <= MaxLossDb))
            {
                faults.Add(new InputFault("lossDb", $"Must be a number within ±{MaxLossDb}."));
            }

            if (faults.Count > start)
            {
                MemberRules.Nest(faults, start, $"readings[{i}]");
            }
        }

        InputException.ThrowIfAny(faults);
    }

    public static void Require(Survey survey, CalibrationOptions options)
    {
        var faults = new List<InputFault>();
        Check(options, faults);
        InputException.ThrowIfAny(faults);
        RequirePossible(survey);
        var readings = survey.Readings.Where(reading => options.CensorsUnheard || !reading.IsUnheard).ToList();
        Need(NeedsDistance(options.Form), reading => reading.Link.DistanceM, "form", "a distance");
        Need(options.Spatial == true, reading => reading.Link.RxPosition, "spatial", "a position: rx_x and rx_y");
        Need(
            options.Form == CalibrationForm.EntryLoss,
            reading => reading.OutdoorLossDb,
            "form",
            "an outdoor reading: outdoor_dbm"
        );
        InputException.ThrowIfAny(faults);

        void Need(bool isNeeded, Func<Reading, object?> read, string path, string what)
        {
            if (isNeeded && readings.FirstOrDefault(reading => read(reading) is null) is { } lacking)
            {
                faults.Add(new InputFault(path, $"Each reading needs {what}, and row {lacking.Row} has none."));
            }
        }
    }

    public static IEnumerable<Warning> UnusedOptions(CalibrationOptions options)
    {
        var form = options.Form ?? CalibrationForm.Auto;
        (string Name, bool IsUnused)[] given =
        [
            ("breakpointM", options.BreakpointM is not null && form != CalibrationForm.DualSlope),
            ("breakLevel", options.BreakLevel is not null && form != CalibrationForm.HeightGain),
            ("degree", options.Degree is not null && form != CalibrationForm.FloorPolynomial),
            ("predictors", options.Predictors is not null && form != CalibrationForm.Regression),
            ("stepwise", options.Stepwise == true && form == CalibrationForm.Auto),
            ("floorDbm", options.FloorDbm is not null && !options.CensorsUnheard),
            ("significance", options.Significance is not null && options.Stepwise != true),
        ];
        return given
            .Where(option => option.IsUnused)
            .Select(option => new Warning(
                WarningCodes.InputIgnored,
                $"{option.Name} takes no part in this {Names.Kebab(form)} fit."
            )
            {
                Path = option.Name,
            });
    }
}
