using System.IO.Compression;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>An archive in the Indoor Mapping Data Format, which has a GeoJSON file for each kind of feature.</summary>
internal sealed class ImdfFormat : IPlanReader
{
    public string Format => "geojson";

    public string Description => "IMDF";

    public IReadOnlyList<string> Extensions => [];

    public IReadOnlyList<string> Options => DrawnFloor.Options;

    public bool Recognises(PlanFile file) =>
        file.Find("level.geojson") is not null && file.Find("unit.geojson") is not null;

    public ImportedPlan Read(PlanFile file, ImportJob job)
    {
        string[] read = ["level.geojson", "unit.geojson", "fixture.geojson"];
        var entries = read.Select(file.Find).OfType<ZipArchiveEntry>().ToList();
        UserFile.RequireExpandable(entries, job.Limits);
        string[] unread = ["opening.geojson", "kiosk.geojson"];
        if (unread.Where(name => file.Find(name) is not null).ToList() is { Count: > 0 } left)
        {
            job.Ignore($"Left out: {Names.Some(left)}. Doors count as the wall that they are in.");
        }

        var parts = entries.ConvertAll(file.Open);
        try
        {
            return GeoJsonReader.Read([.. parts.Select(part => part.Json)], job);
        }
        finally
        {
            parts.ForEach(part => part.Dispose());
        }
    }
}
