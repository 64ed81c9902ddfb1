using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers;

/// <summary>Finds the path to one receiver at a time. The path is valid until the next call.</summary>
internal delegate PropagationPath PathFinder(in Location receiver);

/// <summary>What a solver gets ready for: links from one transmitter to one level.</summary>
internal sealed record LinkSetUp(
    PlacedTransmitter Source,
    int Level,
    WorkBudget Budget,
    CancellationToken Cancellation
);

/// <summary>
/// One `method`. It gives a single link, or a transmitter's field a band of rows at a time. Set-up is shared between
/// threads; the functions that come back make a worker for each.
/// </summary>
internal abstract class Solver
{
    // Found by reflection, so that nothing else lists the methods.
    private static readonly Dictionary<PathMethod, Solver> ByMethod = Registry
        .InstancesOf<Solver>()
        .ToDictionary(solver => solver.Method);

    public abstract PathMethod Method { get; }

    public virtual double DefaultResolutionM => 0.25;

    /// <summary>How many links it solves in reasonable time where none can be skipped.</summary>
    public virtual double AffordableLinks => double.PositiveInfinity;

    /// <summary>The id in the answers of a method that needs no model; null where it gives links to one.</summary>
    public virtual string? OwnModelId => null;

    /// <summary>Whether its paths turn, at a cost of `turnLossDb`.</summary>
    public virtual bool TakesTurns => false;

    /// <summary>
    /// True where a field costs so much that a direct map is drawn first, to show where each transmitter can matter.
    /// </summary>
    public virtual bool IsCostly => true;

    public static Solver Of(PathMethod method) => ByMethod[method];

    /// <summary>The setting that limits the number of receivers, and its value.</summary>
    public virtual (string Setting, int Most) ReceiverLimit(WorkLimits limits) =>
        (nameof(limits.Receivers), limits.Receivers);

    /// <summary>The members that are given, and that only this method uses.</summary>
    public virtual IEnumerable<string> OwnMembersIn(Project project) => [];

    /// <summary>The members that are given, and that belong to other methods.</summary>
    public IEnumerable<string> UnusedMembersIn(Project project) =>
        ByMethod.Values.Where(other => other != this).SelectMany(other => other.OwnMembersIn(project));

    /// <summary>The paths that a model is given as links.</summary>
    /// <param name="setUp">The transmitter and level.</param>
    /// <param name="turnLossDb">The cost of a right-angled turn.</param>
    /// <param name="model">The model that will judge them, if it is known.</param>
    public virtual Func<PathFinder> Paths(LinkSetUp setUp, double turnLossDb, PreparedModel? model = null) =>
        () =>
        {
            var path = new PropagationPath(setUp.Source);
            return (in Location receiver) => path.Follow(receiver);
        };

    public virtual Func<ILinkSolver> Links(PlanJob job, LinkSetUp setUp)
    {
        var newFinder = Paths(setUp, job.TurnLossDb, job.ModelOf(setUp.Source));
        return () => new ModelLinks(job, setUp.Source, newFinder());
    }

    public abstract IField Field(PlanJob job, FieldSetUp setUp);
}
