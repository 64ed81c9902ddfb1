using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration.Transmitters;

/// <summary>
/// Decides whether a link is from a surveyed transmitter. The place decides where it is known, and else the id.
/// </summary>
internal sealed class TransmitterFinder(IReadOnlyList<ISurveyedRadio> radios)
{
    public const int None = -1;

    private const double SamePlaceM = 1;
    private const double SameStoreyM = 2;
    private const double OneBandRatio = 1.4;

    private readonly Dictionary<string, int[]> byId = Enumerable
        .Range(0, radios.Count)
        .GroupBy(i => radios[i].TxId, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(group => group.Key, group => group.ToArray(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Which surveyed heights say nothing of the storey. By default all of them count.</summary>
    public Func<double, bool> IsHeightUnknown { get; init; } = _ => false;

    public IEnumerable<string> Ids => byId.Keys;

    public int Find(Link link) => Find(link.TxId, link.TxPosition, link.FrequencyMhz);

    /// <summary>The index of the surveyed transmitter, or <see cref="None"/>.</summary>
    public int Find(string? txId, Position? position, double? frequencyMhz)
    {
        // A survey of one unnamed transmitter serves any id; a link with no id is taken to be from the only one.
        var id = byId.Count == 1 && (txId is null || radios[0].TxId.Length == 0) ? radios[0].TxId : txId;
        var found = None;
        foreach (var i in byId.GetValueOrDefault(id ?? "") ?? [])
        {
            var reachM = Math.Max(SamePlaceM, 2 * radios[i].PositionErrorM ?? 0);
            var isThere = position is null || radios[i].Position is null || ApartM(radios[i], position) <= reachM;
            if (isThere && IsInBand(radios[i], frequencyMhz))
            {
                if (found != None)
                {
                    // The id was surveyed at several places.
                    return position is null ? None : Nearest(position, frequencyMhz);
                }

                found = i;
            }
        }

        return found != None || position is null ? found : Nearest(position, frequencyMhz);
    }

    private static bool IsInBand(ISurveyedRadio radio, double? frequencyMhz) =>
        radio.FrequencyMhz / frequencyMhz is not (> OneBandRatio or < 1 / OneBandRatio);

    private int Nearest(Position position, double? frequencyMhz)
    {
        var nearest = None;
        var nearestM = SamePlaceM;
        for (var i = radios.Count - 1; i >= 0; i--)
        {
            var apartM = ApartM(radios[i], position);
            if (apartM <= nearestM && IsInBand(radios[i], frequencyMhz))
            {
                nearest = i;
                nearestM = apartM;
            }
        }

        return nearest;
    }

    /// <summary>The distance along the floor; infinite on another storey.</summary>
    private double ApartM(ISurveyedRadio radio, Position position)
    {
        if (radio.Position is not { } surveyed)
        {
            return double.PositiveInfinity;
        }

        // A z of 0 was left out: in a survey it means the ground floor, and in a link it says nothing.
        var surveyedZ = surveyed.Z == 0 ? CommonTerms.DefaultRxHeightM : surveyed.Z;
        return position.Z == 0 || IsHeightUnknown(surveyed.Z) || Math.Abs(position.Z - surveyedZ) <= SameStoreyM
            ? Physics.Quadrature(position.X - surveyed.X, position.Y - surveyed.Y)
            : double.PositiveInfinity;
    }
}
