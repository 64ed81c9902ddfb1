using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Calibration.Fitting;

/// <summary>What to know before relying on a fit.</summary>
internal sealed class FitWarnings(IReadOnlyList<Reading> readings, Equation equation, Estimate estimate)
{
    private const double InseparableFrom = 0.98;
    private const double OneBandRatio = 1.25;
    private const double SurprisingSigmas = 2;
    private const int MaxNamed = 10;

    private readonly IReadOnlyList<FittedTerm> terms = equation.Terms;
    private readonly bool isLeastSquares = equation.Form != CalibrationForm.Auto;

    public static IEnumerable<Warning> OfOutliers(List<Outlier> outliers)
    {
        if (outliers.Count > 0)
        {
            var rows = string.Join(", ", outliers.Take(MaxNamed).Select(outlier => outlier.Row));
            yield return new(
                WarningCodes.Outliers,
                $"{Names.Count(outliers.Count, "reading")} far from the fit, and kept in it; the worst rows: {rows}."
            );
        }
    }

    public IEnumerable<Warning> OfInseparable(List<int> dependent, List<Correlation> correlations)
    {
        var names = dependent
            .Where(i => terms[i] is { Kind: not TermKind.FurtherFloors, BandMhz: null })
            .Select(i => terms[i].Name)
            .ToList();
        if (names.Count > 0 && readings.Count >= terms.Count)
        {
            var outcome = isLeastSquares ? "left out" : "decided by the priors";
            yield return new(
                WarningCodes.InseparableColumns,
                $"The readings cannot tell {Names.Some(names)} from the other terms: {outcome}."
            );
        }

        // The powers of a polynomial always move together, and a handful of readings do so by chance.
        var pairs = correlations.Where(pair =>
            readings.Count >= 8 && Math.Abs(pair.R) >= InseparableFrom && !pair.Second.Contains('^')
        );
        foreach (var pair in pairs.Take(MaxNamed))
        {
            yield return new(
                WarningCodes.InseparableColumns,
                $"{Names.Some([pair.First, pair.Second])} move together (r = {pair.R:0.000}): trust their sum, "
                    + $"not each."
            );
        }
    }

    public IEnumerable<Warning> OfWeakness(double? r2)
    {
        var negative = terms.Where((term, i) => estimate.Values[i] < -1e-6 && IsLoss(term)).ToList();
        if (negative.Count > 0)
        {
            yield return new(
                WarningCodes.WeakFit,
                $"{Names.Some(negative.Select(term => term.Name))} came out negative, which is not physical. "
                    + "The form auto prevents that."
            );
        }

        // Turkmani and de Toledo 1993, §4.
        if (isLeastSquares && 4 * estimate.Free.Count(i => terms[i].Kind != TermKind.Constant) > readings.Count)
        {
            yield return new(
                WarningCodes.WeakFit,
                "There are fewer than four readings for each predictor, so the fit may follow the noise."
            );
        }

        var isSlopeLoose = terms
            .Index()
            .Any(term => term.Item.Kind == TermKind.Distance && estimate.StandardError(term.Index) > 1);
        if (isSlopeLoose)
        {
            yield return new(
                WarningCodes.WeakFit,
                "The exponent is uncertain by more than 1: measure over a wider range of distances, "
                    + "or use the form auto."
            );
        }

        var surprises = equation
            .Priors.Index()
            .Where(one => terms[one.Index].Kind == TermKind.Walls && equation.Held[one.Index] is null)
            .Where(one => Math.Abs(estimate.Values[one.Index] - one.Item.Mean) > SurprisingSigmas * one.Item.Deviation)
            .Where(one => estimate.StandardError(one.Index) > one.Item.Deviation / 2)
            .Select(one => terms[one.Index].Name)
            .ToList();
        if (surprises.Count > 0)
        {
            yield return new(
                WarningCodes.WeakFit,
                $"The readings put {Names.Some(surprises)} far from what was expected, "
                    + $"and are too few to outweigh that. "
                    + "Check the material, measure more, or compare the form multi-wall."
            );
        }

        if (r2 < -0.01 && readings.Count >= 8)
        {
            yield return new(
                WarningCodes.WeakFit,
                "The fit does worse than the mean of the readings: something that it has no term for rules the loss."
            );
        }
    }

    public IEnumerable<Warning> OfUnusedColumns()
    {
        var countsWalls = equation.CountsWalls || terms.Any(term => term.Kind == TermKind.Walls);
        var crossesFloors = readings.Any(reading => reading.Link.FloorsCrossed > 0);
        var usesLevel = terms.Any(term =>
            term.Kind is >= TermKind.LevelPower and <= TermKind.Level || term.Of == "level"
        );

        var usesFrequency = equation.AddsFreeSpaceAt1M || terms.Any(term => term.Of == "frequency_mhz");
        var lowestMhz = readings.Min(reading => reading.Link.FrequencyMhz);
        var mixesBands = readings.Any(one => one.Link.FrequencyMhz > OneBandRatio * lowestMhz);
        var lacksCounts = readings.FirstOrDefault(reading => reading.Link.Walls is null);
        var hasCounts = readings.Any(reading => reading.Link.Walls is { Count: > 0 });
        if (!countsWalls && hasCounts && lacksCounts is not null)
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"No walls are fitted, because some readings do not say which they cross. "
                    + $"The first is row {lacksCounts.Row}. Give a reading that crosses none an empty list of walls."
            )
            {
                Path = "readings[].link.walls",
            };
        }

        (string What, bool IsUnused)[] columns =
        [
            ("counts walls", !countsWalls && hasCounts && lacksCounts is null),
            ("crosses floors", !equation.CountsFloors && crossesFloors),
            ("spans several levels", !usesLevel && new SurveyTerms(readings).HasUncountedFloors),
            ("mixes bands", !usesFrequency && mixesBands),
        ];
        foreach (var (what, _) in columns.Where(column => column.IsUnused))
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"The survey {what}, but this {Names.Kebab(equation.Form)} fit has no term for them."
            );
        }

        if (
            mixesBands
            && isLeastSquares
            && terms.Any(term => term.Kind == TermKind.Walls || SlabTerms.IsFloorTerm(term))
        )
        {
            yield return new(
                WarningCodes.WeakFit,
                "The survey mixes bands, and each wall and floor gets one loss for them all. "
                    + "Fit each band apart, or use the form auto."
            );
        }

        if (lowestMhz is null)
        {
            yield return new(
                WarningCodes.InputAssumed,
                "The survey has no frequency, so the model gives one answer in every band. Give frequencyMhz."
            );
        }
    }

    private static bool IsLoss(FittedTerm term) =>
        term.BandMhz is null && (term.Kind is TermKind.Walls or TermKind.Distance || SlabTerms.IsFloorTerm(term));
}
