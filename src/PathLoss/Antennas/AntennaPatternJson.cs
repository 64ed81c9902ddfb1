using System.Text.Json;
using System.Text.Json.Serialization;

namespace PathLoss.Antennas;

/// <summary>In JSON a pattern is the text of its MSI/Planet file.</summary>
internal sealed class AntennaPatternJson : JsonConverter<AntennaPattern>
{
    public override AntennaPattern Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String
            ? AntennaPattern.Parse(reader.GetString()!)
            : throw new FormatException("Must be the text of an MSI/Planet file.");

    public override void Write(Utf8JsonWriter writer, AntennaPattern value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Text);
}
