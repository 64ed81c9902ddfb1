using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PathLoss.Text;

namespace PathLoss.Serialization;

/// <summary>Accepts single values as people write them: quoted numbers, 3.0 for 3, and any letter case.</summary>
internal static class JsonScalars
{
    /// <summary>The value in its strict form; null, with the reason, where it is not of the type.</summary>
    public static JsonNode? Convert(JsonElement json, Type declared, out string why)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var text = Text(json);
        (JsonNode? value, why) = type switch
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
            { IsEnum: true } => Choice(text, type),
            _ => ByOwnConverter(json, type),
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
                when double.TryParse(Text(json), CultureInfo.InvariantCulture, out var number)
                    && !double.IsFinite(number) => "that",
            _ => Names.Quote(Text(json) ?? ""),
        };

    private static string? Text(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.String => json.GetString(),
            JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => json.GetRawText(),
            _ => null,
        };

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static (JsonNode?, string) Choice(string? text, Type type)
    {
        var names = Enum.GetValues(type).Cast<Enum>().Select(Names.Kebab).ToList();
        static string Letters(string name) =>
            string.Concat(name.Where(c => c is not ('-' or '_' or ' '))).ToUpperInvariant();
        return text is null ? (null, $"Must be one of {string.Join(", ", names)}")
            : names.Find(name => Letters(name) == Letters(Names.Shorten(text))) is { } match
                ? (JsonValue.Create(match), ".")
            : (null, Names.Unknown("value", text, names));
    }

    /// <summary>A converter gives its reason in a <see cref="FormatException"/>.</summary>
    private static (JsonNode?, string) ByOwnConverter(JsonElement json, Type type)
    {
        try
        {
            return json.Deserialize(type, PathLossJson.Options) is null
                ? (null, "Must be a value")
                : (JsonSerializer.SerializeToNode(json), ".");
        }
        catch (FormatException exception)
        {
            return (null, exception.Message);
        }
        catch (JsonException)
        {
            return (null, "Must be a value of another kind");
        }
    }
}
