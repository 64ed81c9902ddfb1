using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PathLoss.Antennas;
using PathLoss.Text;
using PathLossApi.Batches;

namespace PathLossApi.Binding;

/// <summary>The JSON conventions of the API.</summary>
internal static class ApiJson
{
    /// <summary>
    /// Strict: whatever these cannot read goes to <see cref="JsonShape"/>, which mends it or says what is wrong.
    /// </summary>
    public static readonly JsonSerializerOptions Options = Configure(new JsonSerializerOptions());

    /// <summary>For JSON from which faulty members have been dropped, so that the rest can still be checked.</summary>
    public static readonly JsonSerializerOptions WithoutRequired = new(Options)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(type =>
        {
            foreach (var member in type.Properties)
            {
                member.IsRequired = false;
            }
        }),
    };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.PropertyNameCaseInsensitive = true;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.AllowDuplicateProperties = false;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        options.Converters.Add(new KebabEnums());
        options.Converters.Add(new JsonNumbers());
        options.Converters.Add(new LayerValues());
        options.Converters.Add(new MsiText());
        options.TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(
            BatchResult.WriteOnlyErrorsOfFailures
        );
        return options;
    }

    private sealed class KebabEnums : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter)Activator.CreateInstance(typeof(KebabEnum<>).MakeGenericType(typeToConvert))!;
    }

    /// <summary>The built-in converter would also read "office, house", as the sum of two values.</summary>
    private sealed class KebabEnum<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private readonly Dictionary<T, string> names = Enum.GetValues<T>()
            .ToDictionary(value => value, value => Names.Kebab(value));
        private readonly Dictionary<string, T> values = Enum.GetValues<T>().ToDictionary(value => Names.Kebab(value));

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            values.TryGetValue(reader.GetString() ?? "", out var value) ? value : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(names[value]);
    }

    /// <summary>Only map layers are single precision; a cell with no value is null.</summary>
    private sealed class LayerValues : JsonConverter<float>
    {
        public override float Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetSingle();

        public override void Write(Utf8JsonWriter writer, float value, JsonSerializerOptions options)
        {
            if (float.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }

    private sealed class MsiText : JsonConverter<AntennaPattern>
    {
        public override AntennaPattern Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => AntennaPattern.Parse(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, AntennaPattern value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Text);
    }
}
