namespace PathLoss.Benchmarks.Accuracy;

/// <summary>What a spatial fit gains, for a surveyed transmitter and for a new one.</summary>
internal static class LearnedBuildings
{
    private const int TransmitterFolds = 8;

    private static readonly CalibrationOptions Spatial = new() { Spatial = true };

    public static string Write(List<SurveySite> sites) =>
        $"""
            ## Learning the building

            This is `spatial=true` on the heard links: the RMSE in dB, and how often the band holds. The whole fit is made
            again without each fold, and its saved model predicts the fold. Transmitters are left out in up to {TransmitterFolds} groups.
            Where nodes both send and receive, a node that is left out takes all of its links with it.
            The [lattice spacings](calibration-method.md#learning-the-building) were chosen with these surveys in view.

            {AccuracyReport.Table(
                "building | rows left out, `spatial` | a transmitter left out, plain | the same, `spatial`",
                sites.Where(site => site.HasPositions).Select(Row)
            )}
            """;

    private static string Row(SurveySite site)
    {
        var heard = site.Heard;
        return $"{site.Name} | {HeldOutScore.ByRow(heard, Spatial)} | {ByTransmitter(heard, null)} | {ByTransmitter(heard, Spatial)}";
    }

    private static HeldOutScore? ByTransmitter(Survey survey, CalibrationOptions? options)
    {
        var foldOf = survey
            .Readings.Select(one => one.Link.TxPosition!)
            .Distinct()
            .Select((position, i) => (position, i % TransmitterFolds))
            .ToDictionary();
        return HeldOutScore.InFolds(
            survey,
            one => foldOf[one.Link.TxPosition!],
            options,
            alsoHiddenIn: one => foldOf.GetValueOrDefault(one.Link.RxPosition!, -1)
        );
    }
}
