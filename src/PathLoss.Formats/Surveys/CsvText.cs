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
            // Formatting a decimal is several times quicker than finding a double's shortest digits.
            var scaled = (long)Math.Round(Math.Abs(number) * (decimals == 2 ? 100 : Math.Pow(10, decimals)));
            while (decimals > 0 && scaled % 10 == 0)
            {
                scaled /= 10;
                decimals--;
            }

            new decimal((int)scaled, (int)(scaled >> 32), 0, number < 0 && scaled > 0, (byte)decimals).TryFormat(
                output.GetSpan(32),
                out var length,
                provider: CultureInfo.InvariantCulture
            );
            output.Advance(length);
        }
    }

    public void EndRow()
    {
        output.Write("\r\n"u8);
        isMidRow = false;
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
