using PathLoss.Calibration;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>
/// Finds the number, such as −105 or −128, that a logger or a person wrote where there was no signal.
/// </summary>
internal static class Filler
{
    private const int FewestPlaces = 5;
    private const int NeighbouringValues = 3;
    private const double PileRatio = 3;

    // A pile is a filler where it stands far from the other readings, or is large and stands a little way off.
    private const double WideGapDb = 10;
    private const double NarrowGapDb = 3;
    private const double LargeShare = 0.25;

    // A few real readings may be weaker than the filler.
    private const double MostWeakerShare = 0.1;

    /// <summary>Turns the readings that hold the filler into unheard ones, and says so.</summary>
    public static Warning[] MarkUnheard(List<Reading> readings)
    {
        var heard = readings.FindAll(reading => !reading.IsUnheard);
        var piles = heard.GroupBy(ValueOf).OrderBy(pile => pile.Key).ToList();
        if (piles.Count <= NeighbouringValues)
        {
            return [];
        }

        var largest = piles.MaxBy(pile => pile.Count())!;
        var others = heard.Count - largest.Count();
        var weaker = piles.TakeWhile(pile => pile != largest).Sum(pile => pile.Count());
        var isMostRows = largest.Count() > others && weaker <= MostWeakerShare * others;
        var filler = isMostRows ? largest : piles[0];
        var gapDb = piles[1].Key - piles[0].Key;
        var standsOff = gapDb >= WideGapDb || (gapDb >= NarrowGapDb && filler.Count() >= LargeShare * heard.Count);
        var usualPlaces = piles.Where(pile => pile != filler).Take(NeighbouringValues).Max(Places);
        if (!(isMostRows || standsOff) || Places(filler) < Math.Max(FewestPlaces, PileRatio * usualPlaces))
        {
            return [];
        }

        for (var i = 0; i < readings.Count; i++)
        {
            if (!readings[i].IsUnheard && ValueOf(readings[i]) == filler.Key)
            {
                readings[i] = readings[i] with { IsUnheard = true, IsLevel = false, LossDb = 0 };
            }
        }

        var typed = Rounding.Decibels(filler.First().IsLevel ? filler.Key : -filler.Key);
        var message =
            $"{filler.Count()} of the {heard.Count} readings are exactly {typed}, "
            + "which is read as a mark for no signal.";
        return
        [
            new Warning(isMostRows ? WarningCodes.LooksWrong : WarningCodes.InputAssumed, message)
            {
                Figures = new Dictionary<string, double> { ["readings"] = filler.Count(), ["filler"] = typed },
            },
        ];
    }

    /// <summary>The level as it was typed, or the loss negated.</summary>
    public static double ValueOf(Reading reading) =>
        Math.Round((reading.IsLevel ? reading.EirpDbm ?? 0 : 0) - reading.LossDb, 6);

    /// <summary>Repeats at one place may well be alike, so places are counted.</summary>
    public static int Places(IEnumerable<Reading> pile) =>
        pile.DistinctBy(one => (one.Link.DistanceM, one.Link.RxPosition)).Count();
}
