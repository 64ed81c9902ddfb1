using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using PathLoss.Scenes;

namespace PathLoss.Design.Assessing;

/// <summary>
/// Seeded draws of how a building may differ from its model. Each draw is one possible building: errors that all its
/// links share, and local scatter that is correlated in space. Threads share it.
/// </summary>
internal sealed class ErrorDraws
{
    public const int Count = 1024;

    // Shares of the local variance, which make the band hold in real surveys; the rest differs from spot to spot.
    private const float TransmitterShare = 0.15f;
    private const float CorrelatedShare = 0.55f;
    private const double CorrelationM = 6;

    /// <summary>Of the correlated scatter, what lies round the receiver and so dims every transmitter alike.</summary>
    private const float CommonShare = 0.5f;

    /// <summary>A storey apart counts as this many times further, since floors have their own clutter.</summary>
    private const double VerticalStretch = 3;

    // Each transmitter reads the same fields from its own starting place, so no two meet in one draw.
    private const int Fields = 2 * Count;
    private const int WavesPerField = 16;
    private const int WhiteScores = 1 << 16;

    private static readonly Lazy<ErrorDraws> Shared = new(() => new ErrorDraws());

    private readonly Wave[] waves = new Wave[Fields / Vector<float>.Count * WavesPerField];
    private readonly float[] white = new float[WhiteScores + Count];
    private readonly ConcurrentDictionary<int, float[]> strata = new();

    private ErrorDraws()
    {
        var random = new Random(1);
        for (var i = 0; i < white.Length; i++)
        {
            white[i] = (float)Normal.Sample(random, 0, 1);
        }

        // Waves whose numbers follow a Cauchy distribution add up to a field with exponential correlation.
        for (var i = 0; i < waves.Length; i++)
        {
            var scale = Of(() => 1 / (CorrelationM * Math.Max(Math.Abs(Normal.Sample(random, 0, 1)), 0.01)));
            Vector<float> Number() => Of(() => Normal.Sample(random, 0, 1)) * scale;
            waves[i] = new Wave(Number(), Number(), Number(), Of(() => Math.Tau * random.NextDouble()));
        }
    }

    public static ErrorDraws Instance => Shared.Value;

    public static int Vectors => Count / Vector<float>.Count;

    /// <summary>Room for <see cref="FillFields"/>.</summary>
    public static float[] NewFields() => new float[Fields];

    /// <summary>The value of every correlated field at one place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillFields(in Location at, float[] fields)
    {
        var (x, y, z) = ((float)at.Point.At.XM, (float)at.Point.At.YM, (float)(at.ElevationM * VerticalStretch));
        for (var first = 0; first < Fields; first += Vector<float>.Count)
        {
            var sum = Vector<float>.Zero;
            foreach (ref readonly var wave in waves.AsSpan(first / Vector<float>.Count * WavesPerField, WavesPerField))
            {
                sum += Cosine((wave.East * x) + (wave.North * y) + (wave.Up * z) + wave.Phase);
            }

            (sum * MathF.Sqrt(2f / WavesPerField)).CopyTo(fields, first);
        }
    }

    /// <summary>A link's level in every draw. Radios in one box err together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillLevels(UncertainLink link, int place, float[] fields, Span<Vector<float>> levelsDbm)
    {
        var box = link.Source.AccessPoint;
        var ofTransmitter = Stratified(-1 - box);
        var ownField = 1 + (box % (Fields - Count - 1));
        var ownWhite = (int)(((((uint)place * 2654435761u) + ((uint)box * 40503u)) * 2246822519u) >> 16);
        var local = link.LocalWeight;
        for (var i = 0; i < levelsDbm.Length; i++)
        {
            var draw = i * Vector<float>.Count;
            levelsDbm[i] =
                (new Vector<float>(ofTransmitter, draw) * (local * MathF.Sqrt(TransmitterShare)))
                + (new Vector<float>(fields, draw) * (local * MathF.Sqrt(CorrelatedShare * CommonShare)))
                + (
                    new Vector<float>(fields, ownField + draw)
                    * (local * MathF.Sqrt(CorrelatedShare * (1 - CommonShare)))
                )
                + (
                    new Vector<float>(white, ownWhite + draw)
                    * (local * MathF.Sqrt(1 - TransmitterShare - CorrelatedShare))
                );
        }

        foreach (var (error, weight) in link.SharedWeights)
        {
            var scores = Stratified(error);
            for (var i = 0; i < levelsDbm.Length; i++)
            {
                levelsDbm[i] += new Vector<float>(scores, i * Vector<float>.Count) * weight;
            }
        }

        foreach (ref var value in levelsDbm)
        {
            value = link.LevelDbm(value);
        }
    }

    private static Vector<float> Of(Func<double> next) =>
        new([.. Enumerable.Range(0, Vector<float>.Count).Select(_ => (float)next())]);

    /// <summary>To within 0.001, which is all that a random field needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Cosine(Vector<float> angleRad)
    {
        var turns = angleRad * (1 / MathF.Tau);
        var quarter = Vector.Abs(turns - Vector.Round(turns)) - Vector.Create(0.25f);
        var square = quarter * quarter;
        return quarter * ((square * ((square * -73.586f) + Vector.Create(41.095f))) - Vector.Create(6.2813f));
    }

    /// <summary>Evenly spaced normal quantiles in a seeded order, which scatter far less than plain draws.</summary>
    private float[] Stratified(int number) => strata.GetOrAdd(number, static seed =>
        {
            float[] scores = [.. Enumerable.Range(0, Count).Select(i => (float)Normal.InvCDF(0, 1, (i + 0.5) / Count))];
            new Random((int)(((uint)seed * 2654435761u) >> 1)).Shuffle(scores);
            return scores;
        });

    private readonly record struct Wave(Vector<float> East, Vector<float> North, Vector<float> Up, Vector<float> Phase);
}
