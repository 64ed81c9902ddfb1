using PathLoss.Plans;

namespace PathLoss.Formats.Surveys;

/// <summary>Turns the rows of a table into descriptors. Each thread needs its own.</summary>
internal sealed class RowReader
{
    private readonly Table table;
    private readonly TableOptions options;
    private readonly TangentPlane? earth;
    private readonly WallCrossing[] wallKinds;

    // Looked up by the identity of the literal, which is several times quicker than by its text.
    private readonly Dictionary<string, Column?> columns = new(ReferenceEqualityComparer.Instance);
    private Row row;

    public RowReader(Table table, PlanOrigin? origin = null)
    {
        this.table = table;
        options = table.Options;
        origin ??= options is { TxLatitude: { } latitude, TxLongitude: { } longitude }
            ? new PlanOrigin { Latitude = latitude, Longitude = longitude }
            : null;
        earth = origin is null ? null : new TangentPlane(origin);
        wallKinds =
        [
            .. table.Columns.Walls.Select(column => new WallCrossing
            {
                Material = column.Meaning.Name[Headings.WallsPrefix.Length..],
            }),
        ];
    }

    /// <summary>The faults of the current row, by heading.</summary>
    public List<InputFault> Faults { get; } = [];

    /// <summary>The heading of a wall count that is empty in the current row, if one is.</summary>
    public string? EmptyWallCount { get; private set; }

    public bool HasHeights => Has("rx_z") && (Has("tx_z") || options.TxZ is not null);

    /// <summary>Whether the table has, or can work out, a distance.</summary>
    public bool CanFindDistance =>
        Has("distance_m")
        || (
            Has("rx_x")
            && Has("rx_y")
            && (Has("tx_x") || options.TxX is not null)
            && (Has("tx_y") || options.TxY is not null)
        )
        || (
            Has("latitude")
            && Has("longitude")
            && (
                (Has("tx_latitude") && Has("tx_longitude"))
                || options is { TxLatitude: not null, TxLongitude: not null }
            )
        );

    public string HowToGiveDistance =>
        Has("latitude") && Has("longitude")
            ? "It has latitude and longitude, so give the transmitter's position with txLatitude and txLongitude."
        : Has("rx_x") && Has("rx_y")
            ? "It has x and y, so give the transmitter's position with txX and txY; all four must be in metres, not pixels."
        : "Add a distance_m column or coordinates (rx_x, rx_y, with txX and txY), or name the distance column with the columns option.";

    public bool Has(string name) => Find(name) is not null;

