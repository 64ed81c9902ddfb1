using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Formats.Files;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>Makes a survey of readings that came as a list. A program wrote them, so a bad one is refused.</summary>
internal sealed class ListedReadings(TableOptions options, SurveyPurpose purpose)
{
    private const int MaxFaults = 20;

    private readonly Subcarriers subcarriers = new(options, purpose);

    public SurveyFile Read(IReadOnlyList<SurveyReading> listed, FileLimits limits)
    {
        if (listed.Count == 0 || listed.Count > limits.Rows)
        {
            throw new InputException(
                "readings",
                listed.Count == 0
                    ? "Must hold at least one."
                    : $"Has {listed.Count} readings, over the limit of {limits.Rows} ({limits.RowsSetting})."
            );
        }

        var hasPower = listed.Any(one => one is not null && (one.PathLossDb ?? one.EirpDbm) is not null);
        var faults = listed.SelectMany(
            (one, i) =>
                Faults(one, hasPower).Select(fault => fault with { Path = $"readings[{i}].{fault.Path}".TrimEnd('.') })
        );
        InputException.ThrowIfAny([.. faults.Take(MaxFaults)]);

        var all = listed.Select(ToReading).ToList();
        var readings = all.FindAll(IsWanted);
        if (readings.TrueForAll(reading => reading.IsUnheard))
        {
            throw readings.Count == 0
                ? new InputException("txId", $"No reading has {Names.Quote(options.TxId!)}.")
                : new InputException("readings", "Must hold at least one that was heard.");
        }

        var filler = Filler.MarkUnheard(readings);
        var survey = new Survey(readings) { PowerIsUnknown = !hasPower && options.EirpDbm is null };
        return new SurveyFile(survey)
        {
            RowsSkipped =
            [
                .. all.Where(one => !IsWanted(one))
                    .Select(one => new SkippedRow(one.Row, Skip.OtherTransmitter.Reason)),
            ],
            Warnings =
            [
                .. UnusedOptions(),
                .. filler,
                .. subcarriers.Warnings(survey),
                .. LevelChecks.Of(survey, options, purpose),
            ],
        };
    }

    private IEnumerable<InputFault> Faults(SurveyReading? reading, bool hasPower)
    {
        var faults = reading is null ? [new InputFault("", "Is required.")] : InputFault.FindIn(reading);
        if (faults.Count > 0)
        {
            return faults;
        }

        var link = reading!.Link;
        bool[] measurements = [reading.PathLossDb is not null, reading.RssiDbm is not null, reading.Unheard == true];
        var hasBothEnds = link.RxPosition is not null && (purpose.CanPlaceTransmitters || TxPosition(link) is not null);
        (bool IsBroken, string Path, string Message)[] rules =
        [
            (
                measurements.Count(isGiven => isGiven) != 1,
                "",
                "Must have exactly one of pathLossDb, rssiDbm and unheard."
            ),
            (
                purpose.NeedsDistance && link.DistanceM is null && !hasBothEnds,
                "link.distanceM",
                "Is required, or else the positions of both ends."
            ),
            (
                reading.RssiDbm is not null
                    && hasPower
                    && (reading.EirpDbm ?? options.EirpDbm) is null
                    && !purpose.HasRadios,
                "eirpDbm",
                "Is required, since other readings have a power or a path loss."
            ),
            (
                (reading.EirpDbm ?? options.EirpDbm) <= reading.RssiDbm,
                "rssiDbm",
                "Is no less than the power that was sent. Is a sign wrong?"
            ),
        ];
        return rules.Where(rule => rule.IsBroken).Select(rule => new InputFault(rule.Path, rule.Message));
    }

    private bool IsWanted(Reading reading) =>
        options.TxId?.Equals(reading.Link.TxId, StringComparison.OrdinalIgnoreCase) ?? true;

    private Position? TxPosition(Link link) =>
        link.TxPosition
        ?? (
            options is { TxX: { } x, TxY: { } y }
                ? new Position
                {
                    X = x,
                    Y = y,
                    Z = options.TxZ ?? link.RxPosition?.Z ?? 0,
                }
                : null
        );

    private Reading ToReading(SurveyReading given, int index)
    {
        var link = given.Link with
        {
            Scenario = given.Link.Scenario ?? purpose.Fit.Scenario,
            FrequencyMhz = given.Link.FrequencyMhz ?? options.FrequencyMhz,
            TxPosition = TxPosition(given.Link),
        };
        var eirpDbm = given.EirpDbm ?? options.EirpDbm;
        var reading = given.PathLossDb is { } lossDb
            ? new Reading(link, lossDb) { EirpDbm = eirpDbm }
            : subcarriers.ReadingOf(link, given.RssiDbm, eirpDbm);
        return reading with
        {
            Row = given.Row ?? index + 1,
            Floor = given.Floor,
            TxLevel = given.TxLevel ?? options.TxLevel,
            OutdoorLossDb = link.OutdoorLossDb,
            Columns = given
                .Predictors?.DistinctBy(pair => pair.Key.ToUpperInvariant())
                .ToDictionary(StringComparer.OrdinalIgnoreCase),
        };
    }

    private IEnumerable<Warning> UnusedOptions()
    {
        (string Name, object? Value)[] ofTables =
        [
            ("columns", options.Columns),
            ("sheet", options.Sheet),
            ("encoding", options.Encoding),
            ("metresPerPixel", options.MetresPerPixel),
            ("imageHeightPx", options.ImageHeightPx),
            ("addSnr", options.AddSnr),
            ("txLatitude", options.TxLatitude),
            ("txLongitude", options.TxLongitude),
            ("group", options.Group),
        ];
        return ofTables
            .Where(option => option.Value is not null)
            .Select(option => new Warning(
                WarningCodes.InputIgnored,
                $"{option.Name} is for tables, and is not used with readings."
            )
            {
                Path = option.Name,
            });
    }
}
