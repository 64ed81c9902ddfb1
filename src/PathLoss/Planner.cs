using PathLoss.Coverage;
using PathLoss.Design;
using PathLoss.Design.Assessing;
using PathLoss.Design.Channels;
using PathLoss.Design.Placing;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss;

/// <summary>
/// Answers questions about a project: links, maps and designs. Each request is checked first, and bad input throws
/// <see cref="InputException"/>. Safe to share between threads.
/// </summary>
/// <param name="predictor">The models that requests can name.</param>
/// <param name="limits">How large a request may be.</param>
public sealed class Planner(Predictor predictor, WorkLimits limits)
{
    private readonly ProjectRules rules = new(predictor, limits);

    /// <summary>A planner with the built-in models and the default limits.</summary>
    public static Planner Default { get; } = new(Predictor.Default, WorkLimits.Default);

    /// <summary>What is wrong with a project, or with a request that is one; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults(Project request)
    {
        var faults = rules.Check(request);
        switch (request)
        {
            case PathsRequest paths:
                PlanRules.CheckTransmitter(paths.Plan, paths.Transmitter, "transmitter", faults);
                rules.CheckReceivers(paths, paths.Receivers, faults);
                break;
            case CoverageRequest map:
                rules.CheckTransmitters(map, faults);
                MapRules.Check(map, faults);
                break;
            case PlacementRequest placement:
                rules.CheckTransmitters(placement, faults, mayBeEmpty: true);
                rules.CheckReceivers(placement, placement.Receivers, faults);
                AccessPointType.Check(placement, faults);
                break;
            case AssessmentRequest design:
                rules.CheckTransmitters(design, faults);
                rules.CheckReceivers(design, design.Receivers, faults);
                if (design is ChannelRequest channels)
                {
                    ChannelOptions.Check(channels, faults);
                }

                break;
            default:
                rules.CheckTransmitters(request, faults, mayBeEmpty: true);
                break;
        }

        return faults;
    }

    /// <summary>The prediction at each receiver, in order, rounded as the service answers it.</summary>
    public IReadOnlyList<PathResult> PredictPaths(PathsRequest request, CancellationToken cancellation = default) =>
        Array.ConvertAll(PathPlanner.Predict(predictor, Checked(request), limits, cancellation), path => new PathResult(
            path
        ));

    /// <summary>A map of one level.</summary>
    public CoverageMap Map(CoverageRequest request, CancellationToken cancellation = default) =>
        CoverageEngine.Draw(predictor, Checked(request), limits, cancellation);

    /// <summary>Whether a design meets its requirement, and how sure that is.</summary>
    public Assessment Assess(AssessmentRequest request, CancellationToken cancellation = default) =>
        Assessor.Assess(predictor, new DesignContext(Checked(request), limits, cancellation));

    /// <summary>
    /// Adds the fewest access points that meet the requirement, or makes the best use of a given number.
    /// </summary>
    public Placement Place(PlacementRequest request, CancellationToken cancellation = default) =>
        Placer.Place(predictor, request, new DesignContext(Checked(request), limits, cancellation));

    /// <summary>Chooses each radio's channel.</summary>
    public ChannelPlan PlanChannels(ChannelRequest request, CancellationToken cancellation = default) =>
        new ChannelPlanner(request, new DesignContext(Checked(request), limits, cancellation)).Plan(predictor);

    private T Checked<T>(T request)
        where T : Project => FindFaults(request) is { Count: > 0 } faults ? throw new InputException(faults) : request;
}
