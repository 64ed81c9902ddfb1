using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Materials;

namespace PathLoss.Formats.Surveys.Links;

/// <summary>Turns the row that <paramref name="cells"/> is on into descriptors. Each thread needs its own.</summary>
internal sealed class RowReader(Table table, CellReader cells, PositionFrame frame)
{
    private const double LowestStoreyM = 2;

    private readonly TableOptions options = table.Options;
    private readonly PositionReader positions = new(cells, table.Options, frame);
    private WallCrossing[]? wallKinds;

    /// <summary>
    /// True to give walls of no material <see cref="MaterialCatalogue.UnknownWallLossDb"/>, for a model that cannot fit
    /// it.
    /// </summary>
    public bool AssumesWallLoss { get; init; }

    /// <summary>The height of a storey, where it is known.</summary>
    public double? StoreyM { get; init; }

    /// <summary>Whether the last link's distance rests on the usual height of a storey.</summary>
    public bool HasAssumedStorey { get; private set; }

    /// <summary>Whether a count of walls was empty in the last link.</summary>
    public bool HasEmptyWallCount { get; private set; }

    /// <summary>The ends of the last link.</summary>
    public Ends Ends { get; private set; }

    public Link ReadLink()
    {
        Ends = positions.Read();
        var statedM = cells.Number("distance_m");
        var floors = ReadFloorsCrossed();
        HasAssumedStorey = false;
        return new Link
        {
            Scenario = cells.Choice<Scenario>("scenario"),
            FrequencyMhz = cells.FrequencyMhz() ?? options.FrequencyMhz,
            DistanceM = StraightM(statedM, floors),
            FloorsCrossed = floors,
            FloorMaterial = cells.Text("floor_material")
                ?? (floors > 0 ? cells.Find("floors")?.Meaning.Material : null),
            FloorLossDb = cells.Number("floor_loss_db"),
            Walls = ReadWalls(),
            FirstWallM = cells.Number("first_wall_m"),
            Space = cells.Choice<Space>("space"),
            LineOfSight = cells.LineOfSight(),
            Sight = cells.Number("sight"),
            TxHeightM = cells.Number("tx_height_m"),
            RxHeightM = cells.Number("rx_height_m"),
            ExtraLossDb = cells.Number("extra_loss_db"),
            IndoorDistanceM = cells.Number("indoor_distance_m"),
            IncidenceDeg = cells.Number("incidence_deg"),
            ElevationDeg = cells.Number("elevation_deg"),
            OutdoorLossDb = cells.Number("outdoor_loss_db"),
            OutdoorSigmaDb = cells.Number("outdoor_sigma_db"),
            TxId = ReadTxName() ?? TxIdByPlace(),
            RxPosition = Ends.Receiver,
        };
    }

    public Floor? ReadFloor()
    {
        var level = cells.Level("level");
        var areaM2 = cells.Number("area_m2");
        var rooms = cells.Whole("rooms");
        var sides = cells.Whole("sides_in_sight");
        return (level ?? areaM2 ?? rooms ?? sides) is null
            ? null
            : new Floor
            {
                Level = level,
                AreaM2 = areaM2,
                Rooms = rooms,
                SidesInSight = sides,
            };
    }

    /// <summary>The transmitter that the column or the row names. A cell's id follows that of its site.</summary>
    public string? ReadTxName() =>
        cells.Set.Series.TxId
        ?? (
            cells.Text("tx_site") is { } site && cells.Text("tx_id") is { } cell
                ? $"{site}-{cell}"
                : cells.Text("tx_id")
        );

    public int? ReadTxLevel() => cells.Level("tx_level") ?? options.TxLevel;

    private double? StraightM(double? statedM, int? floors)
    {
        if (statedM >= 0 && cells.Find("distance_m")!.Meaning.IsHorizontal)
        {
            return double.Hypot(statedM.Value, RiseM(floors));
        }

        return statedM is not > 0 && Ends.GroundM is { } groundM ? double.Hypot(groundM, RiseM(floors)) : statedM;
    }

    /// <summary>The receiver's height over the transmitter.</summary>
    private double RiseM(int? floors)
    {
        var storeyM = StoreyM ?? UsualHeights.StoreyM;
        var (storeys, restM) = Rise(floors, storeyM);
        HasAssumedStorey = storeys is not (null or 0) && StoreyM is null;
        return ((storeys ?? 0) * storeyM) + restM;
    }

    /// <summary>A z is above level 0, unless it is too low for its end's level: then it is above that floor.</summary>
    private (int? Storeys, double RestM) Rise(int? floors, double storeyM)
    {
        var level = cells.Level("level");
        var txLevel = ReadTxLevel();
        var between = (level - txLevel) ?? floors;
        if (positions.TxZ is null)
        {
            return (between, (cells.Number("rx_height_m") - cells.Number("tx_height_m")) ?? 0);
        }

        var (txZ, rxZ) = positions.Heights();
        var rxIsAboveOwnFloor = rxZ >= 0 && rxZ < storeyM;
        var txIsAboveOwnFloor = txZ >= 0 && txZ < storeyM * Math.Max(1, (txLevel ?? 0) / 2.0);
        if (table.HasHeights)
        {
            var areTooLevel = rxIsAboveOwnFloor && txIsAboveOwnFloor && Math.Abs(rxZ - txZ) < LowestStoreyM;
            return (areTooLevel ? between : 0, rxZ - txZ);
        }

        return rxIsAboveOwnFloor && txIsAboveOwnFloor ? (between ?? level, rxZ - txZ)
            : rxIsAboveOwnFloor && level is not null ? (level, rxZ - txZ)
            : between is null or 0 ? (0, rxZ - txZ)
            : (between, 0);
    }

    /// <summary>A difference of floors may have a sign; a count of them may not.</summary>
    private int? ReadFloorsCrossed()
    {
        var stated = cells.Whole("floors");
        var isCount =
            stated >= 0
            || (stated < 0 && !cells.Find("floors")!.Heading.Contains("diff", StringComparison.OrdinalIgnoreCase));
        return isCount ? stated
            : (stated ?? (cells.Level("level") - ReadTxLevel())) is { } levels ? Math.Abs(levels)
            : null;
    }

    private string? TxIdByPlace()
    {
        if (cells.Has("tx_x") && Ends.Transmitter is { } at)
        {
            return FormattableString.Invariant($"{at.X} {at.Y} {positions.TxZ ?? 0}");
        }

        return cells.Number("tx_latitude") is { } latitude
            ? FormattableString.Invariant($"{latitude} {cells.Number("tx_longitude")}")
            : null;
    }

    private WallCrossing KindOf(Column column) =>
        new()
        {
            Material = column.Meaning.Material,
            LossDb =
                AssumesWallLoss && column.Meaning.Material == Meaning.UnnamedMaterial
                    ? MaterialCatalogue.UnknownWallLossDb
                    : null,
        };

    private List<WallCrossing>? ReadWalls()
    {
        wallKinds ??= [.. cells.Set.Walls.Select(KindOf)];
        HasEmptyWallCount = false;
        List<WallCrossing>? walls = null;
        for (var i = 0; i < wallKinds.Length; i++)
        {
            var column = cells.Set.Walls[i];
            if (cells.Whole(column) is not { } count)
            {
                HasEmptyWallCount = true;
                continue;
            }

            walls ??= [];
            if (count < 0)
            {
                cells.AddFault(column, "A count of walls cannot be negative.");
            }
            else if (count > 0)
            {
                walls.Add(count == 1 ? wallKinds[i] : wallKinds[i] with { Count = count });
            }
        }

        return walls;
    }
}
