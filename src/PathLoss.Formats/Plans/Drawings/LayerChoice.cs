using System.Text.RegularExpressions;
using PathLoss.Materials;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Decides which layers of a drawing are walls, and of what.</summary>
internal static partial class LayerChoice
{
    private const string DefaultMaterial = "plasterboard";

    public static readonly IReadOnlyDictionary<DrawingUnit, double> MetresPerUnit = new Dictionary<DrawingUnit, double>
    {
        [DrawingUnit.Mm] = 0.001,
        [DrawingUnit.Cm] = 0.01,
        [DrawingUnit.M] = 1,
        [DrawingUnit.In] = 0.0254,
        [DrawingUnit.Ft] = 0.3048,
    };

    /// <summary>A wall in the commoner languages of drawings, but not its foundation, hatching or labels.</summary>
    public static bool SoundsLikeWall(string layer) =>
        WallWord().IsMatch(Unprefixed(layer)) && !NotWallWord().IsMatch(Unprefixed(layer));

    public static List<DrawingLayer> Choose(
        IReadOnlyDictionary<string, int> segmentsByLayer,
        Func<string, bool> isLikely,
        ImportJob job
    )
    {
        var names = segmentsByLayer.Keys.Order(StringComparer.OrdinalIgnoreCase).ToList();
        var chosen = job.Options.WallLayers is { } asked ? Asked(asked, names) : Guessed(names, isLikely, job);
        var unmapped = chosen.Where(pair => pair.Value is null).Select(pair => pair.Key).ToList();
        if (unmapped.Count > 0)
        {
            var guesses = unmapped.Take(12).Select(name => $"{Names.Quote(Unprefixed(name))} as {MaterialOf(name)}");
            job.Warn(
                WarningCodes.InputAssumed,
                $"Materials are guessed: {string.Join(", ", guesses)}. Set them with wallLayers=name:material."
            );
        }

        job.LeftOut(names.Count - chosen.Count, "layer", "not taken for walls; drawingLayers lists them");
        return names.ConvertAll(name =>
            chosen.TryGetValue(name, out var material)
                ? new DrawingLayer(name, segmentsByLayer[name], true, material ?? MaterialOf(name))
                : new DrawingLayer(name, segmentsByLayer[name], false, null)
        );
    }

    private static string MaterialOf(string layer) =>
        MaterialTable.Guess(Unprefixed(layer)) ?? (OuterWord().IsMatch(Unprefixed(layer)) ? "brick" : DefaultMaterial);

    private static Dictionary<string, string?> Guessed(List<string> names, Func<string, bool> isLikely, ImportJob job)
    {
        var likely = names.Where(isLikely).ToList();
        job.Warn(
            WarningCodes.InputAssumed,
            likely.Count > 0
                ? $"The wall layers are guessed: {Names.Some(likely)}. Choose others with wallLayers."
                : $"No layer's name suggests walls. Choose with wallLayers from: {Names.Some(names)}."
        );
        return likely.ToDictionary(name => name, _ => (string?)null);
    }

    private static Dictionary<string, string?> Asked(IReadOnlyList<string?> entries, List<string> names)
    {
        var chosen = new Dictionary<string, string?>();
        for (var i = 0; i < entries.Count; i++)
        {
            var entry = entries[i]?.Trim() ?? "";
            var split = Matching(entry).Count > 0 ? -1 : entry.LastIndexOfAny([':', '=']);
            var (layer, material) = split < 0 ? (entry, null) : (entry[..split].Trim(), entry[(split + 1)..].Trim());
            if (material is not null && MaterialCatalogue.Find(material) is null)
            {
                throw new InputException($"wallLayers[{i}]", MaterialCatalogue.Unknown(material));
            }

            if (Matching(layer) is not { Count: > 0 } matches)
            {
                throw new InputException(
                    $"wallLayers[{i}]",
                    Names.Unknown("layer", layer, names.Select(name => Names.Shorten(Unprefixed(name))))
                );
            }

            matches.ForEach(name => chosen[name] = MaterialCatalogue.Find(material)?.Id);
        }

        return chosen;

        List<string> Matching(string layer) =>
            names.FindAll(name => name.Equals(layer, StringComparison.OrdinalIgnoreCase)) is { Count: > 0 } exact
                ? exact
                : names.FindAll(name =>
                    Unprefixed(name).Equals(layer.TrimStart('*', '$'), StringComparison.OrdinalIgnoreCase)
                );
    }

    /// <summary>A layer of an external reference carries that drawing's name before a $ or |.</summary>
    private static string Unprefixed(string layer) => layer[(layer.LastIndexOfAny(['$', '|']) + 1)..];

    [GeneratedRegex(
        @"wall|partition|cloison|wand|wände|mauer|pared|paret|vägg|vegg|seinä|ścian|scian|стен|墙|壁|"
            + @"(?<!\p{L})(mur|muur|muro|muri|muren)s?(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WallWord();

    // Each must start a word: 'wall system' has no stem, and 'residential wall' no identifier.
    [GeneratedRegex(
        @"hatch|(?<=\P{L}|\A|walls?|wand|(?-i:\p{Ll}(?=\p{Lu})))(stem|foot|found|fndn|patt|text|dim|note|anno|"
            + "iden|label|tag|demo|abov(?!e.?gr)|ovhd|outlet|socket|sconce|lights|lighting)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NotWallWord();

    [GeneratedRegex("ext|outer|aussen|außen|facade|building", RegexOptions.IgnoreCase)]
    private static partial Regex OuterWord();
}
