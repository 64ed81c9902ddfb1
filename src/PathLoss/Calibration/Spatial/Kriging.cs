using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration.Spatial;

/// <summary>A local correction, and the share of the residual variance that is left after it.</summary>
internal readonly record struct Kriged(double CorrectionDb, double VarianceShare);

/// <summary>Simple kriging of each transmitter's residuals from their nearest neighbours.</summary>
internal sealed class Kriging(SpatialCorrection correction)
{
    public const int MaxReadings = 50_000;
    public const int Neighbours = 32;

    private readonly Dictionary<string, NearestPoints> transmitters = correction
        .Transmitters.DistinctBy(transmitter => transmitter.TxId, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(tx => tx.TxId, tx => Index(tx, correction.HeightWeight), StringComparer.OrdinalIgnoreCase);

    public static Position OnLevel(Position position, Floor? floor) =>
        position with
        {
            Z = CommonTerms.DefaultStoreyM * (floor?.Level ?? 0),
        };

    public static NearestPoints Index(SurveyedTransmitter transmitter, double heightWeight) =>
        new(
            transmitter.Residuals.Chunk(4).Select(four => new Sample(four[0], four[1], four[2] * heightWeight, four[3]))
        );

    /// <summary>Solves the kriging equations by a Cholesky factorisation, one row at a time, on the stack.</summary>
    public static Kriged Solve(in Sample point, ReadOnlySpan<Sample> near, double rangeM, double share)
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
                row[j] = (Covariance(near[i], near[j]) - Dot(row[..j], above)) / above[j];
            }

            row[i] = Math.Sqrt(1 - Dot(row[..i], row));
            toPoint[i] = (Covariance(near[i], point) - Dot(row[..i], toPoint)) / row[i];
            residuals[i] = (near[i].ResidualDb - Dot(row[..i], residuals)) / row[i];
            correctionDb += toPoint[i] * residuals[i];
            explained += toPoint[i] * toPoint[i];
        }

        return new Kriged(correctionDb, 1 - explained);

        double Covariance(in Sample a, in Sample b) => share * Math.Exp(-Math.Sqrt(a.SquaredDistance(b)) / rangeM);
    }

    /// <summary>The correction at a receiver; null where the transmitter was not surveyed.</summary>
    public Kriged? At(string? txId, Position position, Floor? floor)
    {
        position = correction.IsByLevel ? OnLevel(position, floor) : position;

        // A survey of one unnamed transmitter serves any id; a link with no id is taken to be from the only one.
        var points =
            transmitters.Count == 1 && (txId is null || transmitters.ContainsKey(""))
                ? transmitters.Values.First()
                : transmitters.GetValueOrDefault(txId ?? "");
        if (points is null)
        {
            return null;
        }

        var point = new Sample(position.X, position.Y, position.Z * correction.HeightWeight, 0);
        Span<Sample> near = stackalloc Sample[Neighbours];
        return Solve(point, near[..points.Find(point, near)], correction.RangeM, correction.CorrelatedShare);
    }

    /// <summary>Adds the link's correction as a term, and returns the share of the variance that is left.</summary>
    public double AddCorrection(ModelContext context)
    {
        if (context.Link.RxPosition is { } position && At(context.Link.TxId, position, context.Floor) is { } kriged)
        {
            if (correction.IsByLevel)
            {
                context.LevelOrGround();
            }

            context.Add("local correction", kriged.CorrectionDb);
            return kriged.VarianceShare;
        }

        context.Warn(
            WarningCodes.InputAssumed,
            $"No local correction: it needs link.rxPosition, "
                + $"and a surveyed transmitter in its surveyed place as link.txId ({Names.Some(transmitters.Keys)})."
        );
        return 1;
    }

    private static double Dot(ReadOnlySpan<double> shorter, ReadOnlySpan<double> longer)
    {
        var sum = 0.0;
        for (var i = 0; i < shorter.Length; i++)
        {
            sum += shorter[i] * longer[i];
        }

        return sum;
    }
}
