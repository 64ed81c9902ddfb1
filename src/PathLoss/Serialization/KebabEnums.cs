using System.Text.Json;
using System.Text.Json.Serialization;
using PathLoss.Text;

namespace PathLoss.Serialization;

/// <summary>Writes the values of every enum in kebab case.</summary>
internal sealed class KebabEnums : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(KebabEnum<>).MakeGenericType(typeToConvert))!;
}

/// <summary>The built-in converter would also read "office, house", as the sum of two values.</summary>
internal sealed class KebabEnum<T> : JsonConverter<T>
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
