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

    public SurveyPlaces(Structure structure, IReadOnlyList<Reading> readings, bool hasHeights)
    {
        this.structure = structure;
        this.readings = readings;
        this.hasHeights = hasHeights;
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
        var takesLevel = !hasHeights || zIsAboveOwnFloor;
        var level = reading.TxLevel ?? (takesLevel ? reading.Floor?.Level : null);
        var spot = Locate(reading, reading.TxPosition ?? throw Lacks(reading, "tx_x and tx_y"), level, UsualTxHeightM);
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

    private int GroundLevel => structure.Plan.Floors.MinBy(floor => Math.Abs(floor.Level))!.Level;

    private static InputException Lacks(Reading reading, string columns) =>
        new("plan", $"Needs each reading's {columns} in the plan's metres, and row {reading.Row} has none there.");

    private bool Contradicts(Position? position, int? level) =>
        position is not null && level is not null && structure.LevelAt(Vertex.Snap(position.Z)) != level;

    private Spot Locate(Reading reading, Position position, int? statedLevel, double usualHeightM)
    {
        if (!structure.Reaches(position.X, position.Y))
        {
            throw Lacks(reading, "coordinates");
        }

        if (hasHeights && !zIsAboveOwnFloor)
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
