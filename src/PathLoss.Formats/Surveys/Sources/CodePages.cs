using System.Text;
using System.Text.RegularExpressions;
using PathLoss.Formats.Files;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>
/// Finds the Windows code page of text that is not Unicode: the one in which its letters belong to a single language.
/// </summary>
internal static partial class CodePages
{
    private const int JudgedBytes = 20_000;
    private const int ContextBytes = 2;
    private const string Symbols = "°²³µ±×÷·–—‘’‚“”„«»…•€£¥§©®™ºª¼½¾¿¡´\u00A0";

    // Each string is one language's small letters beyond ASCII; 'x-y' is a range. The first page wins a tie.
    private static readonly (int CodePage, string[] Alphabets)[] Candidates =
    [
        (1252, ["äöüßéèëïà", "àâæçéèêëîïôœùûü", "áéíñóúü", "àáâãçéêíóôõú", "àçèéìíîòóùú", "åæøäöé"]),
        (1250, ["ąćęłńóśźż", "áčďéěíňóřšťúůýžäĺľôŕ", "áéíóöőúüű", "ăâîşţ", "čćđšž"]),
        (1254, ["çğıİöşüâ"]),
        (1252, ["áðéíóúýþæö"]),
        (1251, ["а-яёіїєґў№"]),
        (1253, ["ά-ώΐ"]),
        (932, ["\u3000-\u30FF\u4E00-\u9FFF\uFF01-\uFF5E"]),
        (936, ["\u3000-\u303F\u4E00-\u9FFF\uFF01-\uFF5E"]),
    ];

    /// <summary>The file in the encoding that the caller named, else in the likeliest one.</summary>
    public static (UserFile File, Warning[] Warnings) Resolve(UserFile file, string? name)
    {
        if (name is not null)
        {
            return (file.In(Named(name)), []);
        }

        if (!file.IsInCodePage)
        {
            return (file, []);
        }

        var sample = NonAsciiWords(file.Bytes);
        var best = Candidates.MinBy(page =>
            page.Alphabets.Min(alphabet => Misfits(Encoding.GetEncoding(page.CodePage).GetString(sample), alphabet))
        );
        var encoding = Encoding.GetEncoding(best.CodePage);
        var message =
            $"The text is not Unicode, and is read as {encoding.WebName}. "
            + "If names look garbled, save the file as UTF-8 or give the encoding option.";
        return best.CodePage == file.Encoding.CodePage
            ? (file, [])
            : (file.In(encoding), [new Warning(WarningCodes.InputAssumed, message) { Path = "encoding" }]);
    }

    private static Encoding Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                "encoding",
                $"{Names.Quote(name)} is no known encoding. Give a name such as utf-8, windows-1250 or shift_jis."
            );
        }
    }

    /// <summary>Each run of bytes beyond ASCII with its neighbours, and a space after it.</summary>
    private static byte[] NonAsciiWords(ReadOnlySpan<byte> bytes)
    {
        var sample = new List<byte>();
        while (sample.Count < JudgedBytes && bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var first)
        {
            var last = first;
            for (var i = first; i < bytes.Length && i <= last + (2 * ContextBytes) && i - first < JudgedBytes; i++)
            {
                last = bytes[i] > 127 ? i : last;
            }

            var end = Math.Min(last + 1 + ContextBytes, bytes.Length);
            sample.AddRange(bytes[Math.Max(first - ContextBytes, 0)..end]);
            sample.Add((byte)' ');
            bytes = bytes[end..];
        }

        return [.. sample];
    }

    /// <summary>The characters that a writer of this language would not have put where they stand.</summary>
    private static int Misfits(string text, string alphabet)
    {
        var isLatin = alphabet[0] < 'Ͱ';
        var padded = $"  {text} ";
        var count = UnwrittenPairs().Count(text);
        for (var i = 2; i < padded.Length - 1; i++)
        {
            var (before, one, after) = (padded[i - 1], padded[i], padded[i + 1]);
            var isInWord = char.IsLetter(before) && char.IsLetter(after);
            var isOutOfScript = isLatin
                ? !char.IsAscii(before) && !char.IsAscii(after) && !char.IsAscii(padded[i - 2])
                : char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
            var fits =
                char.IsAscii(one)
                || (
                    Symbols.Contains(one)
                        ? one is '’' or '´' or '–' or '\u00A0' || !(isInWord || IsLetterLike(one, before, after))
                        : Holds(alphabet, one) && !isOutOfScript && !(char.IsUpper(one) && char.IsLower(before))
                );
            count += fits ? 0 : 1;
        }

        return count;
    }

    /// <summary>These signs stand where other code pages have letters, and are seldom written against a word.</summary>
    private static bool IsLetterLike(char symbol, char before, char after) =>
        symbol is '£' or '¥' or '¼' or '½' or '¾' && (char.IsLetter(before) || char.IsLetter(after));

    private static bool Holds(string alphabet, char letter)
    {
        var small = char.ToLowerInvariant(letter);
        for (var i = 0; i < alphabet.Length; i++)
        {
            if (alphabet[i] == '-' ? small > alphabet[i - 1] && small < alphabet[i + 1] : alphabet[i] == small)
            {
                return true;
            }
        }

        return alphabet.Contains(letter);
    }

    // Western letters in places where no Western language has them: there they are ś, ő, č and ě.
    [GeneratedRegex(@"œ(?![iu])|õ(?!e)|è[aeiíou]|ì\p{L}")]
    private static partial Regex UnwrittenPairs();
}
