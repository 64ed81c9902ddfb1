using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PathLoss.Formats.Files;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>Where a numbered object's text starts, and the data of its stream if it has one.</summary>
internal sealed record ObjectPlace(int Number, Memory<byte> Text, Memory<byte>? Stream = null);

/// <summary>
/// Finds a file's objects by reading it from start to end, as a viewer does to repair one. Cross-reference tables are
/// often wrong, and PdfPig's own reader of them overflows the stack on objects that refer to each other.
/// </summary>
internal sealed partial class ObjectIndex
{
    private const int MaxObjects = 1_000_000;

    public ObjectIndex(Memory<byte> file)
    {
        var text = Encoding.Latin1.GetString(file.Span);
        var (number, start) = (-1, 0);
        var mark = Mark().Match(text);
        while (mark.Success)
        {
            var next = mark.Index + mark.Length;
            if (mark.Groups["object"].Success)
            {
                (number, start) = (NumberIn(mark.Groups["object"]), next);
                Places.Add(new ObjectPlace(number, file[start..]));
            }
            else if (mark.Groups["root"].Success)
            {
                Root = NumberIn(mark.Groups["root"]);
            }
            else if (mark.ValueSpan.StartsWith("/Encrypt"))
            {
                IsEncrypted = true;
            }
            else if (number >= 0)
            {
                var length = StreamLength(text, start, next);
                Places[^1] = new ObjectPlace(number, file[start..next], file.Slice(next, length));
                (number, next) = (-1, next + length);
            }

            RequireFew(Places.Count);
            mark = Mark().Match(text, next);
        }
    }

    /// <summary>In the file's order. A later object replaces an earlier one of the same number.</summary>
    public List<ObjectPlace> Places { get; } = [];

    /// <summary>The number of the catalogue, from which everything else is reached.</summary>
    public int Root { get; } = -1;

    public bool IsEncrypted { get; }

    public static void RequireFew(int objects)
    {
        if (objects > MaxObjects)
        {
            throw UserFile.Fault($"The PDF has over the limit of {MaxObjects} objects.");
        }
    }

    private static int NumberIn(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    /// <summary>The stated length where it is plain and right; otherwise up to the word that ends a stream.</summary>
    private static int StreamLength(string text, int dictionaryStart, int dataStart)
    {
        var data = text.AsSpan(dataStart);
        var stated = Length().Match(text, dictionaryStart, dataStart - dictionaryStart);
        if (stated.Success && NumberIn(stated.Groups[1]) is var length && length <= data.Length)
        {
            if (data.Slice(length, Math.Min(12, data.Length - length)).Contains("endstream", StringComparison.Ordinal))
            {
                return length;
            }
        }

        var end = data.IndexOf("endstream");
        return end >= 0 ? end : throw PdfFile.Damaged();
    }

    [GeneratedRegex(
        @"(?<![0-9])(?<object>[0-9]{1,9})\s{1,9}[0-9]{1,5}\s{0,9}obj|/Root\s{1,9}(?<root>[0-9]{1,9})\s"
            + @"|/Encrypt\s{0,9}[0-9<]|>>\s{0,99}stream[ \t]{0,9}(\r\n|\n|\r)"
    )]
    private static partial Regex Mark();

    [GeneratedRegex(@"/Length\s{1,9}([0-9]{1,9})")]
    private static partial Regex Length();
}
