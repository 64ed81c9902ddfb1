using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Text;

namespace PathLoss.Solvers.DominantPath;

/// <summary>The route of least loss, through walls or round their ends.</summary>
internal sealed class DominantPathSolver : Solver
{
    /// <summary>A turn that is this much cheaper than diffraction, and than the straight line, is warned of.</summary>
    private const double DoubtfulSavingDb = 10;

    public override PathMethod Method => PathMethod.DominantPath;

    public override double AffordableLinks => 1_000_000;

    public override bool TakesTurns => true;

    public override IEnumerable<string> OwnMembersIn(Project project) =>
        project.TurnLossDb is null ? [] : ["turnLossDb"];

    public override Func<PathFinder> Paths(LinkSetUp setUp, double turnLossDb, PreparedModel? model = null)
    {
        var trees = new RouteTrees(setUp, RouteCosts.Of(setUp.Source, turnLossDb, model));
        return () => new Router(trees).Best;
    }

    public override Func<ILinkSolver> Links(PlanJob job, LinkSetUp setUp)
    {
        var trees = new RouteTrees(setUp, RouteCosts.Of(setUp.Source, job.TurnLossDb, job.ModelOf(setUp.Source)));
        return () =>
            new ModelLinks(job, setUp.Source, new Router(trees).Best)
            {
                AddWarnings = (route, explanation) => WarnOfDeepShadow(route, trees.Costs, explanation),
            };
    }

    public override IField Field(PlanJob job, FieldSetUp setUp) =>
        setUp.Cells.HasMasts ? new PointField(job, setUp, Links(job, setUp.Link)) : new RouteField(job, setUp);

    /// <summary>
    /// The cost of a turn is an indoor figure: other walls reflect the signal round the corner. Behind an obstacle
    /// that stands alone only diffraction does, and that loses far more.
    /// </summary>
    private static void WarnOfDeepShadow(PropagationPath route, RouteCosts costs, Explanation explanation)
    {
        if (route.TurnsDb == 0)
        {
            return;
        }

        // One knife edge with the route's extra length: ITU-R P.526, equation 31.
        var straight = new PropagationPath(route.Source).Follow(route.Receiver);
        var wavelengthM = Physics.WavelengthM(route.Source.Transmitter.FrequencyMhz);
        var depth = (2 * Math.Sqrt(Math.Max(route.LengthM - straight.LengthM, 0) / wavelengthM)) - 0.1;
        var diffractionDb = 6.9 + (20 * Physics.Log10(Physics.Quadrature(depth, 1) + depth));
        var savingDb = Math.Min(diffractionDb - route.TurnsDb, costs.Of(straight) - costs.Of(route));
        if (savingDb > DoubtfulSavingDb)
        {
            explanation.Warn(
                WarningCodes.InputAssumed,
                "turnLossDb",
                $"The route turns into a deep shadow for only {route.TurnsDb:0.#} dB, which relies on other walls to "
                    + $"reflect the signal. If the obstacle stands alone, expect up to {savingDb:0} dB more loss.",
                ("turnsDb", Rounding.Decibels(route.TurnsDb)),
                ("moreLossDb", Rounding.Decibels(savingDb))
            );
        }
    }
}
