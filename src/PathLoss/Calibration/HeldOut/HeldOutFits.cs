using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Spatial;

namespace PathLoss.Calibration.HeldOut;

/// <summary>A trend that was fitted without one fold.</summary>
internal sealed record FoldFit(Fold LeftOut, Estimate Trend);

/// <summary>A survey's equation, fitted once without each fold.</summary>
internal sealed record HeldOutFits(DesignTable Table, Split Split, IReadOnlyList<FoldFit> Fits)
{
    /// <summary>Null where there is no split, or a fold leaves too few readings.</summary>
    public static HeldOutFits? Of(TrendFit whole, Split? split, CancellationToken cancellation)
    {
        if (split is null)
        {
            return null;
        }

        var folds = split.Folds.ToList();
        var trends = new Estimate?[folds.Count];
        void Fit(int i) => trends[i] = whole.Equation.Fit(whole.Table, folds[i], whole.Estimate, cancellation);

        // Threads would cost a small survey more than they save.
        const int ParallelFrom = 2000;
        if (whole.Table.Count >= ParallelFrom)
        {
            Parallelism.For(folds.Count, Fit, cancellation);
        }
        else
        {
            folds.ForEach(fold => Fit(fold.Number));
        }

        return Array.Exists(trends, trend => trend is null)
            ? null
            : new HeldOutFits(whole.Table, split, folds.ConvertAll(fold => new FoldFit(fold, trends[fold.Number]!)));
    }

    /// <summary>Each reading as the fit without it predicts it, with its local correction if it has one.</summary>
    public HeldOutForecasts Forecast(LocalEstimate?[]? local = null)
    {
        var forecasts = new Forecast[Table.Count];
        for (var i = 0; i < forecasts.Length; i++)
        {
            var trend = Fits[Split.FoldOf[i]].Trend;
            var x = Table.Values(i);
            var radio = Table.Radios.Of(i);
            forecasts[i] = local?[i] is { } estimate
                ? new(
                    trend,
                    trend.Mean(x) + estimate.CorrectionDb,
                    trend.TermsVariance(x, radio),
                    estimate.VarianceShare
                )
                : new(trend, Table.MeanDb(i, trend), trend.PredictiveVariance(x, radio), ScatterShare: 0);
        }

        return new HeldOutForecasts(Table, forecasts);
    }
}
