namespace PathLoss.Benchmarks.Accuracy;

/// <summary>The plain fit, from a few readings and from all of them.</summary>
internal static class AfterCalibration
{
    private const int Draws = 50;
    private const int FewReadings = 10;

    public static string Write(List<SurveySite> sites) =>
        $"""
            ## After calibration

            This is the form `auto` on the heard links. Each cell is the RMSE in dB, and how often the band holds. Ten
            readings are drawn at random {Draws} times, and the fit is judged on the rest. The whole survey is judged with
            every fifth row left out in turn.

            {AccuracyReport.Table("building | heard links | ten readings | whole survey", sites.Select(Row))}
            """;

    private static string Row(SurveySite site)
    {
        var heard = site.Heard;
        var few = heard.Readings.Count > 2 * FewReadings ? FromFewReadings(heard) : null;
        return $"{site.Name} | {heard.Readings.Count} | {few} | {HeldOutScore.ByRow(heard)}";
    }

    private static HeldOutScore FromFewReadings(Survey survey)
    {
        var scores = Enumerable
            .Range(0, Draws)
            .Select(seed =>
            {
                var readings = survey.Readings.ToArray();
                new Random(seed).Shuffle(readings);
                return HeldOutScore.Of(survey, readings[..FewReadings], readings[FewReadings..]);
            })
            .ToList();
        return new HeldOutScore(Draws, scores.Average(one => one.RmseDb), scores.Average(one => one.Holds));
    }
}
