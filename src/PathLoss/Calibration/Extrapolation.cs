using PathLoss.Models;
using PathLoss.Prediction;

namespace PathLoss.Calibration;

/// <summary>
/// What a link has beyond the survey: walls and floors at their priors, and doubt about the equation.
/// </summary>
internal sealed class Extrapolation(CalibratedModel document, Regressors regressors)
{
    // How wrong the fit may be per decade beyond the surveyed distances and frequencies.
    private const double StrayDbPerDistanceDecade = 7;
    private const double StrayDbPerFrequencyDecade = 10;
    private const double StrayDbPerFloor = 5;
    private const double StrayDbPerWall = 1.5;

    private readonly FittedTerm[] terms = [.. document.Terms];

    /// <summary>Adds the walls and floors that no term stands for, with warnings; returns the variance.</summary>
    public double Add(ModelContext context, ReadOnlySpan<double> values)
    {
        for (var i = 0; context.Explanation is not null && i < terms.Length; i++)
        {
            WarnOfTerm(context, terms[i], values[i]);
        }

        for (var i = 0; document.CountsWalls && i < context.Walls.Length; i++)
        {
            if (!regressors.Covers(context.Walls[i]))
            {
                AddWall(context, context.Walls[i]);
            }
        }

        if (HasUnsurveyedFloors(context))
        {
            const string Message = "The survey crossed no floor of this kind, so its loss is uncalibrated.";
            context.Explanation?.Warn(WarningCodes.InputAssumed, Input.FloorsCrossed.Path, Message);
            PriorTerms.AddFloors(context);
        }

        return Variance(context, values);
    }

    public double Variance(ModelContext context, ReadOnlySpan<double> values)
    {
        var variance = StrayVariance(context) + (HasUnsurveyedFloors(context) ? PriorTerms.FloorsVariance(context) : 0);
        for (var i = 0; i < terms.Length; i++)
        {
            variance += IsInterpolated(terms[i], values[i])
                ? 2 * values[i] * (1 - values[i]) * StrayDbPerFloor * StrayDbPerFloor
                : Math.Pow(StrayDbPerWall * FurtherWalls(terms[i], values[i]), 2);
        }

        for (var i = 0; document.CountsWalls && i < context.Walls.Length; i++)
        {
            variance += regressors.Covers(context.Walls[i]) ? 0 : PriorTerms.WallVariance(context, context.Walls[i]);
        }

        return variance;
    }

    private static bool IsInterpolated(FittedTerm term, double value) =>
        term.Kind is TermKind.FloorCount or TermKind.Level && value is > 0 and < 1;

    private static double FurtherWalls(FittedTerm term, double count) =>
        term is { Kind: TermKind.Walls, Surveyed: { } surveyed } ? Math.Max(count - surveyed.Max, 0) : 0;

    private static void WarnOfTerm(ModelContext context, FittedTerm term, double value)
    {
        if (IsInterpolated(term, value))
        {
            var input = term.Kind == TermKind.Level ? Input.Level : Input.FloorsCrossed;
            context.OutsideValidity(input.Path, "was not surveyed: it is interpolated between those that were.");
        }
        else if (term.Kind == TermKind.Walls ? FurtherWalls(term, value) > 0 : term.Surveyed?.Contains(value) == false)
        {
            context.OutsideValidity("link", $"has {value:G4} for {term.Name}, where the survey had {term.Surveyed}.");
        }
    }

    private static void AddWall(ModelContext context, in CrossedWall wall)
    {
        PriorTerms.AddWall(context, wall);
        context.Explanation?.Warn(
            WarningCodes.InputAssumed,
            Input.Walls.Path,
            wall.StatedLossDb is { } statedDb
                ? $"The survey crossed no {wall.Name} wall stated as {statedDb:0.#} dB: that is used, uncalibrated."
                : $"The survey crossed no {wall.Name} wall: its prior is used."
        );
    }

    private bool HasUnsurveyedFloors(ModelContext context) =>
        document.CountsFloors && context.Floors > 0 && !regressors.CoversFloors(context.Link);

    /// <summary>Outside the survey the equation itself is in doubt, however well its coefficients are known.</summary>
    private double StrayVariance(ModelContext context)
    {
        static double Decades(Interval? range, double? value) =>
            value is { } given ? (range?.Remoteness(given) ?? 0) / Math.Log(10) : 0;

        var surveyed = document.Validity;
        var distanceDb = StrayDbPerDistanceDecade * Decades(surveyed?.DistanceM, context.GivenDistanceM);
        var frequencyDb = StrayDbPerFrequencyDecade * Decades(surveyed?.FrequencyMhz, context.Link.FrequencyMhz);
        var floorsDb =
            surveyed?.FloorsCrossed is { Max: > 0 } floors && context.Floors > floors.Max
                ? StrayDbPerFloor * Math.Sqrt(context.Floors - floors.Max)
                : 0;
        return (distanceDb * distanceDb) + (frequencyDb * frequencyDb) + (floorsDb * floorsDb);
    }
}
