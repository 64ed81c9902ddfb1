using System.Numerics;
using MathNet.Numerics.Interpolation;
using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>Cuts ellipses and splines into chords.</summary>
internal static class DxfCurves
{
    private const int ChordsPerTurn = 96;
    private const int MaxChordsPerSpan = 32;
    private const int MaxDegree = 11;
    private const int MaxControlPoints = 5000;

    /// <summary>
    /// The major axis is given from the centre; the minor is across it, in the plane of the extrusion.
    /// </summary>
    public static List<Point2> Ellipse(DxfEntity ellipse)
    {
        var major = new Vector3((float)ellipse.Get(11), (float)ellipse.Get(21), (float)ellipse.Get(31));
        var minor = Vector3.Cross(DxfShapes.NormalOf(ellipse), major);
        var axes = new Placement(
            ellipse.Point(11),
            new Point2(minor.X, minor.Y) * ellipse.Get(40, 1),
            ellipse.Point(10)
        );
        var startRad = ellipse.Get(41);
        var sweepRad = Arc.Turn(ellipse.Get(42, Math.Tau) - startRad) is > 1e-6 and var part ? part : Math.Tau;
        var chords = (int)Math.Clamp(Math.Ceiling(ChordsPerTurn * sweepRad / Math.Tau), 1, ChordsPerTurn);
        return
        [
            .. Enumerable
                .Range(0, chords + 1)
                .Select(i => Math.SinCos(startRad + (sweepRad * i / chords)))
                .Select(angle => axes.Apply(new Point2(angle.Cos, angle.Sin))),
        ];
    }

    /// <summary>A NURBS curve, or one through its fit points where only those are given. Null if neither is.</summary>
    public static List<Point2>? Spline(DxfEntity spline)
    {
        var controls = spline.Points(10);
        var knots = spline.All(40);
        var degree = (int)spline.Get(71, 3);
        if (
            degree is < 1 or > MaxDegree
            || controls.Count <= degree
            || controls.Count > MaxControlPoints
            || knots.Count != controls.Count + degree + 1
        )
        {
            var fitted = spline.Points(11);
            return fitted.Count is < 2 or > MaxControlPoints
                ? null
                : Through(spline.HasFlag(1) ? [.. fitted, fitted[0]] : fitted);
        }

        var weights =
            spline.All(41) is var given && given.Count == controls.Count ? given : controls.ConvertAll(_ => 1.0);
        var curve = new Nurbs(degree, knots, [.. controls.Zip(weights, (point, weight) => (point * weight, weight))]);
        var points = new List<Point2>();
        foreach (var span in Enumerable.Range(degree, controls.Count - degree).Where(i => knots[i] < knots[i + 1]))
        {
            // The curve turns no more than its control polygon does.
            var turns = TurningRad(controls.GetRange(span - degree, degree + 1)) / Math.Tau;
            var chords = turns > 0 ? (int)Math.Min(Math.Ceiling(turns * ChordsPerTurn), MaxChordsPerSpan) : 1;
            for (var i = points.Count == 0 ? 0 : 1; i <= chords; i++)
            {
                points.Add(curve.At(span, double.Lerp(knots[span], knots[span + 1], (double)i / chords)));
            }
        }

        return points.Count > 1 && points.TrueForAll(point => double.IsFinite(point.X + point.Y)) ? points : null;
    }

    /// <summary>The natural cubic spline through some points, with their distances as its parameter.</summary>
    private static List<Point2> Through(List<Point2> given)
    {
        const int ChordsPerSpan = 16;
        var points = given.Where((point, i) => i == 0 || (point - given[i - 1]).Length() > 1e-9).ToList();
        var knots = new double[points.Count];
        for (var i = 1; i < knots.Length; i++)
        {
            knots[i] = knots[i - 1] + (points[i] - points[i - 1]).Length();
        }

        if (points.Count < 3 || !double.IsFinite(knots[^1]))
        {
            return points;
        }

        var x = CubicSpline.InterpolateNaturalSorted(knots, [.. points.Select(point => point.X)]);
        var y = CubicSpline.InterpolateNaturalSorted(knots, [.. points.Select(point => point.Y)]);
        return
        [
            .. knots
                .Zip(knots.Skip(1))
                .SelectMany(
                    _ => Enumerable.Range(1, ChordsPerSpan),
                    (span, i) => double.Lerp(span.First, span.Second, (double)i / ChordsPerSpan)
                )
                .Prepend(0)
                .Select(along => new Point2(x.Interpolate(along), y.Interpolate(along))),
        ];
    }

    private static double TurningRad(List<Point2> corners)
    {
        var sides = corners.Zip(corners.Skip(1), (from, to) => to - from).Where(side => side != default).ToList();
        return sides.Zip(sides.Skip(1), (one, next) => Math.Abs(Math.Atan2(one.Cross(next), one.Dot(next)))).Sum();
    }

    private sealed record Nurbs(int Degree, List<double> Knots, (Point2 Weighted, double Weight)[] Controls)
    {
        /// <summary>De Boor's algorithm, for a parameter within a span of the knots.</summary>
        public Point2 At(int span, double parameter)
        {
            var first = span - Degree;
            var blend = Controls[first..(span + 1)];
            for (var round = 1; round <= Degree; round++)
            {
                for (var j = Degree; j >= round; j--)
                {
                    var share = (parameter - Knots[first + j]) / (Knots[span + j + 1 - round] - Knots[first + j]);
                    blend[j] = (
                        (blend[j - 1].Weighted * (1 - share)) + (blend[j].Weighted * share),
                        double.Lerp(blend[j - 1].Weight, blend[j].Weight, share)
                    );
                }
            }

            return blend[Degree].Weighted * (1 / blend[Degree].Weight);
        }
    }
}
