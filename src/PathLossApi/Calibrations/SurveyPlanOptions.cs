using System.ComponentModel.DataAnnotations;
using PathLoss.Calibration;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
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
        if (Method == PathMethod.RayTracing || (Plan is null && (Method is not null || TurnLossDb is not null)))
        {
            faults.Add(new InputFault("method", "Must be direct or dominant-path, and needs a plan."));
        }
    }

    /// <summary>The survey as links, and what counted their walls if there is a plan.</summary>
    public (Survey Survey, SurveyOnPlan? OnPlan) Apply(
        SurveyFile file,
        ModelCard? card,
        Limits limits,
        CancellationToken cancellation
    )
    {
        var onPlan = Plan is null
            ? null
            : new SurveyOnPlan(new Structure(Plan), Method ?? PathMethod.Direct, TurnLossDb)
            {
                Card = card,
                Limits = limits.Work,
                HasHeights = file.HasHeights,
            };
        return (onPlan?.Count(file.Survey, cancellation) ?? file.Survey, onPlan);
    }
}
