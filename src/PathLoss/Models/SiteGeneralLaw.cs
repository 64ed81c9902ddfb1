using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models;

/// <summary>10 α log d + β + 10 γ log f: the site-general form of ITU-R P.1238 and P.1411.</summary>
internal static class SiteGeneralLaw
{
    public const string Equation = "10 α log d + β + 10 γ log f_GHz";

    public static readonly ModelParameter[] Parameters =
    [
        ModelParameter.Exponent("α, the distance exponent."),
        ModelParameter.Decibels("interceptDb", "β, the loss at 1 m and 1 GHz."),
        new("frequencyExponent", "γ, the frequency exponent.", 0, 12),
    ];

    public static void AddTerms(ModelContext context)
    {
        context.Add("loss at 1 m", context[Parameters[1]] + (10 * context[Parameters[2]] * context.LogFrequencyGhz));
        context.AddDistance(10 * context[Parameters[0]]);
    }

    /// <summary>
    /// P.1411 §4.1.1's rule for obstructed links: a draw is FSPL + 10 log(1 + 10^(A/10)), with A normal about the
    /// median's excess over free space. The median stays as printed, unless that is under free space.
    /// </summary>
    public static LossDistribution AboveFreeSpace(ModelContext context)
    {
        var (freeSpaceDb, sigmaDb) = (context.FreeSpaceDb, context.Preset!.SigmaDb!.Value);
        var excessDb = context.TotalDb - freeSpaceDb;
        if (excessDb < 0)
        {
            context.Add("raised to free space", -excessDb);
        }

        return LossDistribution.FromNormalScore(
            context.TotalDb,
            score => freeSpaceDb + PowerSumWithOneDb(excessDb + (sigmaDb * score)),
            SigmaBasis.Derived
        );
    }

    // 10 log(1 + 10^(x/10)), written so that a large x does not overflow.
    private static double PowerSumWithOneDb(double decibels) =>
        Math.Max(decibels, 0) + (10 * Physics.Log10(1 + Physics.PowerRatio(-Math.Abs(decibels))));
}
