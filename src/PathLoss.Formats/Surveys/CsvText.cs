using System.Buffers;
using System.Text;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Text;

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
            var scaled = (long)Math.Round(number * (decimals == 2 ? 100 : Math.Pow(10, decimals)));
            output.Write(DecimalText.Of(scaled, decimals, stackalloc byte[DecimalText.MaxLength]));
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
