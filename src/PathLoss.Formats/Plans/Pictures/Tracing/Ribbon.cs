using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>What a cut across a ribbon meets.</summary>
/// <param name="Style">How it is drawn.</param>
/// <param name="ThicknessM">From the outside of one face to the outside of the other.</param>
/// <param name="PenM">The width of each face's line; the whole thickness where it is one stroke.</param>
/// <param name="Tone">The contrast of the faces.</param>
/// <param name="Fill">The mean contrast between them.</param>
internal sealed record Section(WallStyle Style, double ThicknessM, double PenM, double Tone, double Fill)
{
    public bool HasTwoLines => PenM < ThicknessM;

    /// <summary>
    /// Whether some depths between the faces are much darker than others, as where further lines run.
    /// </summary>
    public bool IsLayered { get; init; }

    /// <summary>A wide pair with no even filling is often two lines that only happen to run side by side.</summary>
    public bool IsDoubtful => WallM > 0.4 && (Style == WallStyle.DoubleLine || IsLayered);

    /// <summary>The mean contrast right across, which blurring and reducing a picture hardly change.</summary>
    public double Density => HasTwoLines ? Fill + ((Tone - Fill) * Math.Min(2 * PenM / ThicknessM, 1)) : Tone;

    /// <summary>All the ink that a cut meets.</summary>
    public double Weight => Density * ThicknessM;

    /// <summary>The thickness of the wall itself: a face is the middle of its line.</summary>
    public double WallM => HasTwoLines ? ThicknessM - PenM : ThicknessM;

    /// <summary>How far from the centre line a face is surely ink.</summary>
    public double FaceOffsetM(double grainM) => Math.Max((ThicknessM - (HasTwoLines ? PenM : 2 * grainM)) / 2, 0);
}

/// <summary>A straight strip of a picture that looks the same all along, and may be a wall.</summary>
internal sealed record Ribbon(Point2 From, Point2 Direction, double LengthM, Section Section)
{
    // Chords of one curved wall differ by this much.
    private const double ParallelSine = 0.26;

    /// <summary>The share of its length along which both faces are drawn.</summary>
    public double Unbroken { get; init; } = 1;

    public Point2 To => At(LengthM);

    public Point2 Middle => At(LengthM / 2);

    public double ThicknessM => Section.ThicknessM;

    public WallStyle Style => Section.Style;

    public Point2 At(double alongM, double acrossM = 0) =>
        From + (Direction * alongM) + (new Point2(-Direction.Y, Direction.X) * acrossM);

    public double Along(Point2 point) => (point - From).Dot(Direction);

    public double Across(Point2 point) => Direction.Cross(point - From);

    public double DistanceTo(Point2 point) => (point - At(Math.Clamp(Along(point), 0, LengthM))).Length();

    public bool IsParallelTo(Ribbon other) => Math.Abs(Direction.Cross(other.Direction)) < ParallelSine;

    public Ribbon Part(double startM, double endM) => this with { From = At(startM), LengthM = endM - startM };

    public Ribbon Reversed() => this with { From = To, Direction = Direction * -1 };

    /// <summary>Where another ribbon's ends fall along this one, in order.</summary>
    public (double StartM, double EndM) SpanOf(Ribbon other) =>
        (Math.Min(Along(other.From), Along(other.To)), Math.Max(Along(other.From), Along(other.To)));
}
