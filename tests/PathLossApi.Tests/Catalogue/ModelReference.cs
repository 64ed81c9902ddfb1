using PathLoss.Calibration;

namespace PathLossApi.Tests.Catalogue;

/// <summary>Writes docs/models.md from the cards and the materials catalogue.</summary>
internal static class ModelReference
{
    private static readonly int[] BandsMhz = [900, 2400, 5500];

    public static string Write()
    {
        var cards = ModelCatalogue.BuiltIn.Models.Select(model => model.Card).ToList();
        string[] head =
        [
            "# Models and materials",
            "",
            "Generated from the model cards by `dotnet test -e PATHLOSS_UPDATE=1`. To pick one, see",
            "[choosing a model](choosing-a-model.md). `log` is base 10, `d` is the straight line in metres, "
                + "and FSPL is the",
            "free-space loss. Nearer than 1 m, indoor power laws take free space's slope, and no loss is below 0 dB.",
            "A figure measured at one frequency is taken to hold 10 % either side of it.",
            "",
            .. cards
                .GroupBy(card => card.IsEntryLoss ? "entry loss" : Kebab.Of(card.Scenario))
                .Select(group =>
                    $"- **{group.Key}**: {string.Join(", ", group.Select(card => $"[{card.Id}](#{card.Id})"))}"
                ),
            "- [Materials](#materials)",
        ];
        return string.Join('\n', [.. head, .. cards.SelectMany(Section), .. Materials()]);
    }

    private static IEnumerable<string> Section(ModelCard card)
    {
        (string Label, string Text)[] facts =
        [
            ("Source", card.Source),
            ("Needs", Inputs(card.Requires)),
            ("Also uses", Inputs(card.Accepts)),
            ("Valid for", Ranges(card.Validity)),
            ("Chosen automatically", card.Preference is null ? "never" : "where it suits"),
        ];
        var parameters = card.Parameters.Select(one =>
            $"- `{one.Name}`: {one.Description}{(one.Default is null ? "" : Invariant($" Default: {one.Default}."))}"
        );
        return
        [
            $"\n## {card.Id}\n\n{card.Name}. {card.Notes}".TrimEnd(),
            $"\n```text\n{card.Equation}\n```\n",
            .. facts.Where(fact => fact.Text.Length > 0).Select(fact => $"- {fact.Label}: {fact.Text}"),
            .. parameters,
            .. card.Presets.Count == 0 ? [] : Presets(card),
        ];
    }

    private static IEnumerable<string> Presets(ModelCard card)
    {
        var used = card
            .Parameters.Index()
            .Where(one => card.Presets.Any(preset => preset.Values.ElementAtOrDefault(one.Index) is not null))
            .ToList();
        string Notes(Preset preset) =>
            string.Join(
                ". ",
                new[] { preset.Description, Ranges(preset.Validity), preset.Doubt }.Where(text => text?.Length > 0)
            );
        return Table(
            ["preset", .. used.Select(one => one.Item.Name), "σ, dB", "notes"],
            card.Presets.Select(
                IEnumerable<string> (preset) =>
                    [
                        $"`{preset.Id}`",
                        .. used.Select(one => Invariant($"{preset.Values.ElementAtOrDefault(one.Index)}")),
                        Invariant($"{preset.SigmaDb:0.##}"),
                        Notes(preset),
                    ]
            )
        );
    }

    private static IEnumerable<string> Materials()
    {
        static double InBuildingDb(Material material, int mhz) => Priors.Wall(new(new(), material), mhz).Mean;
        static string ByBand(Func<int, double> lossDb) =>
            string.Join(", ", BandsMhz.Select(mhz => Invariant($"{lossDb(mhz):0.0}")));
        var rows = MaterialCatalogue.All.Select(
            IEnumerable<string> (material) =>
                [
                    string.Join(", ", material.Aliases.Prepend(material.Id).Select(id => $"`{id}`")),
                    Kebab.Of(material.Weight),
                    ByBand(mhz => material.WallLossDb(mhz)),
                    $"{Kebab.Of(material.WallLoss(2400).Kind)}: {material.WallLoss(2400).Source}",
                    ByBand(mhz => InBuildingDb(material, mhz)),
                ]
        );
        return
        [
            "\n## Materials\n",
            "Loss per wall in dB at 900, 2400 and 5500 MHz; `GET /v1/materials` has every figure, "
                + "floors and the ITU-R P.2040",
            "constants. `multi-wall` charges the published figure. "
                + "Laboratory figures overshoot in real buildings, where signal",
            "also goes round walls, so `typical-building` charges the last column.",
            .. Table(["material", "class", "published", "kind and source at 2400 MHz", "in a building"], rows),
        ];
    }

    private static IEnumerable<string> Table(string[] headings, IEnumerable<IEnumerable<string>> rows) =>
        rows.Prepend(headings.Select(_ => "---"))
            .Prepend(headings)
            .Select(cells => $"| {string.Join(" | ", cells)} |")
            .Prepend("");

    private static string Inputs(IEnumerable<Input> inputs) => string.Join(", ", inputs.Select(input => $"`{input}`"));

    private static string Ranges(Validity? validity)
    {
        (string Pattern, object? Value)[] ranges =
        [
            ("{0} MHz", validity?.FrequencyMhz),
            ("{0} m", validity?.DistanceM),
            ("floors crossed {0}", validity?.FloorsCrossed),
            ("level {0}", validity?.Level),
            ("{0} m²", validity?.AreaM2),
            ("transmitter {0} m high", validity?.TxHeightM),
            ("receiver {0} m high", validity?.RxHeightM),
            ("{0} m inside", validity?.IndoorDistanceM),
            (
                "{0}",
                validity?.BuildingTypes is { } types ? string.Join(", ", types.Select(type => Kebab.Of(type))) : null
            ),
            ("{0} line of sight", validity?.LineOfSight is { } seen ? (seen ? "with" : "without") : null),
        ];
        var given = ranges.Where(range => range.Value is not null);
        return string.Join(
            "; ",
            given.Select(range => string.Format(CultureInfo.InvariantCulture, range.Pattern, range.Value))
        );
    }

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);
}
