using System.Text.Json;

namespace PathLossApi.Binding;

/// <summary>The kinds of answer, and the choice between them.</summary>
internal static class Answers
{
    public const string Json = "application/json";
    public const string Csv = "text/csv";
    public const string Svg = "image/svg+xml";
    public const string Png = "image/png";
    public const string GeoJson = "application/geo+json";

    /// <summary>The kind that the client prefers, of JSON and the others offered.</summary>
    public static string Negotiate(this HttpRequest request, params string[] others)
    {
        var accepted = request.GetTypedHeaders().Accept;
        string[] offered = [Json, .. others];
        var chosen = accepted
            .Where(range => range.Quality != 0)
            .OrderByDescending(range => (range.Quality ?? 1, !range.MatchesAllSubTypes))
            .SelectMany(range =>
                offered.Where(kind =>
                    range.MatchesAllTypes
                    || (
                        range.MatchesAllSubTypes
                            ? kind.StartsWith($"{range.Type}/", StringComparison.OrdinalIgnoreCase)
                            : range.MediaType.Equals(kind, StringComparison.OrdinalIgnoreCase)
                    )
                )
            )
            .FirstOrDefault();
        request.HttpContext.Response.Headers.Vary += "Accept";
        return chosen
            ?? (
                accepted.Count == 0
                    ? Json
                    : throw new BadHttpRequestException(
                        $"Accept must allow one of: {string.Join(", ", offered)}.",
                        StatusCodes.Status406NotAcceptable
                    )
            );
    }

    /// <summary>A small answer in one write, with its length, which is quicker than sending it in chunks.</summary>
    public static IResult Whole<T>(T value) => new Bytes(JsonSerializer.SerializeToUtf8Bytes(value, ApiJson.Options));

    private sealed class Bytes(byte[] json) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            httpContext.Response.ContentType = "application/json; charset=utf-8";
            httpContext.Response.ContentLength = json.Length;
            return httpContext.Response.Body.WriteAsync(json).AsTask();
        }
    }
}
