using System.Buffers;
using System.Text;

namespace PathLoss.Formats.Surveys;

/// <summary>
/// Builds CSV as UTF-8, with commas and decimal points. Text that a spreadsheet would run stays text.
/// </summary>
internal sealed class CsvText(IBufferWriter<byte> output)
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t\"\r\n");

    private bool isMidRow;

    public void Add(string text)
    {
        Separate();
        if (
            text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', _, ..]
            && Numbers.Parse(text, null) is null
        )
        {
            text = "'" + text;
        }

        Encoding.UTF8.GetBytes(
            text.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text,
            output
        );
    }

    /// <summary>Adds a number to at most so many decimals; null or NaN leaves the cell empty.</summary>
    public void Add(double? value, int decimals)
    {
        Separate();
        if (value is { } number && Math.Abs(number) < 1e14)
        {
            // Formatting a whole number is several times quicker than finding a double's shortest digits.
            var scaled = (long)Math.Round(Math.Abs(number) * (decimals == 2 ? 100 : Math.Pow(10, decimals)));
            while (decimals > 0 && scaled % 10 == 0)
            {
                scaled /= 10;
                decimals--;
            }

            AddDigits(number < 0 ? -scaled : scaled, decimals);
        }
    }

    public void EndRow()
    {
        output.Write("\r\n"u8);
        isMidRow = false;
    }

    private void AddDigits(long scaled, int decimals)
    {
        Span<byte> text = stackalloc byte[32];
        var start = text.Length;
        var left = Math.Abs(scaled);
        for (var digits = 0; left > 0 || digits <= decimals; digits++)
        {
            if (digits == decimals && decimals > 0)
            {
                text[--start] = (byte)'.';
            }

            text[--start] = (byte)('0' + (left % 10));
            left /= 10;
        }

        if (scaled < 0)
        {
            text[--start] = (byte)'-';
        }

        output.Write(text[start..]);
    }

    private void Separate()
    {
        if (isMidRow)
        {
            output.Write(","u8);
        }

        isMidRow = true;
    }
}
