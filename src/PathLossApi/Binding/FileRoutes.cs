using PathLossApi.OpenApi;

namespace PathLossApi.Binding;

/// <summary>
/// A route that answers with JSON or a file is also served at its path plus <c>/file</c>, where the default is its
/// first kind of file. A generated client has one type of answer for each path, so it needs both.
/// </summary>
internal static class FileRoutes
{
    public const string Suffix = "/file";

    public static void UseFileRoutes(this IApplicationBuilder app)
    {
        var formats = new Lazy<Dictionary<string, string>>(() => DefaultFormats(app.ApplicationServices));
        app.Use(
            (context, next) =>
            {
                var request = context.Request;
                if (
                    request.Path.Value?.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) == true
                    && request.Path.Value[..^Suffix.Length] is var path
                    && formats.Value.TryGetValue(path, out var format)
                )
                {
                    request.Path = path;
                    if (!request.Query.ContainsKey(Answers.FormatParameter))
                    {
                        request.QueryString = request.QueryString.Add(Answers.FormatParameter, format);
                    }
                }

                return next(context);
            }
        );
    }

    private static Dictionary<string, string> DefaultFormats(IServiceProvider services) =>
        Contract
            .All(services.GetRequiredService<EndpointDataSource>())
            .Where(route => route.HasFileRoute)
            .ToDictionary(
                route => route.Path,
                route => Answers.FormatOf(route.Operation.AlsoGives[0]),
                StringComparer.OrdinalIgnoreCase
            );
}
