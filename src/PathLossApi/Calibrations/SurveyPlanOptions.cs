using System.ComponentModel.DataAnnotations;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Surveys;
using PathLoss.Validation;
using PathLossApi.Hosting;
using PathLossApi.Paths;

namespace PathLossApi.Calibrations;

/// <summary>A plan on which a survey's walls and floors are counted from its coordinates.</summary>
internal sealed record SurveyPlanOptions
{
    /// <summary>The plan, in the survey's coordinates. The survey's z is metres above level 0.</summary>
    public Plan? Plan { get; init; }

    /// <summary>
    /// With a plan: `direct` (default) or `dominant-path`. Predict with the method that was calibrated.
    /// </summary>
    public PathMethod? Method { get; init; }

    /// <summary>`dominant-path`: the cost in dB of a right-angled turn. Default: 5.</summary>
    [Range(0.0, 100)]
    public double? TurnLossDb { get; init; }

    public void Check(Limits limits, List<InputFault> faults)
    {
        MemberRules.Check(this, faults);
        PlanValidator.CheckPlan(Plan, limits, faults);
        if (Method == PathMethod.RayTracing)
        {
            faults.Add(new InputFault("method", "Must be direct or dominant-path: rays give no link for a model."));
        }
        else if (Plan is null && (Method is not null || TurnLossDb is not null))
        {
            faults.Add(new InputFault("plan", "Is required with method or turnLossDb."));
        }
    }

    /// <summary>What counts the survey's walls; null where there is no plan.</summary>
    public SurveyOnPlan? For(SurveyFile file, Limits limits)
    {
        if (Plan is null)
        {
            return null;
        }

        var scene = new Scene(Plan);
        var places = new SurveyPlaces(scene, file.Survey.Readings, file.HasHeights);
        return new SurveyOnPlan(scene, places, Method ?? PathMethod.Direct)
        {
            TurnLossDb = TurnLossDb,
            Limits = limits.Work,
        };
    }
}
