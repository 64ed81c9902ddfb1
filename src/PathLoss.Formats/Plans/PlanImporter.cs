using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Technologies;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>Reads a plan file of any known format, which is told from its content.</summary>
public static class PlanImporter
{
    /// <summary>Reads a file into a project that is ready for paths, maps and assessments.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">How to read it. Default: as the file states, or as is guessed with a warning.</param>
    /// <param name="limits">How large it may be. Default: <see cref="FileLimits.Default"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">An option is wrong, or the file is damaged, too large or no plan.</exception>
    public static ImportedPlan Import(
        UserFile file,
        ImportOptions? options = null,
        FileLimits? limits = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(file);
        options ??= new ImportOptions();
        if (options.FindFaults() is { Count: > 0 } faults)
        {
            throw new InputException(faults);
        }

        var job = new ImportJob(options, limits ?? FileLimits.Default, cancellation);
        using var sent = new PlanFile(file);
        var (reader, part) = PlanReaders.Find(sent, job);
        using (part)
        {
            WarnOfUnusedOptions(reader, job);
            return Finished(reader.Read(part, job) with { Format = reader.Format }, job);
        }
    }

    private static ImportedPlan Finished(ImportedPlan read, ImportJob job)
    {
        job.RequireWalls(WallCount(read.Plan));
        var imported = read with { Transmitters = InBand(read.Transmitters ?? [], read.BandMhz, job) };

        // What is answered must be a request that works, so figures that no plan may hold are a fault of the file.
        if (imported.FindFaults() is { Count: > 0 } faults)
        {
            throw UserFile.Fault(
                $"The file holds figures that no plan can have. {InputFault.Describe(faults.Take(3))}"
            );
        }

        imported = job.Crop is { } box ? new PlanCrop(box, job).Apply(imported) : imported;
        if (WallCount(imported.Plan) == 0)
        {
            job.Warn(WarningCodes.LooksWrong, $"The plan has no walls{(job.Crop is null ? "" : " inside crop")}.");
        }

        return imported with
        {
            Warnings = job.Warnings,
        };
    }

    private static int WallCount(Plan plan) => plan.Floors.Sum(floor => floor.Walls?.Count ?? 0);

    private static void WarnOfUnusedOptions(IPlanReader reader, ImportJob job)
    {
        string[] used = [.. reader.Options, nameof(ImportOptions.Crop)];
        foreach (var option in typeof(ImportOptions).GetProperties().ExceptBy(used, option => option.Name))
        {
            if (!Equals(option.GetValue(job.Options), option.GetValue(new ImportOptions())))
            {
                var name = JsonNamingPolicy.CamelCase.ConvertName(option.Name);
                job.Warn(WarningCodes.InputIgnored, $"{name} is not used for this format, {reader.Description}.", name);
            }
        }
    }

    private static List<Transmitter> InBand(IReadOnlyList<Transmitter> all, double? statedMhz, ImportJob job)
    {
        var bands = all.Select(radio => radio.FrequencyMhz).Order().Select(FrequencyBand.NameOf).Distinct().ToList();
        if (job.Options.BandMhz is not { } bandMhz)
        {
            if (bands.Count > 1 && statedMhz is null)
            {
                job.Warn(
                    WarningCodes.LooksWrong,
                    $"The radios are in several bands ({string.Join(", ", bands.Take(10))}), "
                        + "and one map of them all shows only the lowest. Choose with bandMhz.",
                    "bandMhz"
                );
            }

            return [.. all];
        }

        var kept = all.Where(radio => FrequencyBand.AreSame(radio.FrequencyMhz, bandMhz)).ToList();
        var band = FrequencyBand.NameOf(bandMhz);
        job.LeftOut(all.Count - kept.Count, "radio", $"outside the {band} band");
        if (kept.Count == 0 && all.Count > 0)
        {
            job.Warn(
                WarningCodes.LooksWrong,
                $"No radio is in the {band} band. The file's are at {string.Join(", ", bands.Take(10))}.",
                "bandMhz"
            );
        }

        return kept;
    }
}
