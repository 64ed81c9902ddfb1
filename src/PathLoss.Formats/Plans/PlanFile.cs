using System.IO.Compression;
using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Text;

namespace PathLoss.Formats.Plans;

/// <summary>
/// A file that may be a plan. It is opened as text, JSON or an archive once, however many readers look.
/// </summary>
internal sealed class PlanFile(UserFile content) : IDisposable
{
    private JsonDocument? document;
    private ZipArchive? archive;

    public UserFile Content => content;

    /// <summary>What a message calls it.</summary>
    public string Name { get; private init; } = "The file";

    /// <summary>The files of the archive that it came in; none where it came alone.</summary>
    public IReadOnlyList<ZipArchiveEntry> Siblings { get; private init; } = [];

    /// <summary>The first few thousand characters, without leading space.</summary>
    public string Start => field ??= content.Start;

    /// <summary>The root of a JSON file; undefined for any other.</summary>
    public JsonElement Json =>
        Start is ['{' or '[', ..] ? (document ??= Plans.Json.Parse(content, Name)).RootElement : default;

    /// <summary>The files of a zip archive, without folders and hidden files; none for any other file.</summary>
    public IReadOnlyList<ZipArchiveEntry> Entries =>
        field ??= content.IsZip
            ? [.. (archive = content.OpenZip()).Entries.Where(entry => entry.Name is not ("" or ['.', ..]))]
            : [];

    /// <summary>The archive's file of this name, in any folder and letter case.</summary>
    public ZipArchiveEntry? Find(string name) =>
        Entries.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>One of the archive's files. The caller has checked that it is small enough to expand.</summary>
    public PlanFile Open(ZipArchiveEntry entry) =>
        new(UserFile.Extract(entry)) { Name = Names.Shorten(entry.Name), Siblings = Entries };

    public void Dispose()
    {
        document?.Dispose();
        archive?.Dispose();
    }
}
