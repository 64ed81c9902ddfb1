namespace PathLoss.Materials;

/// <summary>ITU-R P.2040-4 (2025), Table 3. Each row is: from GHz, to GHz, and the table's a, c and d.</summary>
internal static class ItuP2040
{
    public static readonly ElectricalConstants Concrete = Rows(
        "concrete",
        new(1, 100, 5.24, 0.0462, 0.7822),
        new(110, 330, 5.17, 0.0145, 1.09)
    );

    public static readonly ElectricalConstants Brick = Rows(
        "brick",
        new(1, 40, 3.91, 0.0238, 0.16),
        new(110, 330, 4.15, 0.0006, 1.5712)
    );

    public static readonly ElectricalConstants Plasterboard = Rows(
        "plasterboard",
        new(1, 100, 2.73, 0.0085, 0.9395),
        new(110, 330, 2.56, 0.0001, 1.7799),
        new(100, 400, 2.65, 0.0002, 1.598)
    );

    public static readonly ElectricalConstants Wood = Rows(
        "wood",
        new(0.001, 100, 1.99, 0.0047, 1.0718),
        new(110, 330, 1.82, 0.004, 1.0761),
        new(100, 400, 2.1183, 0.0055, 1.1113)
    );

    public static readonly ElectricalConstants Glass = Rows(
        "glass",
        new(0.1, 100, 6.31, 0.0036, 1.3394),
        new(220, 450, 5.79, 0.0004, 1.658),
        new(100, 400, 6.5767, 0.0012, 1.4697)
    );

    public static readonly ElectricalConstants CeilingBoard = Rows(
        "ceiling-board",
        new(1, 100, 1.48, 0.0011, 1.075),
        new(220, 450, 1.52, 0.0029, 1.029),
        new(100, 400, 1.2567, 0.00013, 1.454)
    );

    public static readonly ElectricalConstants Chipboard = Rows(
        "chipboard",
        new(1, 100, 2.58, 0.0217, 0.78),
        new(100, 200, 2.16, 0.0023, 1.359)
    );

    public static readonly ElectricalConstants Plywood = Rows(
        "plywood",
        new(1, 40, 2.71, 0.33, 0),
        new(110, 330, 1.94, 0.0067, 0.9982),
        new(100, 400, 2.17, 0.0063, 1.045)
    );

    public static readonly ElectricalConstants Marble = Rows(
        "marble",
        new(1, 60, 7.074, 0.0055, 0.9262),
        new(110, 330, 7.94, 0.0001, 1.733),
        new(100, 400, 8.62, 0.0027, 1.15)
    );

    public static readonly ElectricalConstants Floorboard = Rows(
        "floorboard",
        new(50, 100, 3.66, 0.0044, 1.3515),
        new(220, 300, 5.27, 2.22e-17, 7.3413),
        new(300, 400, 5.27, 0.0003, 2.0298),
        new(400, 450, 5.27, 49.8726, 0),
        new(100, 400, 3.1575, 0.001675, 1.32775)
    );

    public static readonly ElectricalConstants Acrylic = Rows("clear-acrylic", new Row(110, 330, 2.58, 0.0001, 1.6524));
    public static readonly ElectricalConstants VinylTile = Rows("vinyl-tile", new Row(1, 40, 3.62, 0.0051, 0.8422));
    public static readonly ElectricalConstants CarpetTile = Rows("carpet-tile", new Row(1, 40, 2.08, 0.0009, 0.82));
    public static readonly ElectricalConstants Asphalt = Rows("asphalt-concrete", new Row(1, 40, 4.83, 0.0108, 1.3969));
    public static readonly ElectricalConstants Metal = Rows("metal", new Row(1, 100, 1, 1e7, 0));

    private static ElectricalConstants Rows(string material, params Row[] rows)
    {
        var all = Array.ConvertAll(rows, row => new ElectricalConstants(
            material,
            new(1000 * row.FromGhz, 1000 * row.ToGhz),
            row.A,
            row.C,
            row.D
        ));
        return all[0] with { HigherRows = all[1..] };
    }

    private readonly record struct Row(double FromGhz, double ToGhz, double A, double C, double D);
}
