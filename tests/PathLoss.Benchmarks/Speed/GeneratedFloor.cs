namespace PathLoss.Benchmarks.Speed;

/// <summary>
/// A seeded U-shaped floor of 80 × 54 m: three wings of rooms on both sides of a corridor, and 48 radios.
/// </summary>
internal static class GeneratedFloor
{
    private const double RoomDepthM = 6;
    private const double CorridorM = 2.5;
    private const double WingM = (2 * RoomDepthM) + CorridorM;
    private const double DoorM = 0.9;

    public static Project Make()
    {
        var random = new Random(1);
        List<PlanWall> walls = [];
        List<Transmitter> radios = [];
        double[][] outline =
        [
            [0, 0],
            [80, 0],
            [80, 54],
            [80 - WingM, 54],
            [80 - WingM, WingM],
            [WingM, WingM],
            [WingM, 54],
            [0, 54],
        ];
        walls.AddRange(outline.Select((corner, i) => Wall(corner, outline[(i + 1) % outline.Length], "brick")));

        AddWing(80, 24, (along, across) => [along, across]);
        AddWing(54 - WingM, 12, (along, across) => [across, WingM + along]);
        AddWing(54 - WingM, 12, (along, across) => [80 - across, WingM + along]);
        return new Project
        {
            Plan = new Plan { Floors = [new() { Slab = "concrete", Walls = walls }] },
            Transmitters = radios,
        };

        void AddWing(double lengthM, int count, Func<double, double, double[]> at)
        {
            foreach (var (outerM, innerM) in new[] { (0, RoomDepthM), (WingM, WingM - RoomDepthM) })
            {
                walls.AddRange(Rooms(lengthM, random, (along, depth) => at(along, double.Lerp(innerM, outerM, depth))));
            }

            for (var i = 0; i < count; i++)
            {
                var place = at((i + 0.5) * lengthM / count, (i % 2 == 0 ? 2 : 9) + (3.5 * random.NextDouble()));
                radios.Add(
                    new Transmitter
                    {
                        X = place[0],
                        Y = place[1],
                        FrequencyMhz = 5180,
                        PowerDbm = 11,
                    }
                );
            }
        }
    }

    /// <summary>
    /// A row of rooms with a door and a closet each. Depth runs from 0 at the corridor to 1 at the outer wall.
    /// </summary>
    private static IEnumerable<PlanWall> Rooms(double lengthM, Random random, Func<double, double, double[]> at)
    {
        var fromM = 0.0;
        while (fromM < lengthM)
        {
            var toM = fromM + 6 > lengthM ? lengthM : fromM + 2.6 + random.NextDouble();
            var material = random.Next(12) == 0 ? "concrete" : "plasterboard";
            yield return Wall(at(toM, 0), at(toM, 1), material);
            yield return Wall(at(fromM, 0), at(toM - DoorM - 0.2, 0), material);
            yield return Wall(at(toM - DoorM - 0.2, 0), at(toM - 0.2, 0), "wood");
            yield return Wall(at(toM - 0.2, 0), at(toM, 0), material);
            yield return Wall(at(fromM, 0.3), at(fromM + 1.3, 0.3), "plasterboard");
            yield return Wall(at(fromM + 1.3, 0), at(fromM + 1.3, 0.08), "plasterboard");
            yield return Wall(at(fromM + 1.3, 0.22), at(fromM + 1.3, 0.3), "plasterboard");
            fromM = toM;
        }
    }

    private static PlanWall Wall(double[] from, double[] to, string material) =>
        new()
        {
            From = from,
            To = to,
            Material = material,
        };
}
