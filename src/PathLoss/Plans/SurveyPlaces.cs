using PathLoss.Calibration;

namespace PathLoss.Plans;

/// <summary>Finds the two ends of each reading on a plan.</summary>
internal sealed class SurveyPlaces
{
    private const double UsualTxHeightM = 2.5;
    private const double MarginM = 3;

    private readonly Structure structure;
    private readonly IReadOnlyList<Reading> readings;
    private readonly bool hasHeights;

    // z is above level 0, unless the survey's own levels show it to be above each floor.
    private readonly bool zIsAboveOwnFloor;

    // For transmitters of no stated level: the one that their readings' levels and counts of floors leave, if any.
    private readonly Dictionary<Position, int?> impliedLevels;

    public SurveyPlaces(Structure structure, IReadOnlyList<Reading> readings, bool hasHeights)
    {
        this.structure = structure;
        this.readings = readings;
        this.hasHeights = hasHeights;
        impliedLevels = Unlevelled().ToDictionary(group => group.Key, ImpliedLevel);
        var storeyM = structure.Plan.Floors.Max(floor => floor.HeightM);
        zIsAboveOwnFloor =
            hasHeights
            && readings.Any(reading => (reading.Floor?.Level ?? 0) != 0 || (reading.TxLevel ?? 0) != 0)
            && readings.All(reading => reading.Link.RxPosition?.Z is not { } z || (z >= 0 && z < storeyM))
            && readings.Any(reading =>
                Contradicts(reading.Link.RxPosition, reading.Floor?.Level)
                || Contradicts(reading.TxPosition, reading.TxLevel)
            );
    }

    public Transmitter TransmitterOf(Reading reading)
    {
        var position = reading.TxPosition ?? throw Lacks(reading, "tx_x and tx_y");
        var level = reading.TxLevel ?? (GoesByLevels ? impliedLevels[Mast(position)] ?? reading.Floor?.Level : null);
        var spot = Locate(reading, position, level, UsualTxHeightM);
        return new Transmitter
        {
            X = spot.X,
            Y = spot.Y,
            Level = spot.Level,
            HeightM = spot.HeightM,
            FrequencyMhz = reading.Link.FrequencyMhz
                ?? throw new InputException("frequencyMhz", "Is required with a plan."),
        };
    }

    public Spot ReceiverOf(Reading reading)
    {
        var position = reading.Link.RxPosition ?? throw Lacks(reading, "rx_x and rx_y");
        return Locate(reading, position, reading.Floor?.Level, CommonTerms.DefaultRxHeightM);
    }

    public IEnumerable<Warning> Warnings()
    {
        var floors = structure.Plan.Floors;
        if (zIsAboveOwnFloor)
        {
            yield return new(
                WarningCodes.InputAssumed,
                "The survey's levels show its z to be above each floor, and it is read so."
            );
        }

        bool MayCrossFloors(IGrouping<Position, Reading> group) =>
            impliedLevels[group.Key] is null
            && group.Any(one => one.Link.FloorsCrossed > 0 || one.Floor?.Level != group.First().Floor?.Level);
        if (GoesByLevels && Unlevelled().Any(MayCrossFloors))
        {
            yield return new(
                WarningCodes.InputAssumed,
                "Nothing gives the transmitter's level, so it is put on each receiver's, and no link crosses a floor. "
                    + "Give txLevel or a tx_level column."
            );
        }

        if (!hasHeights && floors.Count > 1 && readings.Any(reading => reading.Floor?.Level is null))
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"Readings with no z and no level are put on level {GroundLevel} of the plan."
            );
        }

        var extent = Bounds.Around(floors.SelectMany(Bounds.PointsOf));
        var outside = readings.Count(reading =>
            reading.Link.RxPosition is { } at
            && (
                at.X < extent?.MinX - MarginM
                || at.X > extent?.MaxX + MarginM
                || at.Y < extent?.MinY - MarginM
                || at.Y > extent?.MaxY + MarginM
            )
        );
        if (2 * outside > readings.Count && extent is { WidthM: > 0, DepthM: > 0 })
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"{outside} of the {readings.Count} readings lie outside the plan. Do the two have one origin and unit?"
            );
        }
    }

    /// <summary>
    /// The readings that cannot be placed, with the cause. Where they are many, the plan is at fault.
    /// </summary>
    public Dictionary<int, string> FaultsByRow()
    {
        var allowed = Math.Min(readings.Count / 10, 1000);
        var faults = new Dictionary<int, string>();
        foreach (var reading in readings)
        {
            try
            {
                TransmitterOf(reading);
                ReceiverOf(reading);
            }
            catch (InputException exception) when (faults.Count < allowed)
            {
                faults[reading.Row] = Comparison.Describe(exception.Faults);
            }
        }

        return faults;
    }

    private bool GoesByLevels => !hasHeights || zIsAboveOwnFloor;

    private int GroundLevel => structure.Plan.Floors.MinBy(floor => Math.Abs(floor.Level))!.Level;

    private static InputException Lacks(Reading reading, string columns) =>
        new("plan", $"Needs each reading's {columns} in the plan's metres, and row {reading.Row} has none there.");

    private IEnumerable<IGrouping<Position, Reading>> Unlevelled() =>
        readings.Where(one => one is { TxLevel: null, TxPosition: not null }).GroupBy(one => Mast(one.TxPosition!));

    /// <summary>What tells transmitters apart: with no heights, a z is only a copy of the receiver's.</summary>
    private Position Mast(Position position) => hasHeights ? position : position with { Z = 0 };

    private int? ImpliedLevel(IEnumerable<Reading> group)
    {
        var clues = group
            .Select(one => (one.Floor?.Level, Floors: one.Link.FloorsCrossed))
            .Where(clue => clue is { Level: not null, Floors: not null })
            .Distinct()
            .ToList();
        if (clues.Count == 0)
        {
            return null;
        }

        var possible = structure
            .Plan.Floors.Select(floor => floor.Level)
            .Where(level => clues.TrueForAll(clue => Math.Abs(clue.Level!.Value - level) == clue.Floors));
        return possible.ToList() is [var only] ? only : null;
    }

    private bool Contradicts(Position? position, int? level) =>
        position is not null && level is not null && structure.LevelAt(Vertex.Snap(position.Z)) != level;

    private Spot Locate(Reading reading, Position position, int? statedLevel, double usualHeightM)
    {
        if (!structure.Reaches(position.X, position.Y))
        {
            throw Lacks(reading, "coordinates");
        }

        if (!GoesByLevels)
        {
            return AtHeight(reading, position, statedLevel);
        }

        var level = statedLevel ?? GroundLevel;
        return structure.Plan.Floors.Any(floor => floor.Level == level)
            ? structure.Locate(position.X, position.Y, level, hasHeights ? Math.Max(position.Z, 0) : usualHeightM)
            : throw new InputException("plan", $"Has no level {level}, which row {reading.Row} is on.");
    }

    private Spot AtHeight(Reading reading, Position position, int? statedLevel)
    {
        var level = structure.LevelAt(Vertex.Snap(position.Z));
        var spot = structure.Locate(position.X, position.Y, level, position.Z - structure.ElevationM(level));
        var height = $"the height of row {reading.Row}, {position.Z} m above level 0";
        if (spot.HeightM < 0 || (!spot.IsOutdoors && Vertex.Snap(position.Z) > structure.Decks[^1].Z))
        {
            throw new InputException("plan", $"Has no floor at {height}.");
        }

        return spot.IsOutdoors || !Contradicts(position, statedLevel)
            ? spot
            : throw new InputException("plan", $"Has level {level} at {height}, but the row says level {statedLevel}.");
    }
}
