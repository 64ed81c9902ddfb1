using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Validation;

namespace PathLoss.Solvers.Rays;

/// <summary>Direct, transmitted, reflected and diffracted rays, by the image method. No model takes part.</summary>
internal sealed class RaySolver : Solver
{
    public override PathMethod Method => PathMethod.RayTracing;

    public override double DefaultResolutionM => 1;

    public override double AffordableLinks => 40_000;

    public override string OwnModelId => Trace.ModelId;

    public override (string Setting, int Most) ReceiverLimit(WorkLimits limits) =>
        (nameof(limits.TracedReceivers), limits.TracedReceivers);

    public override IEnumerable<string> OwnMembersIn(Project project) => project.Rays is null ? [] : ["rays"];

    public override Func<PathFinder> Paths(LinkSetUp setUp, double turnLossDb, PreparedModel? model = null) =>
        throw new InputException("method", "Must be direct or dominant-path: rays give no link for a model.");

    public override Func<ILinkSolver> Links(PlanJob job, LinkSetUp setUp)
    {
        var launch = RayLaunch.Within(setUp, job.Project.Rays ?? new RayOptions());
        return () => new TracedLinks(job, launch);
    }

    public override IField Field(PlanJob job, FieldSetUp setUp) => new RayField(job, setUp);
}
