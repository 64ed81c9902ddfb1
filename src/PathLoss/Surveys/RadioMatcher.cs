using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Surveys;

/// <summary>Finds which of the project's radios a reading is of.</summary>
internal sealed class RadioMatcher
{
    public const double SamePlaceM = 1;

    private readonly IReadOnlyList<Transmitter> radios;
    private readonly double? bandMhz;
    private readonly ILookup<string, int> byId;
    private readonly ILookup<string, int> byAccessPoint;
    private readonly Dictionary<(string?, double?, Position?, int?), int?> known = [];

    public RadioMatcher(SurveySetup setup)
    {
        radios = setup.Transmitters ?? [];
        bandMhz = setup.BandMhz;
        var all = Enumerable.Range(0, radios.Count);
        byId = all.ToLookup(IdOf, StringComparer.OrdinalIgnoreCase);
        byAccessPoint = all.ToLookup(i => radios[i].AccessPoint?.Trim() ?? "", StringComparer.OrdinalIgnoreCase);
    }

    public IEnumerable<string> Ids => byId.Select(group => group.Key);

    public static bool IsAt(Transmitter radio, Position position) =>
        Physics.Quadrature(radio.X - position.X, radio.Y - position.Y) <= SamePlaceM;

    /// <summary>The radio's own id, or the one that a map gives it.</summary>
    public string IdOf(int radio) => radios[radio].Id?.Trim() ?? $"tx-{radio + 1}";

    /// <summary>The index of the radio; null where the project has none like it.</summary>
    public int? Find(Reading reading)
    {
        var key = (reading.Link.TxId, reading.Link.FrequencyMhz, reading.Link.TxPosition, reading.TxLevel);
        return known.TryGetValue(key, out var radio) ? radio : known[key] = Search(reading);
    }

    private int? Search(Reading reading)
    {
        var link = reading.Link;
        var name = link.TxId?.Trim() ?? "";
        var named = name.Length == 0 ? [] : byId[name].Union(byAccessPoint[name]).ToList();
        var candidates =
            named.Count > 0 ? named
            : link.TxPosition is { } at ? [.. Enumerable.Range(0, radios.Count).Where(i => IsAt(radios[i], at))]
            : name.Length == 0 ? [.. Enumerable.Range(0, radios.Count)]
            : [];

        // What the row says of its band must agree. The other clues only choose among several.
        candidates.RemoveAll(i => link.FrequencyMhz is { } mhz && !FrequencyBand.AreSame(mhz, radios[i].FrequencyMhz));
        Func<int, bool>[] clues =
        [
            i => bandMhz is { } mhz && FrequencyBand.AreSame(mhz, radios[i].FrequencyMhz),
            i => byId[name].Contains(i),
            i => link.TxPosition is { } position && IsAt(radios[i], position),
            i => radios[i].Level == reading.TxLevel,
            i => radios[i].FrequencyMhz == link.FrequencyMhz,
        ];
        foreach (var clue in clues)
        {
            candidates = candidates.Where(clue).ToList() is { Count: > 0 } fewer ? fewer : candidates;
        }

        return candidates.Count > 1 ? throw Ambiguous(reading, candidates) : candidates.Cast<int?>().FirstOrDefault();
    }

    private InputException Ambiguous(Reading reading, List<int> candidates) =>
        new(
            "transmitters",
            $"Row {reading.Row} may be of any of {Names.Some(candidates.Select(IdOf))}. "
                + "Name one in a tx_id column, or give the surveyed band as bandMhz."
        );
}
