using MathNet.Numerics.Distributions;
using PathLoss.Uncertainty;

namespace PathLoss.Calibration.Censoring;

/// <summary>
/// A normal level under a receiver's floor (Tobin 1958), where a scan may also miss a link:
/// P(unheard) = ε + (1 − ε) Φ((floor − level) / σ).
/// </summary>
internal static class CensoredLikelihood
{
    // Beyond this many standard deviations the normal's tail underflows.
    private const double FarthestScore = 30;

    /// <summary>The chance that a link is not heard, given its median level and the variance about it.</summary>
    public static double ChanceUnheard(this Hearing hearing, double levelDbm, double variance) =>
        hearing.MissRate + ((1 - hearing.MissRate) * NormalShape.Cdf(Score(hearing, levelDbm, variance), 1));

    /// <summary>
    /// The slope of an unheard link's log-likelihood with its median loss, and its curvature negated.
    /// </summary>
    public static (double Slope, double Curvature) Pull(this Hearing hearing, double levelDbm, double variance)
    {
        var spreadDb = Spread(hearing, variance);
        var score = Score(hearing, levelDbm, variance);
        var slope =
            (1 - hearing.MissRate) * Normal.PDF(0, 1, score) / (spreadDb * hearing.ChanceUnheard(levelDbm, variance));
        return (slope, slope * (slope + (score / spreadDb)));
    }

    /// <summary>
    /// For a link that was heard: how much stronger than its median it is on average, and its variance.
    /// </summary>
    public static (double GainDb, double Variance) GivenHeard(this Hearing hearing, double levelDbm, double variance)
    {
        var spreadDb = Spread(hearing, variance);
        var score = Score(hearing, levelDbm, variance);
        var mills = Normal.PDF(0, 1, score) / NormalShape.Cdf(-score, 1);
        var share = variance / (spreadDb * spreadDb);
        return (share * spreadDb * mills, variance * (1 - (share * mills * (mills - score))));
    }

    /// <summary>The same receiver, for a link that it reported on its floor and so did not miss.</summary>
    public static Hearing WithNoMisses(this Hearing hearing) => hearing with { MissRate = 0 };

    private static double Score(Hearing hearing, double levelDbm, double variance) =>
        Math.Clamp((hearing.FloorDbm - levelDbm) / Spread(hearing, variance), -FarthestScore, FarthestScore);

    private static double Spread(Hearing hearing, double variance) =>
        Math.Sqrt(Math.Max(variance, 1e-6) + (hearing.FloorSigmaDb * hearing.FloorSigmaDb));
}
