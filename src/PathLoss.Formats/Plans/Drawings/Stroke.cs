using NetTopologySuite.Geometries;
using PathLoss.Materials;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>A straight piece of a drawing, in a catalogue material.</summary>
internal readonly record struct Stroke(Point2 From, Point2 To, string Material)
{
    /// <summary>Lines nearer than this are one line, and a length below it is none.</summary>
    public const double HairM = 0.005;

    private const double ParallelSine = 0.05;

    /// <summary>For a centre line, how far apart its faces are; 0 for a line as it was drawn.</summary>
    public double ThicknessM { get; init; }

    public bool IsCentre => ThicknessM > HairM;

    public double Length => (To - From).Length();

    public Point2 Direction => (To - From) * (1 / Length);

    public Point2 Middle => (From + To) * 0.5;

    public Envelope Box => new(From.X, To.X, From.Y, To.Y);

    /// <summary>
    /// Of materials side by side, the one that the wall is taken to be: a lining adds little to concrete.
    /// </summary>
    public static string Heaviest(IEnumerable<string> materials) =>
        materials.MaxBy(material => MaterialCatalogue.Find(material)?.InBuildingLossDb)!;

    public bool IsParallelTo(Stroke other) => Math.Abs(Direction.Cross(other.Direction)) <= ParallelSine;

    /// <summary>How far along this line a point is.</summary>
    public double Along(Point2 point) => (point - From).Dot(Direction);

    /// <summary>How far to the left of this line a point is.</summary>
    public double Across(Point2 point) => Direction.Cross(point - From);

    public Point2 At(double along, double across = 0) =>
        From + (Direction * along) + (new Point2(-Direction.Y, Direction.X) * across);

    public double DistanceTo(Point2 point) => (point - At(Math.Clamp(Along(point), 0, Length))).Length();

    /// <summary>The part inside a box, if there is one (Liang and Barsky 1984).</summary>
    public Stroke? Inside(Envelope box)
    {
        static (double In, double Out) Between(double from, double step, double min, double max) =>
            step > 0 ? ((min - from) / step, (max - from) / step)
            : step < 0 ? ((max - from) / step, (min - from) / step)
            : (0, from >= min && from <= max ? 1 : 0);

        var step = To - From;
        var x = Between(From.X, step.X, box.MinX, box.MaxX);
        var y = Between(From.Y, step.Y, box.MinY, box.MaxY);
        var start = Math.Max(0, Math.Max(x.In, y.In));
        var end = Math.Min(1, Math.Min(x.Out, y.Out));
        return start < end ? this with { From = From + (step * start), To = From + (step * end) } : null;
    }

    /// <summary>The stretch of this line that another runs beside, if it does.</summary>
    public Stretch? Beside(Stroke other)
    {
        if (!IsParallelTo(other))
        {
            return null;
        }

        var from = Along(other.From);
        var to = Along(other.To);
        var start = Math.Max(Math.Min(from, to), 0);
        var end = Math.Min(Math.Max(from, to), Length);
        var atStart = double.Lerp(Across(other.From), Across(other.To), (start - from) / (to - from));
        var atEnd = double.Lerp(Across(other.From), Across(other.To), (end - from) / (to - from));
        return end > start
            ? new Stretch(start, end, (atStart + atEnd) / 2, Math.Max(Math.Abs(atStart), Math.Abs(atEnd)))
            : null;
    }
}

/// <summary>
/// Where along a line another runs beside it, how far to its left on average, and how far off at most.
/// </summary>
internal readonly record struct Stretch(double Start, double End, double Offset, double Widest)
{
    public double Length => End - Start;

    public bool Holds(double along) => Start < along && along < End;
}
