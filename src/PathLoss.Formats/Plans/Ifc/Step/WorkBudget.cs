using PathLoss.Formats.Files;

namespace PathLoss.Formats.Plans.Ifc.Step;

/// <summary>
/// Bounds the work of one import. Entities refer to each other, so a small file can describe any amount of geometry.
/// A step is about the cost of scanning one byte.
/// </summary>
internal sealed class WorkBudget(CancellationToken cancellation, long maxSteps = WorkBudget.DefaultMaxSteps)
{
    private const long DefaultMaxSteps = 4_000_000_000;
    private const int StepsPerPoint = 40;
    private const int MaxPointsPerElement = 1_000_000;

    private long steps;
    private long elementPoints;

    public void Spend(long count)
    {
        steps += count;
        if (steps > maxSteps)
        {
            throw UserFile.Fault(
                "The model's geometry is over the limit of work for one import. "
                    + "Export fewer storeys, or at a lower level of detail."
            );
        }

        cancellation.ThrowIfCancellationRequested();
    }

    public void StartElement() => elementPoints = 0;

    /// <summary>Counts points that are about to be held in memory.</summary>
    public void SpendPoints(long count)
    {
        elementPoints += count;
        if (elementPoints > MaxPointsPerElement)
        {
            throw new UnreadableException($"over {MaxPointsPerElement} points");
        }

        Spend(count * StepsPerPoint);
    }
}
