using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Spatial;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>A calibration as a model like any other. Its bands are predictive.</summary>
internal sealed class FittedModel : IPathLossModel
{
    // How wrong the fit may be per decade beyond the surveyed distances and frequencies.
    private const double StrayDbPerDistanceDecade = 7;
    private const double StrayDbPerFrequencyDecade = 10;
    private const double StrayDbPerFloor = 5;
    private const double StrayDbPerWall = 1.5;

    // Beyond this, Student's t is normal to within 0.2 % of a 90 % band.
    private const double NormalFromDegreesOfFreedom = 500;

    private readonly CalibratedModel document;
    private readonly FittedTerm[] terms;
    private readonly double[] covariance;
    private readonly Regressors regressors;
    private readonly Kriging? kriging;
    private readonly Func<ModelContext, string, double?> readParameter;

    public FittedModel(CalibratedModel document)
    {
        this.document = document;
        terms = [.. document.Terms];
        covariance = [.. document.Covariance];
        regressors = new Regressors(terms);
        kriging = document.Spatial is null ? null : new Kriging(document.Spatial);
        Card = FittedCard.Of(document);
        var parameters = Card.Parameters.ToDictionary(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);
        readParameter = (context, name) => context[parameters[name]];
    }

    public ModelCard Card { get; }

    public LossDistribution Predict(ModelContext context)
    {
        Span<double> values = stackalloc double[terms.Length];
        regressors.Fill(context, readParameter, values);
        if (document.AddsFreeSpaceAt1M)
        {
            context.AddFreeSpaceAt1M();
        }

        var variance = Estimate.Variance(covariance, values) + StrayVariance(context);
        for (var i = 0; i < terms.Length; i++)
        {
            variance += AddTerm(context, terms[i], values[i]);
        }

        variance += AddUnsurveyed(context);
        var scatter = document.SigmaDb * document.SigmaDb;
        variance += scatter * (kriging?.AddCorrection(context) ?? 1);
        WarnOfAssumptions(context);
        return Predictive(context.TotalDb, variance, document.DegreesOfFreedom);
    }

    public static LossDistribution Predictive(double medianDb, double variance, double degreesOfFreedom) =>
        degreesOfFreedom >= NormalFromDegreesOfFreedom
            ? LossDistribution.Normal(medianDb, Math.Sqrt(variance), SigmaBasis.Calibrated)
            : LossDistribution.StudentT(medianDb, Math.Sqrt(variance), degreesOfFreedom);

    private static double AddTerm(ModelContext context, FittedTerm term, double value)
    {
        if (!double.IsFinite(value))
        {
            var path = Regressors.LinkColumns.TryGetValue(term.Of ?? "level", out var own)
                ? own.Input.Path
                : $"parameters.{term.Of}";
            throw new InputException(
                path,
                $"Is required, and under a logarithm must be above 0, for the term {term.Name}."
            );
        }

        if (value != 0)
        {
            context.Add(term.Kind == TermKind.Distance ? "distance" : term.Name, term.Value * value);
        }

        if (term.Kind is TermKind.FloorCount or TermKind.Level && value is > 0 and < 1)
        {
            var input = term.Kind == TermKind.Level ? Input.Level : Input.FloorsCrossed;
            context.OutsideValidity(input.Path, "was not surveyed: it is interpolated between those that were.");
            return 2 * value * (1 - value) * StrayDbPerFloor * StrayDbPerFloor;
        }

        if (term.Surveyed is not { } surveyed || surveyed.Contains(value))
        {
            return 0;
        }

        var beyond = value - Math.Clamp(value, surveyed.Min, surveyed.Max);
        if (term.Kind == TermKind.Walls && beyond < 0)
        {
            return 0;
        }

        context.OutsideValidity("link", $"has {value:G4} for {term.Name}, where the survey had {surveyed}.");
        return term.Kind == TermKind.Walls ? Math.Pow(StrayDbPerWall * beyond, 2) : 0;
    }

    private double AddUnsurveyed(ModelContext context)
    {
        var variance = 0.0;
        var frequencyMhz = context.Link.FrequencyMhz ?? Calibrator.NominalFrequencyMhz;
        for (var i = 0; document.CountsWalls && i < context.Walls.Length; i++)
        {
            var wall = context.Walls[i];
            if (!regressors.Covers(wall))
            {
                variance += PriorTerms.AddWall(context, i, frequencyMhz);
                if (wall.StatedLossDb is { } statedDb)
                {
                    context.Warn(
                        WarningCodes.InputAssumed,
                        $"The survey crossed no {wall.Name} wall stated as {statedDb:0.#} dB: that is used, "
                            + $"uncalibrated."
                    );
                }
                else
                {
                    context.Warn(
                        WarningCodes.InputAssumed,
                        $"The survey crossed no {wall.Name} wall: its prior is used."
                    );
                }
            }
        }

        if (!document.CountsFloors || context.Floors == 0 || regressors.CoversFloors(context.Link))
        {
            return variance;
        }

        context.Warn(
            WarningCodes.InputAssumed,
            "The survey crossed no floor of this kind, so its loss is uncalibrated."
        );
        return variance + PriorTerms.AddFloors(context, frequencyMhz);
    }

    /// <summary>Outside the survey the equation itself is in doubt, however well its coefficients are known.</summary>
    private double StrayVariance(ModelContext context)
    {
        static double Decades(Interval? range, double? value) =>
            value is { } given ? (range?.Remoteness(given) ?? 0) / Math.Log(10) : 0;

        var surveyed = Card.Validity;
        var distanceDb = StrayDbPerDistanceDecade * Decades(surveyed.DistanceM, context.GivenDistanceM);
        var frequencyDb = StrayDbPerFrequencyDecade * Decades(surveyed.FrequencyMhz, context.Link.FrequencyMhz);
        var floorsDb =
            surveyed.FloorsCrossed is { Max: > 0 } floors && context.Floors > floors.Max
                ? StrayDbPerFloor * Math.Sqrt(context.Floors - floors.Max)
                : 0;
        return (distanceDb * distanceDb) + (frequencyDb * frequencyDb) + (floorsDb * floorsDb);
    }

    private void WarnOfAssumptions(ModelContext context)
    {
        if (context.Explanation is null)
        {
            return;
        }

        if (terms.Any(term => term.Kind == TermKind.Walls))
        {
            context.NoteUnknownWalls();
        }

        if (terms.Any(term => term.Kind == TermKind.Obstructed))
        {
            context.LineOfSightOrBlocked();
        }

        if (document.PowerIsUnknown)
        {
            context.Warn(
                WarningCodes.UnknownPower,
                "The survey's power was unknown: this loss is the surveyed transmitter's received level, negated. "
                    + "Use 0 dBm."
            );
        }
    }
}
