using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PathLoss.Antennas;

/// <summary>
/// <see cref="Antenna.GainTowards"/> for a vector of directions at once, in single precision. Maps need the gain of
/// millions of links; a test holds the two forms together.
/// </summary>
internal sealed class AntennaLanes(Antenna antenna)
{
    private readonly (float Sin, float Cos) azimuth = float.SinCosPi((float)(antenna.AzimuthDeg ?? 0) / 180);
    private readonly (float Sin, float Cos) tilt = float.SinCosPi((float)(antenna.TiltDeg ?? 0) / 180);
    private readonly float widthDeg = (float)(antenna.BeamwidthDeg ?? 360);
    private readonly float heightDeg = (float)(antenna.VerticalBeamwidthDeg ?? antenna.BeamwidthDeg ?? 360);
    private readonly float backDb = (float)(antenna.FrontToBackDb ?? Antenna.DefaultFrontToBackDb);
    private readonly AntennaPattern? pattern = antenna.Pattern;
    private readonly ulong[] horizontal = Unrolled(antenna.Pattern?.HorizontalDb);
    private readonly ulong[] vertical = Unrolled(antenna.Pattern?.VerticalDb);

    /// <summary>How far the gain is below the peak, in dB.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<float> LossDb(float east, Vector<float> north, float up)
    {
        var level = (north * azimuth.Cos) + Vector.Create(east * azimuth.Sin);
        var right = Vector.Create(east * azimuth.Cos) - (north * azimuth.Sin);
        var ahead = (level * tilt.Cos) - Vector.Create(up * tilt.Sin);
        var down = -(level * tilt.Sin) - Vector.Create(up * tilt.Cos);
        var flatSquared = (ahead * ahead) + (right * right);
        var squared = flatSquared + (down * down);
        var flat = Vector.SquareRoot(flatSquared);
        var bearingDeg = Atan2Deg(right, ahead);
        var belowDeg = Atan2Deg(down, flat);

        var steepness = down * down / Positive(squared);
        var bearingWeight = Vector<float>.One - (steepness * steepness * steepness * steepness);
        var behind = Vector.MaxNative(-ahead / Positive(flat), Vector<float>.Zero);
        var lossDb = pattern is null
            ? SectorLossDb(bearingDeg, belowDeg, bearingWeight)
            : PatternLossDb(bearingDeg, belowDeg, bearingWeight, behind);
        return Vector.ConditionalSelect(Vector.GreaterThan(squared, Vector<float>.Zero), lossDb, Vector<float>.Zero);
    }

