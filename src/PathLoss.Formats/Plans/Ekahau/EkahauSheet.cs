using System.Numerics;
using System.Text.Json;
using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>One floor of a project: an image, in pixels with y down, and what is drawn on it.</summary>
internal sealed class EkahauSheet(PlanFloor floor, JsonElement plan, double metresPerPixel)
{
    private readonly double heightPixels = plan.Number("height") ?? 0;
    private Placement placement = Placement.Identity;

    public PlanFloor Floor => floor;

    /// <summary>A drawing that came as vectors has a bitmap of itself too.</summary>
    public string? ImageId => plan.Text("bitmapImageId") ?? plan.Text("imageId");

    public List<PlanWall> Walls { get; } = [];

    public List<PlanArea> Areas { get; } = [];

    public List<PlanZone> Zones { get; } = [];

    public List<PlanPolygon> Holes { get; } = [];

    public Sheet Sheet =>
        new(floor.Name ?? "", (plan.Positive("width") ?? 0) * metresPerPixel, heightPixels * metresPerPixel, placement)
        {
            Crop =
                (plan.Positive("cropMaxX"), plan.Positive("cropMaxY")) is ({ } right, { } bottom)
                && OnSheet(plan.Number("cropMinX") ?? 0, plan.Number("cropMinY") ?? 0) is var one
                && OnSheet(right, bottom) is var other
                    ? new Envelope(one.X, other.X, one.Y, other.Y)
                    : null,
        };

    public double[]? ToMetres(JsonElement pixel) =>
        pixel.Number("x") is { } x && pixel.Number("y") is { } y ? placement.Apply(OnSheet(x, y)).ToPlan() : null;

    public List<double[]> CornersOf(JsonElement area) => Polygons.Whole(area.Items("area").Select(ToMetres));

    /// <summary>Takes the turn and shift that bring some places nearest to others, by least squares.</summary>
    public void Align(List<(Complex Own, Complex Wanted)> places)
    {
        if (places.Count == 0)
        {
            return;
        }

        Complex Mean(Func<(Complex Own, Complex Wanted), Complex> of) =>
            places.Select(of).Aggregate(Complex.Add) / places.Count;

        var own = Mean(place => place.Own);
        var wanted = Mean(place => place.Wanted);
        var product = Mean(place => (place.Wanted - wanted) * Complex.Conjugate(place.Own - own));
        var turn = product.Magnitude > 0.01 ? product / product.Magnitude : Complex.One;
        var shift = wanted - (turn * own);
        placement = Placement.Turned(double.RadiansToDegrees(turn.Phase), new Point2(shift.Real, shift.Imaginary));
    }

    private Point2 OnSheet(double x, double y) => new Point2(x, heightPixels - y) * metresPerPixel;
}
