namespace PathLoss.Design.Assessing;

internal static class Sampling
{
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>
    /// So many indices, one from each equal share of a list. Its place in the share moves by the golden ratio, so that
    /// the cells of a grid do not line up.
    /// </summary>
    public static IEnumerable<int> Spread(int length, int count) =>
        count >= length
            ? Enumerable.Range(0, length)
            : Enumerable.Range(0, count).Select(i => (int)((i + (i * GoldenRatio % 1)) * length / count)).Distinct();
}
