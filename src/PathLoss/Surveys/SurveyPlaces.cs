using PathLoss.Calibration;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Validation;

namespace PathLoss.Surveys;

/// <summary>Finds the two ends of each reading on a plan.</summary>
internal sealed class SurveyPlaces
{
    private const double MarginM = 3;

    private readonly Scene scene;
    private readonly IReadOnlyList<Reading> readings;
    private readonly SurveySetup setup;
    private readonly bool hasHeights;

    // z is above level 0, unless the survey's own levels show it to be above each floor.
    private readonly bool zIsAboveOwnFloor;

    // For transmitters of no stated level: the one that their readings' levels and counts of floors leave, if any.
    private readonly Dictionary<Position, int?> impliedLevels;

    public SurveyPlaces(Scene scene, Survey survey, SurveySetup setup)
    {
        this.scene = scene;
        this.setup = setup;
        readings = survey.Readings;
        hasHeights = survey.HasHeights == true;
        impliedLevels = Unlevelled().ToDictionary(group => group.Key, ImpliedLevel);
        var storeyM = scene.Plan.Floors.Max(floor => floor.HeightM);
        zIsAboveOwnFloor =
            hasHeights
            && readings.Any(reading => (reading.Floor?.Level ?? 0) != 0 || (reading.TxLevel ?? 0) != 0)
            && readings.All(reading => reading.Link.RxPosition?.Z is not { } z || (z >= 0 && z < storeyM))
            && readings.Any(reading =>
                Contradicts(reading.Link.RxPosition, reading.Floor?.Level)
                || Contradicts(reading.Link.TxPosition, reading.TxLevel)
            );
    }

    public Transmitter TransmitterOf(Reading reading)
    {
        var position = reading.Link.TxPosition ?? throw Lacks(reading, "tx_x and tx_y");
        var level = reading.TxLevel ?? (GoesByLevels ? impliedLevels[Mast(position)] ?? reading.Floor?.Level : null);
        var location = LocateTransmitter(reading, position, level);
        return new Transmitter
        {
            X = location.X,
            Y = location.Y,
            Level = location.Level,
            HeightM = location.HeightM,
            FrequencyMhz = reading.Link.FrequencyMhz
                ?? throw new InputException("frequencyMhz", "Is required with a plan."),
            Antenna = reading.Radio is { } radio ? setup.Transmitters![radio].Antenna : null,
        };
    }

    public Location ReceiverOf(Reading reading)
    {
        var position = reading.Link.RxPosition ?? throw Lacks(reading, "rx_x and rx_y");
        var heightM = reading.Link.RxHeightM ?? setup.RxHeightM ?? CommonTerms.DefaultRxHeightM;
        return Locate(reading, position, reading.Floor?.Level, heightM);
    }

    public IEnumerable<Warning> Warnings()
    {
        var floors = scene.Plan.Floors;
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
    /// The cause for each reading that cannot be placed, by its index. Where they are many, the plan is at fault.
    /// </summary>
    public Dictionary<int, string> FindFaults()
    {
        var allowed = Math.Min(readings.Count / 10, 1000);
        var faults = new Dictionary<int, string>();
        foreach (var (i, reading) in readings.Index())
        {
            try
            {
                TransmitterOf(reading);
                ReceiverOf(reading);
            }
            catch (InputException exception) when (faults.Count < allowed)
            {
                faults[i] = InputFault.Describe(exception.Faults);
            }
        }

        return faults;
    }

    private bool GoesByLevels => !hasHeights || zIsAboveOwnFloor;

    private int GroundLevel => scene.Plan.Floors.MinBy(floor => Math.Abs(floor.Level))!.Level;

    private static InputException Lacks(Reading reading, string columns) =>
        new("plan", $"Needs each reading's {columns} in the plan's metres, and row {reading.Row} has none there.");

    private IEnumerable<IGrouping<Position, Reading>> Unlevelled() =>
        readings
            .Where(one => one is { TxLevel: null, Link.TxPosition: not null })
            .GroupBy(one => Mast(one.Link.TxPosition!));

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

        var possible = scene
            .Plan.Floors.Select(floor => floor.Level)
            .Where(level => clues.TrueForAll(clue => Math.Abs(clue.Level!.Value - level) == clue.Floors));
        return possible.ToList() is [var only] ? only : null;
    }

    private bool Contradicts(Position? position, int? level) =>
        position is not null && level is not null && scene.LevelAt(Vertex.Snap(position.Z)) != level;

    private Location LocateTransmitter(Reading reading, Position position, int? level)
    {
        var heightM = reading.Link.TxHeightM ?? SurveyHeights.UsualTxHeightM;
        if (!scene.Reaches(position.X, position.Y))
        {
            throw Lacks(reading, "coordinates");
        }

        if (reading.TxHeightIsExact)
        {
            return scene.Locate(position.X, position.Y, level!.Value, heightM);
        }

        // With no heights a transmitter's z copies the receiver's, unless it was given on its own.
        var hasOwnZ =
            !hasHeights && reading.Link.TxHeightM is null && position.Z > 0 && position.Z != reading.Link.RxPosition?.Z;
        return hasOwnZ && !Contradicts(position, level)
            ? AtHeight(reading, position, level)
            : Locate(reading, position, level, heightM);
    }

    private Location Locate(Reading reading, Position position, int? statedLevel, double usualHeightM)
    {
        if (!scene.Reaches(position.X, position.Y))
        {
            throw Lacks(reading, "coordinates");
        }

        if (!GoesByLevels)
        {
            return AtHeight(reading, position, statedLevel);
        }

        var level = statedLevel ?? GroundLevel;
        return scene.Plan.Floors.Any(floor => floor.Level == level)
            ? scene.Locate(position.X, position.Y, level, hasHeights ? Math.Max(position.Z, 0) : usualHeightM)
            : throw new InputException("plan", $"Has no level {level}, which row {reading.Row} is on.");
    }

    private Location AtHeight(Reading reading, Position position, int? statedLevel)
    {
        var level = scene.LevelAt(Vertex.Snap(position.Z));
        var location = scene.Locate(position.X, position.Y, level, position.Z - scene.ElevationM(level));
        var height = $"the height of row {reading.Row}, {position.Z} m above level 0";
        if (location.HeightM < 0 || (!location.IsOutdoors && Vertex.Snap(position.Z) > scene.Slabs[^1].Z))
        {
            throw new InputException("plan", $"Has no floor at {height}.");
        }

        return location.IsOutdoors || !Contradicts(position, statedLevel)
            ? location
            : throw new InputException("plan", $"Has level {level} at {height}, but the row says level {statedLevel}.");
    }
}
