namespace PathLoss.Calibration;

/// <summary>Finds the peak of a function that has only one in a range, with few calls of it.</summary>
internal static class GoldenSection
{
    private static readonly double Ratio = (Math.Sqrt(5) - 1) / 2;

    public static double Maximise(Func<double, double> function, double from, double to, double tolerance)
    {
        (double At, double Value) Try(double at) => (at, function(at));

        var left = Try(to - (Ratio * (to - from)));
        var right = Try(from + (Ratio * (to - from)));
        while (to - from > tolerance)
        {
            if (left.Value >= right.Value)
            {
                to = right.At;
                right = left;
                left = Try(to - (Ratio * (to - from)));
            }
            else
            {
                from = left.At;
                left = right;
                right = Try(from + (Ratio * (to - from)));
            }
        }

        return left.Value >= right.Value ? left.At : right.At;
    }
}
