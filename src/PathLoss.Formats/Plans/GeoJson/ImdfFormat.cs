using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;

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
        var entries = new[] { file.Find("level.geojson")!, file.Find("unit.geojson")! };
        UserFile.RequireExpandable(entries, job.Limits);
        using var levels = file.Open(entries[0]);
        using var units = file.Open(entries[1]);
        return GeoJsonReader.Read([levels.Json, units.Json], job);
    }
}
