using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Calibration.Censoring;

/// <summary>
/// What a fit is told of the weakest links: the rows with no signal, and those on the receiver's floor.
/// </summary>
internal sealed class ReceiverFloor
{
    private const int FewestPlaces = 5;
    private const int NeighbouringValues = 3;
    private const double PileRatio = 3;
    private const double SameLevelDb = 1e-6;

    private readonly IReadOnlyList<Reading> all;
    private readonly bool isCensored;
    private readonly double? pileDbm;

    public ReceiverFloor(IReadOnlyList<Reading> readings, CalibrationOptions options)
    {
        all = readings;
        isCensored = options.CensorsUnheard;
        pileDbm = FindPile();
        Dbm = isCensored ? options.FloorDbm ?? pileDbm : null;
        Readings = [.. readings.Where(reading => isCensored || !reading.IsUnheard).Select(Marked)];
        if (Dbm is not null && options.FloorDbm is not null)
        {
            RequireLevelsAbove();
        }
    }

    /// <summary>The floor, where it was given or the readings pile up on it.</summary>
    public double? Dbm { get; }

    /// <summary>The readings to fit.</summary>
    public IReadOnlyList<Reading> Readings { get; }

    public IEnumerable<SkippedRow> Skipped =>
        all.Where(one => one.IsUnheard && !isCensored).Select(one => new SkippedRow(one.Row, "No signal was heard."));

    public IEnumerable<Warning> Warnings(Hearing? hearing)
    {
        var unheard = all.Count(reading => reading.IsUnheard);
        var onFloor = all.Count(reading => IsAtOrUnder(reading, Dbm ?? pileDbm));
        if (onFloor > 0)
        {
            var message = isCensored
                ? $"The receiver's floor holds {Names.Count(onFloor, "reading")}. Each is fitted as that weak or weaker."
                : $"{onFloor} readings share the very weakest value, and are used as measured. If that is the "
                    + "receiver's floor, every slope comes out too low: set unheard to censored.";
            yield return Of(message, "readings", onFloor);
        }

        if (unheard > 0)
        {
            var outcome = hearing is null
                ? "Leaving the weakest links out flatters the fit: true losses at the edge are higher."
                : $"The fit takes each to be under the floor of {hearing.FloorDbm:0.#} dBm, or else missed by the "
                    + $"scan, as {100 * hearing.MissRate:0} % of links are. If some were never measured, remove them.";
            yield return Of($"No signal was heard at {Names.Count(unheard, "point")}. {outcome}", "rows", unheard);
        }

        static Warning Of(string message, string figure, int count) =>
            new(WarningCodes.UnheardPoints, message) { Figures = new Dictionary<string, double> { [figure] = count } };
    }

    private static bool IsAtOrUnder(Reading reading, double? floorDbm) =>
        !reading.IsUnheard && reading.LevelDbm <= floorDbm + SameLevelDb;

    private Reading Marked(Reading reading) => IsAtOrUnder(reading, Dbm) ? reading with { IsOnFloor = true } : reading;

    private void RequireLevelsAbove()
    {
        var heard = all.Where(reading => !reading.IsUnheard).ToList();
        if (heard.TrueForAll(one => IsAtOrUnder(one, Dbm)))
        {
            var hint = heard.Exists(one => one.IsLevel || one.EirpDbm is not null)
                ? ""
                : " With path losses and no eirpDbm, a level is the loss negated.";
            throw new InputException("floorDbm", $"No reading is above it.{hint}");
        }
    }

    /// <summary>The weakest level, where far more places have it than have the next few.</summary>
    private double? FindPile()
    {
        var piles = all.Where(reading => !reading.IsUnheard)
            .GroupBy(reading => Math.Round(reading.LevelDbm, 6))
            .OrderBy(pile => pile.Key)
            .Take(1 + NeighbouringValues)
            .ToList();

        // Repeats at one place may well be alike, so places are counted.
        var places = piles.ConvertAll(pile =>
            pile.DistinctBy(one => (one.Link.DistanceM, one.Link.RxPosition)).Count()
        );
        return piles.Count > NeighbouringValues && places[0] >= Math.Max(FewestPlaces, PileRatio * places.Skip(1).Max())
            ? piles[0].Key
            : null;
    }
}
