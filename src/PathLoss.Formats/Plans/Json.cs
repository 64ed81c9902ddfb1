using System.Globalization;
using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans;

/// <summary>Forgiving access to other tools' JSON: a member of the wrong kind reads as one that is missing.</summary>
internal static class Json
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static JsonDocument Parse(UserFile file, string name)
    {
        // The parsed form takes 12 bytes a token, so a file of nothing but commas and brackets must not get that far.
        const int MaxTokens = 6_000_000;
        var text = file.ToUtf8();
        if (text.Span.CountAny(",:[]{}"u8) > MaxTokens)
        {
            throw UserFile.Fault($"{name} has over the limit of {MaxTokens} JSON values.");
        }

        try
        {
            return JsonDocument.Parse(text, Lenient);
        }
        catch (JsonException exception)
        {
            throw UserFile.Fault($"{name} is JSON that is damaged or cut short, near line {exception.LineNumber + 1}.");
        }
    }

    public static bool IsGiven(this JsonElement element) =>
        element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public static JsonElement Get(this JsonElement element, string name)
    {
        try
        {
            return element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var member)
                ? member
                : default;
        }
        catch (InvalidOperationException)
        {
            throw BadEscape();
        }
    }

    public static IEnumerable<JsonElement> Items(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

    public static IEnumerable<JsonElement> Items(this JsonElement element, string name) => element.Get(name).Items();

    public static List<(string Name, JsonElement Value)> Members(this JsonElement element)
    {
        try
        {
            return element.ValueKind == JsonValueKind.Object
                ? [.. element.EnumerateObject().Select(member => (member.Name, member.Value))]
                : [];
        }
        catch (InvalidOperationException)
        {
            throw BadEscape();
        }
    }

    public static string? Text(this JsonElement element, string name) => element.Get(name).Text();

    public static string? Text(this JsonElement element)
    {
        try
        {
            return element.ValueKind switch
            {
                JsonValueKind.String => element.GetString(),
                JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => element.GetRawText(),
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            throw BadEscape();
        }
    }

    public static double? Number(this JsonElement element, string name) => element.Get(name).Number();

    public static double? Positive(this JsonElement element, string name) =>
        element.Number(name) is > 0 and var value ? value : null;

    public static double? Number(this JsonElement element) =>
        double.TryParse(element.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value) < 1e12
            ? value
            : null;

    /// <summary>The items by one of their members; of two with the same key, the first.</summary>
    public static Dictionary<string, JsonElement> By(this IEnumerable<JsonElement> items, string key) =>
        items
            .Where(item => item.Text(key) is not null)
            .DistinctBy(item => item.Text(key))
            .ToDictionary(item => item.Text(key)!);

    public static JsonElement Of(this Dictionary<string, JsonElement> items, string? key) =>
        items.GetValueOrDefault(key ?? "");

    private static InputException BadEscape() =>
        UserFile.Fault("The file's JSON holds a \\u escape that is no character.");
}
