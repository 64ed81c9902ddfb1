using System.Text.Json;
using System.Text.Json.Serialization;
using PathLoss.Text;

namespace PathLossApi.Binding;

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
