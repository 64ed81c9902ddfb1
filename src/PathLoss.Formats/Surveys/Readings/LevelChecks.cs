using MathNet.Numerics;
using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>Warns of readings that are each possible, but together point to a wrong unit, power or receiver.</summary>
internal static class LevelChecks
{
    // ITU-R P.525, for metres and MHz.
    private const double FreeSpaceAt1M1MhzDb = -27.552;

    // Corridors gain up to about 10 dB on free space, and a survey on one floor has some link that loses little more.
    private const double MostGainDb = 15;
    private const double LeastExcessDb = 40;

    // The best-guided corridors have an exponent of about 1.
    private const double LeastExponent = 0.8;
    private const int FewestReadings = 5;
    private const double SaturatedShare = 0.25;

    public static IEnumerable<Warning> Of(Survey survey, TableOptions options, SurveyPurpose purpose)
    {
        var heard = survey.Readings.Where(reading => !reading.IsUnheard).ToList();
        var lacksPower = survey.PowerIsUnknown && !purpose.HasRadios && purpose.Fit.Form != CalibrationForm.EntryLoss;
        Warning?[] warnings =
        [
            lacksPower ? UnknownPower(purpose.IsFitted) : null,
            AgainstFreeSpace(heard.FindAll(reading => !reading.IsLevel || reading.EirpDbm is not null)),
            (purpose.NeedsDistance ? Flat(heard) : null) ?? Saturated(heard),
            OnePosition(heard, options),
        ];
        return warnings.OfType<Warning>();
    }

    public static Warning UnknownPower(bool isFitted) =>
        new(
            WarningCodes.UnknownPower,
            isFitted
                ? "eirpDbm is not given, so the offset is fitted freely. Slopes and wall losses hold, but the "
                    + "model's loss is this transmitter's received level negated, not a true path loss."
                : "eirpDbm is not given, so 0 dBm is assumed: every bias, and the ranking, is off by the true power."
        )
        {
            Path = "eirpDbm",
        };

    /// <summary>
    /// A wrong unit, power or position moves every reading together, which a fit's offset would hide.
    /// </summary>
    private static Warning? AgainstFreeSpace(List<Reading> readings)
    {
        const string Check =
            "Check the unit of distance, the frequency, the transmitter's position, and that "
            + "eirpDbm has both antennas' gains.";
        var excessDb = readings
            .Where(one => one.Link is { DistanceM: > 0, FrequencyMhz: not null })
            .Select(one =>
                one.LossDb
                - FreeSpaceAt1M1MhzDb
                - (20 * Math.Log10(one.Link.DistanceM!.Value * one.Link.FrequencyMhz!.Value))
            )
            .ToArray();
        var isOneFloor = readings.TrueForAll(one =>
            one.Link is { FloorsCrossed: null or 0, Scenario: null or Scenario.Within }
        );
        var message =
            2 * excessDb.Count(db => db < -MostGainDb) > excessDb.Length
                ? $"Most losses are over {MostGainDb} dB below free space."
            : isOneFloor && excessDb.Length > 0 && excessDb.Min() > LeastExcessDb
                ? $"Every loss is over {LeastExcessDb} dB above free space."
            : null;
        return message is null ? null : new Warning(WarningCodes.LooksWrong, $"{message} {Check}");
    }

    /// <summary>
    /// The slope of loss on distance among links that differ in nothing else, and its standard error.
    /// </summary>
    private static Warning? Flat(List<Reading> readings)
    {
        var groups = readings
            .Where(one => one.Link.DistanceM > 0)
            .GroupBy(one => (one.Link.TxId, one.Link.FloorsCrossed, one.Floor?.Level))
            .ToList();
        var points = groups.SelectMany(Centred).ToList();
        var spread = points.Sum(point => point.X * point.X);
        var freedom = points.Count - groups.Count - 1;
        if (points.Count < FewestReadings || freedom < 1 || spread < 1e-6)
        {
            return null;
        }

        var exponent = points.Sum(point => point.X * point.Y) / spread;
        var variance = points.Sum(point => Math.Pow(point.Y - (exponent * point.X), 2)) / freedom / spread;
        return exponent + (2 * Math.Sqrt(variance)) >= LeastExponent
            ? null
            : new Warning(
                WarningCodes.LooksWrong,
                $"The loss hardly grows with distance: the exponent is {exponent:0.0}, where free space has 2. The "
                    + "receiver may be saturated or at its noise floor, the transmitter may adjust its power, "
                    + "or the distances may be to another transmitter."
            )
            {
                Figures = new Dictionary<string, double> { ["exponent"] = exponent.Round(2) },
            };
    }

    private static IEnumerable<(double X, double Y)> Centred(IEnumerable<Reading> group)
    {
        var points = group.Select(one => (X: 10 * Math.Log10(one.Link.DistanceM!.Value), Y: one.LossDb)).ToList();
        var (meanX, meanY) = (points.Average(point => point.X), points.Average(point => point.Y));
        return points.Select(point => (point.X - meanX, point.Y - meanY));
    }

    private static Warning? Saturated(List<Reading> readings)
    {
        var strongest = readings.GroupBy(Filler.ValueOf).MaxBy(pile => pile.Key)!.ToList();
        var distancesM = strongest.Select(one => one.Link.DistanceM).ToList();
        return
            strongest.Count >= SaturatedShare * readings.Count
            && Filler.Places(strongest) >= FewestReadings
            && !(distancesM.Max() < 2 * distancesM.Min())
            ? new Warning(
                WarningCodes.LooksWrong,
                $"{Names.Count(strongest.Count, "reading")} at different places share the very strongest value. "
                    + "If the receiver is saturated there, the exponent comes out too low: leave those rows out."
            )
            {
                Figures = new Dictionary<string, double> { ["readings"] = strongest.Count },
            }
            : null;
    }

    private static Warning? OnePosition(List<Reading> readings, TableOptions options) =>
        (options.TxX ?? options.TxLatitude) is not null
        && readings.Select(reading => reading.Link.TxId).Distinct().Count() is > 1 and var count
            ? new Warning(
                WarningCodes.LooksWrong,
                $"One position is given for {count} transmitters. Choose one with txId."
            )
            {
                Path = "txId",
                Figures = new Dictionary<string, double> { ["transmitters"] = count },
            }
            : null;
}
