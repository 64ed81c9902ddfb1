using PathLoss.Uncertainty;

namespace PathLoss.Calibration.Censoring;

/// <summary>Finds the receiver's floor and miss rate by maximum likelihood, given the level of each link.</summary>
internal sealed class HearingFit(IReadOnlyList<double> heardDbm, Hearing? knownFloor)
{
    private const double BinDb = 0.25;

    // A sharp floor is the cautious reading of a survey: a blurred one must be far likelier to be preferred.
    private const double BlurPenalty = 4;
    private const double BlurPenaltyPerReading = 0.08;

    // Keeps one unheard row beside a transmitter from outweighing all the others.
    private const double LeastMissRate = 1e-4;
    private const double WidestSearchDb = 25;

    private static readonly double[] BlursDb = [3, 6];

    private readonly double weakestDbm = heardDbm.Min();
    private readonly (double Dbm, int Count)[] heard = Histogram(heardDbm);

    /// <param name="unheardDbm">The median level of each link that was not heard.</param>
    /// <param name="variance">The variance of a level about its median.</param>
    public Hearing Fit(IEnumerable<double> unheardDbm, double variance)
    {
        var unheard = Histogram(unheardDbm);
        var best = Profile(knownFloor?.WithNoMisses() ?? new Hearing(weakestDbm, 0), unheard, variance);

        // With fewer unheard links, one dead room would pass for a blurred floor.
        var mayBlur = knownFloor is null && unheard.Sum(bin => bin.Count) > heardDbm.Count;
        foreach (var blurDb in mayBlur ? BlursDb : [])
        {
            (Hearing Hearing, double LogLikelihood) At(double floorDbm) =>
                Profile(new Hearing(floorDbm, 0) { FloorSigmaDb = blurDb }, unheard, variance);
            var floorDbm = GoldenSection.Maximise(
                dbm => At(dbm).LogLikelihood,
                weakestDbm - blurDb,
                weakestDbm + WidestSearchDb,
                tolerance: 0.05
            );
            var (hearing, logLikelihood) = At(floorDbm);
            logLikelihood -= BlurPenalty + (BlurPenaltyPerReading * heardDbm.Count);
            best = logLikelihood > best.LogLikelihood ? (hearing, logLikelihood) : best;
        }

        return best.Hearing;
    }

    private static (double Dbm, int Count)[] Histogram(IEnumerable<double> levelsDbm) =>
        [
            .. levelsDbm
                .CountBy(dbm => Math.Round(dbm / BinDb))
                .OrderBy(bin => bin.Key)
                .Select(bin => (bin.Key * BinDb, bin.Value)),
        ];

    /// <summary>The best miss rate for a floor. The log-likelihood is concave in it, so bisection finds it.</summary>
    private (Hearing Hearing, double LogLikelihood) Profile(
        Hearing floor,
        (double Dbm, int Count)[] unheard,
        double variance
    )
    {
        var under = Array.ConvertAll(unheard, bin => floor.ChanceUnheard(bin.Dbm, variance));
        var low = LeastMissRate;
        var high = 1.0;
        while (high - low > 1e-4)
        {
            var rate = (low + high) / 2;
            var slope = -heardDbm.Count / (1 - rate);
            for (var i = 0; i < under.Length; i++)
            {
                slope += unheard[i].Count * (1 - under[i]) / (rate + ((1 - rate) * under[i]));
            }

            (low, high) = slope > 0 ? (rate, high) : (low, rate);
        }

        var ofUnheard = unheard.Select((bin, i) => bin.Count * Math.Log(low + ((1 - low) * under[i]))).Sum();
        var ofBlur = floor.FloorSigmaDb == 0 ? 0 : heard.Sum(bin => bin.Count * LogChanceAbove(floor, bin.Dbm));
        return (floor with { MissRate = low }, (heardDbm.Count * Math.Log(1 - low)) + ofUnheard + ofBlur);
    }

    private static double LogChanceAbove(Hearing floor, double levelDbm) =>
        Math.Log(1e-6 + NormalShape.Cdf(levelDbm - floor.FloorDbm, floor.FloorSigmaDb));
}
