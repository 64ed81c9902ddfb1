using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PathLoss.Antennas;
using PathLoss.Formats.Plans;
using PathLoss.Text;

namespace PathLossApi.Binding;

/// <summary>Accepts single values as people write them: quoted numbers, 3.0 for 3, and any letter case.</summary>
internal static class JsonScalars
{
    /// <summary>The value in its strict form; null, with the reason, where it is not of the type.</summary>
    public static JsonValue? Convert(JsonElement json, Type declared, out string why)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var text = json.Text();
        (var value, why) = type switch
        {
            _ when type == typeof(string) => (
                json.ValueKind is JsonValueKind.String or JsonValueKind.Number ? JsonValue.Create(text) : null,
                "Must be text"
            ),
            _ when type == typeof(bool) => (
                bool.TryParse(text, out var truth) ? JsonValue.Create(truth) : null,
                "Must be true or false"
            ),
            _ when type == typeof(double) => (
                JsonValue.Create(Number(text)),
                "Must be a number, with a decimal point and no unit"
            ),
            _ when type == typeof(int) => (
                Number(text) is { } number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
                    ? JsonValue.Create((int)number)
                    : null,
                "Must be a whole number"
            ),
            _ when type == typeof(AntennaPattern) => Pattern(json),
            _ => Choice(text, type),
        };
        why = why.EndsWith('.') || why.EndsWith('?') ? why : $"{why}, not {Describe(json)}.";
        return value;
    }

    public static string Describe(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => "a list",
            JsonValueKind.Null => "null",
            JsonValueKind.String
                when double.TryParse(json.Text(), CultureInfo.InvariantCulture, out var number)
                    && !double.IsFinite(number) => "that",
            _ => Names.Quote(json.Text() ?? ""),
        };

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static (JsonValue?, string) Choice(string? text, Type type)
    {
        var names = Enum.GetValues(type).Cast<Enum>().Select(Names.Kebab).ToList();
        static string Letters(string name) =>
            string.Concat(name.Where(c => c is not ('-' or '_' or ' '))).ToUpperInvariant();
        return text is null ? (null, $"Must be one of {string.Join(", ", names)}")
            : names.Find(name => Letters(name) == Letters(Names.Shorten(text))) is { } match
                ? (JsonValue.Create(match), ".")
            : (null, Names.Unknown("value", text, names));
    }

    private static (JsonValue?, string) Pattern(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.String)
        {
            return (null, "Must be the text of an MSI/Planet file");
        }

        try
        {
            MsiReader.Read(json.Text()!);
            return (JsonValue.Create(json.Text()), ".");
        }
        catch (FormatException exception)
        {
            return (null, exception.Message);
        }
    }
}
