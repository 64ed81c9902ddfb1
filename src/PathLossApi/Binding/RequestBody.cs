using System.Buffers;
using PathLoss.Formats.Files;

namespace PathLossApi.Binding;

/// <summary>
/// Reads a whole body, up to a limit. A client may therefore send all of it before reading the answer.
/// </summary>
internal static class RequestBody
{
    public static async ValueTask<UserFile> ReadAsync(HttpContext context, int limit, string setting)
    {
        var stated = context.Request.ContentLength;
        Require(stated ?? 0, limit, setting);

        // A stated length is believed only once some of it has come.
        const int FirstBytes = 1 << 16;
        var bytes = new byte[Math.Min(stated ?? FirstBytes, FirstBytes)];
        var length = 0;
        var reader = context.Request.BodyReader;
        while (true)
        {
            var read = await reader.ReadAsync(context.RequestAborted);
            var total = length + read.Buffer.Length;
            if (total <= limit)
            {
                if (total > bytes.Length)
                {
                    Array.Resize(ref bytes, (int)Math.Clamp(stated ?? (2 * total), total, limit));
                }

                read.Buffer.CopyTo(bytes.AsSpan(length));
                length = (int)total;
            }

            reader.AdvanceTo(read.Buffer.End);
            Require(total, limit, setting);
            if (read.IsCompleted)
            {
                return new UserFile(new ArraySegment<byte>(bytes, 0, length));
            }
        }
    }

    public static void Require(long length, int limit, string setting)
    {
        if (length > limit)
        {
            throw new BadHttpRequestException(
                $"The body is over the limit of {limit} bytes ({setting}).",
                StatusCodes.Status413PayloadTooLarge
            );
        }
    }
}
