using PathLoss.Coverage;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Design.Placing;

/// <summary>Says why a placed design does not pass, and what to do next.</summary>
internal sealed class PlacementWarnings(PlacementProblem problem, LayoutSearch search, int? count)
{
    private const int PlacesNamed = 3;

    public IEnumerable<Warning> Of(LayoutTrial trial, Assessment assessment)
    {
        if (trial.Sites.Length < count)
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"The building has room for only {trial.Sites.Length} more access points."
            )
            {
                Path = "count",
            };
        }

        if (!search.IsWithinReach)
        {
            yield return OutOfReach();
        }
        else if (!trial.Passes && count is null)
        {
            yield return Unmet(trial.Assessment!);
        }
        else if (trial.Passes && !assessment.Passes)
        {
            yield return new(
                WarningCodes.RequirementUnmet,
                "The levels are met, but the new radios share one channel and interfere. Plan channels next."
            )
            {
                Path = "requirement.maxCoChannel",
            };
        }
    }

    private static string Percent(double share) => $"{Math.Floor(1000 * share) / 10:0.#} %";

    private Warning OutOfReach()
    {
        var places = problem
            .OutOfReach()
            .Take(PlacesNamed)
            .Select(gap =>
                $"{(gap.AreaM2 > 0 ? $"{gap.AreaM2:0} m² " : "")}at ({gap.X:0.#}, {gap.Y:0.#}) on level {gap.Level} "
                + $"({MapLayer.All.First(layer => layer.Criterion == gap.Cause).Title.ToLowerInvariant()})"
            );
        return new(
            WarningCodes.RequirementUnmet,
            "The requirement cannot be met: with an access point wherever one may be "
                + $"mounted, {Percent(search.ReachableShare)} passes. "
                + $"Out of reach: {string.Join("; ", places)}. Allow mounting there, exclude those places, or ask for less."
        )
        {
            Path = "requirement",
            Figures = new Dictionary<string, double> { ["reachableShare"] = Rounding.Share(search.ReachableShare) },
        };
    }

    private Warning Unmet(Assessment levels) =>
        levels is { PassProbability: { } chance, Requirement.Confidence: { } confidence } && chance < confidence
            ? new(
                WarningCodes.RequirementUnmet,
                $"More access points do not raise the chance of passing above {Percent(chance)}. "
                    + "A survey narrows the band: calibrate, and place again. Or ask for a smaller share."
            )
            {
                Path = "requirement.confidence",
                Figures = new Dictionary<string, double> { ["passProbability"] = chance },
            }
            : new(
                WarningCodes.RequirementUnmet,
                $"The search stopped at {Percent(levels.Share)}: no free site helps, "
                    + $"or the limit of {problem.MostBoxes} "
                    + "access points is reached. The assessment's gaps say where and why."
            )
            {
                Path = "requirement",
                Figures = new Dictionary<string, double> { ["share"] = levels.Share },
            };
}
