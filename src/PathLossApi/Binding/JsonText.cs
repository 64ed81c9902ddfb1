using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Validation;
using PathLossApi.Hosting;

namespace PathLossApi.Binding;

internal static class JsonText
{
    // An object costs far more memory than the two bytes that ask for one.
    private const int BytesPerObject = 32;

    public static void RequireSmall(UserFile body, Limits limits)
    {
        RequestBody.Require(body.Bytes.Count, limits.JsonBytes, nameof(limits.JsonBytes));
        var most = limits.JsonBytes / BytesPerObject;
        if (
            body.Bytes.Count > 2 * most
            && (body.Bytes.AsSpan().CountAny("{["u8) > most || body.Bytes.AsSpan().Count((byte)',') > 6 * most)
        )
        {
            throw new InputException(
                "",
                $"The JSON is over the limit of {most} objects and lists, "
                    + $"or {6 * most} values (JsonBytes ÷ {BytesPerObject})."
            );
        }
    }

    public static JsonDocument Parse(UserFile text, string path)
    {
        try
        {
            return JsonDocument.Parse(text.ToUtf8());
        }
        catch (JsonException exception)
        {
            var cause = exception.Message.Split(" LineNumber")[0].Replace(" Change the reader options.", "");
            throw new InputException(
                path,
                text.Foreign() is { } what
                    ? $"The body seems to be {what}. Send a JSON object."
                    : $"The JSON is malformed at line {exception.LineNumber + 1}, "
                        + $"byte {exception.BytePositionInLine + 1}. {cause[..Math.Min(cause.Length, 200)]}"
            );
        }
    }
}
