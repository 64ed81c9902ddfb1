using PathLoss.Calibration;
using PathLoss.Formats.Surveys.Links;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Technologies;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>
/// Reads one reading from each row: the only one, or that of one access point or band in a wide table.
/// </summary>
internal sealed class ReadingReader
{
    // GSM's RxLev is the level in dBm plus 110 (Martijn and Herben 2003, eq. 1).
    private const double RxLevZeroDbm = -110;

    // The middle of each Wi-Fi band, for a heading that only names the band.
    private static readonly Dictionary<double, double> BandCentresMhz = new()
    {
        [2400] = 2437,
        [5000] = 5500,
        [6000] = 6500,
    };

    private readonly Table table;
    private readonly SurveyPurpose purpose;
    private readonly CellReader cells;
    private readonly RowReader rows;
    private readonly Subcarriers subcarriers;
    private readonly Dictionary<string, double> bandMhzByTransmitter = [];

    public ReadingReader(Table table, ColumnSet set, SurveyPurpose purpose, PositionFrame frame)
    {
        this.table = table;
        this.purpose = purpose;
        cells = new CellReader(table, set);
        rows = new RowReader(table, cells, frame);
        subcarriers = new Subcarriers(table.Options, purpose);
    }

    /// <summary>Whether the last reading's distance rests on the usual height of a storey.</summary>
    public bool HasAssumedStorey => rows.HasAssumedStorey;

    /// <summary>The row's reading, or else why it has none.</summary>
    public (Reading? Reading, Skip? Skip) Read(Row row)
    {
        cells.MoveTo(row);
        if ((CellFaults() ?? NotChosen()) is { } early)
        {
            return (null, early);
        }

        var isLoss = cells.Has("path_loss_db");
        var measured = isLoss ? Mean("path_loss_db", cells.Number) : Mean("rssi_dbm", Level) + NegativeSnrDb();
        var isUnheard = measured is null && cells.Faults.Count == 0;
        if (isUnheard && cells.HasNoFigures)
        {
            return (null, Skip.NoFigures);
        }

        var reading = ReadingOf(measured, isLoss) with { Row = row.Number };
        var skip = CellFaults() ?? Impossible(reading) ?? Incomplete(reading);
        return skip is null ? (reading, null) : (null, isUnheard ? skip.OfUnheard() : skip);
    }

    private Skip? CellFaults() =>
        cells.Faults.Count == 0 ? null : new(SkipCause.BadCell, InputFault.Describe(cells.Faults));

    private Skip? NotChosen()
    {
        static bool Differs(string? wanted, params string?[] given) =>
            wanted is not null && !given.Contains(wanted, StringComparer.OrdinalIgnoreCase);

        return Differs(table.Options.TxId, rows.ReadTxName(), cells.Text("tx_id")) ? Skip.OtherTransmitter
            : Differs(table.Options.Group, cells.Text("group")) ? Skip.OtherGroup
            : null;
    }

    private Reading ReadingOf(double? measured, bool isLoss)
    {
        var link = rows.ReadLink();
        link = link with
        {
            Scenario = link.Scenario ?? purpose.Fit.Scenario,
            FrequencyMhz = cells.FrequencyMhz() ?? BandFrequencyMhz(link.TxId) ?? link.FrequencyMhz,
            TxPosition = rows.Ends.Transmitter,
        };
        var eirpDbm = cells.Number("eirp_dbm") ?? table.Options.EirpDbm;
        var reading =
            !isLoss ? subcarriers.ReadingOf(link, measured, eirpDbm)
            : measured is { } lossDb ? new Reading(link, lossDb) { EirpDbm = eirpDbm }
            : Reading.Unheard(link, eirpDbm);
        var outdoorDbm = cells.Find("outdoor_dbm") is { } outdoor ? Level(outdoor) : null;
        return reading with
        {
            Floor = rows.ReadFloor(),
            TxLevel = rows.ReadTxLevel(),
            OutdoorLossDb = link.OutdoorLossDb
                ?? (
                    outdoorDbm is null || (table.PowerIsUnknown && !purpose.IsFitted)
                        ? null
                        : subcarriers.ReadingOf(link, outdoorDbm, eirpDbm).LossDb
                ),
            Columns = table.Columns.Predictors.Count == 0 ? null : cells.ReadPredictors(table.Columns.Predictors),
        };
    }

