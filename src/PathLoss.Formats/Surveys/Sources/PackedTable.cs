using System.IO.Compression;
using PathLoss.Formats.Files;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>Takes a table out of the zip or gzip archive that it was sent in.</summary>
internal static class PackedTable
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".xlsx", ".xls", ".ods"];
    private static readonly string[] TextExtensions = [".txt", ".dat", ".log"];

    /// <summary>The table inside an archive; any other file is returned as it is.</summary>
    public static UserFile Unpack(UserFile file, FileLimits limits) =>
        file.IsZip ? FromZip(file, limits)
        : file.Bytes is [0x1F, 0x8B, ..] ? FromGzip(file, limits)
        : file;

    private static UserFile FromZip(UserFile file, FileLimits limits)
    {
        using var archive = file.OpenZip();

        // macOS and Office leave hidden twins of each file.
        var files = archive.Entries.Where(entry => entry.Name is [not ('.' or '~'), ..]).ToList();
        List<ZipArchiveEntry> Having(string[] extensions) =>
            files.FindAll(entry => extensions.Contains(Path.GetExtension(entry.Name).ToLowerInvariant()));

        var tables = Having(TableExtensions) is { Count: > 0 } found ? found : Having(TextExtensions);
        if (tables is [var only])
        {
            UserFile.RequireExpandable(tables, limits);
            return UserFile.Extract(only);
        }

        throw UserFile.Fault(
            tables.Count > 1 ? $"The zip archive holds several tables: {NamesOf(tables)}. Send one at a time."
            : files.Exists(entry => entry.Name.EndsWith(".iwa", StringComparison.Ordinal))
                ? "The file is an Apple Numbers or Pages document. Export the table as xlsx or CSV."
            : files.Count == 0 ? "The zip archive is empty."
            : $"The file is a zip archive with no CSV, xlsx or ods file in it. It holds {NamesOf(files)}."
        );
    }

    private static string NamesOf(List<ZipArchiveEntry> entries) => Names.Some(entries.Select(one => one.FullName));

    private static UserFile FromGzip(UserFile file, FileLimits limits)
    {
        // The last four bytes are the length (RFC 1952). In a file that was cut short, they disagree with the content.
        var statedLength = file.Bytes.Count < 18 ? 0 : BitConverter.ToUInt32(file.Bytes.AsSpan()[^4..]);
        if (statedLength > limits.ExpandedBytes)
        {
            throw UserFile.Fault(
                $"The gzip archive is cut short, or expands to over the limit of {limits.ExpandedBytes} bytes "
                    + "(ExpandedBytes)."
            );
        }

        var damaged = UserFile.Fault("The gzip archive is damaged or cut short. Unpack it, and send the table.");
        try
        {
            var content = new byte[statedLength];
            using var stream = new GZipStream(file.Open(), CompressionMode.Decompress);
            stream.ReadExactly(content);
            return statedLength > 0 && stream.ReadByte() < 0 ? new UserFile(content) : throw damaged;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw damaged;
        }
    }
}
