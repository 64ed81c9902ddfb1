using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PathLoss.Validation;

namespace PathLoss.Serialization;

/// <summary>The JSON that the library and the service share: camel-case members and kebab-case values.</summary>
public static class PathLossJson
{
    private const int MaxCauseLength = 200;

    /// <summary>Options that write any request, answer or document as the service does. They read strictly.</summary>
    public static JsonSerializerOptions Options { get; } = CreateOptions();

    /// <summary>Reads a request or document, and checks the ranges and lengths of its members.</summary>
    /// <exception cref="InputException">The text is not such a document. Every fault is named.</exception>
    public static T Parse<T>(string json)
        where T : class => Parse<T>(json, InputFault.FindIn);

    /// <summary>
    /// Reads JSON as people write it, with quoted numbers and any letter case. A member that does not fit is left out
    /// and added to <paramref name="faults"/>, so that the caller can check the rest and report all at once.
    /// </summary>
    /// <exception cref="InputException">The text is malformed, or nothing of it fits.</exception>
    public static T Read<T>(ReadOnlyMemory<byte> utf8, ICollection<InputFault> faults)
        where T : class
    {
        try
        {
            if (JsonSerializer.Deserialize<T>(utf8.Span, Options) is { } value)
            {
                return value;
            }
        }
        catch (Exception exception) when (exception is JsonException or FormatException or InvalidOperationException)
        {
            // Read again below, more slowly and more kindly.
        }

        using var document = ParseDocument(utf8);
        return (T)Read(document.RootElement, typeof(T), faults);
    }

    /// <summary>The same for JSON that has been parsed.</summary>
    /// <exception cref="InputException">Nothing of it fits.</exception>
    public static object Read(JsonElement json, Type type, ICollection<InputFault> faults) =>
        JsonShape.Read(json, type, faults) ?? throw new InputException([.. faults]);

    /// <summary>Parses JSON of any shape.</summary>
    /// <exception cref="InputException">The text is malformed. The message gives the line.</exception>
    public static JsonDocument ParseDocument(ReadOnlyMemory<byte> utf8)
    {
        try
        {
            return JsonDocument.Parse(utf8);
        }
        catch (JsonException exception)
        {
            var cause = exception.Message.Split(" LineNumber")[0].Replace(" Change the reader options.", "");
            throw new InputException(
                "",
                $"The JSON is malformed at line {exception.LineNumber + 1}, "
                    + $"byte {exception.BytePositionInLine + 1}. {cause[..Math.Min(cause.Length, MaxCauseLength)]}"
            );
        }
    }

    /// <summary>Reads a document. It may also be the member <paramref name="holder"/> of a whole answer.</summary>
    internal static T Parse<T>(string json, Func<T, IEnumerable<InputFault>> check, string? holder = null)
        where T : class
    {
        var utf8 = Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF'));
        var faults = new List<InputFault>();
        var value = Read<T>(holder is null ? utf8 : Unwrap(utf8, holder), faults);
        InputException.ThrowIfAny(InputFault.Merge(faults, check(value)));
        return value;
    }

    internal static string Write(object document) => JsonSerializer.Serialize(document, document.GetType(), Options);

    private static byte[] Unwrap(byte[] utf8, string holder)
    {
        using var document = ParseDocument(utf8);
        var root = document.RootElement;
        return root.ValueKind == JsonValueKind.Object && HasObject(root, holder, out var inner)
            ? JsonMarshal.GetRawUtf8Value(inner).ToArray()
            : utf8;
    }

    private static bool HasObject(JsonElement json, string name, out JsonElement member)
    {
        try
        {
            return json.TryGetProperty(name, out member) && member.ValueKind == JsonValueKind.Object;
        }
        catch (InvalidOperationException)
        {
            throw JsonShape.BadEscape();
        }
    }

    private static JsonSerializerOptions CreateOptions()
    {
        var options = new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            PropertyNameCaseInsensitive = true,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters = { new KebabEnums(), new JsonNumbers(), new LayerValues() },
            TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(IgnoresMembersAttribute.Apply),
        };
        options.MakeReadOnly();
        return options;
    }
}
