namespace PathLoss.Prediction;

/// <summary>The precision of answers. Adding zero turns −0 into 0.</summary>
internal static class Rounding
{
    public static double Decibels(double value) => (Math.Round(value * 100) / 100) + 0.0;

    public static double? Decibels(double? value) => value is { } given ? Decibels(given) : null;

    public static double Share(double value) => (Math.Round(value * 10_000) / 10_000) + 0.0;

    public static double? Share(double? value) => value is { } given ? Share(given) : null;

    public static double Metres(double value) => Share(value);

    public static Position Metres(Position point) =>
        new()
        {
            X = Metres(point.X),
            Y = Metres(point.Y),
            Z = Metres(point.Z),
        };

    /// <summary>A prediction to 0.01 dB, whose terms still add up to its loss.</summary>
    public static LossPrediction Rounded(this LossPrediction prediction) =>
        prediction with
        {
            PathLossDb = Decibels(prediction.PathLossDb),
            EntryLossDb = Decibels(prediction.EntryLossDb),
            SigmaDb = Decibels(prediction.SigmaDb),
            Bands =
            [
                .. prediction.Bands.Select(band => new Band(
                    band.Confidence,
                    Decibels(band.LowerDb),
                    Decibels(band.UpperDb)
                )),
            ],
            Terms = Terms(prediction.Terms, Decibels(prediction.PathLossDb)),
            Budget = prediction.Budget is { } budget
                ? new BudgetResult(
                    Decibels(budget.ReceivedDbm),
                    Decibels(budget.MarginDb),
                    Share(budget.CoverageProbability)
                )
                : null,
        };

    // Each spare hundredth goes to the term that rounding moved furthest the other way.
    private static LossTerm[] Terms(IReadOnlyList<LossTerm> exact, double totalDb)
    {
        var terms = new LossTerm[exact.Count];
        var spareDb = totalDb;
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] = exact[i] with { LossDb = Decibels(exact[i].LossDb) };
            spareDb -= terms[i].LossDb;
        }

        var stepDb = Math.CopySign(0.01, spareDb);
        for (var left = (int)Math.Min(Math.Round(spareDb / stepDb), terms.Length); left > 0; left--)
        {
            var furthest = Enumerable.Range(0, terms.Length).MaxBy(i => (exact[i].LossDb - terms[i].LossDb) * stepDb);
            terms[furthest] = terms[furthest] with { LossDb = Decibels(terms[furthest].LossDb + stepDb) };
        }

        return terms;
    }
}
