using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>
/// One floor of a planning tool's design: a rectangle, usually of an image, and where it lies in the building.
/// </summary>
/// <param name="Name">The floor's name.</param>
/// <param name="WidthM">The rectangle's width.</param>
/// <param name="DepthM">Its depth; 0 where that is not known.</param>
/// <param name="Placement">From metres above and right of its lower left corner, to the plan.</param>
internal sealed record Sheet(string Name, double WidthM, double DepthM, Placement Placement)
{
    /// <summary>Walls that enclose less of a sheet than this are a room or two, not the building.</summary>
    private const double LeastEnclosedShare = 0.15;

    /// <summary>With more of the design than this outside its walls, the building goes on beyond them.</summary>
    private const double MostOutsideShare = 0.34;

    /// <summary>The part of the rectangle that is the floor, where the tool has cropped it.</summary>
    public Envelope? Crop { get; init; }

    /// <summary>A bearing on the sheet as one in the plan, both clockwise from the top.</summary>
    public double BearingDeg(double onSheetDeg) => (Math.Round(onSheetDeg - Placement.RotationDeg, 1) % 360) + 0.0;

    /// <summary>
    /// In a planning tool the whole sheet is floor, however few walls are drawn on it. Where the walls plainly are not
    /// the building's, the sheet is stated as the outline, so that none is inferred from them.
    /// </summary>
    public PlanFloor WithOutline(PlanFloor floor, IEnumerable<Transmitter> radios, ImportJob job)
    {
        var box = Crop ?? new Envelope(0, WidthM, 0, DepthM);
        if (floor.Outline is not null || box.MinExtent < 1)
        {
            return floor;
        }

        Point2 OnSheet(double[] point) => Placement.Undo(new Point2(point[0], point[1]));
        var walls = (floor.Walls ?? []).Where(wall => wall.TopM is null or >= 2);
        var footprint = new WallFootprint(
            walls.Select(wall => new Stroke(OnSheet(wall.From), OnSheet(wall.To), "")),
            box
        );
        var places = radios.Where(radio => radio.Level == floor.Level).Select(radio => OnSheet([radio.X, radio.Y]));
        var outside = places.Select(place => footprint.IsNear(place) ? 0.0 : 1).DefaultIfEmpty().Average();
        if (footprint.Share >= LeastEnclosedShare && outside <= MostOutsideShare)
        {
            return floor;
        }

        job.Assume(
            $"The walls of the floor {Names.Quote(Name)} do not enclose it, so its outline is its whole sheet, "
                + $"{box.Width:0.#} by {box.Height:0.#} m. If the building is smaller, change the outline."
        );
        var corners = Polygons.Corners(box).ConvertAll(corner => Placement.Apply(new(corner[0], corner[1])).ToPlan());
        return floor with { Outline = [new PlanPolygon { Points = corners }] };
    }
}
