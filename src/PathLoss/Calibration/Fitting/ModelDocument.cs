using PathLoss.Models;

namespace PathLoss.Calibration.Fitting;

/// <summary>Writes a fit as a document.</summary>
internal static class ModelDocument
{
    public static CalibratedModel Of(TrendFit fit)
    {
        var (table, equation, estimate, _) = fit;
        var count = equation.Terms.Count;
        var all = Enumerable.Range(0, count).ToList();
        var kept = all.FindAll(i => estimate.Free.Contains(i) || equation.Held[i] is not null);

        // A wall that could not be told from another column is in that column's value, and must not get its prior too.
        var absorbed = all.Except(kept)
            .Where(i => equation.Terms[i].Kind == TermKind.Walls || SlabTerms.IsFloorTerm(equation.Terms[i]))
            .ToList();
        List<int> order = [.. kept, .. absorbed];
        return new CalibratedModel
        {
            FormatVersion = CalibratedModel.CurrentFormatVersion,
            Id = "",
            Form = equation.Form,
            Readings = table.Readings.Sum(place => place.IsUnheard ? 0 : place.Samples?.Count ?? 1),
            AddsFreeSpaceAt1M = equation.AddsFreeSpaceAt1M,
            CountsWalls = equation.CountsWalls || equation.Terms.Any(term => term.Kind == TermKind.Walls),
            CountsFloors = equation.CountsFloors,
            Terms = [.. kept.Select(i => Fitted(fit, i)), .. absorbed.Select(i => equation.Terms[i])],
            Covariance = [.. order.SelectMany(i => order.Select(j => estimate.Covariance[(i * count) + j]))],
            SigmaDb = estimate.SigmaDb,
            DegreesOfFreedom = estimate.DegreesOfFreedom,
            Validity = Surveyed(table.Readings, equation),
            TransmitterSigmaDb = estimate.Offsets.Length > 0 ? estimate.OffsetSigmaDb : null,
            Transmitters = estimate.Offsets.Length > 0 ? [.. Offsets(fit, order)] : null,
        };
    }

    private static FittedTerm Fitted(TrendFit fit, int index)
    {
        var term = fit.Equation.Terms[index];
        var hasRange =
            term is
            { Kind: TermKind.Walls or TermKind.Column or TermKind.LogColumn, Of: not "distance_m", BandMhz: null };
        return term with { Value = fit.Estimate.Values[index], Surveyed = hasRange ? fit.Table.Range(index) : null };
    }

    private static IEnumerable<TransmitterOffset> Offsets(TrendFit fit, List<int> order) =>
        from pair in fit.Table.Radios.All.Zip(fit.Estimate.Offsets)
        let radio = pair.First
        let offset = pair.Second
        select new TransmitterOffset
        {
            TxId = radio.TxId,
            Position = radio.Position,
            PositionErrorM = radio.PositionErrorM,
            FrequencyMhz = radio.FrequencyMhz,
            OffsetDb = Math.Round(offset.Db, 3),
            StandardErrorDb = Math.Round(Math.Sqrt(offset.Variance), 3),
            TermWeights = order.ConvertAll(i => Math.Round(offset.TermWeights[i], 3)),
        };

    private static Validity Surveyed(IReadOnlyList<Reading> readings, Equation equation)
    {
        Interval? Range(Func<Reading, double?> read) =>
            readings.Min(read) is { } least ? new Interval(least, readings.Max(read)!.Value) : null;

        var frequency = Range(reading =>
            reading.Samples?.Max(one => one.Link.FrequencyMhz) ?? reading.Link.FrequencyMhz
        );
        var lowestMhz = readings.Min(reading => reading.Link.FrequencyMhz);
        return new Validity
        {
            FrequencyMhz = frequency is null
                ? null
                : new(Interval.Around(lowestMhz!.Value).Min, Interval.Around(frequency.Max).Max),
            DistanceM = equation.Form == CalibrationForm.EntryLoss ? null : Range(reading => reading.Link.DistanceM),
            FloorsCrossed = equation.CountsFloors ? Range(reading => reading.Link.FloorsCrossed ?? 0) : null,
            Level = equation.Terms.Any(term => term.Kind is >= TermKind.LevelPower and <= TermKind.Level)
                ? Range(reading => reading.Floor?.Level)
                : null,
        };
    }
}
