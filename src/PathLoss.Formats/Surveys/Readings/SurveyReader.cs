using PathLoss.Calibration;
using PathLoss.Formats.Surveys.Links;
using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>Reads measured links from a table. No row is dropped without a reason.</summary>
internal sealed class SurveyReader(Table table, SurveyPurpose purpose)
{
    private readonly List<Reading> readings = [];
    private readonly List<Skip> skips = [];
    private readonly HashSet<string> txIds = new(StringComparer.OrdinalIgnoreCase);
    private bool hasAssumedStorey;

    public SurveyFile Read(CancellationToken cancellation)
    {
        SurveyChecks.RequireColumns(table, purpose);
        var plan = purpose.Setup.Plan;
        var origin = table.HasDegrees ? plan?.Origin ?? FirstPlaceOnEarth() : null;
        var pixels = PixelFrame.ByLevel(table, plan, mustMatchPlan: purpose.HasPlan || purpose.HasRadios);
        ReadRows(new PositionFrame(origin, pixels), cancellation);
        SkipGapsInDistances();
        if (readings.TrueForAll(reading => reading.IsUnheard))
        {
            throw SurveyChecks.NothingUsable(table, skips, readings.Count);
        }

        var filler = Filler.MarkUnheard(readings);
        var givesTransmitters = readings.Exists(reading => reading.Link.TxPosition is not null);
        var survey = new Survey(readings)
        {
            PowerIsUnknown = table.PowerIsUnknown,
            HasHeights = givesTransmitters ? table.HasHeights : table.Has("rx_z"),
        };
        var rsrp = table.Columns.Find("rssi_dbm") is { Meaning.IsRsrp: true } levels ? levels.Heading : null;
        return new SurveyFile(survey)
        {
            RowsSkipped =
            [
                .. skips.Select(skip => new SkippedRow(skip.Row, skip.Reason)).Distinct().OrderBy(row => row.Row),
            ],
            SkippedUnheard = skips.Count(skip => skip.IsUnheard),
            Columns = table.Columns.Readings,
            Origin = table.HasXY ? null : origin,
            Warnings =
            [
                .. table.Warnings,
                .. filler,
                .. SurveyWarnings.OfRows(skips, readings),
                .. hasAssumedStorey && plan is null ? [SurveyWarnings.AssumedStorey()] : Array.Empty<Warning>(),
                .. new Subcarriers(table.Options, purpose).Warnings(survey, rsrp),
                .. LevelChecks.Of(survey, table.Options, purpose),
                .. SurveyWarnings.OfInputs(table, purpose, readings),
            ],
        };
    }

    private void ReadRows(PositionFrame frame, CancellationToken cancellation)
    {
        var readers = table.Columns.Sets.Select(set => new ReadingReader(table, set, purpose, frame)).ToList();
        foreach (var row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var reader in readers)
            {
                var (reading, skip) = reader.Read(row);
                if (reading is not null)
                {
                    readings.Add(WithFirstSpelling(reading));
                    hasAssumedStorey |= reader.HasAssumedStorey;
                }
                else if (readers.Count == 1 || skip != Skip.OtherTransmitter)
                {
                    skips.Add(skip! with { Row = row.Number });
                }
            }
        }
    }

    /// <summary>Ids that differ only in letter case are one transmitter's.</summary>
    private Reading WithFirstSpelling(Reading reading) =>
        reading.Link.TxId is { } id && !txIds.Add(id) && txIds.TryGetValue(id, out var first) && first != id
            ? reading with
            {
                Link = reading.Link with { TxId = first },
            }
            : reading;

    /// <summary>A transmitter's position is estimated only where none of its rows says how far away it is.</summary>
    private void SkipGapsInDistances()
    {
        var measured = readings.Where(one => one.Link.DistanceM is not null).Select(one => one.Link.TxId).ToHashSet();
        bool IsGap(Reading one) => !purpose.HasRadios && one.Link.DistanceM is null && measured.Contains(one.Link.TxId);
        skips.AddRange(
            readings
                .Where(IsGap)
                .Select(one => (one.IsUnheard ? Skip.NoDistance.OfUnheard() : Skip.NoDistance) with { Row = one.Row })
        );
        readings.RemoveAll(IsGap);
    }

    /// <summary>
    /// With no plan, positions are metres from the first transmitter, or else from the first reading.
    /// </summary>
    private PlanOrigin? FirstPlaceOnEarth()
    {
        var cells = new CellReader(table, table.Columns.Sets[0]);
        var positions = new PositionReader(
            cells,
            table.Options,
            new PositionFrame(null, new Dictionary<int, PixelFrame>())
        );
        foreach (var row in table.Rows)
        {
            cells.MoveTo(row);
            if (positions.PlaceOnEarth() is { } place)
            {
                return place;
            }
        }

        return null;
    }
}
