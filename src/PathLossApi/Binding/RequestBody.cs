using System.Buffers;
using PathLoss.Formats.Files;
using PathLossApi.Hosting;

namespace PathLossApi.Binding;

/// <summary>What an endpoint's body is bound to: a JSON request, or a file with groups of options.</summary>
internal sealed record BodyType(Type Type, bool IsFile);

/// <summary>
/// Reads a whole body, up to a limit. A client may therefore send all of it before reading the answer.
/// </summary>
internal static class RequestBody
{
    private const int FirstBytes = 1 << 16;

    /// <summary>Waits for memory for a body's first bytes. True where there is enough for all of it.</summary>
    public delegate ValueTask<bool> Reserve(int bytes, int mostBytes);

    /// <summary>The body. A heavy request's has already been received by the queue.</summary>
    public static ValueTask<UserFile> ReadAsync(HttpContext context, Limits limits) =>
        context.Features.Get<UserFile>() is { } received
            ? new(received)
            : ReceiveAsync(context, limits, reserve: null, context.RequestAborted);

    public static async ValueTask<UserFile> ReceiveAsync(
        HttpContext context,
        Limits limits,
        Reserve? reserve,
        CancellationToken cancellation
    )
    {
        var (limit, setting) = LimitOf(context, limits);
        var stated = context.Request.ContentLength;
        Require(stated ?? 0, limit, setting);
        var mostBytes = (int)(stated ?? limit);

        // A stated length is believed only as the body comes.
        var bytes = new byte[Math.Min(mostBytes, FirstBytes)];
        var length = 0;
        var reader = context.Request.BodyReader;
        var isComplete = false;
        while (!isComplete)
        {
            var read = await reader.ReadAsync(cancellation);
            try
            {
                var total = length + read.Buffer.Length;
                Require(total, limit, setting);
                if (total > bytes.Length)
                {
                    var capacity = (int)Math.Max(total, Math.Min(2 * total, mostBytes));
                    var fitsWhole =
                        capacity > Throttling.LightBodyBytes
                        && reserve is not null
                        && await reserve(capacity, mostBytes);
                    Array.Resize(ref bytes, fitsWhole && stated is not null ? mostBytes : capacity);
                }

                read.Buffer.CopyTo(bytes.AsSpan(length));
                length = (int)total;
                isComplete = read.IsCompleted;
            }
            finally
            {
                reader.AdvanceTo(read.Buffer.End);
            }
        }

        var body = new UserFile(new ArraySegment<byte>(bytes, 0, length));
        if (reserve is not null)
        {
            context.Features.Set(body);
        }

        return body;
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

    private static (int Bytes, string Setting) LimitOf(HttpContext context, Limits limits) =>
        limits.JsonBytes < limits.BodyBytes
        && context.GetEndpoint()?.Metadata.GetMetadata<BodyType>() is { IsFile: false }
            ? (limits.JsonBytes, nameof(limits.JsonBytes))
            : (limits.BodyBytes, nameof(limits.BodyBytes));
}
