using PathLoss.Plans;

namespace PathLoss.Formats.Plans;

/// <summary>The materials of an imported plan, under names that are unique however users have renamed them.</summary>
internal sealed class MaterialTable
{
    private static readonly (string[] Words, string Material)[] Clues =
    [
        (["elevator", "lift", "aufzug", "ascenseur"], "elevator"),
        (["steel", "metal"], "metal"),
        (["glass", "glaz", "window", "curtain", "glas", "vitr"], "glass"),
        (["cinder", "cmu"], "hollow-block"),
        (["conc", "beton", "béton", "hormig", "shear", "core"], "concrete"),
        (["brick", "masonry", "ziegel", "brique", "ladrillo"], "brick"),
        (["wood", "timber", "holz"], "wood"),
        (["cubicle"], "soft-partition"),
        (["column", "pillar", "cols"], "column"),
        (["dry", "gyp", "plaster", "stud", "partition", "prht", "cloison"], "plasterboard"),
    ];

    private readonly Dictionary<string, string> namesByKey = [];

    public Dictionary<string, PlanMaterial> Materials { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The catalogue material that a name suggests, if it suggests one.</summary>
    public static string? Guess(string name) =>
        Clues
            .FirstOrDefault(clue => clue.Words.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase)))
            .Material;

    public string Add(string key, string? name, Func<PlanMaterial> make)
    {
        if (namesByKey.TryGetValue(key, out var known))
        {
            return known;
        }

        if (Materials.Count >= 1000)
        {
            throw UserFile.Fault("The plan has over the limit of 1000 materials.");
        }

        var stem = Names.Shorten(string.IsNullOrWhiteSpace(name) ? "wall" : name.Trim());
        var unique = stem;
        for (var i = 2; Materials.ContainsKey(unique); i++)
        {
            unique = $"{stem} ({i})";
        }

        Materials[unique] = make();
        return namesByKey[key] = unique;
    }

    /// <summary>
    /// A material that the file gives no loss for: the one that its name suggests, else plasterboard.
    /// </summary>
    public static PlanMaterial Guessed(string? name, ImportJob job)
    {
        var material = Guess(name ?? "") ?? "plasterboard";
        job.Warn(
            WarningCodes.InputAssumed,
            $"The wall type {Names.Quote(name ?? "")} has no loss in the file: {material} is assumed."
        );
        return new PlanMaterial { Base = material };
    }
}
