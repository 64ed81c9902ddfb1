using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>GeoJSON (RFC 7946), with OpenStreetMap's indoor tags or any others.</summary>
internal sealed class GeoJsonFormat : IPlanReader
{
    public string Format => "geojson";

    public string Description => "GeoJSON";

    public IReadOnlyList<string> Extensions => [".geojson", ".json"];

    public IReadOnlyList<string> Options => DrawnFloor.Options;

    public bool Recognises(PlanFile file) =>
        file.Json.Text("type") is { } type
        && (
            type == "Feature"
            || file.Json.Get("features").IsGiven()
            || file.Json.Get("coordinates").IsGiven()
            || file.Json.Get("geometries").IsGiven()
        );

    public ImportedPlan Read(PlanFile file, ImportJob job) => GeoJsonReader.Read([file.Json], job);
}