    /// <summary>The frequency of a column's band: the option's or the project's radio's, if they are in it.</summary>
    private double? BandFrequencyMhz(string? txId)
    {
        if (cells.Set.Series.BandMhz is not { } namedMhz)
        {
            return null;
        }

        if (!bandMhzByTransmitter.TryGetValue(txId ?? "", out var mhz))
        {
            var radios = (purpose.Setup.Transmitters ?? []).Where(radio =>
                txId is null || new[] { radio.Id, radio.AccessPoint }.Contains(txId, StringComparer.OrdinalIgnoreCase)
            );
            var known = radios.Select(radio => radio.FrequencyMhz).Append(table.Options.FrequencyMhz ?? 0);
            mhz = BandCentresMhz.TryGetValue(namedMhz, out var centreMhz)
                ? known.FirstOrDefault(one => FrequencyBand.AreSame(one, centreMhz), centreMhz)
                : namedMhz;
            bandMhzByTransmitter[txId ?? ""] = mhz;
        }

        return mhz;
    }

    /// <summary>The mean in dB of the samples that were heard.</summary>
    private double? Mean(string name, Func<Column, double?> read) =>
        cells.Set.Repeats.Count > 0
            ? cells.Set.Repeats.Where(one => one.Meaning.Name == name).Average(read)
            : read(cells.Find(name)!);

    private double? Level(Column column) =>
        cells.Number(column) is not { } value || Numbers.MeansNoSignal(value) ? null
        : column.Meaning.Unit == Meaning.RxLev && value > 0 ? value + RxLevZeroDbm
        : value;

    private double NegativeSnrDb() => Math.Min(cells.Number("snr_db") ?? 0, 0);

    private static Skip? Impossible(Reading reading)
    {
        IReadOnlyList<InputFault> faults =
        [
            .. InputFault.FindIn(reading.Link),
            .. reading.Floor is null ? [] : InputFault.FindIn(reading.Floor),
        ];
        if (faults.Count > 0)
        {
            var isDistance = faults.Any(fault => fault.Path == "distanceM");
            return new Skip(isDistance ? SkipCause.NoDistance : SkipCause.BadCell, InputFault.Describe(faults));
        }

        var leastDb = reading is { IsLevel: true, EirpDbm: null } ? -20 : 0;
        return reading.EirpDbm is < -200 or > 200
                ? new Skip(SkipCause.BadCell, $"An EIRP of {reading.EirpDbm:G5} dBm is impossible.")
            : reading.IsUnheard || (reading.LossDb > leastDb && reading.LossDb < 500) ? null
            : new Skip(SkipCause.BadCell, $"A path loss of {reading.LossDb:G5} dB is impossible. Is a sign wrong?");
    }

    private Skip? Incomplete(Reading reading)
    {
        var link = reading.Link;
        var canBePlaced = link.RxPosition is not null && purpose.CanPlaceTransmitters;
        if (link.DistanceM is null && !canBePlaced && (purpose.NeedsDistance || cells.Has("distance_m")))
        {
            return cells.Has("distance_m") ? Skip.NoDistance : new Skip(SkipCause.NoDistance, "The position is empty.");
        }

        var needsPosition = purpose.Fit.Spatial == true || purpose.HasPlan;
        (bool IsEmpty, string What)[] needs =
        [
            (
                reading.EirpDbm is null && cells.Has("eirp_dbm") && !cells.Has("path_loss_db") && !purpose.HasRadios,
                "The EIRP"
            ),
            (link.FrequencyMhz is null && cells.Has("frequency_mhz") && !purpose.HasRadios, "The frequency"),
            (link.RxPosition is null && needsPosition && (cells.Has("rx_x") || cells.Has("latitude")), "The position"),
            (link is { TxId: null, DistanceM: null } && purpose.NeedsDistance && cells.Has("tx_id"), "The transmitter"),
            (rows.HasEmptyWallCount && !purpose.HasPlan, "A wall count"),
            (link.FloorsCrossed is null && cells.Has("floors") && !purpose.HasPlan, "The count of floors"),
            (link.LineOfSight is null && cells.Has("line_of_sight") && !purpose.HasPlan, "The line of sight"),
            (reading.Floor?.Level is null && cells.Has("level") && !purpose.NeedsDistance, "The level"),
            (reading.OutdoorLossDb is null && purpose.Fit.Form == CalibrationForm.EntryLoss, "The outdoor reading"),
            (reading.Columns?.Count < table.Columns.Predictors.Count, "A predictor"),
        ];
        return needs.FirstOrDefault(need => need.IsEmpty).What is { } what
            ? new(SkipCause.BadCell, $"{what} is empty.")
            : null;
    }
}
