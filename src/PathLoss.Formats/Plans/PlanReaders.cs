using System.IO.Compression;
using PathLoss.Formats.Files;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>Finds the reader of a file, looking inside an archive that is no format of its own.</summary>
internal static class PlanReaders
{
    public static IReadOnlyList<IPlanReader> All { get; } =
    [.. Implementations.Of<IPlanReader>().OrderBy(Precedence).ThenBy(reader => reader.Format, StringComparer.Ordinal)];

    /// <summary>The reader, and the file or the part of it to read.</summary>
    public static (IPlanReader Reader, PlanFile File) Find(PlanFile file, ImportJob job)
    {
        if (All.FirstOrDefault(reader => reader.Recognises(file)) is { } reader)
        {
            return (reader, file);
        }

        foreach (var readers in All.GroupBy(reader => reader.IsTraced))
        {
            if (FindInside(file, [.. readers], job) is var (found, entry))
            {
                return (found, entry);
            }
        }

        var formats = All.Select(known => known.Description).Distinct();
        throw UserFile.Fault($"The file seems to be {Describe(file)}. Send one of: {string.Join(", ", formats)}.");
    }

    private static int Precedence(IPlanReader reader) =>
        reader.IsProject ? 0
        : reader.IsTraced ? 2
        : 1;

    private static (IPlanReader, PlanFile)? FindInside(PlanFile archive, List<IPlanReader> readers, ImportJob job)
    {
        var extensions = readers.SelectMany(reader => reader.Extensions).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var entries = archive.Entries.Where(entry => extensions.Contains(Path.GetExtension(entry.Name))).ToList();
        UserFile.RequireExpandable(entries, job.Limits);
        if (entries is [var only])
        {
            var file = archive.Open(only);
            return readers.Find(reader => reader.Recognises(file)) is { } reader ? (reader, file) : null;
        }

        var plans = entries
            .Select(entry => (Entry: entry, Reader: ReaderOf(archive, entry, readers, job)!))
            .Where(plan => plan.Reader is not null)
            .OrderBy(plan => Precedence(plan.Reader))
            .ToList();
        if (plans.Count > 1)
        {
            var names = plans.Select(plan => plan.Entry.FullName);
            if (!plans[0].Reader.IsProject)
            {
                throw UserFile.Fault($"The archive holds several plans: {Names.Some(names)}. Send one at a time.");
            }

            job.Ignore($"Left out: the archive's other plans, {Names.Some(names.Skip(1))}.");
        }

        return plans.Count == 0 ? null : (plans[0].Reader, archive.Open(plans[0].Entry));
    }

    private static IPlanReader? ReaderOf(
        PlanFile archive,
        ZipArchiveEntry entry,
        List<IPlanReader> readers,
        ImportJob job
    )
    {
        job.Cancellation.ThrowIfCancellationRequested();
        try
        {
            using var file = archive.Open(entry);
            return readers.Find(reader => reader.Recognises(file));
        }
        catch (InputException)
        {
            job.Ignore($"Left out: {Names.Quote(entry.FullName)} in the archive, which is damaged.");
            return null;
        }
    }

    private static string Describe(PlanFile file)
    {
        if (file.Content.IsZip)
        {
            var names = file.Entries.Select(entry => entry.FullName).ToList();
            return names.Exists(name => name.StartsWith("xl/", StringComparison.Ordinal)) ? "an xlsx workbook"
                : file.Find("project.json") is not null ? "an Ekahau project with no floor plan"
                : $"a zip archive of {(names.Count == 0 ? "nothing" : Names.Some(names))}";
        }

        return file.Content.Foreign()
            ?? (
                file.Json.IsGiven() ? "JSON that is neither OpenIntent (no floorplans) nor GeoJSON (no features)"
                : file.Start.Contains("HORIZONTAL", StringComparison.OrdinalIgnoreCase)
                    ? "an MSI antenna pattern, which goes in antenna.pattern"
                : file.Start.Split('\n')[0].AsSpan().ContainsAny(",;\t") ? "a CSV table"
                : "plain text"
            );
    }
}
