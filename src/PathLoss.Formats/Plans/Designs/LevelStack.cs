using PathLoss.Text;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>
/// Gives each floor a level of its own, since a plan is one stack and a file may hold several buildings.
/// </summary>
internal sealed class LevelStack(ImportJob job, bool isOnlyFloor)
{
    /// <summary>Empty levels between two buildings, so that no radio of one is heard in the other.</summary>
    private const int Gap = 10;

    private readonly HashSet<int> taken = [];
    private readonly Dictionary<string, int> offsets = [];

    /// <summary>The level of a floor. Floors come building by building, each from the bottom up.</summary>
    public int Take(string building, int? stated, string name)
    {
        var next = taken.DefaultIfEmpty(-1).Max() + 1;
        if (
            stated is { } lowest
            && offsets.TryAdd(building, taken.Count == 0 ? 0 : next + Gap - lowest)
            && taken.Count > 0
        )
        {
            job.Assume(
                $"The floor {Names.Quote(name)} starts another building, which is kept apart "
                    + $"from level {next + Gap} up. Links between buildings mean nothing."
            );
        }

        if (stated + offsets.GetValueOrDefault(building) is { } level && taken.Add(level))
        {
            return level;
        }

        if (!isOnlyFloor)
        {
            job.Assume(
                $"The floor {Names.Quote(name)} has no level of its own in a building, and is put at level {next}."
            );
        }

        taken.Add(next);
        return next;
    }
}
