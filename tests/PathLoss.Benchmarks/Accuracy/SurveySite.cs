using PathLoss.Formats.Surveys;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>One surveyed building: a folder with a links.csv, and how to read it.</summary>
internal sealed record SurveySite(string Folder, string Name)
{
    public const string Tower = "auckland-1880-floors";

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
            IsQuiet = true,
            Credit =
                "Daniş, Naskali, Cemgil and Ersoy, Pervasive and Mobile Computing 81, 2022 (CC0): "
                + "Bluetooth in an open office",
        },
        new("feng-wifi-los", "Feng, Wi-Fi")
        {
            IsQuiet = true,
            Credit =
                "Feng, Nguyen and Luo, doi:10.5281/zenodo.11558792 (MIT): Wi-Fi at three sites, "
                + "with their line-of-sight labels",
        },
    ];

    public TableOptions Reading { get; init; } = new();

    public string? Credit { get; init; }

    /// <summary>
    /// True where the scatter is well under the prior's, so that a few readings leave the band too wide.
    /// </summary>
    public bool IsQuiet { get; init; }

    public Survey Survey { get; private init; } = new([]);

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
