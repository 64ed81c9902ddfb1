using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Files;

/// <summary>A file as it was sent. Its kind and encoding are told by its content, here and nowhere else.</summary>
public sealed class UserFile(ArraySegment<byte> bytes)
{
    private static readonly (byte[] Start, string What)[] Signatures =
    [
        ("%PDF"u8.ToArray(), "a PDF document"),
        ([0x89, .. "PNG"u8], "a PNG image"),
        ([0xFF, 0xD8, 0xFF], "a JPEG image"),
        ("GIF8"u8.ToArray(), "a GIF image"),
        ("AC10"u8.ToArray(), "an AutoCAD DWG drawing; save it as ASCII DXF"),
        ("AutoCAD Binary DXF"u8.ToArray(), "a binary DXF drawing; save it as ASCII DXF"),
        ([0x1F, 0x8B], "a gzip archive; unpack it first"),
        ([(byte)'7', (byte)'z', 0xBC, 0xAF], "a 7-Zip archive; unpack it first"),
        ("Rar!"u8.ToArray(), "a RAR archive; unpack it first"),
        ([0xD0, 0xCF, 0x11, 0xE0], "an old or password-protected Office file; save it as xlsx or CSV"),
        ("ISO-10303"u8.ToArray(), "an IFC or STEP model"),
    ];

    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    private const int WesternCodePage = 1252;

    private Encoding? encoding;

    static UserFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The file's content, which is not copied.</summary>
    public ArraySegment<byte> Bytes => bytes;

    /// <summary>Whether it is a zip archive, as xlsx, ods and esx files are.</summary>
    public bool IsZip => bytes.AsSpan().StartsWith("PK\u0003\u0004"u8) || bytes.AsSpan().StartsWith("PK\u0005\u0006"u8);

    /// <summary>The first few thousand characters, without leading space.</summary>
    public string Start
    {
        get
        {
            using var reader = OpenText();
            var buffer = new char[4096];
            return new string(buffer, 0, reader.ReadBlock(buffer)).TrimStart().TrimStart('\uFEFF');
        }
    }

    internal Encoding Encoding => encoding ??= Detect(bytes);

    /// <summary>Whether the text is not Unicode, so that nothing in it says which code page it is in.</summary>
    internal bool IsInCodePage => Encoding.CodePage == WesternCodePage;

    /// <summary>Reads a file from disk.</summary>
    public static UserFile Load(string path) => new(File.ReadAllBytes(path));

    internal static InputException Fault(string message) => new("file", message);

    internal UserFile In(Encoding known) => new(bytes) { encoding = known };

    /// <summary>The content as a read-only stream.</summary>
    public MemoryStream Open() => new(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false);

    internal StreamReader OpenText() =>
        new(Open(), Encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);

    /// <summary>The text as UTF-8 with no byte-order mark.</summary>
    public ReadOnlyMemory<byte> ToUtf8()
    {
        var body = bytes.AsMemory(bytes.AsSpan().StartsWith(Encoding.Preamble) ? Encoding.Preamble.Length : 0);
        return Encoding is UTF8Encoding && Utf8.IsValid(body.Span)
            ? body
            : Encoding.UTF8.GetBytes(Encoding.GetString(body.Span));
    }

    /// <summary>What the file seems to be, where that is plainly not text of any kind that is read here.</summary>
    public string? Foreign()
    {
        if (Signatures.FirstOrDefault(known => bytes.AsSpan().StartsWith(known.Start)).What is { } what)
        {
            return what;
        }

        var start = Start;
        return start.Length == 0 ? "empty"
            : start.Count(c => char.IsControl(c) && !char.IsWhiteSpace(c)) > 1 + (start.Length / 50)
                ? "binary data of an unknown kind"
            : IsMarkup(start) ? "an XML, HTML or SVG document"
            : null;
    }

    /// <summary>
    /// A table's first heading may start with '&lt;' too, but no document has separators outside its tags.
    /// </summary>
    private static bool IsMarkup(string start)
    {
        var firstLine = start.Split('\n')[0];
        var afterTags = firstLine.AsSpan(firstLine.LastIndexOf('>') + 1);
        return start.StartsWith('<') && (afterTags.Contains('<') || !afterTags.ContainsAny(",;\t"));
    }

    internal ZipArchive OpenZip()
    {
        const int MaxEntries = 10_000;
        try
        {
            // Counted before the directory is read, since each entry of it takes memory.
            if (bytes.AsSpan().Count("PK\u0001\u0002"u8) > MaxEntries)
            {
                throw Fault($"The archive holds over the limit of {MaxEntries} files.");
            }

            var archive = new ZipArchive(Open(), ZipArchiveMode.Read);
            _ = archive.Entries.Count;
            return archive;
        }
        catch (Exception exception)
            when (exception is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw Fault("The file is a zip archive that is damaged or cut short.");
        }
    }

    /// <summary>
    /// An entry is never read past its stated length, so the stated lengths bound what can be expanded.
    /// </summary>
    internal static void RequireExpandable(IEnumerable<ZipArchiveEntry> entries, FileLimits limits)
    {
        if (entries.Sum(entry => Math.Abs((double)entry.Length)) > limits.ExpandedBytes)
        {
            throw Fault($"The archive expands to over the limit of {limits.ExpandedBytes} bytes (ExpandedBytes).");
        }
    }

    internal static UserFile Extract(ZipArchiveEntry entry)
    {
        try
        {
            var content = new byte[entry.Length];
            using var stream = entry.Open();
            stream.ReadExactly(content);
            return new UserFile(content);
        }
        catch (Exception exception)
            when (exception
                    is InvalidDataException
                        or IOException
                        or ArgumentException
                        or NotSupportedException
                        or OverflowException
            )
        {
            throw Fault($"{Names.Quote(entry.FullName)} in the archive is damaged or encrypted.");
        }
    }

    private static Encoding Detect(ArraySegment<byte> bytes)
    {
        if (Marked.FirstOrDefault(known => bytes.AsSpan().StartsWith(known.Preamble)) is { } marked)
        {
            return marked;
        }

        // UTF-16 with no mark has a zero in every other byte. Whatever else is not UTF-8 came from Windows.
        var start = bytes.Take(2000).ToList();
        var even = start.Where((b, i) => b == 0 && i % 2 == 0).Count();
        var odd = start.Where((b, i) => b == 0 && i % 2 == 1).Count();
        return odd > start.Count / 4 && even < odd / 4 + 1 ? Encoding.Unicode
            : even > start.Count / 4 && odd < even / 4 + 1 ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : Encoding.GetEncoding(WesternCodePage);
    }
}
