namespace PathLossApi.Hosting;

/// <summary>Serves wwwroot, under a policy that lets a page run and load only its own files.</summary>
internal static class WebPage
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self'";

    public static void UseWebPage(this IApplicationBuilder app)
    {
        app.Use(
            (context, next) =>
            {
                // Swagger UI styles its elements inline.
                var headers = context.Response.Headers;
                headers.ContentSecurityPolicy = context.Request.Path.StartsWithSegments("/swagger")
                    ? Policy + " 'unsafe-inline'"
                    : Policy;
                headers.XContentTypeOptions = "nosniff";
                headers.CacheControl = "no-cache";
                headers["Referrer-Policy"] = "no-referrer";
                if (context.Request.Path.HasValue)
                {
                    return next(context);
                }

                // Relative, so that it is right behind any proxy.
                context.Response.Redirect($"{context.Request.PathBase.ToUriComponent()}/");
                return Task.CompletedTask;
            }
        );
        app.UseDefaultFiles();
        app.UseStaticFiles();
    }
}
