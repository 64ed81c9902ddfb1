using PathLoss.Calibration.Censoring;
using PathLoss.Calibration.Fitting;

namespace PathLoss.Calibration.HeldOut;

/// <summary>A reading's forecast. Its variance is a fixed part, plus a share of the trend's scatter.</summary>
internal readonly record struct Forecast(Estimate Trend, double MeanDb, double FixedVariance, double ScatterShare);

/// <summary>Scores forecasts of readings that their fit did not see.</summary>
internal sealed record HeldOutForecasts(DesignTable Table, Forecast[] Forecasts)
{
    private double Narrowing { get; init; } = 1;

    /// <summary>The same, with each share of the scatter raised to a power.</summary>
    public HeldOutForecasts Narrowed(double power) => this with { Narrowing = power };

    /// <summary>
    /// The error on the heard readings. Where weak links go unheard the heard ones are the lucky ones, so each is
    /// compared with its forecast given that it was heard.
    /// </summary>
    public (double RmseDb, double HitRate90) Errors()
    {
        var squares = 0.0;
        var hits = 0.0;
        var count = 0;
        foreach (var (i, forecast) in Forecasts.Index().Where(one => !Table.Readings[one.Index].IsCensored))
        {
            var (gainDb, variance) = forecast.Trend.Hearing?.GivenHeard(LevelDbm(i), Variance(i)) ?? (0, Variance(i));
            var errorDb = Table.ResponseDb(i) - forecast.MeanDb + gainDb;
            squares += errorDb * errorDb;
            hits += Math.Abs(errorDb) <= (forecast.Trend.Score90 * Math.Sqrt(variance)) + 1e-9 ? 1 : 0;
            count++;
        }

        return (Math.Sqrt(squares / count), hits / count);
    }

    /// <summary>How well links above the floor are told from the rest; null where all were above it.</summary>
    public HearingValidation? Hearing()
    {
        if (!Table.HasCensoredRows)
        {
            return null;
        }

        var outcomes = Forecasts
            .Select(
                (forecast, i) =>
                    (
                        Heard: Table.Readings[i].IsCensored ? 0.0 : 1,
                        Chance: 1 - forecast.Trend.Hearing!.ChanceUnheard(LevelDbm(i), Variance(i))
                    )
            )
            .ToList();
        return new HearingValidation(
            outcomes.Average(one => one.Heard),
            outcomes.Average(one => one.Chance),
            outcomes.Average(one => Math.Abs(one.Heard - one.Chance) < 0.5 ? 1.0 : 0),
            outcomes.Average(one => Math.Pow(one.Heard - one.Chance, 2))
        );
    }

    /// <summary>The log-likelihood of the measured levels, given that each was heard, less a constant.</summary>
    public double LogLikelihood()
    {
        var sum = 0.0;
        foreach (var (i, forecast) in Forecasts.Index().Where(one => !Table.Readings[one.Index].IsCensored))
        {
            var variance = Math.Max(Variance(i), 1e-6);
            var errorDb = Table.ResponseDb(i) - forecast.MeanDb;
            var unheard = forecast.Trend.Hearing?.ChanceUnheard(LevelDbm(i), variance) ?? 0;
            sum -= ((Math.Log(variance) + (errorDb * errorDb / variance)) / 2) + Math.Log(Math.Max(1 - unheard, 1e-9));
        }

        return sum;
    }

    private double LevelDbm(int reading) => Table.LevelDbm(reading, Forecasts[reading].MeanDb);

    private double Variance(int reading)
    {
        var (trend, _, fixedVariance, share) = Forecasts[reading];
        return fixedVariance + (share > 0 ? trend.Scatter * Math.Pow(share, Narrowing) : 0);
    }
}
