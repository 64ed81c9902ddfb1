namespace PathLoss.Solvers;

/// <summary>The sum of the rays at one receiver.</summary>
internal sealed record Trace(double LossDb, double GainDb, bool CrossesFloors)
{
    public const string ModelId = "ray-tracing";

    /// <summary>The errors that the Eindhoven review reports for site-specific ray tracing (§4.4.1.2).</summary>
    public double SigmaDb => CrossesFloors ? 7.64 : 4.8;

    /// <summary>True where no ray arrives at all.</summary>
    public bool IsSilent { get; init; }

    public IReadOnlyList<Ray> Rays { get; init; } = [];

    public IReadOnlyList<DelayTap> Profile { get; init; } = [];

    public double? MeanDelayNs { get; init; }

    public double? RmsDelaySpreadNs { get; init; }
}
