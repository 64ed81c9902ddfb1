namespace PathLossApi.Tests.Catalogue;

/// <summary>Writes docs/models.md from the cards and the materials catalogue.</summary>
internal static class ModelReference
{
    private const string Introduction = """
        # Models and materials

        This page is generated from the model cards by `dotnet test -e PATHLOSS_UPDATE=1`. To pick a model, see
        [choosing a model](choosing-a-model.md). The [bibliography](bibliography.md) lists the sources.

        """;

    private const string Conventions = """
        - [Materials](#materials), and [published figures that are not served](#published-figures-that-are-not-served)

        These hold for every model:

        - `log` is base 10, `d` is the straight line in metres, and FSPL is the free-space loss. hb and hm are the
          heights of the base station and the terminal.
        - Nearer than 1 m, indoor power laws take the slope of free space. No loss is below 0 dB.
        - A figure that was measured at one frequency is taken to hold 10 % either side of it.
        - Where a source gives no range of distances, 300 m is taken as the limit indoors, and 3 km outdoors.
        - `link.oxygenAbsorption: true` adds what the air absorbs from 52 to 68 GHz, up to 15 dB per km (3GPP TR 38.901,
          Table 7.6.1-1). If you leave it out and it would add 1 dB or more, a warning says so.
        """;

    private const string NotServed = """

        ## Published figures that are not served

        | figures | where | why not |
        | --- | --- | --- |
        | Patsiokas's office: two slopes in dB per foot, at 150, 450 and 850 MHz | the Eindhoven review, §4.3.2.1 | There is no loss to start from, and no σ. |
        | Cox's metal buildings: −2 to 24 dB | the review, §3.2.2.2 | It is a range, with no mean for a building. |
        | Walker's windows: 6 dB less loss, σ 5.2 dB | the review, Table 6 | It compares rooms with and without windows. The averages in `measured-entry` hold both kinds, in shares that are not given. |
        | Durante's upper floors | the review, Tables 1 and 2 | Each is 3 to 6 points, measured against the level outside at the same height and not in the street. |
        | The outdoor law of 802.11ah | IEEE 802.11-11/0968r4 | It was seen in one program only, with no σ. |
        | Three kinds of ground | ITU-R P.2040-4, Table 3 | No model here uses the constants of the ground. |

        """;

    private static readonly int[] BandsMhz = [900, 2400, 5500, 28_000, 60_000];

    public static string Write()
    {
        var cards = ModelCatalogue.BuiltIn.Models.Select(model => model.Card).ToList();
        var contents = cards
            .GroupBy(card => card.IsEntryLoss ? "entry loss" : Kebab.Of(card.Scenario))
            .Select(group =>
                $"- **{group.Key}**: {string.Join(", ", group.Select(card => $"[{card.Id}](#{card.Id})"))}"
            );
        return string.Join(
            '\n',
            [Introduction, .. contents, Conventions, .. cards.SelectMany(Section), .. Materials(), NotServed]
        );
    }

    private static IEnumerable<string> Section(ModelCard card)
    {
        (string Label, string Text)[] facts =
        [
            ("Source", card.Source),
            ("Needs", Inputs(card.Requires)),
            ("Also uses", Inputs(card.Accepts)),
            ("Valid for", Ranges(card.Validity)),
            (
                "Chosen automatically",
                card.Preference is null ? "never"
                : card.ChosenOnlyIn is { } only ? $"where it suits and `building.surroundings` is `{Kebab.Of(only)}`"
                : "where it suits"
            ),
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
                new[]
                {
                    preset.Description,
                    Ranges(preset.Validity) is { Length: > 0 } ranges ? $"Valid: {ranges}" : null,
                    preset.Doubt,
                }.Where(text => text?.Length > 0)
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
        static string ByBand(Func<int, double> lossDb) =>
            string.Join(", ", BandsMhz.Select(mhz => Invariant($"{lossDb(mhz):0.0}")));
        var rows = MaterialCatalogue.All.Select(
            IEnumerable<string> (material) =>
                [
                    string.Join(", ", material.Aliases.Prepend(material.Id).Select(id => $"`{id}`")),
                    Kebab.Of(material.Weight),
                    ByBand(mhz => material.WallLossDb(mhz)),
                    $"{Kebab.Of(material.WallLoss(2400).Kind)}: {material.WallLoss(2400).Source}",
                    ByBand(mhz => material.InBuildingWallLossDb(mhz)),
                ]
        );
        return
        [
            "\n## Materials\n",
            """
                The table gives the loss of one wall in dB at 0.9, 2.4, 5.5, 28 and 60 GHz. `GET /v1/materials` has
                every figure, the floors and the ITU-R P.2040-4 constants.

                - `multi-wall` charges the published figure. Laboratory figures are too high for a real building, where
                  signal also goes round a wall, so `typical-building` charges the last column.
                - Above the last published frequency, a figure grows by the absorption that P.2040 gives for the sample
                  that was measured. For brick, the row above 100 GHz is used for this, because the lower row hardly
                  rises. Such figures are estimates, and get a warning.
                - Rays, and walls with a stated thickness, use P.2040's row for the frequency. In a gap between two
                  rows, the constants are interpolated. Above 100 GHz, the rows for concrete, brick, plasterboard and
                  wood agree in several sources. The other rows there, and the tiles, acrylic and asphalt, rest on one.
                """,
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
            (validity?.UsualBaseM is null ? "transmitter {0} m high" : "base {0} m high", validity?.TxHeightM),
            (validity?.UsualBaseM is null ? "receiver {0} m high" : "terminal {0} m high", validity?.RxHeightM),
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