    public void MoveTo(Row next)
    {
        row = next;
        Faults.Clear();
        EmptyWallCount = null;
        if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) >= table.Width)
        {
            Faults.Add(new("row", "Has more cells than the header. Is a decimal comma or a separator unquoted?"));
        }
    }

    public Link ReadLink()
    {
        var (transmitter, receiver) = ReadPositions();
        var statedM = Number("distance_m");
        return new Link
        {
            Scenario = Choice<Scenario>("scenario"),
            FrequencyMhz = Number("frequency_mhz") ?? options.FrequencyMhz,
            DistanceM = statedM > 0 ? statedM : Apart(transmitter, receiver) ?? statedM,
            FloorsCrossed = Whole("floors")
                ?? (Whole("level") - Whole("tx_level") is { } levels ? Math.Abs(levels) : null),
            FloorMaterial = Text("floor_material"),
            FloorLossDb = Number("floor_loss_db"),
            Walls = ReadWalls(),
            FirstWallM = Number("first_wall_m"),
            Space = Choice<Space>("space"),
            LineOfSight = Truth("line_of_sight"),
            Sight = Number("sight"),
            TxHeightM = Number("tx_height_m"),
            RxHeightM = Number("rx_height_m"),
            ExtraLossDb = Number("extra_loss_db"),
            IndoorDistanceM = Number("indoor_distance_m"),
            IncidenceDeg = Number("incidence_deg"),
            ElevationDeg = Number("elevation_deg"),
            OutdoorLossDb = Number("outdoor_loss_db"),
            OutdoorSigmaDb = Number("outdoor_sigma_db"),
            TxId = Text("tx_id")
                ?? (Has("tx_x") && transmitter is { } at ? FormattableString.Invariant($"{at.X} {at.Y} {at.Z}") : null),
            RxPosition = receiver,
        };
    }

    public Floor? ReadFloor()
    {
        var (level, areaM2, rooms, sides) = (
            Whole("level"),
            Number("area_m2"),
            Whole("rooms"),
            Whole("sides_in_sight")
        );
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

    public (Position? Transmitter, Position? Receiver) ReadPositions()
    {
        var (txZ, rxZ) = (Number("tx_z") ?? options.TxZ, Number("rx_z"));
        (txZ, rxZ) = (
            txZ ?? rxZ,
            rxZ ?? (txZ is null ? null : Number("rx_height_m") ?? (Has("tx_z") ? txZ : CommonTerms.DefaultRxHeightM))
        );
        if (Number("rx_x") is { } x && Number("rx_y") is { } y)
        {
            var (txX, txY) = (Number("tx_x") ?? options.TxX, Number("tx_y") ?? options.TxY);
            return (
                txX is null || txY is null
                    ? null
                    : new()
                    {
                        X = txX.Value,
                        Y = txY.Value,
                        Z = txZ ?? 0,
                    },
                new()
                {
                    X = x,
                    Y = y,
                    Z = rxZ ?? 0,
                }
            );
        }

        if (
            Number("latitude") is not { } latitude
            || Number("longitude") is not { } longitude
            || (Number("tx_latitude") ?? options.TxLatitude) is not { } txLatitude
            || (Number("tx_longitude") ?? options.TxLongitude) is not { } txLongitude
        )
        {
            return (null, null);
        }

        if (Math.Max(Math.Abs(latitude), Math.Abs(txLatitude)) > 90 || (latitude == 0 && longitude == 0))
        {
            Faults.Add(
                new(
                    Find("latitude")!.Heading,
                    "Is not a position: there was no GPS fix, or latitude and longitude are swapped."
                )
            );
        }

        var plane = earth ?? new TangentPlane(new PlanOrigin { Latitude = txLatitude, Longitude = txLongitude });
        var (from, to) = (plane.ToPlan(txLatitude, txLongitude), plane.ToPlan(latitude, longitude));
        return (
            new()
            {
                X = from.X,
                Y = from.Y,
                Z = txZ ?? 0,
            },
            new()
            {
                X = to.X,
                Y = to.Y,
                Z = rxZ ?? 0,
            }
        );
    }

    /// <summary>The numbers of the given further columns, by heading.</summary>
    public Dictionary<string, double> ReadExtras(IEnumerable<Column> wanted)
    {
        var values = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        foreach (var column in wanted)
        {
            if (Number(column) is { } value)
            {
                values[column.Heading] = value;
            }
        }

        return values;
    }

    public string? Text(string name) =>
        Find(name) is { } column && row[column.Index] is { Length: > 0 } cell ? cell : null;

    public double? Number(string name) => Find(name) is { } column ? Number(column) : null;

    public int? Whole(string name) => Find(name) is { } column ? Whole(column) : null;

    public Column? Find(string name) =>
        columns.TryGetValue(name, out var column) ? column : columns[name] = table.Columns.Find(name);

    private static double? Apart(Position? a, Position? b) =>
        a is null || b is null ? null : Physics.Quadrature(Physics.Quadrature(a.X - b.X, a.Y - b.Y), a.Z - b.Z);

    private double? Number(Column column)
    {
        var cell = row[column.Index];
        if (Numbers.IsBlank(cell))
        {
            return null;
        }

        // A cell may repeat its column's unit.
        var number = Numbers.Parse(cell, column.DecimalMark)
            ?? (
                column.Meaning.Unit is { } unit && cell.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
                    ? Numbers.Parse(cell[..^unit.Length].TrimEnd(), column.DecimalMark)
                    : null
            );
        if (number is { } value && !double.IsNaN(value))
        {
            return value * column.Meaning.Scale;
        }

        var why = number is null
            ? "is not a number"
            : "could have a decimal comma or a thousands separator: write it with a point, or with neither";
        return Refuse<double>(column, $"{Names.Quote(cell)} {why}.");
    }

    private int? Whole(Column column) =>
        Number(column) switch
        {
            null => null,
            { } value when double.IsInteger(value) && Math.Abs(value) < 1e9 => (int)value,
            _ => Refuse<int>(column, $"{Names.Quote(row[column.Index])} is not a whole number."),
        };

    private bool? Truth(string name)
    {
        if (Find(name) is not { } column || Numbers.IsBlank(row[column.Index]))
        {
            return null;
        }

        return Numbers.Truth(row[column.Index])
            ?? Numbers.Parse(row[column.Index], column.DecimalMark) switch
            {
                1 => true,
                0 => false,
                _ => Refuse<bool>(
                    column,
                    $"{Names.Quote(row[column.Index])} is not 1, 0, true, false, yes, no, LOS or NLOS."
                ),
            };
    }

    private T? Choice<T>(string name)
        where T : struct, Enum =>
        Text(name) is not { } cell ? null
        : char.IsLetter(cell[0]) && Enum.TryParse<T>(cell, ignoreCase: true, out var value) && Enum.IsDefined(value)
            ? value
        : Refuse<T>(Find(name)!, Names.Unknown(name, cell, Enum.GetValues<T>().Select(known => Names.Kebab(known))));

    private List<WallCrossing>? ReadWalls()
    {
        List<WallCrossing>? walls = null;
        for (var i = 0; i < wallKinds.Length; i++)
        {
            var column = table.Columns.Walls[i];
            if (Whole(column) is not { } count)
            {
                EmptyWallCount = column.Heading;
                continue;
            }

            walls ??= [];
            if (count < 0)
            {
                Refuse<int>(column, "A count of walls cannot be negative.");
            }
            else if (count > 0)
            {
                walls.Add(count == 1 ? wallKinds[i] : wallKinds[i] with { Count = count });
            }
        }

        return walls;
    }

    private T? Refuse<T>(Column column, string message)
        where T : struct
    {
        var fault = new InputFault(Names.Shorten(column.Heading), message);
        if (!Faults.Contains(fault))
        {
            Faults.Add(fault);
        }

        return null;
    }
}
