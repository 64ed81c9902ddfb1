namespace PathLoss.Text;

/// <summary>Writes rounded numbers, several times quicker than a search for a double's shortest digits.</summary>
internal static class DecimalText
{
    public const int MaxLength = 24;

    /// <summary>
    /// The UTF-8 of <paramref name="scaled"/> ÷ 10^<paramref name="decimals"/>, with no trailing zeros.
    /// </summary>
    public static ReadOnlySpan<byte> Of(long scaled, int decimals, Span<byte> buffer)
    {
        var left = Math.Abs(scaled);
        while (decimals > 0 && left % 10 == 0)
        {
            left /= 10;
            decimals--;
        }

        var start = buffer.Length;
        for (var digits = 0; left > 0 || digits <= decimals; digits++)
        {
            if (digits == decimals && decimals > 0)
            {
                buffer[--start] = (byte)'.';
            }

            buffer[--start] = (byte)('0' + (left % 10));
            left /= 10;
        }

        if (scaled < 0)
        {
            buffer[--start] = (byte)'-';
        }

        return buffer[start..];
    }
}
