using System.Numerics;
using System.Text.Json;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans;
using SkiaSharp;

namespace PathLoss.Testing.Drawings;

/// <summary>A published floor plan, with the walls that its publishers traced, in pixels from the top left.</summary>
internal sealed record PictureSample(string Image, float MetresPerPixel, float[][] Walls, float[][] Openings)
{
    /// <summary>The part of the picture that they traced.</summary>
    public float[][] Region { get; init; } = [];

    public static PictureSample Load(string folder)
    {
        var json = File.ReadAllText(Path.Combine(folder, "truth.json"));
        var sample = JsonSerializer.Deserialize<PictureSample>(json, JsonSerializerOptions.Web)!;
        return sample with { Image = Path.Combine(folder, sample.Image) };
    }

    public static List<WallLine> WallsOf(ImportedPlan imported) =>
        [
            .. imported
                .Plan.Floors.SelectMany(floor => floor.Walls ?? [])
                .Select(wall => new WallLine(
                    new((float)wall.From[0], (float)wall.From[1]),
                    new((float)wall.To[0], (float)wall.To[1])
                )),
        ];

    public ImportedPlan Import() =>
        PlanImporter.Import(new(File.ReadAllBytes(Image)), new() { MetresPerPixel = MetresPerPixel });

    public WallScore Score(ImportedPlan imported)
    {
        var height = SKBitmap.DecodeBounds(Image).Height;
        Vector2 At(float[] pixels) => new Vector2(pixels[0], height - pixels[1]) * MetresPerPixel;
        List<WallLine> Lines(float[][] all) =>
            [.. all.Select(ends => new WallLine(At(ends), At(ends[2..]))).Where(line => line.LengthM > 0)];

        var ring = Region.Append(Region[0]).Select(At).Select(corner => new Coordinate(corner.X, corner.Y)).ToArray();
        bool IsSurveyed(Vector2 point) => PointLocation.IsInRing(new Coordinate(point.X, point.Y), ring);
        return WallScore.Of(WallsOf(imported), Lines(Walls), Lines(Openings), isSurveyed: IsSurveyed);
    }
}
