using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PathLoss.Formats.Plans.GeoJson;

/// <summary>
/// A feature's properties, whose names GIS tools write in any letter case, with or without separators.
/// </summary>
internal sealed partial class GeoJsonTags
{
    private static readonly string[] LevelNamesInOrder =
    [
        .. "level ordinal floor storey story lvl etage levelid floorid levelnumber floornumber floorno floornum".Split(
            ' '
        ),
        .. "floorlevel levelref levelname floorname".Split(' '),
    ];

    private readonly Dictionary<string, string> values = [];

    public GeoJsonTags(JsonElement feature)
    {
        var properties = feature.Get("properties");
        foreach (
            var (name, value) in (properties.Get("tags").IsGiven() ? properties.Get("tags") : properties).Members()
        )
        {
            // OpenStreetMap's 'layer' says what is above what, and is no drawing's 'Layer'.
            if (
                name.Length <= 40
                && value.Text() is { Length: > 0 } text
                && !(name == "layer" && value.Number() is not null)
            )
            {
                values.TryAdd(string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant(), text);
            }
        }
    }

    /// <summary>Whichever property says which storey it is on, as written.</summary>
    public string? Level => LevelNamesInOrder.Select(name => this[name]).FirstOrDefault(text => text is not null);

    /// <summary>A property, by its name in small letters with no separators.</summary>
    public string? this[string name] => values.GetValueOrDefault(name);

    /// <summary>The ranges of levels in a text. OpenStreetMap writes "1", "-1;0", "0-3" and "0.5".</summary>
    public static List<double[]> Ranges(string text) =>
        [
            .. text.Split(';', 400)
                .Select(part =>
                    LevelRange().Match(part) is { Success: true } match
                        ?
                        [
                            .. match
                                .Groups["n"]
                                .Captures.Select(end => double.Parse(end.Value, CultureInfo.InvariantCulture)),
                        ]
                    : LevelNames.Parse(part) is { } level ? [level]
                    : Array.Empty<double>()
                )
                .Where(ends => ends.Length > 0),
        ];

    /// <summary>A length, which is in metres whether or not it says so.</summary>
    public double? Metres(string name) =>
        double.TryParse(
            this[name]?.TrimEnd('m', ' ').Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var metres
        ) && metres is > 0 and < 1000
            ? metres
            : null;

    [GeneratedRegex(@"\A\s*(?<n>-?[0-9]{1,3}(\.[0-9]+)?)(\s*-\s*(?<n>-?[0-9]{1,3}))?\s*\z")]
    private static partial Regex LevelRange();
}
