using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Reads the columns of survey apps and loggers that have a meaning only beside certain others.</summary>
/// <param name="columns">The table's columns, which are changed in place.</param>
/// <param name="sample">The table.</param>
internal sealed class AppColumns(List<Column> columns, TableSample sample)
{
    private const double SixGigahertzBandFromMhz = 5925;

    /// <summary>The column of signal-to-noise ratios, if there is one.</summary>
    public static Column? FindSnr(IEnumerable<Column> columns) =>
        columns.FirstOrDefault(column =>
            !column.IsMapped
            && Headings.Words(Names.Shorten(column.Heading)).Exists(word => word is "snr" or "lsnr" or "lorasnr")
        );

    public void Interpret()
    {
        ReadChannels();

        // A cell's id is unique only within its base station.
        if (
            Find("cellid") is { Meaning.Name: "tx_id" }
            && Find("node", "enodeb", "enb", "gnb") is { IsUnrecognised: true } node
        )
        {
            columns[node.Index] = node with { Meaning = new Meaning("tx_site") };
        }

        // G-NetTrack's 'Level' is RSRP on LTE and NR.
        if (Find("level") is { Meaning.Name: "rssi_dbm" } level && Find("lterssi", "rsrq") is not null)
        {
            columns[level.Index] = level with { Meaning = level.Meaning with { IsRsrp = true } };
        }

        if (sample.Options.AddSnr == true && FindSnr(columns) is { } snr)
        {
            columns[snr.Index] = snr with { Meaning = new Meaning("snr_db", "db") };
        }

        // Apps write -1 or 0 where they do not know the cell's place.
        if (
            columns.Find(column => column.Meaning.Name == "distance_m") is { IsMapped: false } distance
            && columns.Exists(column => column.Meaning.Name is "latitude" or "rx_x")
            && !sample.NumbersOf(distance.Index).Any(metres => metres > 0)
            && sample.Cells(distance.Index).All(cell => cell is "-1" or "0")
        )
        {
            columns[distance.Index] = distance.LeftOut(
                "holds no distances, so they are worked out from the positions."
            );
        }
    }

    private void ReadChannels()
    {
        var technology = Find("networktech", "technology", "tech", "rat");
        var isWifiScan = Find("bssid", "ssid") is not null && !(sample.Options.FrequencyMhz >= SixGigahertzBandFromMhz);
        (Column? Column, string Numbering)[] candidates =
        [
            (isWifiScan ? Find("channel", "ch", "chan") : null, ChannelNumbers.Wifi),
            (Find("earfcn"), ChannelNumbers.Lte),
            (Find("nrarfcn"), ChannelNumbers.Nr),
            (Find("uarfcn"), ChannelNumbers.Umts),
            (technology is null ? null : Find("arfcn"), ChannelNumbers.Cellular),
        ];
        var (channel, numbering) = Array.Find(candidates, one => one.Column is { IsUnrecognised: true });
        if (channel is null || columns.Exists(column => column.Meaning.Name == "frequency_mhz"))
        {
            return;
        }

        bool IsKnown(Row row) =>
            Numbers.Parse(row[channel.Index], '.') is { } number
            && ChannelNumbers.FrequencyMhz(numbering, number, technology is null ? null : row[technology.Index]) > 0;
        if (2 * sample.Rows.Count(IsKnown) > sample.Rows.Count)
        {
            columns[channel.Index] = channel with { Meaning = new Meaning("frequency_mhz", numbering) };
            if (numbering == ChannelNumbers.Cellular)
            {
                columns[technology!.Index] = technology with { Meaning = new Meaning("technology") };
            }
        }
    }

    private Column? Find(params string[] names) =>
        columns.Find(column =>
            !column.IsMapped && names.Contains(string.Concat(Headings.Words(Names.Shorten(column.Heading))))
        );
}
