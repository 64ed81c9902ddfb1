using System.Numerics;
using System.Text.Json;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>One floor of a project: an image, in pixels with y down, and what is drawn on it.</summary>
internal sealed record EkahauSheet(PlanFloor Floor, double MetresPerPixel, double HeightPixels)
{
    private Complex turn = Complex.One;
    private Complex shift;

    public List<PlanWall> Walls { get; } = [];

    public List<PlanArea> Areas { get; } = [];

    /// <summary>The bearing in the plan of the image's top, in degrees clockwise.</summary>
    public double UpDeg => -double.RadiansToDegrees(turn.Phase);

    public double[]? ToMetres(JsonElement pixel) =>
        pixel.Number("x") is { } x
        && pixel.Number("y") is { } y
        && (turn * new Complex(x, HeightPixels - y) * MetresPerPixel) + shift is var at
            ? ImportJob.Point(at.Real, at.Imaginary)
            : null;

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
        turn = product.Magnitude > 0.01 ? product / product.Magnitude : Complex.One;
        shift = wanted - (turn * own);
    }
}
