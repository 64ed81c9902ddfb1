using PathLoss.Models.Within;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>Judges `typical-building` on each building, with its spread fitted to the other buildings.</summary>
internal static class NoReadings
{
    public static readonly BlindSurvey Comms = new("Perdomo, Comms", "perdomo-3500-walls") { Group = "Comms" };
    public static readonly BlindSurvey Library = new("Perdomo, Library", "perdomo-3500-walls") { Group = "Library" };
    public static readonly BlindSurvey Auckland = new("Auckland, floors", "auckland-1880-floors");
    public static readonly BlindSurvey Dresden = new("Dresden", "dresden-2400-office");

    private const double Tail = 0.05;

    private static readonly BlindSurvey Strasbourg = new("Strasbourg", "iotlab-strasbourg-2400");
    private static readonly BlindSurvey NewYork = new("New York, 28 GHz", "nyu-28ghz-office");
    private static readonly BlindSurvey Siegen = new("Siegen, LoRa", "siegen-868-office");

    private static readonly TypicalSpread[] Candidates =
    [
        .. Enumerable.Range(40, 81).Select(tenths => new TypicalSpread(tenths / 10.0)),
    ];

    public static string Write(string folder)
    {
        var surveys = BlindSurvey.Load(folder, Comms, Library, Auckland, Dresden, Strasbourg, NewYork);
        if (surveys.Count < 2)
        {
            return "## With no readings\n\nThis needs at least two surveys whose path loss is known.";
        }

        var costs = surveys.ConvertAll(survey => Array.ConvertAll(Candidates, spread => Cost(survey, spread)));
        TypicalSpread Fit(int leftOut) =>
            Candidates.Index().MinBy(one => costs.Where((_, i) => i != leftOut).Sum(cost => cost[one.Index])).Item;
        var scores = surveys.Select((survey, i) => Score.Of(survey, Fit(leftOut: i))).ToList();
        var rows = scores
            .Select(score => score.Row)
            .Append(
                $"**mean** | | | | | **{scores.Average(one => one.Holds):P0}** | "
                    + $"{scores.Average(one => one.WidthDb):0.0}"
            );
        var lora = BlindSurvey.Load(folder, Siegen).Select(survey => Score.Of(survey, TypicalSpread.Surveyed));
        return $"""
            ## With no readings

            This is `typical-building`, on the surveys whose path loss is known. For each building, the base σ of the
            band is fitted to the other buildings only. It is the σ with the best interval score, and each building
            counts once. A link that nobody heard enters the fit as a loss above the receiver's limit. The table is of
            heard links.

            {AccuracyReport.Table(
                "building | links | base σ, dB | bias, dB | RMSE, dB | holds | width of the band, dB",
                rows
            )}

            Fitted to all of them, the base σ is {Fit(
                leftOut: -1
            ).BaseSigmaDb:0.0} dB; the service uses {TypicalSpread.Surveyed.BaseSigmaDb:0.0} dB.
            Only that one figure is tested blind. The median and the shape of the band come from published models and
            from judgement, and these surveys were in view when they were set. Auckland's radiated power is taken as 0
            dBm.
            {string.Concat(lora.Select(Lora))}
            {FurtherWalls.Write(folder)}
            """;
    }

    private static string Lora(Score score) =>
        $"""

            Much of the bias may be the equipment, which no model can know. A LoRa survey in Siegen is left
            out above, because its losses rest on data-sheet powers and gains.
            Its {score.Links} links lose {-score.BiasDb:0} dB more than predicted, and the band holds
            {score.Holds:P0} of them. Measure one link with your own radios before you trust a budget.

            """;

    /// <summary>
    /// The mean quantile loss of the band's two ends, which is least where they are the true quantiles.
    /// </summary>
    private static double Cost(BlindSurvey survey, TypicalSpread spread)
    {
        var limitDb = survey.Links.Any(link => link.LossDb is null) ? survey.LimitDb : double.PositiveInfinity;
        static double Pinball(double errorDb, double probability) =>
            errorDb * (errorDb > 0 ? probability : probability - 1);
        return survey
            .Links.Zip(survey.Predict(spread), (link, loss) =>
                new[] { Tail, 1 - Tail }.Sum(p =>
                    Pinball(Math.Min(link.LossDb ?? limitDb, limitDb) - Math.Min(loss.QuantileDb(p), limitDb), p)
                )
            )
            .Average();
    }

    private sealed record Score(string Name, int Links, TypicalSpread Spread)
    {
        public double BiasDb { get; init; }
        public double RmseDb { get; init; }
        public double Holds { get; init; }
        public double WidthDb { get; init; }

        public string Row =>
            $"{Name} | {Links} | {Spread.BaseSigmaDb:0.0} | {BiasDb:+0.0;-0.0} | "
            + $"{RmseDb:0.0} | {Holds:P0} | {WidthDb:0.0}";

        public static Score Of(BlindSurvey survey, TypicalSpread spread)
        {
            var heard = survey
                .Links.Zip(survey.Predict(spread), (link, loss) => (link.LossDb, Loss: loss))
                .Where(one => one.LossDb is not null)
                .Select(one =>
                    (
                        MeasuredDb: one.LossDb!.Value,
                        one.Loss.MedianDb,
                        LowerDb: one.Loss.QuantileDb(Tail),
                        UpperDb: one.Loss.QuantileDb(1 - Tail)
                    )
                )
                .ToList();
            return new Score(survey.Name, heard.Count, spread)
            {
                BiasDb = heard.Average(one => one.MedianDb - one.MeasuredDb),
                RmseDb = Math.Sqrt(heard.Average(one => Math.Pow(one.MedianDb - one.MeasuredDb, 2))),
                Holds = heard.Average(one => one.MeasuredDb >= one.LowerDb && one.MeasuredDb <= one.UpperDb ? 1.0 : 0),
                WidthDb = heard.Average(one => one.UpperDb - one.LowerDb),
            };
        }
    }
}
