using PathLoss.Rays;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>A straight piece of a drawing, with its layer or, once that is chosen, its material.</summary>
internal readonly record struct Stroke(Point2 From, Point2 To, string Tag)
{
    public double Length => (To - From).Length();

    public Point2 Direction => (To - From) * (1 / Length);

    public NetTopologySuite.Geometries.Envelope Envelope(double margin) =>
        new(
            Math.Min(From.X, To.X) - margin,
            Math.Max(From.X, To.X) + margin,
            Math.Min(From.Y, To.Y) - margin,
            Math.Max(From.Y, To.Y) + margin
        );

    public double DistanceTo(Point2 point) =>
        (point - From - (Direction * Math.Clamp((point - From).Dot(Direction), 0, Length))).Length();
}
