using PathLoss.Antennas;
using PathLoss.Plans;
using static PathLoss.Tests.Drawn;

namespace PathLoss.Tests;

/// <summary>Seeded buildings of awkward shapes, on a half-metre grid so that ties are common.</summary>
internal static class Buildings
{
    public static readonly string[] Shapes = ["ell", "podium", "atrium", "stated"];

    /// <summary>A ceiling antenna: its peak is straight down, and it is 6 dB weaker at the horizon.</summary>
    private static readonly AntennaPattern Downlight = new(
        6,
        [.. Enumerable.Range(0, 360).Select(degree => 6 + double.SinPi(degree / 90.0))],
        [.. Enumerable.Range(0, 360).Select(degree => 6 - (6 * double.SinPi(degree / 180.0)))]
    );

    public static PlanPolygon Polygon(params double[] xy) => new() { Points = [.. xy.Chunk(2)] };

    public static PlanPolygon Rectangle(double west, double south, double east, double north) =>
        Polygon(west, south, east, south, east, north, west, north);

    /// <summary>Three storeys within 20 × 16 m.</summary>
    public static Plan Of(string shape, Random random)
    {
        PlanFloor Storey(int level) =>
            new()
            {
                Level = level,
                Slab = random.Next(3) == 0 ? "wood" : "concrete",
                Walls =
                [
                    .. shape switch
                    {
                        "ell" => Loop(0, 0, 20, 0, 20, 7, 9, 7, 9, 16, 0, 16),
                        "podium" when level > 0 => Box(10, 8),
                        "stated" => [],
                        _ => Box(20, 16),
                    },
                    .. RandomWalls(random, 5).Select(wall => wall with { TopM = random.Next(3) == 0 ? 1.8 : null }),
                ],
                Outline = shape == "stated" ? [Polygon(0, 0, 20 - (5 * level), 2, 8, 7, 12, 16, 1, 12)] : null,
                Holes = shape == "atrium" && level > 0 ? [Rectangle(8, 5, 14 + level, 11)] : null,
                Areas = [new() { Points = Rectangle(2, 2, random.Next(3, 9), 6).Points, LossDbPerM = random.Next(3) }],
            };

        return new Plan { Floors = [Storey(0), Storey(1), Storey(2)] };
    }

    /// <summary>
    /// Radios on all three storeys and on overlapping channels; some share a box, and some are sectors.
    /// </summary>
    public static Transmitter[] Radios(Random random, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    Radio with
                    {
                        X = random.Next(41) / 2.0,
                        Y = random.Next(33) / 2.0,
                        Level = random.Next(3),
                        HeightM = random.Next(2, 6) / 2.0,
                        PowerDbm = random.Next(0, 21),
                        FrequencyMhz = 5180 + (20 * random.Next(3)),
                        WidthMhz = random.Next(4) == 0 ? 40 : 20,
                        AccessPoint = random.Next(2) == 0 ? $"box {random.Next(2)}" : null,
                        Antenna = random.Next(4) switch
                        {
                            0 => new()
                            {
                                GainDbi = 8,
                                BeamwidthDeg = 60,
                                AzimuthDeg = random.Next(360),
                            },
                            1 => new() { Pattern = Downlight, TiltDeg = random.Next(2) * 20 },
                            _ => null,
                        },
                    }
                ),
        ];
}
