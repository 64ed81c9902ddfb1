using PathLoss.Calibration;
using PathLoss.Plans.Routing;

namespace PathLoss.Plans;

/// <summary>Counts a survey's walls and floors on a plan, from its coordinates; z is above the ground floor.</summary>
internal sealed record SurveyOnPlan(Structure Structure, PathMethod Method, double? TurnLossDb)
{
    /// <summary>The card of the model that will be given the links, if it is known.</summary>
    public ModelCard? Card { get; init; }

    public WorkLimits Limits { get; init; } = WorkLimits.Default;

    /// <summary>False where the survey has no heights, and its positions are on the floors that it names.</summary>
    public bool HasHeights { get; init; } = true;

    public Survey Count(Survey survey, CancellationToken cancellation)
    {
        var counted = new Reading[survey.Readings.Count];
        var groups = Enumerable
            .Range(0, counted.Length)
            .GroupBy(i => (Transmitter: TransmitterOf(survey.Readings[i]), ReceiverOf(survey.Readings[i]).Level))
            .ToList();
        var demand = new Demand(counted.Length, groups.Count, Limits.TracedWork, rows => $"at most {rows} rows");
        Parallelism.For(
            groups.Count,
            index =>
            {
                var source = new Source(Structure, groups[index].Key.Transmitter);
                var passage = new Passage(source);
                var router =
                    Method == PathMethod.DominantPath
                        ? new Router(
                            source,
                            RouteTree.For(
                                source,
                                groups[index].Key.Level,
                                RouteCosts.Of(source, TurnLossDb, null),
                                demand,
                                cancellation
                            )
                        )
                        : null;
                foreach (var i in groups[index])
                {
                    cancellation.ThrowIfCancellationRequested();
                    var reading = survey.Readings[i];
                    var receiver = ReceiverOf(survey.Readings[i]);
                    var link = (router?.Best(receiver) ?? passage.Follow(receiver)).ToLink(Card);
                    counted[i] = reading with
                    {
                        Floor = (reading.Floor ?? Site.NoFloor) with { Level = receiver.Level },
                        Link = link with
                        {
                            Scenario = reading.Link.Scenario,
                            TxId = reading.Link.TxId,
                            RxPosition = reading.Link.RxPosition,
                        },
                    };
                }
            },
            cancellation
        );
        return survey with { Readings = counted };
    }

    public Transmitter TransmitterOf(Reading reading)
    {
        var spot = Locate(reading, reading.TxPosition, "tx_x and tx_y", reading.TxLevel ?? reading.Floor?.Level, 2.5);
        var frequencyMhz = reading.Link.FrequencyMhz
            ?? throw new InputException("frequencyMhz", "Is required with a plan.");
        return new Transmitter
        {
            X = spot.X,
            Y = spot.Y,
            Level = spot.Level,
            HeightM = spot.HeightM,
            FrequencyMhz = frequencyMhz,
        };
    }

    public Spot ReceiverOf(Reading reading) =>
        Locate(reading, reading.Link.RxPosition, "rx_x and rx_y", reading.Floor?.Level, CommonTerms.DefaultRxHeightM);

    private Spot Locate(Reading reading, Position? position, string columns, int? statedLevel, double usualHeightM)
    {
        if (position is null || !Structure.Reaches(position.X, position.Y))
        {
            throw new InputException(
                "plan",
                $"Needs each reading's {columns} in the plan's metres, and row {reading.Row} has none there."
            );
        }

        if (HasHeights)
        {
            var level = Structure.LevelAt(Vertex.Snap(position.Z));
            var spot = Structure.Locate(position.X, position.Y, level, position.Z - Structure.ElevationM(level));
            if (spot.HeightM < 0 || (!spot.IsOutdoors && Vertex.Snap(position.Z) > Structure.Decks[^1].Z))
            {
                throw new InputException(
                    "plan",
                    $"Has no floor at the height of row {reading.Row}, {position.Z} m above level 0."
                );
            }

            return spot;
        }

        var named = statedLevel ?? Structure.Plan.Floors.MinBy(floor => Math.Abs(floor.Level))!.Level;
        return Structure.Plan.Floors.Any(floor => floor.Level == named)
            ? Structure.Locate(position.X, position.Y, named, usualHeightM)
            : throw new InputException("plan", $"Has no level {named}, which row {reading.Row} is on.");
    }
}
