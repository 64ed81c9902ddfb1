using System.Text.Json;
using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans;

namespace PathLoss.Testing;

/// <summary>How well one storey's walls agree with the truth, by length.</summary>
internal sealed record StoreyScore(string Storey, double Precision, double Recall);

/// <summary>Scores a sample model against the centre lines that IfcOpenShell finds in a cut at 1.2 m.</summary>
internal static class IfcTruth
{
    private const double CutM = 1.2;
    private const double ToleranceM = 0.1;
    private const double StepM = 0.02;

    public static string ModelIn(string folder) => Directory.GetFiles(folder, "model.*").Single();

    /// <summary>A storey that has no elevation of its own is compared with the ground floor.</summary>
    public static List<StoreyScore> Score(string folder)
    {
        var floors = PlanImporter.Import(Formats.Files.UserFile.Load(ModelIn(folder))).Plan.Floors;
        using var truth = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, "truth.json")));
        return [.. truth.RootElement.GetProperty("storeys").EnumerateArray().Select(Of)];

        StoreyScore Of(JsonElement storey)
        {
            var name = storey.GetProperty("name").GetString()!;
            var floor =
                storey.GetProperty("elevationAttribute").ValueKind == JsonValueKind.Null
                    ? floors.Single(floor => floor.Level == 0)
                    : floors.Single(floor => floor.Name == name);
            var found = floor
                .Walls!.Where(wall => (wall.BottomM ?? 0) <= CutM && (wall.TopM ?? floor.HeightM) > CutM)
                .Select(wall => new LineSegment(wall.From[0], wall.From[1], wall.To[0], wall.To[1]))
                .ToList();
            var expected = storey
                .GetProperty("cutWalls")
                .Deserialize<List<double[]>>()!
                .ConvertAll(wall => new LineSegment(wall[0], wall[1], wall[2], wall[3]));
            return new StoreyScore(name, ShareNear(found, expected), ShareNear(expected, found));
        }
    }

    private static double ShareNear(List<LineSegment> lines, List<LineSegment> others)
    {
        double LengthNear(LineSegment line)
        {
            var near = others.FindAll(other => other.Distance(line) <= ToleranceM);
            var steps = (int)(line.Length / StepM) + 1;
            var points = Enumerable.Range(0, steps).Select(i => line.PointAlong((i + 0.5) / steps));
            return points.Count(point => near.Exists(other => other.Distance(point) <= ToleranceM))
                * line.Length
                / steps;
        }

        return lines.Count == 0 ? 1 : lines.Sum(LengthNear) / lines.Sum(line => line.Length);
    }
}
