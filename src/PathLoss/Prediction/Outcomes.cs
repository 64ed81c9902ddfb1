using PathLoss.Uncertainty;

namespace PathLoss.Prediction;

/// <summary>What a loss distribution comes to: bands and a link budget.</summary>
internal static class Outcomes
{
    public static readonly IReadOnlyList<double> DefaultConfidence = [0.68, 0.9, 0.95];

    public static Band[] Bands(LossDistribution loss, IReadOnlyList<double>? confidence, bool mayBeNegative)
    {
        if (loss.Basis is null)
        {
            return [];
        }

        confidence ??= DefaultConfidence;
        var bands = new Band[confidence.Count];
        for (var i = 0; i < bands.Length; i++)
        {
            var tail = (1 - confidence[i]) / 2;
            var lowerDb = loss.QuantileDb(tail);
            bands[i] = new Band(
                confidence[i],
                mayBeNegative ? lowerDb : Math.Max(lowerDb, 0),
                loss.QuantileDb(1 - tail)
            );
        }

        return bands;
    }

    public static BudgetResult Budget(LossDistribution loss, Budget budget)
    {
        var receivedDbm = budget.LosslessDbm - loss.MedianDb;
        double? probability =
            budget.SensitivityDbm is { } sensitivityDbm && loss.Basis is not null
                ? loss.ProbabilityAtMost(budget.LosslessDbm - sensitivityDbm)
                : null;
        return new BudgetResult(receivedDbm, receivedDbm - budget.SensitivityDbm, probability);
    }
}
