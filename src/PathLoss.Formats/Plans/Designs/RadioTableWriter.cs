using System.Buffers;
using System.Text;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
using PathLoss.Technologies;

namespace PathLoss.Formats.Plans.Designs;

/// <summary>The radios as a spreadsheet, one to a row, for whoever installs them.</summary>
internal sealed class RadioTableWriter : IPlanWriter
{
    public ExportFormat Format { get; } = new("csv", "text/csv", ".csv");

    public byte[] Write(ExportJob job)
    {
        var columns = Columns(job);
        var output = new ArrayBufferWriter<byte>();

        // Without the mark, Excel reads names as Windows text.
        output.Write(Encoding.UTF8.Preamble);
        var csv = new CsvText(output);
        columns.ForEach(column => csv.Add(column.Heading));
        csv.EndRow();
        foreach (var radio in job.Radios)
        {
            columns.ForEach(column => column.Write(csv, radio));
            csv.EndRow();
        }

        return output.WrittenSpan.ToArray();
    }

    private static List<Column> Columns(ExportJob job)
    {
        var earth = job.Project.Plan.Origin is { } origin ? new TangentPlane(origin) : null;
        var floorNames = job.Floors.ToDictionary(floor => floor.Level, floor => floor.Name);
        return
        [
            Text("id", radio => radio.Id),
            Text("access_point", radio => radio.AccessPoint),
            Text("product", radio => radio.Product),
            Number("level", 0, radio => radio.Level),
            Text("floor_name", radio => floorNames[radio.Level]),
            Number("x_m", 3, radio => radio.X),
            Number("y_m", 3, radio => radio.Y),
            Number("height_m", 3, radio => radio.HeightM),
            Number("latitude", 7, radio => earth?.ToEarth(radio.X, radio.Y).Latitude),
            Number("longitude", 7, radio => earth?.ToEarth(radio.X, radio.Y).Longitude),
            Text("band", radio => FrequencyBand.NameOf(radio.FrequencyMhz)),
            Number("channel", 0, radio => radio.Channel),
            Number("frequency_mhz", 4, radio => radio.FrequencyMhz),
            Number("width_mhz", 4, radio => radio.WidthMhz),
            Number("power_dbm", 2, radio => radio.PowerDbm),
            Number("gain_dbi", 2, radio => Radios.PeakGainDbi(radio.Antenna)),
            Number("eirp_dbm", 2, radio => radio.PowerDbm + Radios.PeakGainDbi(radio.Antenna)),
            Number("azimuth_deg", 2, radio => radio.Antenna?.AzimuthDeg),
            Number("tilt_deg", 2, radio => radio.Antenna?.TiltDeg),
            Number("beamwidth_deg", 2, radio => radio.Antenna?.BeamwidthDeg),
        ];
    }

    private static Column Text(string heading, Func<Transmitter, string?> of) =>
        new(heading, (csv, radio) => csv.Add(of(radio) ?? ""));

    private static Column Number(string heading, int decimals, Func<Transmitter, double?> of) =>
        new(heading, (csv, radio) => csv.Add(of(radio), decimals));

    private sealed record Column(string Heading, Action<CsvText, Transmitter> Write);
}
