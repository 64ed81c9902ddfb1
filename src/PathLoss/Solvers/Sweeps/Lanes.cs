using System.Numerics;
using System.Runtime.CompilerServices;

namespace PathLoss.Solvers.Sweeps;

/// <summary>Arithmetic on the lanes of a vector.</summary>
internal static class Lanes
{
    private const float NepersPerDb = 0.23025851f;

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

    /// <summary>Milliwatts from dBm. Anything under −300 dBm, silence included, is next to nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Milliwatts(Vector<float> levelDbm) =>
        Vector.Exp(Vector.MaxNative(levelDbm, Vector.Create(-300f)) * NepersPerDb);
}
