using System.IO.Compression;
using System.Text.Json;
using PathLoss.Formats.Files;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>The JSON collections of an .esx archive that a plan needs.</summary>
internal sealed class EkahauProject : IDisposable
{
    private static readonly string[] Collections =
    [
        "floorPlans",
        "buildingFloors",
        "referencePoints",
        "floorTypes",
        "wallPoints",
        "wallSegments",
        "wallTypes",
        "attenuationAreas",
        "attenuationAreaTypes",
        "accessPoints",
        "simulatedRadios",
        "antennaTypes",
    ];

    private readonly Dictionary<string, JsonDocument> documents = new(StringComparer.OrdinalIgnoreCase);

    public EkahauProject(List<ZipArchiveEntry> entries, FileLimits limits)
    {
        var wanted = Collections
            .Select(name =>
                entries.Find(entry => entry.Name.Equals($"{name}.json", StringComparison.OrdinalIgnoreCase))
            )
            .OfType<ZipArchiveEntry>()
            .ToList();
        UserFile.RequireExpandable(wanted, limits);
        foreach (var entry in wanted)
        {
            documents[Path.GetFileNameWithoutExtension(entry.Name)] = Json.Parse(UserFile.Extract(entry), entry.Name);
        }
    }

    /// <summary>The floors that have a scale, by id.</summary>
    public Dictionary<string, EkahauSheet> Sheets { get; } = [];

    public IEnumerable<JsonElement> All(string name) =>
        documents.TryGetValue(name, out var document) ? document.RootElement.Items(name) : [];

    /// <summary>The floor of a wall point or access point, and its place there in metres.</summary>
    public (EkahauSheet?, double[]?) Place(JsonElement item)
    {
        var sheet = Sheets.GetValueOrDefault(item.Get("location").Text("floorPlanId") ?? "");
        return (sheet, sheet?.ToMetres(item.Get("location").Get("coord")));
    }

    public void Dispose()
    {
        foreach (var document in documents.Values)
        {
            document.Dispose();
        }
    }
}
