using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration.Spatial;

/// <summary>
/// Simple kriging of each transmitter's residuals from their nearest neighbours, for a document that has no learned
/// building.
/// </summary>
internal sealed class Kriging(SpatialCorrection correction) : ILocalCorrection
{
    public const int MaxReadings = 50_000;

    private const int Neighbours = 32;

    private readonly NearestPoints[] residuals = [.. correction.Transmitters.Select(one => Index(one, correction))];

    // These documents kept the survey's own z, which may be 0, or above its own floor.
    private readonly TransmitterFinder finder = new(correction.Transmitters)
    {
        IsHeightUnknown = z => z == 0 || correction.IsByLevel,
    };

    public LocalEstimate? At(ModelContext context)
    {
        var radio = finder.Find(context.Link);
        if (context.Link.RxPosition is { } at && radio != TransmitterFinder.None)
        {
            return At(
                radio,
                at.X,
                at.Y,
                correction.IsByLevel ? SurveyHeights.OnLevel(context.LevelOrGround(), 0) : at.Z
            );
        }

        context.Explanation?.Warn(
            WarningCodes.InputAssumed,
            "No local correction: it needs link.rxPosition, "
                + $"and a surveyed transmitter in its surveyed place as link.txId ({Names.Some(finder.Ids)})."
        );
        return null;
    }

    public ISiteCorrection For(string? txId, Position txPosition, double frequencyMhz) =>
        finder.Find(txId, txPosition, frequencyMhz) is not TransmitterFinder.None and var radio
            ? new OfTransmitter(this, radio, correction.IsByLevel)
            : new ConstantCorrection(0);

    private static NearestPoints Index(SurveyedTransmitter transmitter, SpatialCorrection correction) =>
        new(
            transmitter
                .Residuals.Chunk(4)
                .Select(four => new Sample(four[0], four[1], four[2] * correction.HeightWeight, four[3]))
        );

    /// <summary>Solves the kriging equations by a Cholesky factorisation, one row at a time, on the stack.</summary>
    private static LocalEstimate Solve(in Sample point, ReadOnlySpan<Sample> near, double rangeM, double share)
    {
        Span<double> factor = stackalloc double[near.Length * near.Length];
        Span<double> toPoint = stackalloc double[near.Length];
        Span<double> residuals = stackalloc double[near.Length];
        var correctionDb = 0.0;
        var explained = 0.0;
        for (var i = 0; i < near.Length; i++)
        {
            var row = factor.Slice(i * near.Length, i + 1);
            for (var j = 0; j < i; j++)
            {
                var above = factor.Slice(j * near.Length, j + 1);
                row[j] = (Covariance(near[i], near[j]) - Estimate.Dot(row[..j], above)) / above[j];
            }

            row[i] = Math.Sqrt(1 - Estimate.Dot(row[..i], row));
            toPoint[i] = (Covariance(near[i], point) - Estimate.Dot(row[..i], toPoint)) / row[i];
            residuals[i] = (near[i].Value - Estimate.Dot(row[..i], residuals)) / row[i];
            correctionDb += toPoint[i] * residuals[i];
            explained += toPoint[i] * toPoint[i];
        }

        return new LocalEstimate(correctionDb, 1 - explained);

        double Covariance(in Sample a, in Sample b) => share * Math.Exp(-Math.Sqrt(a.SquaredDistance(b)) / rangeM);
    }

    private LocalEstimate At(int radio, double x, double y, double z)
    {
        var point = new Sample(x, y, z * correction.HeightWeight, 0);
        Span<Sample> near = stackalloc Sample[Neighbours];
        return Solve(point, near[..residuals[radio].Find(point, near)], correction.RangeM, correction.CorrelatedShare);
    }

    private sealed class OfTransmitter(Kriging kriging, int radio, bool isByLevel) : ISiteCorrection
    {
        public double MedianDb(double x, double y, double z) =>
            kriging
                .At(
                    radio,
                    x,
                    y,
                    isByLevel ? SurveyHeights.OnLevel((int)Math.Floor(z / CommonTerms.DefaultStoreyM), 0) : z
                )
                .CorrectionDb;
    }
}
