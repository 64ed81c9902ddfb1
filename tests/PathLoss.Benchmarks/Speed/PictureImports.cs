using PathLoss.Formats.Plans;
using PathLoss.Testing.Drawings;
using SkiaSharp;

namespace PathLoss.Benchmarks.Speed;

/// <summary>How well and how fast walls are traced: on published plans, and on generated ones in each style.</summary>
internal static class PictureImports
{
    private const int DrawingsOfAStyle = 6;

    public static IEnumerable<Figure> Measure() => Generated().Concat(Published());

    private static IEnumerable<Figure> Published()
    {
        var scores = new List<double>();
        foreach (
            var folder in Directory.GetDirectories(Path.Combine(SampleFiles.Folder, "plans", "images"), "*-*").Order()
        )
        {
            var sample = PictureSample.Load(folder);
            var score = sample.Score(sample.Import());
            var seconds = Timing.Seconds(() => sample.Import(), runs: 3);
            scores.Add(score.F1);
            yield return new(
                $"tracing {Path.GetFileName(folder)}",
                $"{Describe(score)}, {seconds:0.0} s",
                "< 3 s",
                seconds < 3
            );
        }

        yield return new("mean F1 of those plans", $"{scores.Average():0.00}", "≥ 0.80", scores.Average() >= 0.8);
    }

    /// <summary>
    /// From 15 to 40 mm a pixel. Every second drawing is a skewed, noisy JPEG, and every third is turned.
    /// </summary>
    private static IEnumerable<Figure> Generated() =>
        from pen in Enum.GetValues<Pen>()
        let scores = Enumerable.Range(0, DrawingsOfAStyle).Select(i => Score(pen, i)).ToList()
        let mean = new WallScore(scores.Average(score => score.Precision), scores.Average(score => score.Recall))
        select new Figure(
            $"tracing {DrawingsOfAStyle} generated drawings, {Kebab.Of(pen)}",
            $"{Describe(mean)}, lowest F1 {scores.Min(score => score.F1):0.00}"
        );

    private static WallScore Score(Pen pen, int i)
    {
        var isScan = i % 2 == 0;
        var drawing = new PlanDrawing(new RandomBuilding(1000 + (10 * (int)pen) + i), pen)
        {
            PixelM = 0.015f + (0.005f * i),
            TurnDeg = (isScan ? 1.5f : 0) + (i % 3 == 1 ? 27 : 0),
            Noise = isScan ? 9 : 0,
        };
        var file = drawing.ToFile(isScan ? SKEncodedImageFormat.Jpeg : SKEncodedImageFormat.Png);
        var imported = PlanImporter.Import(new(file), new() { MetresPerPixel = drawing.PixelM });
        return WallScore.Of(PictureSample.WallsOf(imported), drawing.Walls, drawing.Openings);
    }

    private static string Describe(WallScore score) =>
        $"precision {score.Precision:0.00}, recall {score.Recall:0.00}, F1 {score.F1:0.00}";
}
