using System.IO.Compression;
using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>The JSON collections of an .esx archive that a plan needs.</summary>
internal sealed class EkahauProject : IDisposable
{
    private static readonly string[] Collections =
    [
        .. "project floorPlans buildingFloors referencePoints floorTypes wallPoints wallSegments wallTypes".Split(' '),
        .. "attenuationAreas attenuationAreaTypes accessPoints simulatedRadios antennaTypes".Split(' '),
        .. "requirements areas exclusionAreas".Split(' '),
    ];

    /// <summary>How the names start of collections that take no part in a prediction.</summary>
    private static readonly string[] Immaterial =
    [
        .. "project image building note pictureNote cableNote tag application device usage networkCapacity".Split(' '),
        .. "wifiAdapter spectrumAdapter".Split(' '),
    ];

    private readonly Dictionary<string, JsonDocument> documents = new(StringComparer.OrdinalIgnoreCase);

    public EkahauProject(PlanFile archive, ImportJob job)
    {
        var names = archive
            .Entries.Where(entry => entry.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            .Select(entry => Path.GetFileNameWithoutExtension(entry.Name))
            .ToList();

        // The format is not published, so holes in floors are taken from whichever collection is named for them.
        HoleCollection = names.Find(name => name.Contains("hole", StringComparison.OrdinalIgnoreCase)) ?? "holes";
        string[] read = [.. Collections, HoleCollection];
        var wanted = read.Select(name => archive.Find($"{name}.json")).OfType<ZipArchiveEntry>().ToList();
        UserFile.RequireExpandable(wanted, job.Limits);
        foreach (var entry in wanted)
        {
            documents[Path.GetFileNameWithoutExtension(entry.Name)] = Json.Parse(UserFile.Extract(entry), entry.Name);
        }

        job.LeftOut(read.Sum(name => Records(name).Count(IsDeleted)), "record", "that the project marks as deleted");
        WarnOfUnread(names.Except(read, StringComparer.OrdinalIgnoreCase), job);
    }

    /// <summary>The floors that have a scale, by id.</summary>
    public Dictionary<string, EkahauSheet> Sheets { get; } = [];

    public string HoleCollection { get; }

    public string? Name => Root("project").Get("project").Text("name");

    /// <summary>The records of a collection, but for those that are kept only to say that they were deleted.</summary>
    public IEnumerable<JsonElement> All(string name) => Records(name).Where(item => !IsDeleted(item));

    /// <summary>Types by id. One that was deleted from the palette still describes what was drawn with it.</summary>
    public Dictionary<string, JsonElement> Types(string name) => Records(name).OrderBy(IsDeleted).By("id");

    public EkahauSheet? SheetOf(JsonElement item) => Sheets.GetValueOrDefault(item.Text("floorPlanId") ?? "");

    /// <summary>The floor of a wall point or access point, and its place there in metres.</summary>
    public (EkahauSheet?, double[]?) Place(JsonElement item)
    {
        var sheet = SheetOf(item.Get("location"));
        return (sheet, sheet?.ToMetres(item.Get("location").Get("coord")));
    }

    public void Dispose()
    {
        foreach (var document in documents.Values)
        {
            document.Dispose();
        }
    }

    private static bool IsDeleted(JsonElement item) => item.Text("status") == "DELETED";

    private static void WarnOfUnread(IEnumerable<string> names, ImportJob job)
    {
        var unread = names
            .Where(name => !Immaterial.Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase)))
            .Select(name => name.Split('-')[0])
            .Distinct()
            .ToList();
        if (unread.Count > 0)
        {
            job.Ignore($"Left out: the project's {Names.Some(unread)}.");
        }
    }

    private JsonElement Root(string name) => documents.GetValueOrDefault(name)?.RootElement ?? default;

    private IEnumerable<JsonElement> Records(string name) => Root(name).Items(name);
}
