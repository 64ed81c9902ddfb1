namespace PathLoss.Solvers.DominantPath;

/// <summary>
/// What is known of the loss on the legs between a section's turning places, so that the next transmitter need not
/// walk them again. Threads share it: whatever one of them writes is true.
/// </summary>
internal sealed class LegLosses(int places)
{
    /// <summary>Keeps the table under 10 MB.</summary>
    private const int MaxPlaces = 1500;

    // Negative where the leg was walked to its end; otherwise the loss is at least so much.
    private readonly float[]?[] rows = new float[places <= MaxPlaces ? places : 0][];

    public (float LossDb, bool IsWhole) Between(Waypoint from, Waypoint to) =>
        IsKept(from) && rows[from.Place]?[to.Place] is { } known
            ? (Math.Abs(known), float.IsNegative(known))
            : (0, false);

    public void Note(Waypoint from, Waypoint to, float lossDb, bool isWhole)
    {
        if (IsKept(from))
        {
            (rows[from.Place] ??= new float[places])[to.Place] = isWhole ? -lossDb : lossDb;
        }
    }

    private bool IsKept(Waypoint from) => from.Place >= 0 && from.Place < rows.Length;
}
