using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Scenes;
using PathLoss.Uncertainty;

namespace PathLoss.Design.Assessing;

/// <summary>A link's level as a function of a standard normal score, and what that score is made of.</summary>
internal sealed class UncertainLink
{
    // The model's distribution is followed by straight lines through its quantiles at 0, ±1 and these scores.
    private const float FarScore = 2.3f;

    private readonly float medianDbm;
    private readonly (float Near, float Far) weakerDb;
    private readonly (float Near, float Far) strongerDb;

    public UncertainLink(
        PlacedTransmitter source,
        double medianDbm,
        in LossDistribution loss,
        ReadOnlySpan<double> sharedErrorsDb
    )
    {
        Source = source;
        this.medianDbm = (float)medianDbm;
        weakerDb = Slopes(loss, 1);
        strongerDb = Slopes(loss, -1);

        var sharedVariance = 0.0;
        foreach (var errorDb in sharedErrorsDb)
        {
            sharedVariance += errorDb * errorDb;
        }

        var sigmaDb = Math.Max(Math.Max(loss.SigmaDb!.Value, Math.Sqrt(sharedVariance)), 1e-9);
        var shared = new List<(int, float)>();
        for (var error = 0; error < sharedErrorsDb.Length; error++)
        {
            if (sharedErrorsDb[error] != 0)
            {
                shared.Add((error, (float)(sharedErrorsDb[error] / sigmaDb)));
            }
        }

        SharedWeights = [.. shared];
        LocalWeight = (float)Math.Sqrt(Math.Max(1 - (sharedVariance / (sigmaDb * sigmaDb)), 0));
    }

    public PlacedTransmitter Source { get; }

    /// <summary>The weight in its score of each error that all links share.</summary>
    public (int Error, float Weight)[] SharedWeights { get; }

    /// <summary>The weight of local scatter. The squares of all the weights add up to 1.</summary>
    public float LocalWeight { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> LevelDbm(Vector<float> score) =>
        Vector.Create(medianDbm) - Along(score, weakerDb) + Along(-score, strongerDb);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Along(Vector<float> score, (float Near, float Far) slopesDb) =>
        (Vector.ClampNative(score, Vector<float>.Zero, Vector<float>.One) * slopesDb.Near)
        + (Vector.MaxNative(score - Vector<float>.One, Vector<float>.Zero) * slopesDb.Far);

    private static (float Near, float Far) Slopes(in LossDistribution loss, int sign)
    {
        var nearDb = sign * (loss.AtScore(sign) - loss.MedianDb);
        var farDb = sign * (loss.AtScore(sign * FarScore) - loss.MedianDb);
        return ((float)nearDb, (float)((farDb - nearDb) / (FarScore - 1)));
    }
}
