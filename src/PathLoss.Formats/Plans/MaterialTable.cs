using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans;

/// <summary>The materials of an imported plan, under names that are unique however users have renamed them.</summary>
internal sealed class MaterialTable
{
    // The first that fits wins, so a wall of steel studs is plasterboard.
    private static readonly (string[] Words, string Material)[] Clues =
    [
        (["elevator", "lift", "aufzug", "ascenseur"], "elevator"),
        (["glass", "glaz", "window", "curtain", "curt", "glas", "vitr"], "glass"),
        (["cinder", "cmu", "blockwork"], "hollow-block"),
        (["conc", "beton", "béton", "hormig", "shear"], "concrete"),
        (["brick", "masonry", "stone", "ziegel", "brique", "ladrillo", "mauerwerk", "kalksand", "baksteen"], "brick"),
        (["stud", "gyp"], "plasterboard"),
        (["steel", "metal"], "metal"),
        (["door"], "wooden-door"),
        (["core"], "concrete"),
        (["wood", "timber", "holz"], "wood"),
        (["cubicle"], "soft-partition"),
        (["column", "pillar", "cols"], "column"),
        (
            ["dry", "plaster", "partition", "prht", "cloison", "trennw", "trockenbau", "gips", "placo", "tabique"],
            "plasterboard"
        ),
    ];

    private static readonly string[] Misleading =
    [
        "indoor",
        "outdoor",
        "studio",
        "study",
        "student",
        "concourse",
        "concept",
        "lifted",
    ];

    private readonly Dictionary<string, string> namesByKey = [];

    public Dictionary<string, PlanMaterial> Materials { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The catalogue material that a name suggests, if it suggests one.</summary>
    public static string? Guess(string name) =>
        Clues
            .FirstOrDefault(clue =>
                clue.Words.Any(word => Unmisleading(name).Contains(word, StringComparison.OrdinalIgnoreCase))
            )
            .Material;

    private static string Unmisleading(string name) =>
        Misleading.Aggregate(name, (rest, word) => rest.Replace(word, " ", StringComparison.OrdinalIgnoreCase));

    /// <summary>Takes in materials that already have their names.</summary>
    public void AddAll(IReadOnlyDictionary<string, PlanMaterial>? named)
    {
        foreach (var (name, material) in named ?? new Dictionary<string, PlanMaterial>())
        {
            Materials[name] = material;
        }
    }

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
