using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>Writes docs/accuracy.md: every figure in it is computed here, through the library.</summary>
internal static class AccuracyReport
{
    public static string Write(string folder)
    {
        var sites = SurveySite.Load(folder);
        var withKnownLoss = sites.FindAll(site => !site.Survey.PowerIsUnknown && site.Survey.Readings.Count > 100);
        var tower = sites.Find(site => site.Folder == SurveySite.Tower);
        return $"""
            # Accuracy on real surveys

            Unless a section says otherwise, every figure is on readings that the fit did not see. "Holds" is the share
            of them inside the 90 % band, and bias is predicted less measured loss. Only Dresden and HCXY record the links
            that nobody heard. The other surveys lack them, which flatters every model.

            This page is generated from a folder with one `<site>/links.csv` for each survey. It takes a few minutes.

            ```sh
            dotnet run -c Release --project tests/PathLoss.Benchmarks -- accuracy <folder>
            ```

            {NoReadings.Write(folder).TrimEnd()}

            {AfterCalibration.Write(sites)}

            {LearnedBuildings.Write(sites)}

            {UnheardLinks.Write(sites)}

            {EstimatedPositions.Write(sites)}

            {ShareBands.Write(folder).TrimEnd()}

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

    private static string Catalogue(List<SurveySite> sites)
    {
        var scores = sites.ConvertAll(site => new SurveyAnalyser().Evaluate(site.Survey).Models);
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
}
