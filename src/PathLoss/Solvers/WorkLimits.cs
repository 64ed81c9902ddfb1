namespace PathLoss.Solvers;

/// <summary>How much work a request on a plan may ask for.</summary>
internal sealed record WorkLimits(long Cells, long MapLinks, long TracedWork)
{
    public static readonly WorkLimits Default = new(4_000_000, 2_000_000_000, 10_000_000_000);
}
