using PathLoss.Calibration;
using PathLoss.Plans.Routing;

namespace PathLoss.Plans;

/// <summary>Counts a survey's walls and floors on a plan, from its coordinates.</summary>
internal sealed record SurveyOnPlan(Structure Structure, SurveyPlaces Places, PathMethod Method)
{
    public double? TurnLossDb { get; init; }

    /// <summary>The card of the model that will be given the links, if it is known.</summary>
    public ModelCard? Card { get; init; }

    /// <summary>
    /// True where the links are for a calibration, which fits each of the plan's materials by its name.
    /// </summary>
    public bool IsForFit { get; init; }

    public WorkLimits Limits { get; init; } = WorkLimits.Default;

    public Survey Count(Survey survey, CancellationToken cancellation)
    {
        var counted = new Reading[survey.Readings.Count];
        var groups = Enumerable
            .Range(0, counted.Length)
            .GroupBy(i =>
                (Transmitter: Places.TransmitterOf(survey.Readings[i]), Places.ReceiverOf(survey.Readings[i]).Level)
            )
            .ToList();
        var demand = new Demand(counted.Length, groups.Count, Limits.TracedWork, rows => $"at most {rows} rows");
        var fitted = IsForFit ? [.. Structure.Fabrics.Select(fabric => fabric.Name)] : Source.FittedBy(Card);
        var turnLossDb = TurnLossDb ?? Card?.Calibration?.TurnLossDb ?? PlanRequest.DefaultTurnLossDb;
        void CountGroup(int index)
        {
            var source = new Source(Structure, groups[index].Key.Transmitter, fitted);
            var passage = new Passage(source);
            var trees =
                Method == PathMethod.DominantPath
                    ? RouteTree.For(
                        source,
                        groups[index].Key.Level,
                        RouteCosts.Of(source, turnLossDb, null),
                        demand,
                        cancellation
                    )
                    : null;
            var router = trees is null ? null : new Router(source, trees);
            foreach (var i in groups[index])
            {
                cancellation.ThrowIfCancellationRequested();
                var receiver = Places.ReceiverOf(survey.Readings[i]);
                counted[i] = Counted(survey.Readings[i], router?.Best(receiver) ?? passage.Follow(receiver));
            }
        }

        Parallelism.For(groups.Count, CountGroup, cancellation);
        var middleMhz = counted[counted.Length / 2].Link.FrequencyMhz!.Value;
        return survey with
        {
            Readings = counted,
            TurnLossDb = Method == PathMethod.DominantPath ? turnLossDb : null,
            ComputedWallsDb = Structure
                .Fabrics.Where(fabric => fabric.IsComputed)
                .DistinctBy(fabric => fabric.Name, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(
                    fabric => fabric.Name,
                    fabric => fabric.LinkLossDb(middleMhz)!.Value,
                    StringComparer.OrdinalIgnoreCase
                ),
        };
    }

    private Reading Counted(Reading reading, Passage passage) =>
        reading with
        {
            Floor = (reading.Floor ?? Site.NoFloor) with { Level = passage.Receiver.Level },
            Link = passage.ToLink(Card) with
            {
                Scenario = reading.Link.Scenario,
                TxId = reading.Link.TxId,
                RxPosition = reading.Link.RxPosition,
            },
        };
}
