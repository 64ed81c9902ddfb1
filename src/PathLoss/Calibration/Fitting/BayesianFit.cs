using MathNet.Numerics.LinearAlgebra;
using PathLoss.Calibration.Censoring;

namespace PathLoss.Calibration.Fitting;

/// <summary>
/// Normal priors on the coefficients and on each transmitter's offset, and inverse-gamma priors on the variances of the
/// scatter and of the offsets. The posteriors are found in turn until they agree (Bishop 2006, §3.5.2). A censored row
/// enters by a Newton step on its likelihood.
/// </summary>
internal sealed class BayesianFit
{
    private const int MaxRounds = 60;

    // After this the floor stays, so that two nearly equal choices of it cannot take turns for ever.
    private const int HearingRounds = 30;
    private const double SettledDb = 1e-3;

    private readonly DesignTable table;
    private readonly Equation equation;
    private readonly NormalEquations heard;
    private readonly List<int> censored = [];
    private readonly Matrix<double> priorPrecision;
    private readonly Vector<double> priorPull;
    private readonly double heardSquares;
    private readonly int heardCount;

    public BayesianFit(DesignTable table, Equation equation, Fold leftOut)
    {
        this.table = table;
        this.equation = equation;
        priorPrecision = equation.PriorCovariance().Inverse();
        priorPull = priorPrecision * Vector<double>.Build.DenseOfEnumerable(equation.Priors.Select(one => one.Mean));
        var hasOffsets = equation.PriorOffsetsDb is not null && table.Radios.HaveOffsets;
        heard = new NormalEquations(equation.Terms.Count, hasOffsets ? table.Radios.All.Count : 0);
        foreach (var i in Enumerable.Range(0, table.Count).Where(i => !leftOut.Hides(i)))
        {
            if (table.Readings[i].IsCensored)
            {
                censored.Add(i);
                continue;
            }

            heard.Add(table.Values(i), table.Radios.Of(i), weight: 1, table.ResponseDb(i));
            heardSquares += table.ResponseDb(i) * table.ResponseDb(i);
            heardCount++;
        }
    }

    /// <param name="whole">The fit of the whole survey, from which a part of it starts and takes the floor.</param>
    /// <param name="cancellation">Stops the fit.</param>
    public Estimate Fit(Estimate? whole, CancellationToken cancellation)
    {
        var hearingFit = whole is null && censored.Count > 0 ? NewHearingFit() : null;
        var estimate = whole ?? Solve(heard, equation.PriorScatterDb, equation.PriorOffsetsDb ?? 1, (0, 0));
        for (var round = 0; round < MaxRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (hearingFit is not null && round < HearingRounds)
            {
                var unheard = censored.Where(i => table.Readings[i].MayBeMissed);
                var levels = unheard.Select(i => table.LevelDbm(i, table.MeanDb(i, estimate))).ToList();
                estimate = estimate with { Hearing = hearingFit.Fit(levels, estimate.SigmaDb * estimate.SigmaDb) };
            }

            var last = estimate;
            estimate = Step(last) with { Hearing = last.Hearing };
            if (ChangeDb(last, estimate) < SettledDb * (censored.Count > 0 ? 1 : 1e-3))
            {
                break;
            }
        }

        return estimate;
    }

    private static double ChangeDb(Estimate last, Estimate next) =>
        Math.Abs(next.SigmaDb - last.SigmaDb)
        + Math.Abs(next.OffsetSigmaDb - last.OffsetSigmaDb)
        + next.Values.Zip(last.Values, (one, other) => Math.Abs(one - other)).Max();

    private HearingFit NewHearingFit() =>
        new([.. table.Readings.Where(one => !one.IsUnheard).Select(one => one.LevelDbm)], equation.Floor);

    private Estimate Step(Estimate last)
    {
        var sums = censored.Count > 0 ? heard.Copy() : heard;
        var variance = last.SigmaDb * last.SigmaDb;
        var onFloor = last.Hearing?.WithNoMisses();
        var squares = 0.0;
        var rows = 0.0;
        foreach (var i in censored)
        {
            var meanDb = table.MeanDb(i, last);
            var hearing = table.Readings[i].MayBeMissed ? last.Hearing! : onFloor!;
            var (slope, curvature) = hearing.Pull(table.LevelDbm(i, meanDb), variance);

            // Where a miss is as likely as a weak link the curvature has the wrong sign, and the row gets no weight.
            var weight = variance * Math.Max(curvature, 0);
            var shiftDb = variance * slope;
            sums.Add(table.Values(i), table.Radios.Of(i), weight, (weight * meanDb) + shiftDb);
            squares += (shiftDb * shiftDb) + (variance * (weight - (variance * curvature)));
            rows += weight;
        }

        return Solve(sums, last.SigmaDb, last.Offsets.Length > 0 ? last.OffsetSigmaDb : 1, (squares, rows));
    }

    private Estimate Solve(NormalEquations sums, double sigmaDb, double offsetsDb, (double Squares, double Rows) unseen)
    {
        var variance = sigmaDb * sigmaDb;
        var shrinkage = variance / (offsetsDb * offsetsDb);
        var (gram, moments) = sums.WithoutOffsets(equation.PoolsTransmitters ? double.PositiveInfinity : shrinkage);
        var precision = (gram / variance) + priorPrecision;
        var inverse = precision.Inverse();
        var covariance = inverse.ToRowMajorArray();
        var values = NonNegativeSolver.Solve(precision, (moments / variance) + priorPull, equation).ToArray();
        var offsets = sums.Offsets(values, variance, shrinkage);

        // How many of the parameters the readings decided, and not the priors.
        var offsetsDecided = offsets.Sum(one =>
            Math.Max(1 - ((one.Variance + Estimate.Variance(covariance, one.TermWeights)) / offsetsDb / offsetsDb), 0)
        );
        var decided = (gram * inverse).Trace() / variance + offsetsDecided;
        var degreesOfFreedom = equation.PriorScatterReadings + Math.Max(heardCount + unseen.Rows - decided, 0);
        var squares = Math.Max(heardSquares - heard.Explained(values, offsets), 0) + unseen.Squares;
        squares += equation.PriorScatterReadings * equation.PriorScatterDb * equation.PriorScatterDb;

        // The prior on the spread of the offsets counts for one transmitter.
        var offsetSquares = offsets.Sum(one => one.Db * one.Db) + Math.Pow(equation.PriorOffsetsDb ?? 0, 2);
        return new Estimate(values, covariance, Math.Sqrt(squares / degreesOfFreedom), degreesOfFreedom)
        {
            Free = [.. Enumerable.Range(0, values.Length).Where(i => equation.Held[i] is null)],
            Offsets = offsets,
            OffsetSigmaDb = offsets.Length > 0 ? Math.Sqrt(offsetSquares / (offsetsDecided + 1)) : 0,
        };
    }
}
