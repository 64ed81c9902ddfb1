using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Text;
using PathLoss.Validation;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>
/// What a spatial calibration learned of a building, so that a planner sees the wall that nobody drew.
/// </summary>
public static class LearnedLossPicture
{
    private const int Classes = 9;
    private const int MaxDots = 3000;
    private const int MaxTransmitters = 500;

    /// <summary>So that a survey which found next to nothing does not look as if it found much.</summary>
    private const double LeastStepDbPerM = 0.1;

    /// <summary>Draws the loss that the fitted terms do not explain over one floor, as a PNG.</summary>
    /// <param name="plan">The plan that the survey was made on.</param>
    /// <param name="result">A calibration with `spatial`.</param>
    /// <param name="level">The floor. Default: the one with the most readings.</param>
    /// <exception cref="InputException">Nothing was learned on that floor.</exception>
    public static byte[] Draw(Plan plan, CalibrationResult result, int? level = null)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(result);
        var readings = result.Fitted.Select(fitted => fitted.Reading).ToLookup(reading => reading.Floor?.Level ?? 0);
        level ??= readings.MaxBy(group => group.Count())?.Key ?? 0;
        var floor = plan.Floors.FirstOrDefault(one => one.Level == level)
            ?? throw new InputException("level", $"The plan has no level {level}.");
        var elevationM = ElevationM(plan, floor.Level);
        var learned = result.Model.LearnedLossAt(elevationM + (floor.HeightM / 2))
            ?? throw new InputException(
                result.Model.Spatial is null ? "spatial" : "level",
                $"The calibration learned nothing of level {level}. That takes spatial=true, and enough readings on "
                    + "that level with the positions of both ends."
            );
        var places = readings[floor.Level].Select(reading => reading.Link.RxPosition).OfType<Position>().ToList();
        var extent = PlanFigure.ExtentOf(floor, places.Select(place => (place.X, place.Y)));
        var field = new Raster(learned.MinX, learned.MinY, learned.CellM, learned.Columns, learned.DbPerM);
        var dots = places.Select(place => new Dot(place.X, place.Y, Ink)).Distinct().ToList();
        var radios = result
            .Fitted.Select(fitted => fitted.Reading.Link.TxPosition)
            .OfType<Position>()
            .Select(at => new Marker(at.X, at.Y, at.Z >= elevationM && at.Z <= elevationM + floor.HeightM));
        var figure = new PlanFigure(floor, extent)
        {
            Heatmap = new Heatmap(Scale(learned), (x, y) => field.Covers(x, y) ? field.Between(x, y) : float.NaN),
            Dots = dots.Count <= MaxDots ? dots : [],
            DotRadius = 1.2f,
            Markers = [.. radios.Distinct().Take(MaxTransmitters)],
        };
        return PlanSheet.Draw(
            figure,
            $"Loss that the plan does not explain, {PlanSheet.NameOf(floor)}",
            $"{Names.Shorten(result.Model.Id)} · learned from {Names.Count(result.RowsUsed, "reading")}",
            "Orange: more loss than the drawn walls give, as from a wall or clutter that nobody drew. "
                + "Blue: less, as from a wall that is lighter than drawn, or a corridor. Dots are surveyed places."
        );
    }

    private static Legend Scale(LearnedLoss learned)
    {
        var sizes = learned.DbPerM.Where(float.IsFinite).Select(Math.Abs).DefaultIfEmpty().Order().ToList();
        var step = Steps.AtMost(Math.Max(sizes[sizes.Count * 99 / 100] / 2.5, LeastStepDbPerM));
        return Legend.Stepped(
            "Further loss (dB per metre)",
            ((Classes / 2) - 0.5) * step,
            step,
            Classes,
            Diverging
        ) with
        {
            Missing = new(Unknown, "no link passed here"),
        };
    }

    /// <summary>The height of a floor above level 0. A level that the plan leaves out has the default height.</summary>
    private static double ElevationM(Plan plan, int level) =>
        Math.Sign(level)
        * Enumerable
            .Range(Math.Min(level, 0), Math.Abs(level))
            .Sum(between => (plan.Floors.FirstOrDefault(floor => floor.Level == between) ?? new PlanFloor()).HeightM);
}
