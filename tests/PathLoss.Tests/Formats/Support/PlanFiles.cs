using PathLoss.Formats.Plans;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

/// <summary>Small files of each format, and measures of what they import as.</summary>
internal static class PlanFiles
{
    /// <summary>A 6 dB wall from (1, 9) to (11, 9), and a radio at (5, 8).</summary>
    public const string OpenIntent = """
        {"floorplans": [{"name": "G",
          "dimensions": [{"unit": "pixels", "width": 200, "length": 100},
                         {"unit": "meters", "width": 20, "length": 10, "height": 3}],
          "wall_segments": [{"wall_type": "W", "start_point": {"x": 10, "y": 90}, "end_point": {"x": 110, "y": 90}}],
          "attenuation_areas": [{"area_material": {"rf_properties": {"attenuation_per_m": 2}}, "area": {"coordinates": [
            {"coordinate_xyz": {"x": 1, "y": 1, "unit": "meters"}},
            {"coordinate_xyz": {"x": 10, "y": 10, "unit": "pixels"}},
            {"coordinate_xyz": {"x": 3, "y": 1, "unit": "meters"}},
            {"coordinate_xyz": {"x": 3, "y": 3, "unit": "meters"}}]}}]}],
         "wall_materials": [{"name": "W", "thickness_m": 0.2,
                             "rf_properties": {"attenuation_flat": 6, "attenuation_per_m": 30}}],
         "accesspoints": [{"name": "AP", "floorplan_name": "G",
           "coordinates": [{"coordinate_xyz": {"x": 5, "y": 8, "z": 2.5, "unit": "meters"}}],
           "dot11_radios": [{"band": "FREQ_5GHZ", "channel": 36, "transmit_power": 10, "mimo_chains": 2}]}]}
        """;

    /// <summary>Two rooms on the equator, 0.0001° square, that share an edge.</summary>
    public const string GeoJson = """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"indoor": "room", "level": "-1;0"}, "geometry": {"type": "Polygon",
           "coordinates": [[[10, 0], [10.0001, 0], [10.0001, 0.0001], [10, 0.0001], [10, 0]]]}},
          {"type": "Feature", "properties": {"indoor": "room", "level": "0", "material": "brick"},
           "geometry": {"type": "Polygon",
           "coordinates": [[[10.0001, 0], [10.0002, 0], [10.0002, 0.0001], [10.0001, 0.0001], [10.0001, 0]]]}},
          {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [10, 0]}}]}
        """;

    /// <summary>The wall and radio of <see cref="OpenIntent"/>, with y down.</summary>
    public static readonly IReadOnlyList<(string Name, string Text)> Ekahau =
    [
        Collection("floorPlans", """{"id": "f", "name": "G", "width": 200, "height": 100, "metersPerUnit": 0.1}"""),
        Collection(
            "buildingFloors",
            """{"floorPlanId": "f", "floorNumber": 0, "height": 3, "thickness": 0.2, "floorTypeId": "s"}"""
        ),
        Collection("floorTypes", """{"id": "s", "name": "Slab", "attenuationPerMeter": 60}"""),
        Collection(
            "wallPoints",
            """
            {"id": "a", "location": {"floorPlanId": "f", "coord": {"x": 10, "y": 10}}},
            {"id": "b", "location": {"floorPlanId": "f", "coord": {"x": 110, "y": 10}}}
            """
        ),
        Collection("wallSegments", """{"wallTypeId": "w", "wallPoints": ["a", "b"]}"""),
        Collection(
            "wallTypes",
            """
            {"id": "w", "name": "W", "thickness": 0.2,
             "propagationProperties": [{"band": "FIVE", "attenuationFactor": 30}]}
            """
        ),
        Collection("attenuationAreaTypes", """{"id": "t", "attenuationPerMeter": 2}"""),
        Collection(
            "attenuationAreas",
            """
            {"floorPlanId": "f", "attenuationAreaTypeId": "t",
             "area": [{"x": 10, "y": 90}, {"x": 30, "y": 90}, {"x": 30, "y": 70}]}
            """
        ),
        Collection(
            "accessPoints",
            """{"id": "p", "name": "AP", "location": {"floorPlanId": "f", "coord": {"x": 50, "y": 20}}}"""
        ),
        Collection(
            "antennaTypes",
            """
            {"id": "n", "directional": true, "maxGain": 8,
             "hplane": {"gains": [{"gain": 8}, {"gain": 0}, {"gain": -12}, {"gain": 0}]}}
            """
        ),
        Collection(
            "simulatedRadios",
            """
            {"accessPointId": "p", "antennaTypeId": "n", "transmitPower": 13.01, "channel": [36],
             "antennaHeight": 2.5, "antennaDirection": 90, "antennaTilt": -10}
            """
        ),
    ];

    /// <summary>A pattern that loses 1 dB for each 10° off its axis, either way.</summary>
    public static string Msi(string gain)
    {
        var cut = string.Join('\n', Enumerable.Range(0, 36).Select(i => $"{10 * i}\t{Math.Min(i, 36 - i)}"));
        return $"\nNAME test\nFREQUENCY 900\nGAIN {gain}\nTILT ELECTRICAL\nHORIZONTAL 36\n{cut}\nVERTICAL 36\n{cut}\n";
    }

    public static IReadOnlyList<PlanWall> Walls(this ImportedPlan imported, int level = 0) =>
        imported.Plan.Floors.Single(floor => floor.Level == level).Walls ?? [];

    public static double LengthM(this IEnumerable<PlanWall> walls) =>
        walls.Sum(wall => double.Hypot(wall.To[0] - wall.From[0], wall.To[1] - wall.From[1]));

    public static Bounds Extent(this IEnumerable<PlanWall> walls) =>
        Bounds.Around(walls.SelectMany(wall => new[] { wall.From, wall.To }))!;

    /// <summary>The walls that a straight line crosses, by the textbook test of sides.</summary>
    public static List<PlanWall> Crossed(this IEnumerable<PlanWall> walls, double[] from, double[] to)
    {
        static bool IsLeft(double[] a, double[] b, double[] point) =>
            (b[0] - a[0]) * (point[1] - a[1]) > (b[1] - a[1]) * (point[0] - a[0]);

        return
        [
            .. walls.Where(wall =>
                IsLeft(from, to, wall.From) != IsLeft(from, to, wall.To)
                && IsLeft(wall.From, wall.To, from) != IsLeft(wall.From, wall.To, to)
            ),
        ];
    }

    /// <summary>The parts of <see cref="Ekahau"/>, with some collections replaced or added.</summary>
    public static IEnumerable<(string Name, string Text)> EkahauParts(params (string Name, string Items)[] changes) =>
        changes.Select(change => Collection(change.Name, change.Items)).Concat(Ekahau).DistinctBy(part => part.Name);

    public static ImportedPlan EkahauWith(params (string Name, string Items)[] changes) =>
        Read.Plan(Archives.Zip(EkahauParts(changes)));

    /// <summary>A white picture, as a PNG.</summary>
    public static byte[] Png(int width, int height) =>
        PlanImages.Paint(new(width, height), SkiaSharp.SKEncodedImageFormat.Png, 100, _ => { })!;

    public static (string Name, string Text) Collection(string name, string items) =>
        ($"{name}.json", $"{{\"{name}\": [{items}]}}");
}
