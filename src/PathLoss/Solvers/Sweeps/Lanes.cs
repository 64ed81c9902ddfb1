using System.Numerics;
using System.Runtime.CompilerServices;

namespace PathLoss.Solvers.Sweeps;

/// <summary>Arithmetic on the lanes of a vector.</summary>
internal static class Lanes
{
    private const int MantissaBits = 23;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Min<T>(Vector<T> values)
        where T : INumber<T>
    {
        var least = values[0];
        for (var lane = 1; lane < Vector<T>.Count; lane++)
        {
            least = T.MinNative(least, values[lane]);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(Vector<T> values)
        where T : INumber<T> => -Min(-values);

    /// <summary>
    /// The natural logarithm of ordinary positive numbers, to single precision, with no special cases.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log(Vector<float> values)
    {
        // Split into a power of two and a factor within √2 of 1, whose logarithm is Abramowitz and Stegun 4.1.27.
        const int HalfRootTwoBits = 0x3F3504F3;
        var bits = Vector.AsVectorInt32(values);
        var exponent = (bits - Vector.Create(HalfRootTwoBits)) >> MantissaBits;
        var factor = Vector.AsVectorSingle(bits - (exponent << MantissaBits));
        var ratio = (factor - Vector<float>.One) / (factor + Vector<float>.One);
        var square = ratio * ratio;
        var series =
            (((((square * (2f / 7)) + Vector.Create(2f / 5)) * square) + Vector.Create(2f / 3)) * square)
            + Vector.Create(2f);
        return (Vector.ConvertToSingle(exponent) * 0.69314718f) + (ratio * series);
    }

    /// <summary>Milliwatts from dBm. Anything under −300 dBm, silence included, is next to nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Milliwatts(Vector<float> levelDbm)
    {
        // A whole power of two, times the Taylor series of what is left.
        var doublings = Vector.MaxNative(levelDbm, Vector.Create(-300f)) * 0.33219281f;
        var whole = Vector.Round(doublings);
        var rest = (doublings - whole) * 0.69314718f;
        var series = (((rest * (1f / 120)) + Vector.Create(1f / 24)) * rest) + Vector.Create(1f / 6);
        series = (((((series * rest) + Vector.Create(0.5f)) * rest) + Vector<float>.One) * rest) + Vector<float>.One;
        return Vector.AsVectorSingle(
            Vector.AsVectorInt32(series) + (Vector.ConvertToInt32Native(whole) << MantissaBits)
        );
    }
}
