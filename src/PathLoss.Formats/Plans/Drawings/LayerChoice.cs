using PathLoss.Materials;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;
using static PathLoss.Formats.Plans.Drawings.LayerNames;

namespace PathLoss.Formats.Plans.Drawings;

/// <summary>Decides which layers of a drawing are walls, and of what.</summary>
internal static class LayerChoice
{
    public const int MaxLayers = 20_000;

    /// <summary>Every layer, and whether it is taken for walls.</summary>
    /// <param name="segmentsByLayer">The layers' names and sizes.</param>
    /// <param name="isLikely">Whether a layer is taken where the caller names none.</param>
    /// <param name="job">The import.</param>
    /// <param name="statedOn">Where shapes can state a material: that of each on a layer, or null.</param>
    public static List<DrawingLayer> Choose(
        IReadOnlyDictionary<string, int> segmentsByLayer,
        Func<string, bool> isLikely,
        ImportJob job,
        Func<string, IEnumerable<string?>>? statedOn = null
    )
    {
        var names = segmentsByLayer.Keys.Order(StringComparer.OrdinalIgnoreCase).ToList();
        var chosen = job.Options.WallLayers is { } asked ? Asked(asked, names) : Guessed(names, isLikely, job);
        List<string?> Stated(string name) => [.. statedOn?.Invoke(name) ?? [null]];
        var unmapped = names.FindAll(name => chosen.GetValueOrDefault(name, "") is null && Stated(name).Contains(null));
        if (unmapped.Count > 0)
        {
            var guesses = unmapped
                .Take(12)
                .Select(name =>
                    $"{Names.Quote(Unprefixed(name))} as {MaterialOf(name)}"
                    + (Stated(name).Exists(stated => stated is not null) ? " where a feature states none" : "")
                );
            job.Assume(
                $"Materials are guessed: {string.Join(", ", guesses)}. Set them with wallLayers=name:material.",
                "wallLayers"
            );
        }

        if (chosen.Keys.Where(name => LevelOf(name) is not null).DistinctBy(LevelOf).ToList() is { Count: > 1 } storeys)
        {
            job.Warn(
                WarningCodes.LooksWrong,
                $"The layers {Names.Some(storeys)} seem to be of different storeys, and are read as one floor. "
                    + "Choose one storey's with wallLayers.",
                "wallLayers"
            );
        }

        string Commonest(string name) =>
            Stated(name).CountBy(stated => stated ?? MaterialOf(name)).MaxBy(counted => counted.Value).Key;
        job.LeftOut(names.Count - chosen.Count, "layer", "not taken for walls; drawingLayers lists them");
        return names.ConvertAll(name =>
            chosen.TryGetValue(name, out var material)
                ? new DrawingLayer(name, segmentsByLayer[name], true, material ?? Commonest(name))
                : new DrawingLayer(name, segmentsByLayer[name], false, null)
        );
    }

    /// <summary>The materials that the caller gave layers, which hold whatever their shapes state.</summary>
    public static Dictionary<string, string?> AskedMaterials(List<string> names, ImportJob job) =>
        Asked(job.Options.WallLayers ?? [], names);

    private static Dictionary<string, string?> Guessed(List<string> names, Func<string, bool> isLikely, ImportJob job)
    {
        var likely = names.Where(isLikely).ToList();
        job.Assume(
            likely.Count > 0
                ? $"The wall layers are guessed: {Names.Some(likely)}. Choose others with wallLayers."
                : $"No layer's name suggests walls. Choose with wallLayers from: {Names.Some(names)}.",
            "wallLayers"
        );
        if (names.Except(likely).Where(SoundsLikeObstacle).ToList() is { Count: > 0 } obstacles)
        {
            job.Ignore(
                $"Glazing or columns may be on {Names.Some(obstacles)}. To count them, add those to wallLayers.",
                "wallLayers"
            );
        }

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
                var ids = MaterialCatalogue.All.SelectMany(known => known.Aliases.Prepend(known.Id));
                throw new InputException($"wallLayers[{i}]", Names.Unknown("material", material, ids));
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
}
