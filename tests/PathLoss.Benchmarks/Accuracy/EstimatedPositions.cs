using MathNet.Numerics.Statistics;
using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>How near an estimated transmitter comes to where it stood.</summary>
internal static class EstimatedPositions
{
    private const int FewestTransmitters = 6;

    public static string Write(List<SurveySite> sites)
    {
        var chosen = sites
            .Where(site =>
                site.HasPositions && site.Survey.Readings.DistinctBy(one => one.Link.TxId).Count() >= FewestTransmitters
            )
            .DistinctBy(site => site.Folder);
        return $"""
            ## Transmitters with no position

            Each survey is fitted from its levels and the receivers' positions alone. The errors are along the floor, in
            metres. The last column is the share of transmitters that are within twice their `positionErrorM`. A
            transmitter far outside the surveyed area cannot be found, and its stated error is then far too small.

            {AccuracyReport.Table(
                "building | transmitters | median error | 9 in 10 are within | within twice the stated error",
                chosen.Select(Row)
            )}
            """;
    }

    private static string Row(SurveySite site)
    {
        static Reading Unplaced(Reading one) =>
            one with
            {
                Link = new Link
                {
                    TxId = one.Link.TxId,
                    FrequencyMhz = one.Link.FrequencyMhz,
                    RxPosition = one.Link.RxPosition,
                },
            };

        var truth = site
            .Survey.Readings.DistinctBy(one => one.Link.TxId)
            .ToDictionary(one => one.Link.TxId!, one => one.Link.TxPosition!);
        var found = new SurveyAnalyser()
            .Calibrate(site.Heard with { Readings = [.. site.Heard.Readings.Select(Unplaced)] })
            .Transmitters;
        var errorsM = found
            .Select(one => double.Hypot(one.Position!.X - truth[one.Id].X, one.Position.Y - truth[one.Id].Y))
            .ToList();
        var within = found.Zip(errorsM).Average(pair => pair.Second <= 2 * pair.First.PositionErrorM ? 1.0 : 0);
        return $"{site.Name} | {found.Count} | {errorsM.Median():0.0} | {errorsM.Quantile(0.9):0.0} | {within:P0}";
    }
}
