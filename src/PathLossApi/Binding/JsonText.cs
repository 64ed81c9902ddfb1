using System.Text.Json;
using System.Text.Unicode;
using PathLoss.Formats.Files;
using PathLoss.Serialization;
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
            return PathLossJson.ParseDocument(text.ToUtf8());
        }
        catch (InputException exception)
        {
            throw NotJson(text, path) ?? new InputException(path, exception.Faults[0].Message);
        }
    }

    public static T Read<T>(UserFile text, List<InputFault> faults)
        where T : class
    {
        // Nearly every body is plain UTF-8, which needs no search for its encoding.
        var isPlain = text.Bytes.AsSpan() is [(byte)'{', not 0, ..] && Utf8.IsValid(text.Bytes);
        try
        {
            return PathLossJson.Read<T>(isPlain ? text.Bytes : text.ToUtf8(), faults);
        }
        catch (InputException) when (NotJson(text, "") is { } cause)
        {
            throw cause;
        }
    }

    private static InputException? NotJson(UserFile text, string path) =>
        text.Foreign() is { } what ? new(path, $"The body seems to be {what}. Send a JSON object.") : null;
}
