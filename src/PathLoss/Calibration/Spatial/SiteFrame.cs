using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration.Spatial;

/// <summary>A point in metres from the south-west corner of the surveyed area, and its storey.</summary>
internal readonly record struct SitePoint(double X, double Y, double Z, int Storey);

/// <summary>The ends of a link, and the index of its transmitter: negative for one that was not surveyed.</summary>
internal readonly record struct SiteLink(SitePoint? Tx, SitePoint Rx, int Radio);

/// <summary>The surveyed area and its storeys.</summary>
internal sealed class SiteFrame
{
    // Transmitters further outside the readings than this share of their extent do not widen the area.
    private const double MarginShare = 0.25;

    private readonly double[] storeysM;

    public SiteFrame(IReadOnlyList<SurveyedTransmitter> transmitters, IReadOnlyList<double> storeysM)
    {
        this.storeysM = [.. storeysM];
        (MinX, WidthM) = Span(transmitters, axis: 0);
        (MinY, DepthM) = Span(transmitters, axis: 1);
    }

    public double MinX { get; }

    public double MinY { get; }

    public double WidthM { get; }

    public double DepthM { get; }

    public double ExtentM => Math.Max(WidthM, DepthM);

    public int StoreyCount => storeysM.Length - 1;

    public SitePoint At(double x, double y, double z) => new(x - MinX, y - MinY, z, StoreyOf(z));

    public SitePoint? At(Position? position) => position is null ? null : At(position.X, position.Y, position.Z);

    /// <summary>
    /// Counted from the lowest surveyed one. Above and below the survey, storeys have the usual height.
    /// </summary>
    public int StoreyOf(double z)
    {
        if (z < storeysM[0])
        {
            return (int)Math.Floor((z - storeysM[0]) / CommonTerms.DefaultStoreyM);
        }

        var storey = 0;
        while (storey < StoreyCount && z >= storeysM[storey + 1])
        {
            storey++;
        }

        return storey < StoreyCount ? storey : storey + (int)((z - storeysM[^1]) / CommonTerms.DefaultStoreyM);
    }

    /// <summary>How far a point is outside the surveyed area.</summary>
    public double OutsideM(in SitePoint point) =>
        Math.Max(Math.Max(Math.Max(-point.X, point.X - WidthM), Math.Max(-point.Y, point.Y - DepthM)), 0);

    private static (double Min, double LengthM) Span(IReadOnlyList<SurveyedTransmitter> transmitters, int axis)
    {
        IEnumerable<double> Along(int wanted) =>
            transmitters.SelectMany(one => one.Residuals.Where((_, i) => i % 4 == wanted)).DefaultIfEmpty();

        var marginM = MarginShare * Math.Max(Along(0).Max() - Along(0).Min(), Along(1).Max() - Along(1).Min());
        var min = Along(axis).Min();
        var max = Along(axis).Max();
        var near = transmitters
            .Select(one => one.Position)
            .OfType<Position>()
            .Select(position => Math.Clamp(axis == 0 ? position.X : position.Y, min - marginM, max + marginM))
            .Concat([min, max])
            .ToList();
        return (near.Min(), near.Max() - near.Min());
    }
}
