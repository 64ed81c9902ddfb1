namespace PathLoss.Benchmarks.Accuracy;

/// <summary>Writes docs/accuracy.md: every figure in it is computed here, through the library.</summary>
internal static class AccuracyReport
{
    private const int Draws = 200;
    private const int FewReadings = 10;

    public static string Write(string folder)
    {
        var sites = SurveySite.Load(folder);
        var withKnownLoss = sites.FindAll(site => !site.Survey.PowerIsUnknown);
        var tower = sites.Find(site => site.Folder == SurveySite.Tower);
        return $"""
            # Accuracy on real surveys

            Every figure is on readings that the fit did not see. "Holds" is the share of them inside the 90 % band, and
            bias is predicted less measured. Links that nobody heard are missing from all these surveys, which flatters
            every model. This page is generated from a folder with one `<site>/links.csv` for each survey:

            ```sh
            dotnet run -c Release --project tests/PathLoss.Benchmarks -- accuracy <folder>
            ```

            ## With no readings

            `typical-building`, where the true loss is known; Auckland's radiated power is taken as 0 dBm, which is
            approximate. The aim is a band that holds at least 80 % and is no wider than ±22 dB. These surveys were in
            view when the [priors](calibration.md#priors) were set, so they are not a blind test of them.

            {Table(
                "building | links | bias, dB | RMSE, dB | holds | mean band | aim",
                withKnownLoss.Select(Uncalibrated)
            )}

            ## After calibration

            The form `auto`: RMSE in dB, and how often the band holds. Ten readings are drawn at random {Draws} times
            and judged on the rest; the whole survey is judged in five folds. The aim is 87–93 % (up to 98 % from ten
            readings in the two quiet sites), and ten readings within 1.3 dB of the whole survey.

            {Table("building | ten readings | whole survey | `spatial` | aim", sites.Select(Calibrated))}

            ## Each catalogue model, uncalibrated

            RMSE in dB, and how often the model's own 90 % band holds; the descriptors choose the preset. A published σ
            is the scatter in the building where the model was fitted, and seldom travels. \* marks a model used outside
            its validity on most links.

            {Catalogue(withKnownLoss)}
            {(tower is null ? "" : MethodContest.Write(folder, tower.Survey))}
            ## Who measured

            {string.Join(
                '\n',
                sites.Select(site => site.Credit).OfType<string>().Distinct().Select(credit => $"- {credit}.")
            )}

            """;
    }

    public static string Table(string header, IEnumerable<string> rows)
    {
        var rule = string.Join(" | ", header.Split('|').Select(_ => "---"));
        return string.Join('\n', rows.Prepend(rule).Prepend(header).Select(row => $"| {row} |"));
    }

    private static string Uncalibrated(SurveySite site)
    {
        var options = new PredictionRequest
        {
            Model = "typical-building",
            Confidence = [0.9],
            Link = new(),
        };
        var score = Score(site.Survey, options);
        var halfBandDb = site
            .Survey.Readings.Select(reading => Predictor.Default.Predict(options with { Link = reading.Link }).Bands[0])
            .Average(band => (band.UpperDb - band.LowerDb) / 2);
        return $"{site.Name} | {site.Survey.Readings.Count} | {score.BiasDb:+0.0;-0.0} | {score.RmseDb:0.0} | "
            + $"{score.HitRate90:P0} | ±{halfBandDb:0.0} dB | {Verdict(score.HitRate90 >= 0.8 && halfBandDb <= 22)}";
    }

    private static string Calibrated(SurveySite site)
    {
        var few = FromFewReadings(site.Survey);
        var whole = Calibrator.Fit(site.Survey).CrossValidation!;
        var hasPositions = site.Survey.Readings.All(reading => reading.Link.RxPosition is not null);
        var spatial = hasPositions ? Calibrator.Fit(site.Survey, new() { Spatial = true }).CrossValidation : null;
        static bool Holds(CrossValidation? check, double most) =>
            check is null || (check.HitRate90 >= 0.87 && check.HitRate90 <= most);
        static string Cell(CrossValidation? check) => check is null ? "" : $"{check.RmseDb:0.00}, {check.HitRate90:P1}";
        var isMet =
            few.RmseDb <= whole.RmseDb + 1.3
            && Holds(few, site.IsQuiet ? 0.98 : 0.93)
            && Holds(whole, 0.93)
            && Holds(spatial, 0.93);
        return $"{site.Name} | {Cell(few)} | {Cell(whole)} | {Cell(spatial)} | {Verdict(isMet)}";
    }

    private static CrossValidation FromFewReadings(Survey survey)
    {
        var scores = Enumerable
            .Range(0, Draws)
            .AsParallel()
            .AsOrdered()
            .Select(seed =>
            {
                var readings = survey.Readings.ToArray();
                new Random(seed).Shuffle(readings);
                var model = Calibrator.Fit(survey with { Readings = readings[..FewReadings] }).Model;
                return Score(
                    survey with
                    {
                        Readings = readings[FewReadings..],
                    },
                    new ModelOptions { CustomModel = model }
                );
            })
            .ToList();
        return new CrossValidation(
            scores.Average(score => score.RmseDb),
            scores.Average(score => score.HitRate90!.Value)
        );
    }

    private static string Catalogue(List<SurveySite> sites)
    {
        var scores = sites.ConvertAll(site => ModelScores.Of(Predictor.Default, site.Survey, new(), default).Models);
        var rows = scores
            .SelectMany(models => models)
            .GroupBy(score => score.Model)
            .OrderBy(group => group.Average(score => score.RmseDb))
            .Select(group =>
                $"`{group.Key}` | "
                + string.Join(
                    " | ",
                    scores.Select(models => Cell(models.FirstOrDefault(one => one.Model == group.Key)))
                )
            );
        return Table($"model | {string.Join(" | ", sites.Select(site => site.Name))}", rows);
    }

    private static string Cell(ModelScore? score)
    {
        var holds = score?.HitRate90?.ToString("P0", CultureInfo.InvariantCulture) ?? "no band";
        return score is null ? "" : $"{score.RmseDb:0.0}, {holds}{(score.OutsideValidityShare > 0.5 ? " \\*" : "")}";
    }

    private static ModelScore Score(Survey survey, ModelOptions options) =>
        ModelScores.Of(Predictor.Default, survey, options, default).Models[0];

    private static string Verdict(bool isMet) => isMet ? "met" : "**missed**";
}
