using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss;
using PathLoss.Formats.Plans;
using PathLoss.Plans;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.PlanFiles;

internal static class PlanExportEndpoint
{
    private static readonly Operation Description = new(
        "ExportPlan",
        "Plans",
        "Write a project as a file for other tools",
        "Choose with `format`: `openintent` is a zip for Wi-Fi planning tools, `dxf` a drawing, `geojson` is for GIS, "
            + "and `csv` is a table of the radios. The radios of every band are written."
    )
    {
        AlsoGives = [.. PlanExporter.Formats.Select(format => format.MediaType)],
        Formats = [.. PlanExporter.Formats.Select(format => format.Name)],
        Examples =
        [
            new(
                "One radio on one floor",
                $$"""{ "transmitters": [{{Samples.Transmitter}}], "plan": {{Samples.Plan}} }"""
            ),
        ],
    };

    public static void MapPlanExports(this RouteGroupBuilder v1) =>
        v1.MapPost("/plans/export", ExportAsync).Validate<Project>().AsHeavyWork().Describe(Description);

    private static async Task<FileContentHttpResult> ExportAsync(
        JsonBody<Project> body,
        HttpRequest request,
        Planner planner,
        CancellationToken cancellation
    )
    {
        var format = request.Query[Answers.FormatParameter].ToString();
        format = format.Length > 0 ? format : Accepted(request);
        var file = await Throttling.OffThePool(
            () => PlanExporter.Export(body.Value, format, planner, cancellation),
            cancellation
        );
        return TypedResults.Bytes(file.Content, file.Format.MediaType, $"project{file.Format.Extension}");
    }

    /// <summary>The format whose media type the client names, if it names one.</summary>
    private static string Accepted(HttpRequest request) =>
        PlanExporter
            .Formats.FirstOrDefault(format =>
                request.GetTypedHeaders().Accept.Any(range => range.Quality != 0 && range.MediaType == format.MediaType)
            )
            ?.Name
        ?? "";
}

internal sealed class PlanExportValidator(Planner planner) : ProjectValidator<Project>(planner);
