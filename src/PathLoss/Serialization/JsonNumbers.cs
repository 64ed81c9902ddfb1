using System.Text.Json;
using System.Text.Json.Serialization;
using PathLoss.Text;

namespace PathLoss.Serialization;

/// <summary>Nearly every number in an answer has been rounded, and so can be written the quick way.</summary>
internal sealed class JsonNumbers : JsonConverter<double>
{
    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        var scaled = Math.Round(value * 10_000);
        if (Math.Abs(value) < 1e9 && scaled / 10_000 == value)
        {
            var text = DecimalText.Of((long)scaled, 4, stackalloc byte[DecimalText.MaxLength]);
            writer.WriteRawValue(text, skipInputValidation: true);
        }
        else
        {
            writer.WriteNumberValue(value);
        }
    }
}

/// <summary>Only map layers are single precision; a cell with no value is null.</summary>
internal sealed class LayerValues : JsonConverter<float>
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
