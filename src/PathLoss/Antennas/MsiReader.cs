using System.Globalization;
using System.Text.RegularExpressions;
using PathLoss.Models;

namespace PathLoss.Antennas;

/// <summary>Reads an antenna pattern in the MSI/Planet format.</summary>
internal static partial class MsiReader
{
    public const int MaxChars = 200_000;

    private const double DipoleGainDbi = 2.15;

    /// <exception cref="FormatException">The text is not such a pattern.</exception>
    public static AntennaPattern Read(string text)
    {
        if (text.Length > MaxChars)
        {
            throw new FormatException($"The pattern is over the limit of {MaxChars} characters.");
        }

        double? gainDbi = null;
        Interval? frequencyMhz = null;
        List<(double AngleDeg, double LossDb)> horizontal = [];
        List<(double AngleDeg, double LossDb)> vertical = [];
        List<(double, double)>? cut = null;
        var cutsCross = false;
        var number = 0;
        foreach (var line in text.ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim().TrimStart('\uFEFF')))
        {
            number++;
            var words = line.Split([' ', '\t', ';', '\u00A0', '\u001A'], StringSplitOptions.RemoveEmptyEntries);
            switch (words.FirstOrDefault()?.ToUpperInvariant())
            {
                case null:
                    break;
                case "HORIZONTAL":
                    cut = horizontal;
                    break;
                case "VERTICAL":
                    cut = vertical;
                    break;
                case "CUTS":
                    // Our own line, for a source that measured both cuts against one peak.
                    cutsCross = words is [_, var how] && how.Equals("CROSS", StringComparison.OrdinalIgnoreCase);
                    break;
                case "GAIN":
                    gainDbi = Gain(line, number);
                    break;
                case "FREQUENCY":
                    frequencyMhz = Frequencies(line);
                    break;
                default:
                    if (cut is not null && !char.IsLetter(words[0][0]))
                    {
                        cut.Add(
                            words is [var angle, var loss] && Parse(angle) is { } angleDeg && Parse(loss) is { } lossDb
                                ? (angleDeg - (360 * Math.Floor(angleDeg / 360)), lossDb)
                                : throw new FormatException(
                                    $"Line {number} of the pattern should be an angle and a loss in dB."
                                )
                        );
                    }

                    break;
            }
        }

        var across = Resample(horizontal, "HORIZONTAL");
        var upright = Resample(vertical, "VERTICAL");
        return new AntennaPattern(
            gainDbi ?? throw new FormatException("The pattern has no GAIN line."),
            across,
            upright,
            cutsCross
        )
        {
            FrequencyMhz = frequencyMhz,
            Text = text,
        };
    }

    /// <summary>One frequency or a band, in MHz or, where too small for that, in GHz.</summary>
    private static Interval? Frequencies(string line)
    {
        var figures = Figure()
            .Matches(line)
            .Select(match => Math.Abs(double.Parse(match.Value.Replace(',', '.'), CultureInfo.InvariantCulture)))
            .Where(figure => figure > 0)
            .Select(figure =>
                figure < 100 && !line.Contains("MHz", StringComparison.OrdinalIgnoreCase) ? 1000 * figure : figure
            )
            .ToList();
        return figures.Count == 0 ? null : new Interval(figures.Min(), figures.Max());
    }

    /// <summary>A gain with no unit is in dBd.</summary>
    private static double Gain(string line, int number) =>
        Figure().Match(line) is { Success: true } match && Parse(match.Value) is { } gain and >= -50 and <= 60
            ? gain + (line.Contains("dBi", StringComparison.OrdinalIgnoreCase) ? 0 : DipoleGainDbi)
            : throw new FormatException(
                $"Line {number} of the pattern should give a GAIN from -50 to 60, in dBi or dBd."
            );

    private static double? Parse(string word) =>
        double.TryParse(
            word.Replace(',', '.').Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var value
        )
        && Math.Abs(value) <= 1000
            ? value
            : null;

    private static double[] Resample(List<(double AngleDeg, double LossDb)> cut, string name)
    {
        const double WidestGapDeg = 45;
        var points = cut.DistinctBy(point => point.AngleDeg).OrderBy(point => point.AngleDeg).ToList();
        if (points.Count == 0)
        {
            throw new FormatException($"The pattern has no {name} cut: send the whole text of an MSI/Planet file.");
        }

        points =
        [
            (points[^1].AngleDeg - 360, points[^1].LossDb),
            .. points,
            (points[0].AngleDeg + 360, points[0].LossDb),
        ];
        var gaps = points.Zip(points.Skip(1), (a, b) => b.AngleDeg - a.AngleDeg).Order().ToList();
        if (gaps[^1] > WidestGapDeg || gaps[^1] > 5 * gaps[gaps.Count / 2])
        {
            throw new FormatException($"The {name} cut does not go all the way round. Is the file cut short?");
        }

        // Some makers write gain relative to the peak, which is the loss negated.
        var sign = points.TrueForAll(point => point.LossDb <= 0) ? -1 : 1;
        return
        [
            .. Enumerable
                .Range(0, 360)
                .Select(degree =>
                {
                    var above = points.FindIndex(point => point.AngleDeg > degree);
                    var a = points[above - 1];
                    var b = points[above];
                    return sign * double.Lerp(a.LossDb, b.LossDb, (degree - a.AngleDeg) / (b.AngleDeg - a.AngleDeg));
                }),
        ];
    }

    [GeneratedRegex(@"[+-]?[0-9]+([.,][0-9]+)?")]
    private static partial Regex Figure();
}
