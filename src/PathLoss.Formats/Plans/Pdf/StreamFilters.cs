using System.Buffers;
using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>The stream filters of ISO 32000-1, 7.4. What each would unpack is measured before it does so.</summary>
internal static class StreamFilters
{
    /// <summary>Undoes one filter. Those for pictures are left to the renderer.</summary>
    public static Memory<byte> Undo(NameToken name, DictionaryToken? parameters, Memory<byte> input, PdfLimits limits)
    {
        double Size(NameToken key) =>
            parameters?.Data.GetValueOrDefault(key.Data) is NumericToken size ? Math.Abs(size.Data) : 1;
        (IFilter? Filter, IEnumerable<long> Lengths) known = name.Data switch
        {
            "FlateDecode" or "Fl" => (new FlateFilter(), InflatedLengths(input, limits)),
            "LZWDecode" or "LZW" => (new LzwFilter(), LzwLengths(input, isEarly: Size(NameToken.EarlyChange) > 0)),
            "RunLengthDecode" or "RL" => (new RunLengthFilter(), RunLengths(input)),
            "ASCII85Decode" or "A85" => (new Ascii85Filter(), [input.Length + (3L * input.Span.Count((byte)'z'))]),
            "ASCIIHexDecode" or "AHx" => (new AsciiHexDecodeFilter(), [input.Length / 2]),
            _ => (null, []),
        };
        foreach (var length in known.Lengths)
        {
            limits.Bytes.Spend(length);
        }

        var stream = new Dictionary<NameToken, IToken> { [NameToken.Filter] = name };
        if (parameters is not null)
        {
            // A predictor sets aside whole rows, however few bytes there are.
            limits.Bytes.Spend(Size(NameToken.Columns) * Size(NameToken.Colors) * Size(NameToken.BitsPerComponent));
            stream[NameToken.DecodeParms] = parameters;
        }

        return known.Filter?.Decode(input, new DictionaryToken(stream), DefaultFilterProvider.Instance, 0) ?? input;
    }

    private static IEnumerable<long> InflatedLengths(Memory<byte> input, PdfLimits limits)
    {
        const int HeaderBytes = 2;
        using var packed = new MemoryStream(input[Math.Min(HeaderBytes, input.Length)..].ToArray());
        using var inflating = new DeflateStream(packed, CompressionMode.Decompress);
        using var buffer = MemoryPool<byte>.Shared.Rent(1 << 16);
        while (ReadOrEnd(inflating, buffer.Memory.Span, limits) is > 0 and var count)
        {
            yield return count;
        }
    }

    private static int ReadOrEnd(Stream stream, Span<byte> buffer, PdfLimits limits)
    {
        try
        {
            return stream.Read(buffer);
        }
        catch (InvalidDataException)
        {
            limits.WarnOfDamage();
            return 0;
        }
    }

    /// <summary>Each new code of LZW stands for one byte more than the code before it did.</summary>
    private static IEnumerable<long> LzwLengths(Memory<byte> input, bool isEarly)
    {
        const int Clear = 256;
        const int End = 257;
        var lengths = Enumerable.Repeat(1, 4097).ToArray();
        var (next, bits, held) = (End + 1, 0, 0);
        for (var i = 0; i < input.Length; i++)
        {
            (bits, held) = ((bits << 8) | input.Span[i], held + 8);
            var width = Math.Clamp(int.Log2(isEarly ? next : next - 1) + 1, 9, 12);
            if (held < width)
            {
                continue;
            }

            held -= width;
            var code = (bits >> held) & ((1 << width) - 1);
            if (code == End)
            {
                yield break;
            }

            lengths[next] = lengths[code] + 1;
            next = code == Clear ? End + 1 : Math.Min(next + 1, lengths.Length - 1);
            yield return code == Clear ? 0 : lengths[code];
        }
    }

    private static IEnumerable<long> RunLengths(Memory<byte> input)
    {
        for (var i = 0; i < input.Length; i += input.Span[i] < 128 ? input.Span[i] + 2 : 2)
        {
            yield return input.Span[i] < 128 ? input.Span[i] + 1 : 257 - input.Span[i];
        }
    }
}
