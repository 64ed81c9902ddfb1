using PathLoss.Validation;

namespace PathLoss.Solvers;

/// <summary>
/// How many points a method is asked for in all, from how many set-ups, and how much work is allowed.
/// </summary>
/// <param name="Points">Receivers, or cells times transmitters.</param>
/// <param name="SetUps">Transmitters, or levels: each needs a search scene of its own.</param>
/// <param name="MaxWork">The limit, in units of about one test of a ray against a wall.</param>
/// <param name="Fewer">The settings that would ask for only so many points.</param>
internal sealed record WorkBudget(long Points, int SetUps, long MaxWork, Func<long, string> Fewer)
{
    /// <summary>For work that is already known to be small.</summary>
    public static WorkBudget Unlimited { get; } = new(1, 1, long.MaxValue, _ => "");

    public bool Allows(double perSetUp, double perPoint) => (SetUps * perSetUp) + (Points * perPoint) <= MaxWork;

    /// <summary>The refusal of too much work, with the settings that would fit.</summary>
    public InputException Refuse(string path, double perSetUp, double perPoint, string? alternative)
    {
        var points = (long)((MaxWork - (SetUps * perSetUp)) / perPoint);
        string?[] remedies = [points >= SetUps ? Fewer(points) : null, alternative, "the method direct"];
        var work = (SetUps * perSetUp) + (Points * perPoint);
        return new InputException(
            path,
            $"This needs about {work:0.#e0} units of work, over the limit of {MaxWork:0.#e0} (TracedWork). "
                + $"These would fit: {string.Join("; or ", remedies.OfType<string>())}."
        );
    }
}
