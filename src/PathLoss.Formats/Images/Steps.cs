namespace PathLoss.Formats.Images;

/// <summary>Round figures for scales: 1, 2 or 5 times a power of ten.</summary>
internal static class Steps
{
    private static readonly int[] Multiples = [5, 2, 1];

    public static double AtMost(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * Multiples.FirstOrDefault(multiple => multiple * power <= value, 1);
    }
}
