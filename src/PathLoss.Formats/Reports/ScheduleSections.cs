using System.Text.RegularExpressions;
using PathLoss.Antennas;
using PathLoss.Design;
using PathLoss.Formats.Images;
using PathLoss.Formats.Reports.Layout;
using PathLoss.Text;
using static PathLoss.Formats.Images.Palettes;
using static PathLoss.Formats.Reports.ReportedDesign;

namespace PathLoss.Formats.Reports;

/// <summary>A report's long tables: the gaps, the receivers and the access points.</summary>
internal static partial class ScheduleSections
{
    private const int MaxReceivers = 500;

    public static void WriteGaps(ReportPages pages, ReportedDesign design)
    {
        if (design.IsOfReceivers)
        {
            return;
        }

        string Nearest(Gap gap) =>
            design
                .Radios.Where(one => one.Radio.Level == gap.Level)
                .MinBy(one => double.Hypot(one.Radio.X - gap.X, one.Radio.Y - gap.Y))
                ?.Label
            ?? "none on this floor";
        var gaps = design.Assessment.Gaps;
        pages.Heading("Gaps", followedBy: 120);
        pages.Paragraph(
            gaps.Count == 0
                ? "No place in scope is predicted to fail."
                : "These are the largest connected places that are predicted to fail. The commonest cause comes first."
        );
        pages.Table(
            [.. gaps.Index()],
            new("No.", gap => $"{gap.Index + 1}"),
            new("Floor", gap => design.FloorName(gap.Item.Level)),
            new("Nearest access point", gap => Nearest(gap.Item)),
            new("What fails", gap => Causes(gap.Item.Causes)),
            new("x (m)", gap => Tenths(gap.Item.X), IsNumber: true),
            new("y (m)", gap => Tenths(gap.Item.Y), IsNumber: true),
            new("Area", gap => Area(gap.Item.AreaM2), IsNumber: true)
        );
    }

    public static void WriteReceivers(ReportPages pages, ReportedDesign design)
    {
        if (design.Assessment.Receivers is not { } results)
        {
            return;
        }

        var rows = results
            .Select((result, i) => (Number: i + 1, At: design.Request.Receivers![i], Result: result))
            .OrderBy(row => (row.Result.Passes, row.Result.PrimaryDbm))
            .Take(MaxReceivers)
            .ToList();
        pages.Heading("Receivers", followedBy: 120);
        pages.Paragraph("Those that fail come first, and then the weakest. Each has its number in the project's list.");
        pages.Table(
            rows,
            new("No.", row => $"{row.Number}"),
            new("Floor", row => design.FloorName(design.LevelOf(row.At))),
            new("Served by", row => row.Result.Server),
            new("Result", row => row.Result.Passes ? "Pass" : $"Fail: {Causes(row.Result.Causes)}"),
            new("x (m)", row => Tenths(row.At.X), IsNumber: true),
            new("y (m)", row => Tenths(row.At.Y), IsNumber: true),
            new("Level (dBm)", row => Tenths(row.Result.PrimaryDbm), IsNumber: true)
        );
        pages.NoteOfMore(results.Count - MaxReceivers, "receiver");
    }

    public static void WriteAccessPoints(ReportPages pages, ReportedDesign design)
    {
        var radios = design
            .Radios.OrderBy(one => one.Radio.Level)
            .ThenBy(one => SortKey(one.Name), StringComparer.Ordinal);
        var products = design
            .Radios.DistinctBy(one => one.Name)
            .CountBy(one => one.Radio.Product ?? "")
            .OrderByDescending(product => product.Value)
            .ToList();
        var types = products.Index().ToDictionary(product => product.Item.Key, product => $"{product.Index + 1}");
        var channels = design.Radios.DistinctBy(one => one.Radio.FrequencyMhz).Count();
        pages.Heading("Access points", followedBy: 120);
        pages.Paragraph(
            $"The design has {Names.Count(design.AccessPointCount(), "access point")} with "
                + $"{Names.Count(design.Radios.Count, "radio")}, on {Names.Count(channels, "channel")}. "
                + "Heights are above the floor. Power is what goes into the antenna."
        );
        if (products.Exists(product => product.Key.Length > 0))
        {
            pages.Table(
                products,
                new("Type", product => types[product.Key]),
                new("Equipment", product => product.Key.Length > 0 ? product.Key : "Not stated"),
                new("Number", product => Number(product.Value), IsNumber: true)
            );
        }

        pages.Table(
            [.. radios],
            new("Name", one => one.Name),
            new("Floor", one => design.FloorName(one.Radio.Level)),
            new("Type", one => products.Count > 1 ? types.GetValueOrDefault(one.Radio.Product ?? "", "") : ""),
            new("Antenna", one => Describe(one.Radio.Antenna)),
            new("x (m)", one => Tenths(one.Radio.X), IsNumber: true),
            new("y (m)", one => Tenths(one.Radio.Y), IsNumber: true),
            new("Height (m)", one => Tenths(one.Radio.HeightM), IsNumber: true),
            new("Channel", one => one.Radio.Channel is { } channel ? Number(channel) : "", IsNumber: true),
            new("Centre (MHz)", one => Number(one.Radio.FrequencyMhz), IsNumber: true),
            new("Width (MHz)", one => Number(one.Radio.WidthMhz), IsNumber: true),
            new("Power (dBm)", one => Tenths(one.Radio.PowerDbm), IsNumber: true),
            new("Note", one => CoveragePicture.IsInBand(one.Radio, design.Request) ? "" : "not assessed")
        );
    }

    private static string Describe(Antenna? antenna)
    {
        string?[] parts =
        [
            $"{Number(Math.Round(antenna?.GainDbi ?? antenna?.Pattern?.GainDbi ?? 0, 1))}\u00A0dBi",
            antenna?.BeamwidthDeg is { } beamDeg ? $"{Number(Math.Round(beamDeg))}°\u00A0beam" : null,
            Marker.AzimuthOf(antenna) is { } azimuthDeg ? $"azimuth\u00A0{Number(Math.Round(azimuthDeg))}°" : null,
            antenna?.TiltDeg is { } tiltDeg and not 0 ? $"tilt\u00A0{Number(Math.Round(tiltDeg))}°" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>So that AP-9 comes before AP-10.</summary>
    private static string SortKey(string name) => Digits().Replace(name, digits => digits.Value.PadLeft(9, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
