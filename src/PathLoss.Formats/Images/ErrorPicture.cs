using PathLoss.Calibration.Spatial;
using PathLoss.Plans;
using PathLoss.Surveys;
using PathLoss.Text;
using PathLoss.Validation;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>
/// A model's error at each surveyed point of one floor, in 3 dB steps (Seidel and Rappaport 1992, §V).
/// </summary>
public static class ErrorPicture
{
    private const double StepDb = 3;
    private const int MaxSites = 3000;

    /// <summary>The best model's error as PNG, on a level or else on the one with the most readings.</summary>
    public static byte[] Draw(Plan plan, SurveyEvaluation evaluation, int? wantedLevel = null)
    {
        var score = evaluation.Models[0];
        var points = evaluation
            .Ends.Select((ends, i) => (ends.Transmitter, At: ends.Receiver, ErrorDb: score.ErrorsDb[i]))
            .ToList();
        var level = wantedLevel ?? points.CountBy(point => point.At.Level ?? 0).MaxBy(pair => pair.Value).Key;
        points.RemoveAll(point => point.At.Level != level);
        if (points.Count == 0)
        {
            throw new InputException("level", $"The survey has no reading on level {level}.");
        }

        var floor = plan.Floors.FirstOrDefault(candidate => candidate.Level == level) ?? new PlanFloor();
        var extent = Bounds.Around(
            Bounds.PointsOf(floor).Concat(points.Select(point => new[] { point.At.X, point.At.Y }))
        )!;
        var marginM = 0.5 + (0.02 * Math.Max(extent.WidthM, extent.DepthM));
        var bounds = new Bounds
        {
            MinX = extent.MinX - marginM,
            MinY = extent.MinY - marginM,
            MaxX = extent.MaxX + marginM,
            MaxY = extent.MaxY + marginM,
        };
        var legend = Palettes.Stepped("Predicted − measured loss (dB)", 4.5 * StepDb, StepDb, 11, Palettes.Diverging);
        using var sheet = new PlanSheet(bounds, legend.Swatches.Count);

        // Readings at one place, from any transmitter, are shown by their mean.
        var binM = points.Count > MaxSites ? Math.Sqrt(bounds.WidthM * bounds.DepthM / MaxSites) : marginM / 4;
        var sites = points
            .GroupBy(point => (Math.Round(point.At.X / binM), Math.Round(point.At.Y / binM)))
            .Select(site =>
                (
                    At: sheet.At(site.Average(point => point.At.X), site.Average(point => point.At.Y)),
                    ErrorDb: site.Average(point => point.ErrorDb)
                )
            )
            .ToList();
        Shade(sheet, sites, legend);
        sheet.Walls(floor);
        sites.ForEach(site => sheet.Dot(site.At, legend.ColourOf(site.ErrorDb), sites.Count > 400 ? 3 : 6));
        foreach (
            var radio in points
                .Select(point => point.Transmitter)
                .Distinct()
                .OrderBy(radio => radio.Level == level)
                .Take(500)
        )
        {
            sheet.Transmitter(sheet.At(radio.X, radio.Y), radio.Level == level);
        }

        var overall = FormattableString
            .Invariant($"bias {score.BiasDb:0.0} dB and RMSE {score.RmseDb:0.0} dB")
            .Replace('-', '−');
        sheet.Title(
            $"Prediction error, level {level}",
            $"{score.Model} · whole survey: {overall} · {Names.Count(points.Count, "reading")} on this level",
            "Each patch has the mean error of its nearest surveyed place; grey is not surveyed. "
                + "Orange: the model is pessimistic. Blue: optimistic."
                + (score.OutsideValidityShare > 0.5 ? " The model is outside its validity." : "")
        );
        return sheet.Finish(legend);
    }

    private static void Shade(PlanSheet sheet, List<(SKPoint At, float ErrorDb)> sites, Legend legend)
    {
        var index = new NearestPoints(sites.Select(site => new Sample(site.At.X, site.At.Y, 0, site.ErrorDb)));
        var map = sheet.Map;
        var reachSquared = Math.Min(0.8 * map.Width * map.Height / sites.Count, 150 * 150);
        var nearest = new Sample[1];
        sheet.Shade(
            (east, north) =>
            {
                var pixel = new Sample(map.Left + (east * map.Width), map.Bottom - (north * map.Height), 0, 0);
                index.Find(pixel, nearest);
                var isNear = nearest[0].SquaredDistance(pixel) <= reachSquared;
                return legend.ColourOf(isNear ? (float)nearest[0].ResidualDb : float.NaN);
            }
        );
    }
}
