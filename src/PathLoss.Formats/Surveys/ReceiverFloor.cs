using PathLoss.Calibration;

namespace PathLoss.Formats.Surveys;

/// <summary>
/// Readings piled up at the weakest value: a logger's mark for no signal, or the least that it can measure.
/// </summary>
/// <param name="LossDb">Their loss.</param>
/// <param name="Count">How many there are.</param>
/// <param name="IsMark">True where they stand so far from all other readings that they cannot be measurements.</param>
internal sealed record ReceiverFloor(double LossDb, int Count, bool IsMark)
{
    private const int FewestPlaces = 5;
    private const int NeighbouringValues = 3;
    private const double PileRatio = 3;
    private const double MarkGapDb = 10;

    public static ReceiverFloor? Find(List<Reading> readings)
    {
        var piles = readings
            .GroupBy(reading => reading.LossDb)
            .OrderByDescending(pile => pile.Key)
            .Take(1 + NeighbouringValues)
            .ToList();

        // Repeats at one place may well be alike, so places are counted.
        var places = piles.ConvertAll(pile =>
            pile.DistinctBy(one => (one.Link.DistanceM, one.Link.RxPosition)).Count()
        );
        return piles.Count > NeighbouringValues && places[0] >= Math.Max(FewestPlaces, PileRatio * places.Skip(1).Max())
            ? new(piles[0].Key, piles[0].Count(), piles[0].Key - piles[1].Key >= MarkGapDb)
            : null;
    }
}
