using System.IO.Compression;
using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Dxf;
using PathLoss.Formats.Plans.Ekahau;
using PathLoss.Formats.Plans.GeoJson;
using PathLoss.Formats.Plans.OpenIntent;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>Tells a plan file's format from its content, reads it, and checks what came out.</summary>
internal static class PlanImporter
{
    private const string Accepted = "Send an Ekahau .esx, OpenIntent, ASCII DXF or GeoJSON file.";

    public static ImportedPlan Import(
        UserFile file,
        ImportOptions options,
        FileLimits limits,
        CancellationToken cancellation
    )
    {
        var job = new ImportJob(options, limits, cancellation);
        var imported = file.IsZip ? FromArchive(file, job) : FromText(file, job);
        var walls = imported.Plan.Floors.Sum(floor => floor.Walls?.Count ?? 0);
        job.RequireWalls(walls);
        var transmitters = InBand(imported.Transmitters, job);
        Require(imported.Plan, transmitters);
        if (walls == 0)
        {
            job.Warn(WarningCodes.LooksWrong, "The plan has no walls.");
        }

        if (
            imported.Format is "ekahau" or "openintent"
            && (options.Units is not null || options.WallLayers is not null || options.MaxThicknessM is not null)
        )
        {
            job.Warn(
                WarningCodes.InputIgnored,
                "units, wallLayers and maxThicknessM are for drawings: this file has its own scale and materials."
            );
        }

        return imported with
        {
            Transmitters = transmitters,
            Warnings = job.Warnings,
        };
    }

    private static ImportedPlan FromArchive(UserFile file, ImportJob job)
    {
        using var archive = file.OpenZip();
        var entries = archive.Entries.Where(entry => entry.Name.Length > 0 && !entry.Name.StartsWith('.')).ToList();
        if (entries.Exists(entry => entry.Name.Equals("floorPlans.json", StringComparison.OrdinalIgnoreCase)))
        {
            return EkahauReader.Read(entries, job);
        }

        static bool IsPlan(ZipArchiveEntry entry) =>
            Path.GetExtension(entry.Name).ToUpperInvariant() is ".JSON" or ".GEOJSON" or ".DXF";
        var plans = entries.FindAll(IsPlan);
        UserFile.RequireExpandable(plans, job.Limits);
        if (plans.FindAll(entry => entry.Name is "level.geojson" or "unit.geojson") is [var first, var second])
        {
            // Apple's Indoor Mapping Data Format has a file for each kind of feature.
            using var one = Json.Parse(UserFile.Extract(first), first.Name);
            using var other = Json.Parse(UserFile.Extract(second), second.Name);
            return GeoJsonReader.Read([one.RootElement, other.RootElement], job);
        }

        var chosen =
            plans.Count == 1
                ? plans[0]
                : plans.Find(entry => UserFile.Extract(entry).Bytes.AsSpan().IndexOf("\"floorplans\""u8) >= 0);
        if (chosen is null)
        {
            var what =
                entries.Exists(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal)) ? "an xlsx workbook"
                : entries.Exists(entry => entry.Name == "project.json") ? "an Ekahau project with no floor plan"
                : "a zip archive of "
                    + $"{(entries.Count == 0 ? "nothing" : Names.Some(entries.Select(entry => entry.FullName)))}";
            throw UserFile.Fault($"The file seems to be {what}. {Accepted}");
        }

        return FromText(UserFile.Extract(chosen), job);
    }

    private static ImportedPlan FromText(UserFile file, ImportJob job)
    {
        var what = file.Foreign();
        if (what is null && DxfFile.Recognises(file.Start))
        {
            return DxfReader.Read(file, job);
        }

        if (what is null && file.Start is ['{' or '[', ..])
        {
            using var json = Json.Parse(file, "The file");
            var root = json.RootElement.Get("openintent") is { ValueKind: JsonValueKind.Object } inner
                ? inner
                : json.RootElement;
            if (root.Get("floorplans").ValueKind == JsonValueKind.Array)
            {
                return OpenIntentReader.Read(root, job);
            }

            if (
                root.Text("type") is { } type
                && (root.Get("features").IsGiven() || type == "Feature" || root.Get("coordinates").IsGiven())
            )
            {
                return GeoJsonReader.Read([root], job);
            }

            what =
                root.Get("floors").IsGiven() || root.Get("plan").IsGiven()
                    ? "a plan of this service's own, which needs no import: send it for paths or coverage as it is"
                    : "JSON that is neither OpenIntent (no floorplans) nor GeoJSON (no features)";
        }

        what ??=
            file.Start.Contains("HORIZONTAL", StringComparison.OrdinalIgnoreCase)
                ? "an MSI antenna pattern, which goes in antenna.pattern"
            : file.Start.Split('\n')[0].AsSpan().ContainsAny(",;\t") ? "a CSV table"
            : "plain text";
        throw UserFile.Fault($"The file seems to be {what}. {Accepted}");
    }

    private static List<Transmitter> InBand(IReadOnlyList<Transmitter> all, ImportJob job)
    {
        var bands = all.Select(radio => Radios.BandName(radio.FrequencyMhz)).Distinct().Order().ToList();
        if (job.Options.BandMhz is not { } bandMhz)
        {
            if (bands.Count > 1)
            {
                job.Warn(
                    WarningCodes.LooksWrong,
                    $"The radios are in several bands ({string.Join(", ", bands)}), "
                        + "and one map of them all shows only the lowest. Choose with bandMhz."
                );
            }

            return [.. all];
        }

        var kept = all.Where(radio => Radios.BandName(radio.FrequencyMhz) == Radios.BandName(bandMhz)).ToList();
        job.LeftOut(all.Count - kept.Count, "radio", $"outside the {Radios.BandName(bandMhz)} band");
        return kept;
    }

    /// <summary>
    /// What is answered must be a request that works, so figures that no plan may hold are a fault of the file.
    /// </summary>
    private static void Require(Plan plan, List<Transmitter> transmitters)
    {
        var faults = new List<InputFault>();
        MemberRules.Check(plan, faults);
        PlanRules.Check(plan, faults);
        transmitters.ForEach(transmitter => MemberRules.Check(transmitter, faults));
        if (faults.Count > 0)
        {
            throw UserFile.Fault(
                $"The file holds figures that no plan can have. {Comparison.Describe(faults.Take(3))}"
            );
        }
    }
}
