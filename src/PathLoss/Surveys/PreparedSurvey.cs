using PathLoss.Calibration;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Text;

namespace PathLoss.Surveys;

/// <summary>A survey whose readings all have their radio, both ends, and a place on the plan if there is one.</summary>
/// <param name="Survey">The readings. On a plan, their walls have yet to be counted.</param>
/// <param name="OnPlan">What counts them.</param>
/// <param name="Notes">What was left out or assumed.</param>
internal sealed record PreparedSurvey(Survey Survey, SurveyOnPlan? OnPlan, SurveyNotes Notes)
{
    /// <param name="survey">A checked survey.</param>
    /// <param name="setup">A checked setup.</param>
    /// <param name="wantsPosition">Whether a reading is any better for knowing where its transmitter is.</param>
    /// <param name="limits">How much work a plan may ask for.</param>
    /// <param name="cancellation">Stops the search for positions.</param>
    public static PreparedSurvey Of(
        Survey survey,
        SurveySetup setup,
        Func<Reading, bool> wantsPosition,
        WorkLimits limits,
        CancellationToken cancellation
    )
    {
        var notes = new SurveyNotes();
        var scene = setup.Plan is null
            ? null
            : new Scene(
                setup.Plan,
                setup.BandMhz ?? (survey.Readings is [var first, ..] ? first.Link.FrequencyMhz : null)
            );
        survey = survey with
        {
            HasHeights = survey.HasHeights ?? survey.Readings.Any(one => one.Link.RxPosition is { Z: not 0 }),
        };
        survey = new KnownRadios(setup, scene is null ? SurveyWithoutPlan.ElevationM : scene.ElevationM, notes).Apply(
            survey
        );
        if (scene is not null || survey.Readings.Any(wantsPosition))
        {
            survey = new UnknownPositions(survey, needsPositions: scene is not null, notes).Estimate(cancellation);
        }

        if (scene is null)
        {
            return new PreparedSurvey(new SurveyWithoutPlan(setup, survey).Complete(), null, notes);
        }

        var places = new SurveyPlaces(scene, survey, setup);
        var faults = places.FindFaults();
        notes.Skip(faults.Select(fault => new SkippedRow(survey.Readings[fault.Key].Row, fault.Value)), count =>
            $"The plan has no place for {Names.Count(count, "row")}: rowsSkipped says why."
        );
        notes.Warnings.AddRange(places.Warnings());
        var onPlan = new SurveyOnPlan(scene, places, setup.Method ?? PathMethod.Direct)
        {
            TurnLossDb = setup.TurnLossDb,
            Limits = limits,
        };
        return new(
            survey with
            {
                Readings = [.. survey.Readings.Where((_, i) => !faults.ContainsKey(i))],
            },
            onPlan,
            notes
        );
    }
}
