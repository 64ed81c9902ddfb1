using PathLoss.Formats.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>One surveyed building: a folder with a links.csv, and how to read it.</summary>
internal sealed record SurveySite(string Folder, string Name)
{
    public const string Tower = "auckland-1880-floors";

    private const string Corridors = "sod-hcxy-wifi";

    private const string Perdomo =
        "Perdomo-Reyes, Galvan-Tejada and Meneses-Viveros, doi:10.17605/OSF.IO/T9EDP (CC BY 4.0): "
        + "two buildings at 3.5 GHz";

    private const string Pais = "A. V. Pais, University of Auckland, 2001: within and into an office tower at 1.88 GHz";

    private static readonly SurveySite[] Known =
    [
        new("perdomo-3500-walls", "Perdomo, Comms")
        {
            Reading = new() { Group = "Comms" },
            Credit = Perdomo,
        },
        new("perdomo-3500-walls", "Perdomo, Library")
        {
            Reading = new() { Group = "Library" },
            Credit = Perdomo,
        },
        new(Tower, "Auckland, floors")
        {
            Reading = new() { EirpDbm = 0 },
            Credit = Pais,
        },
        new("auckland-1880-o2i", "Auckland, into") { Credit = Pais },
        new("ble-2400-open-office", "Bluetooth office")
        {
            Credit =
                "Daniş, Naskali, Cemgil and Ersoy, Pervasive and Mobile Computing 81, 2022 (CC0): "
                + "Bluetooth in an open office",
        },
        new("feng-wifi-los", "Feng, Wi-Fi")
        {
            Credit =
                "Feng, Nguyen and Luo, doi:10.5281/zenodo.11558792 (MIT): Wi-Fi at three sites, "
                + "with their line-of-sight labels",
        },
        new("dresden-2400-office", "Dresden")
        {
            Credit =
                "The Networked Embedded Systems Lab of TU Dresden, in nes-lab/shepherd-nova (MIT): 24 nodes on an "
                + "office floor. Its wall counts come from a model-traced plan",
        },
        new(Corridors, "HCXY")
        {
            Credit =
                "Bi, Wang, Yu and others, Satellite Navigation 3, 25, 2022: 56 access points, heard from corridors. "
                + "The heights and the walls' material are assumed",
        },
        new(Corridors, "HCXY, no walls counted")
        {
            Reading = new() { Columns = new Dictionary<string, string> { ["walls_brick"] = "ignore" } },
        },
        new("warsaw-ble-flat", "Warsaw")
        {
            Credit =
                "M. Kolakowski, Sensors 21, 6270, 2021 (CC BY 4.0): Bluetooth in a flat. Its walls are model-traced",
        },
        new("iotlab-strasbourg-2400", "Strasbourg")
        {
            Credit = "Brun-Laguna, Perez Garcia and Watteyne, on FIT IoT-LAB, in openwsn-berkeley/mercator: 62 nodes",
        },
        new("nyu-28ghz-office", "New York, 28 GHz")
        {
            Credit = "Probably MacCartney, Rappaport, Sun and Deng 2015: an office at 28 GHz, as retyped by others",
        },
        new("pavia-868-offices", "Pavia, LoRa") { Credit = "Goldoni and others 2019 (CC BY-SA 4.0): LoRa in Pavia" },
        new("siegen-868-office", "Siegen, LoRa") { Credit = "Obiri and Van Laerhoven (CC BY 4.0): LoRa in Siegen" },
    ];

    public TableOptions Reading { get; init; } = new();

    public string? Credit { get; init; }

    public Survey Survey { get; private init; } = new([]);

    public Survey Heard => Survey with { Readings = [.. Survey.Readings.Where(reading => !reading.IsUnheard)] };

    public bool HasPositions => Survey.Readings.All(one => one.Link is { TxPosition: not null, RxPosition: not null });

    /// <summary>Every survey under a folder; one that is not known is read whole, under its folder's name.</summary>
    public static List<SurveySite> Load(string root) =>
        [
            .. Known
                .Concat(
                    Directory
                        .GetDirectories(root)
                        .Select(path => Path.GetFileName(path))
                        .Except(Known.Select(site => site.Folder))
                        .Order()
                        .Select(name => new SurveySite(name, name))
                )
                .Where(site => File.Exists(site.PathIn(root)))
                .Select(site => site with { Survey = site.Read(root) }),
        ];

    private string PathIn(string root) => Path.Combine(root, Folder, "links.csv");

    private Survey Read(string root) => SurveyFile.Read(UserFile.Load(PathIn(root)), Reading).Survey;
}
