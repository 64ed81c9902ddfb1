using PathLoss.Text;
using PathLoss.Validation;
using PathLossApi.OpenApi;

namespace PathLossApi.Binding;

/// <summary>The kinds of answer, and the choice between them.</summary>
internal static class Answers
{
    public const string Json = "application/json";
    public const string Csv = "text/csv";
    public const string Svg = "image/svg+xml";
    public const string Png = "image/png";
    public const string GeoJson = "application/geo+json";
    public const string Pdf = "application/pdf";

    /// <summary>The query parameter that chooses a kind, for clients that cannot set Accept.</summary>
    public const string FormatParameter = "format";

    /// <summary>A kind's name in the query: png for image/png, and geojson for application/geo+json.</summary>
    public static string FormatOf(string kind) => kind.Split('/')[1].Replace("+xml", "").Replace("+", "");

    /// <summary>Whether a query parameter chooses this endpoint's kind of answer, and so is no option.</summary>
    public static bool IsFormat(HttpContext context, string name) =>
        name.Equals(FormatParameter, StringComparison.OrdinalIgnoreCase)
        && context.GetEndpoint()?.Metadata.GetMetadata<Operation>() is { AlsoGives.Count: > 0 };

    /// <summary>The kind that <c>?format=</c> names or else Accept prefers, of JSON and the others offered.</summary>
    public static string Negotiate(this HttpRequest request, params string[] others)
    {
        string[] offered = [Json, .. others];
        return Named(request, offered) ?? Accepted(request, offered);
    }

    /// <summary>The kind that <c>?format=</c> names; null where it is not given.</summary>
    public static string? Named(HttpRequest request, params string[] offered) =>
        request.Query[FormatParameter].ToString().Trim() is { Length: > 0 } name
            ? Array.Find(offered, kind => FormatOf(kind).Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    FormatParameter,
                    $"Must be one of {string.Join(", ", offered.Select(FormatOf))} here, not {Names.Quote(name)}."
                )
            : null;

    private static string Accepted(HttpRequest request, string[] offered)
    {
        var accepted = request.GetTypedHeaders().Accept;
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

    public static JsonAnswer<T> Whole<T>(T value) => new(value);
}
