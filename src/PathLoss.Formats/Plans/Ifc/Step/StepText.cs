using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PathLoss.Formats.Plans.Ifc.Step;

/// <summary>The strings of ISO 10303-21, with their escapes for letters outside ASCII.</summary>
internal static partial class StepText
{
    /// <summary>Decodes from just after the opening quote to the closing one.</summary>
    public static string Decode(ReadOnlySpan<byte> text)
    {
        var end = 0;
        while (end < text.Length && (text[end] != '\'' || text[end..].StartsWith("''"u8)))
        {
            end += text[end] == '\'' ? 2 : 1;
        }

        // The standard allows only ASCII, but some programs write UTF-8 or Latin-1 as it is.
        var encoding = Utf8.IsValid(text[..end]) ? Encoding.UTF8 : Encoding.Latin1;
        return Escape().Replace(encoding.GetString(text[..end]).Replace("''", "'"), Unescape);
    }

    private static string Unescape(Match escape)
    {
        var digits = escape.Groups["code"].Value;
        return escape.Value switch
        {
            ['\\', 'X', '2', ..] => Encoding.BigEndianUnicode.GetString(Convert.FromHexString(digits)),
            ['\\', 'X', '4', ..] => new UTF32Encoding(true, false).GetString(Convert.FromHexString(digits)),
            ['\\', 'X', ..] => Encoding.Latin1.GetString(Convert.FromHexString(digits)),
            ['\\', 'S', _, var letter] => ((char)(letter + 128)).ToString(),
            @"\\" => @"\",
            _ => "",
        };
    }

    [GeneratedRegex(
        @"\\X[24]\\(?<code>(?:[0-9A-Fa-f]{4})+)\\X0\\|\\X\\(?<code>[0-9A-Fa-f]{2})|\\S\\[ -~]|\\P[A-I]\\|\\\\|[\r\n]"
    )]
    private static partial Regex Escape();
}
