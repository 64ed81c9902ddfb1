namespace PathLoss.Solvers;

/// <summary>How much work a request on a plan may ask for.</summary>
/// <param name="Cells">The cells of a map.</param>
/// <param name="MapLinks">Its cells times its transmitters.</param>
/// <param name="TracedWork">Tests of a ray against a wall, by the dominant path or by rays.</param>
public sealed record WorkLimits(long Cells, long MapLinks, long TracedWork)
{
    /// <summary>Limits that suit a process of 512 MB.</summary>
    public static readonly WorkLimits Default = new(4_000_000, 2_000_000_000, 10_000_000_000);
}
