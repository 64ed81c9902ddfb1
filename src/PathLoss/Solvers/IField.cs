using PathLoss.Scenes;

namespace PathLoss.Solvers;

/// <summary>One transmitter's level over a grid. Threads share it, each with its own bands and workspace.</summary>
internal interface IField
{
    /// <summary>Passes on each of these bands in which it may reach the threshold.</summary>
    void Solve(IReadOnlyList<int> bands, FieldWorkspace workspace, Action<FieldBand> take);
}

/// <summary>What a field is wanted for.</summary>
/// <param name="Link">The transmitter and level.</param>
/// <param name="Cells">The receivers.</param>
/// <param name="Threshold">Where its level is certain to be under this, a cell may be left out.</param>
internal sealed record FieldSetUp(LinkSetUp Link, CellLattice Cells, Threshold Threshold)
{
    /// <summary>True where the median level is not enough, and each cell needs its whole distribution.</summary>
    public bool NeedsDistributions { get; init; }

    public PlacedTransmitter Source => Link.Source;
}
