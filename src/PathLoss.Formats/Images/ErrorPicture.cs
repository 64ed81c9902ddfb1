using NetTopologySuite.Geometries;
using PathLoss.Plans;
using PathLoss.Surveys;
using PathLoss.Text;
using PathLoss.Validation;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>A model's error at each surveyed place, in 3 dB steps (Seidel and Rappaport 1992, §V).</summary>
public static class ErrorPicture
{
    private const double StepDb = 3;
    private const int MaxSites = 3000;
    private const int MaxTransmitters = 500;

    /// <summary>Draws the error of the best model on one floor, as a PNG.</summary>
    /// <param name="plan">The plan that the survey was evaluated on.</param>
    /// <param name="evaluation">The evaluation.</param>
    /// <param name="level">The floor. Default: the one with the most readings.</param>
    /// <exception cref="InputException">The floor has no reading.</exception>
    public static byte[] Draw(Plan plan, SurveyEvaluation evaluation, int? level = null)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(evaluation);
        if (evaluation is not { Models: [var score, ..], Ends.Count: > 0 })
        {
            throw new InputException("plan", "A picture needs a survey that a model was scored on, with its plan.");
        }

        var all = evaluation.Ends.Zip(score.ErrorsDb, (ends, errorDb) =>
            (ends.Transmitter, At: ends.Receiver, errorDb)
        );
        level ??= all.CountBy(point => point.At.Level ?? 0).MaxBy(pair => pair.Value).Key;
        var points = all.Where(point => (point.At.Level ?? 0) == level && double.IsFinite(point.errorDb)).ToList();
        if (points.Count == 0)
        {
            throw new InputException("level", $"The survey has no reading on level {level}.");
        }

        var floor = plan.Floors.FirstOrDefault(one => one.Level == level) ?? new PlanFloor { Level = level.Value };
        var extent = PlanFigure.ExtentOf(floor, points.Select(point => (point.At.X, point.At.Y)));
        var legend = Legend.Stepped("Predicted − measured loss (dB)", 4.5 * StepDb, StepDb, 11, Diverging) with
        {
            Missing = new(Unknown, "not surveyed"),
        };

        // Readings at one place, from any transmitter, are shown by their mean.
        var binM = points.Count > MaxSites ? Math.Sqrt(extent.Area / MaxSites) : extent.MaxExtent / 200;
        var sites = points
            .GroupBy(point => (Math.Round(point.At.X / binM), Math.Round(point.At.Y / binM)))
            .Select(site => new Site(
                site.Average(p => p.At.X),
                site.Average(p => p.At.Y),
                site.Average(p => p.errorDb)
            ))
            .ToList();
        var radios = points
            .Select(point => point.Transmitter)
            .Select(one => new Marker(one.X, one.Y, one.Level == level));
        var figure = new PlanFigure(floor, extent)
        {
            Heatmap = new Heatmap(legend, Patches(sites, extent).Nearest),
            Dots = sites.ConvertAll(site => new Dot(site.X, site.Y, legend.ColourOf(site.ErrorDb))),
            DotRadius = sites.Count > 400 ? 3 : 6,
            Markers = [.. radios.Distinct().OrderByDescending(marker => marker.IsOnThisLevel).Take(MaxTransmitters)],
        };
        return PlanSheet.Draw(
            figure,
            $"Prediction error, {PlanSheet.NameOf(floor)}",
            $"{Names.Shorten(score.Model)} · whole survey: bias {Number(Math.Round(score.BiasDb, 1))} dB and RMSE "
                + $"{Number(Math.Round(score.RmseDb, 1))} dB · {Names.Count(points.Count, "reading")} on this level",
            "Each patch has the mean error of its nearest surveyed place. "
                + "Orange: the model is pessimistic. Blue: optimistic."
                + (score.OutsideValidityShare > 0.5 ? " The model is outside its validity." : "")
        );
    }

    /// <summary>Each point takes the error of the nearest site, if that is about as near as sites are apart.</summary>
    private static Raster Patches(List<Site> sites, Envelope extent)
    {
        const int Side = 1300;
        var stepM = extent.MaxExtent / Side;
        var columns = (int)(extent.Width / stepM) + 1;
        var rows = (int)(extent.Height / stepM) + 1;
        var reach = (int)Math.Min(Math.Sqrt(0.8 * columns * rows / sites.Count) + 1, 150);
        var errors = Enumerable.Repeat(float.NaN, columns * rows).ToArray();
        var nearest = Enumerable.Repeat(reach * reach, errors.Length).ToArray();
        foreach (var site in sites)
        {
            var x = (int)((site.X - extent.MinX) / stepM);
            var y = (int)((site.Y - extent.MinY) / stepM);
            for (var row = Math.Max(y - reach, 0); row < Math.Min(y + reach, rows); row++)
            {
                for (var column = Math.Max(x - reach, 0); column < Math.Min(x + reach, columns); column++)
                {
                    var squared = ((column - x) * (column - x)) + ((row - y) * (row - y));
                    if (squared < nearest[(row * columns) + column])
                    {
                        nearest[(row * columns) + column] = squared;
                        errors[(row * columns) + column] = site.ErrorDb;
                    }
                }
            }
        }

        return new Raster(extent.MinX, extent.MinY, stepM, columns, errors);
    }

    private sealed record Site(double X, double Y, float ErrorDb);
}
