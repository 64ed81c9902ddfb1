using System.Globalization;
using System.Text.RegularExpressions;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>A measurement's heading that also says whose it is, such as `RSSI AP1`, `PL 5 GHz` or `Signal 3`.</summary>
/// <param name="Name">The heading without those words; null where they are all that it has.</param>
/// <param name="Tag">What is left besides the band: a transmitter, a sample's number, or nothing.</param>
/// <param name="BandMhz">The frequency that it names.</param>
internal sealed partial record TaggedHeading(string? Name, string Tag, double? BandMhz)
{
    private const int MaxLength = 100;
    private const int MaxCuts = 8;

    private static readonly char[] Punctuation = [.. " _-.,:;#/@()[]"];

    // A column with one of these words is derived from the measurements, or is no measurement at all.
    private static readonly HashSet<string> NotReadings =
    [
        .. "min max minimum maximum mean avg average median std stdev stddev sd var variance sigma count".Split(' '),
        .. "predicted prediction model estimated expected simulated calculated theoretical fit fitted".Split(' '),
        .. "error residual diff difference delta noise threshold sensitivity margin quality gain free fspl".Split(' '),
        .. "wall walls floor extra cable body entry penetration packet".Split(' '),
    ];

    /// <summary>Whether the tag is only a sample's number, as in `RSSI 2` or `Run 2`.</summary>
    public bool IsNumbered => SampleNumber().IsMatch(Tag);

    /// <summary>Whether a heading with no quantity in it still plainly heads readings.</summary>
    public bool IsPlainlyReadings =>
        Name is not null || BandMhz is not null || RadioName().IsMatch(Tag) || (IsNumbered && char.IsLetter(Tag[0]));

    /// <summary>The parts of a heading; null where it cannot be a measurement's.</summary>
    public static TaggedHeading? Read(string heading)
    {
        if (heading.Length is 0 or > MaxLength || Headings.Words(heading).Exists(NotReadings.Contains))
        {
            return null;
        }

        var (rest, bandMhz) = WithoutBand(heading);
        var unit = Decibels().Match(rest);
        rest = rest.Remove(unit.Index, unit.Length).Trim(Punctuation);
        var suffix = unit.Success ? $" ({unit.Groups[1].Value})" : "";
        var cuts = Boundary().Matches(rest).Select(match => match.Index).ToList();
        var splits = cuts.Take(MaxCuts)
            .Append(rest.Length)
            .Reverse()
            .Select(cut => (Name: rest[..cut], Tag: rest[cut..]))
            .Concat(cuts.TakeLast(MaxCuts).Select(cut => (Name: rest[cut..], Tag: rest[..cut])));
        foreach (var (name, tag) in splits)
        {
            if (Headings.Read(name.Trim(Punctuation) + suffix)?.IsMeasurement == true)
            {
                return new TaggedHeading(name.Trim(Punctuation) + suffix, tag.Trim(Punctuation), bandMhz);
            }
        }

        return new TaggedHeading(null, rest, bandMhz);
    }

    /// <summary>A heading without the band that it names, and that band's frequency.</summary>
    public static (string Heading, double? BandMhz) WithoutBand(string heading)
    {
        if (Band().Match(heading) is not { Success: true } band)
        {
            return (heading, null);
        }

        var number = double.Parse(
            band.Groups[1].Value.Replace(',', '.').Replace('_', '.'),
            CultureInfo.InvariantCulture
        );
        var isMhz = band.Groups[2].Value is ['m' or 'M', ..];
        return (heading.Remove(band.Index, band.Length).Replace("()", ""), isMhz ? number : Math.Round(number * 1000));
    }

    /// <summary>A heading without a tag that stands in it as whole words; null where it does not.</summary>
    public static string? Without(string heading, string tag)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        for (var at = heading.IndexOf(tag, AnyCase); at >= 0; at = heading.IndexOf(tag, at + 1, AnyCase))
        {
            var before = at == 0 ? ' ' : heading[at - 1];
            var after = at + tag.Length == heading.Length ? ' ' : heading[at + tag.Length];
            var startsWord = !char.IsLetterOrDigit(before) || (char.IsLetter(before) && char.IsDigit(tag[0]));
            if (startsWord && !char.IsLetterOrDigit(after))
            {
                return heading.Remove(at, tag.Length).Replace("()", "");
            }
        }

        return null;
    }

    /// <summary>The transmitter that the tag names, less any sample's number, as in `AP1 run 2`.</summary>
    public string? TransmitterName() =>
        NamedSample().Replace(Tag, "").Trim(Punctuation) is { Length: > 0 } name ? name : null;

    [GeneratedRegex(
        @"(?<![\p{L}\d.,])(\d{1,6}(?:[.,]\d{1,4})?|2_4)[ _-]?(GHz|MHz|(?<=2[.,_]4 ?)G)(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Band();

    [GeneratedRegex(@"[(\[]?(?<!\p{L})(dBm?)(?![\p{L}\d])[)\]]?", RegexOptions.IgnoreCase)]
    private static partial Regex Decibels();

    [GeneratedRegex(@"(?<=[\p{L}\d])(?=[^\p{L}\d])|(?<=\p{L})(?=\d)|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Boundary();

    private const string SampleWords = "run|trial|test|try|sample|reading|scan|repeat|rep|measurement|messung|mesure";

    [GeneratedRegex($@"\A(({SampleWords}|no|nr|r|s|m|t)[ _.#-]*)?\d{{1,3}}\z", RegexOptions.IgnoreCase)]
    private static partial Regex SampleNumber();

    [GeneratedRegex($@"(?<!\p{{L}})({SampleWords})[ _.#-]*\d{{1,3}}\z", RegexOptions.IgnoreCase)]
    private static partial Regex NamedSample();

    [GeneratedRegex(
        @"\A((w?ap|tx|gw|gateway|beacon|anchor|router|node|mac|b)[ _#-]*\d+.*|([0-9a-f]{2}[:-]){5}[0-9a-f]{2})\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex RadioName();
}
