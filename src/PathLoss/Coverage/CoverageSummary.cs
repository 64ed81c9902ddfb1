namespace PathLoss.Coverage;

/// <summary>A map in a few figures. Shares are of the whole grid, from 0 to 1.</summary>
public sealed record CoverageSummary : AreaSummary
{
    internal CoverageSummary(AreaSummary wholeGrid)
        : base(wholeGrid) { }

    /// <summary>The level in dBm that counts as covered.</summary>
    public double SensitivityDbm { get; init; }

    /// <summary>The same figures for the cells inside the level's outline; left out where it has none.</summary>
    public AreaSummary? WithinWalls { get; init; }

    /// <summary>The same for the required zones, else the outline, less holes and excluded zones.</summary>
    public AreaSummary? InScope { get; init; }
}

/// <summary>Some cells of a map in a few figures. Shares are of those cells, from 0 to 1.</summary>
public record AreaSummary
{
    /// <summary>The area in square metres.</summary>
    public double AreaM2 { get; init; }

    /// <summary>The share where the median level reaches the sensitivity.</summary>
    public double CoveredShare { get; init; }

    /// <summary>The share that can be expected to be covered, given the spread; left out where there is none.</summary>
    public double? MeanCoverageProbability { get; init; }

    /// <summary>The weakest cell in dBm.</summary>
    public double MinReceivedDbm { get; init; }

    /// <summary>The strongest cell in dBm.</summary>
    public double MaxReceivedDbm { get; init; }

    /// <summary>Each transmitter, in the order that `bestServer` counts from 0.</summary>
    public IReadOnlyList<ServerSummary> Servers { get; init; } = [];
}

/// <summary>One transmitter's part of an area.</summary>
/// <param name="Id">Its id.</param>
/// <param name="ServedShare">The share where it is the strongest.</param>
/// <param name="CoveredShare">The share where it is the strongest and reaches the sensitivity.</param>
public sealed record ServerSummary(string Id, double ServedShare, double CoveredShare);
