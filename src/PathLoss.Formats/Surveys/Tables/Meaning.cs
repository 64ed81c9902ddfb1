namespace PathLoss.Formats.Surveys.Tables;

/// <summary>What a column holds: a quantity by its own name, and the unit that its cells are in.</summary>
/// <param name="Name">The quantity's own name.</param>
/// <param name="Unit">The unit of the cells.</param>
/// <param name="Scale">What a cell is multiplied by; NaN where the unit cannot be converted.</param>
internal sealed record Meaning(string Name, string? Unit = null, double Scale = 1)
{
    public const string Ignore = "ignore";
    public const string WallsPrefix = "walls_";
    public const string UnnamedMaterial = "other";

    /// <summary>The unit of a level on GSM's scale.</summary>
    public const string RxLev = "rxlev";

    /// <summary>The unit of a line of sight in which true means obstructed.</summary>
    public const string Nlos = "nlos";

    /// <summary>The unit of a position on a picture of the plan.</summary>
    public const string Pixels = "px";

    /// <summary>True where the file or the caller gave the unit.</summary>
    public bool UnitIsStated { get; init; }

    /// <summary>True for a heading such as `2D distance`, which gives way to a plain one.</summary>
    public bool IsSecondBest { get; init; }

    /// <summary>True for a distance in plan, to which the height between the ends is still to be added.</summary>
    public bool IsHorizontal { get; init; }

    /// <summary>True for a level that is the power of one subcarrier, and not of the whole channel.</summary>
    public bool IsRsrp { get; init; }

    /// <summary>What the counted walls or floors are made of.</summary>
    public string? Material { get; init; }

    public bool IsWalls => Name.StartsWith(WallsPrefix, StringComparison.Ordinal);

    public bool IsCount => IsWalls || Name == "floors";

    public bool IsMeasurement => Name is "path_loss_db" or "rssi_dbm";

    public bool IsText =>
        Name is "tx_id" or "tx_site" or "technology" or "group" or "floor_material" or "space" or "scenario";

    public bool IsCoordinate => Name is "tx_x" or "tx_y" or "tx_z" or "rx_x" or "rx_y" or "rx_z";
}
