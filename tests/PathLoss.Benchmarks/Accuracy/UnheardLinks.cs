namespace PathLoss.Benchmarks.Accuracy;

/// <summary>The share of links that a fit takes to be covered, where the weakest were not heard.</summary>
internal static class UnheardLinks
{
    private const double BlankedShare = 0.4;
    private const double MissedShare = 0.2;
    private const double PlanningDbm = -75;

    public static string Write(List<SurveySite> sites)
    {
        var real = sites.Where(site => site.Survey.Readings.Any(one => one.IsUnheard)).DistinctBy(site => site.Folder);
        var complete = sites.Where(site => site.HasPositions && !site.Survey.Readings.Any(one => one.IsUnheard));
        return $"""
            ## Links that nobody heard

            Each cell is the share of all the surveyed links that reach a level. A fit's share is the mean of its chances,
            for a transmitter that it does not know. The fits in this section have seen all the rows.

            {AccuracyReport.Table("building | level | measured | `unheard=censored` | `unheard=skip`", real.SelectMany(Rows))}

            HCXY's phones miss more and more links well before their weakest level. The fit takes those links to be
            there, so at that level its share is far above the share that was heard.

            In the complete surveys, the weakest {BlankedShare:P0} of the links are blanked, and the level is that of the weakest
            one left. Then {MissedShare:P0} are blanked at random instead, and the last two columns give the fitted miss rate and
            the change in the RMSE over all links.

            {AccuracyReport.Table(
                "building | measured | `censored` | `skip` | miss rate | change, dB",
                complete.Select(Blanked)
            )}
            """;
    }

    private static IEnumerable<string> Rows(SurveySite site)
    {
        double[] levelsDbm = [PlanningDbm, site.Heard.Readings.Min(one => one.LevelDbm)];
        return levelsDbm.Select(dbm => $"{site.Name} | {dbm:0} dBm | {Shares(site.Survey, dbm)}");
    }

    private static string Blanked(SurveySite site)
    {
        var survey = site.Survey;
        Survey Without(Func<Reading, bool> isBlank) =>
            survey with
            {
                Readings =
                [
                    .. survey.Readings.Select(one => isBlank(one) ? Reading.Unheard(one.Link, one.EirpDbm) : one),
                ],
            };
        double RmseDb(CalibrationResult fit) =>
            Math.Sqrt(
                survey
                    .Readings.Zip(Losses(fit, survey))
                    .Average(pair => Math.Pow(pair.First.LossDb - pair.Second.MedianDb, 2))
            );

        var floorDbm = survey
            .Readings.Select(one => one.LevelDbm)
            .Order()
            .ElementAt((int)(BlankedShare * survey.Readings.Count));
        var random = new Random(1);
        var missed = Calibrator.Fit(Without(_ => random.NextDouble() < MissedShare));
        var changeDb = RmseDb(missed) - RmseDb(Calibrator.Fit(survey));
        return $"{site.Name} | {Shares(Without(one => one.LevelDbm < floorDbm), floorDbm)} | "
            + $"{missed.Hearing!.MissRate:P0} | {changeDb:+0.00;-0.00;0.00}";
    }

    private static string Shares(Survey survey, double levelDbm)
    {
        double Predicted(UnheardRows unheard) =>
            survey
                .Readings.Zip(Losses(Calibrator.Fit(survey, new() { Unheard = unheard }), survey))
                .Average(pair => pair.Second.ProbabilityAtMost((pair.First.EirpDbm ?? 0) - levelDbm));

        var measured = survey.Readings.Average(one => !one.IsUnheard && one.LevelDbm >= levelDbm ? 1.0 : 0);
        return $"{measured:P0} | {Predicted(UnheardRows.Censored):P0} | {Predicted(UnheardRows.Skip):P0}";
    }

    private static IEnumerable<LossDistribution> Losses(CalibrationResult fit, Survey survey)
    {
        var model = new PreparedModel(new ModelChoice((fit.Model with { Transmitters = null }).ToModel()), new());
        return survey.Readings.Select(one => model.Explain(one.Link, one.Floor).Loss);
    }
}
