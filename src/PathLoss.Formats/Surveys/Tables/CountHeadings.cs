using PathLoss.Materials;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>
/// Recognises the headings of counts of walls and floors, such as `Num_brick_wall` or `No. of floors`.
/// </summary>
internal static class CountHeadings
{
    private static readonly HashSet<string> Counting =
    [
        .. "num number of no nr n qty count crossed between".Split(' '),
    ];
    private static readonly Dictionary<string, string> Nicknames = new()
    {
        ["dry"] = "drywall",
        ["gypsum"] = "drywall",
    };
    private static readonly HashSet<string> Obstacles =
    [
        .. "partition door window obstacle obstruction pillar shelf shelve stair ceiling lift nw nf".Split(' '),
    ];
    private static readonly HashSet<string> WallWords = ["wall", "walls"];
    private static readonly HashSet<string> FloorWords = ["floors", "storeys", "stories", "slabs"];
    private static readonly HashSet<string> NotCounts =
    [
        .. "loss thickness type material distance attenuation id name length width height".Split(' '),
        .. Quantities.Units.Where(unit => unit != "in"),
    ];

    public static Meaning? Read(List<string> words)
    {
        var rest = words.FindAll(word => !Counting.Contains(word) && !IsNoun(word));
        var name = string.Join('-', rest);
        var material = MaterialOf(name);

        // 'Floor number' is a level, where 'floor count' and 'floors' are counts.
        if (
            words.Exists(FloorWords.Contains)
            || (words.Contains("floor") && words.Exists(word => word is "count" or "crossed"))
        )
        {
            return rest.Count == 0 || material is not null ? new Meaning("floors") { Material = material } : null;
        }

        if (words.Contains("floor") || rest.Exists(NotCounts.Contains))
        {
            return null;
        }

        var saysWalls = words.Contains("walls") || (words.Contains("wall") && words.Count > 1);
        material ??=
            !saysWalls ? null
            : name is "" or "total" or "all" ? Meaning.UnnamedMaterial
            : name;
        return material is null ? null : new Meaning(Meaning.WallsPrefix + material) { Material = material };
    }

    /// <summary>Whether a heading speaks of walls, floors or a material, whatever it holds.</summary>
    public static bool IsMentionedIn(string heading) =>
        Headings
            .EnglishWords(Names.Shorten(heading))
            .Exists(word => IsNoun(word) || MaterialOf(word) is not null || Obstacles.Contains(word.TrimEnd('s')));

    private static bool IsNoun(string word) => WallWords.Contains(word) || FloorWords.Contains(word) || word == "floor";

    private static string? MaterialOf(string name) =>
        (
            MaterialCatalogue.Find(Nicknames.GetValueOrDefault(name, name)) ?? MaterialCatalogue.Find(name.TrimEnd('s'))
        )?.Id;
}
