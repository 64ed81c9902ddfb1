using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Surveys;

/// <summary>Counts a survey's walls and floors on a plan, from its coordinates.</summary>
internal sealed record SurveyOnPlan(Scene Scene, SurveyPlaces Places, PathMethod Method)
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
        var budget = new WorkBudget(counted.Length, groups.Count, Limits.TracedWork, rows => $"at most {rows} rows");
        var fitted = IsForFit ? FittedMaterials.ToFit(Scene) : FittedMaterials.Of(Card);
        var turnLossDb = TurnLossDb ?? Card?.Calibration?.TurnLossDb ?? Project.DefaultTurnLossDb;
        void CountGroup(int index)
        {
            var source = new PlacedTransmitter(Scene, groups[index].Key.Transmitter, fitted);
            var setUp = new LinkSetUp(source, groups[index].Key.Level, budget, cancellation);
            var findPath = Solver.Of(Method).Paths(setUp, turnLossDb)();
            foreach (var i in groups[index])
            {
                cancellation.ThrowIfCancellationRequested();
                var receiver = Places.ReceiverOf(survey.Readings[i]);
                counted[i] = Counted(survey.Readings[i], source, findPath(receiver));
            }
        }

        Parallelism.For(groups.Count, CountGroup, cancellation);
        return survey with
        {
            Readings = counted,
            TurnLossDb = Solver.Of(Method).TakesTurns ? turnLossDb : null,
            IsOnPlan = true,
            ComputedLossDb = (name, mhz) =>
                Scene
                    .WallMaterials.Concat(Scene.Slabs.Select(slab => slab.Material))
                    .FirstOrDefault(one =>
                        one?.IsComputed == true && one.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                    )
                    ?.LinkLossDb(mhz),
        };
    }

    private static Position PositionOf(in Location at) =>
        new()
        {
            X = at.X,
            Y = at.Y,
            Z = at.ElevationM,
        };

    private Reading Counted(Reading reading, PlacedTransmitter source, PropagationPath path) =>
        KnownRadios.WithoutPattern(reading, source.Transmitter, path.GainDb) with
        {
            Floor = (reading.Floor ?? Site.NoFloor) with { Level = path.Receiver.Level },
            Link = path.ToLink(Card) with
            {
                Scenario = reading.Link.Scenario,
                TxId = reading.Link.TxId,
                TxPosition = PositionOf(source.Location),
                RxPosition = PositionOf(path.Receiver),
            },
        };
}