    /// <summary>
    /// A cut from −180° to 271°, so that no look-up wraps round. Each word holds a degree and the next.
    /// </summary>
    private static ulong[] Unrolled(double[]? cutDb)
    {
        ulong Bits(int degree) => BitConverter.SingleToUInt32Bits((float)cutDb![degree % 360]);

        return cutDb is null
            ? []
            : [.. Enumerable.Range(180, 452).Select(degree => Bits(degree) | (Bits(degree + 1) << 32))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Positive(Vector<float> value) => Vector.MaxNative(value, Vector.Create(1e-20f));

    // Abramowitz and Stegun 4.4.49.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Atan2Deg(Vector<float> y, Vector<float> x)
    {
        var sizeX = Vector.Abs(x);
        var sizeY = Vector.Abs(y);
        var ratio = Vector.MinNative(sizeX, sizeY) / Positive(Vector.MaxNative(sizeX, sizeY));
        var square = ratio * ratio;
        var series = Vector.Create(0.0028662257f);
        series = (series * square) - Vector.Create(0.0161657367f);
        series = (series * square) + Vector.Create(0.0429096138f);
        series = (series * square) - Vector.Create(0.0752896400f);
        series = (series * square) + Vector.Create(0.1065626393f);
        series = (series * square) - Vector.Create(0.1420889944f);
        series = (series * square) + Vector.Create(0.1999355085f);
        series = (series * square) - Vector.Create(0.3333314528f);
        var deg = ((series * square) + Vector<float>.One) * ratio * (180 / MathF.PI);
        deg = Vector.ConditionalSelect(Vector.GreaterThan(sizeY, sizeX), Vector.Create(90f) - deg, deg);
        deg = Vector.ConditionalSelect(Vector.LessThan(x, Vector<float>.Zero), Vector.Create(180f) - deg, deg);
        return Vector.CopySign(deg, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> At(ulong[] cut, Vector<float> angleDeg)
    {
        var position = angleDeg + Vector.Create(180f);
        var below = Vector.ConvertToInt32Native(position);

        var firstPairs = Vector<ulong>.Zero;
        var secondPairs = Vector<ulong>.Zero;
        if (Vector<ulong>.Count == Vector256<ulong>.Count)
        {
            var at = below.AsVector256();
            firstPairs = Vector256.Create(cut[at[0]], cut[at[1]], cut[at[2]], cut[at[3]]).AsVector();
            secondPairs = Vector256.Create(cut[at[4]], cut[at[5]], cut[at[6]], cut[at[7]]).AsVector();
        }
        else
        {
            for (var lane = 0; lane < Vector<ulong>.Count; lane++)
            {
                firstPairs = firstPairs.WithElement(lane, cut[below[lane]]);
                secondPairs = secondPairs.WithElement(lane, cut[below[lane + Vector<ulong>.Count]]);
            }
        }

        var lowerDb = Vector.AsVectorSingle(Vector.Narrow(firstPairs, secondPairs));
        var upperDb = Vector.AsVectorSingle(Vector.Narrow(firstPairs >> 32, secondPairs >> 32));
        return lowerDb + ((upperDb - lowerDb) * (position - Vector.ConvertToSingle(below)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<float> PatternLossDb(
        Vector<float> bearingDeg,
        Vector<float> belowDeg,
        Vector<float> bearingWeight,
        Vector<float> behind
    )
    {
        var aheadDb = Vector.Create((float)pattern!.HorizontalDb[0]);
        var horizonDb = Vector.Create((float)pattern.VerticalDb[0]);
        var turnedDb = At(horizontal, bearingDeg) - aheadDb;
        var uprightDb = At(vertical, belowDeg);
        if (Vector.GreaterThanAny(behind, Vector<float>.Zero))
        {
            uprightDb = Vector.Lerp(uprightDb, At(vertical, Vector.Create(180f) - belowDeg), behind);
        }

        var lossDb =
            uprightDb
            + (bearingWeight * (turnedDb - (behind * (float)(pattern.VerticalDb[180] - pattern.VerticalDb[0]))));
        var leastDb = Vector.MinNative(
            uprightDb + (bearingWeight * Vector.MinNative(turnedDb, Vector<float>.Zero)),
            horizonDb + turnedDb
        );
        return Vector.ClampNative(
            Vector.MaxNative(lossDb, leastDb) + aheadDb - Vector.Create((float)pattern.SharedDb),
            Vector<float>.Zero,
            Vector.Create((float)pattern.DeepestDb)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<float> SectorLossDb(Vector<float> bearingDeg, Vector<float> belowDeg, Vector<float> bearingWeight)
    {
        var lossDb = heightDeg == 360 ? Vector<float>.Zero : belowDeg * belowDeg * (12 / (heightDeg * heightDeg));
        if (widthDeg != 360)
        {
            var curvature = 12 / (widthDeg * widthDeg);
            var pastEdgeDeg = Vector.MaxNative(
                Vector.Abs(bearingDeg) - Vector.Create(widthDeg / 2),
                Vector<float>.Zero
            );
            var behind = pastEdgeDeg / (180 - (widthDeg / 2));
            var steepeningDb = Math.Max(backDb - (curvature * 180 * 180), 0);
            lossDb += bearingWeight * ((bearingDeg * bearingDeg * curvature) + (behind * behind * steepeningDb));
        }

        return Vector.MinNative(lossDb, Vector.Create(backDb));
    }
}
