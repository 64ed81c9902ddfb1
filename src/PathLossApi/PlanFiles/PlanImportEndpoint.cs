using FluentValidation;
using PathLoss.Formats.Plans;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.PlanFiles;

internal sealed record PlanUpload(ImportOptions Options);

internal static class PlanImportEndpoint
{
    private static readonly Operation Description = new(
        "ImportPlan",
        "Plans",
        "Turn a design, building model, drawing or picture into a project",
        "Reads Ekahau, OpenIntent, IFC, DXF, GeoJSON, IMDF, PDF, PNG and JPEG files, and saved projects. The format is "
            + "told from the content. The answer can be sent to any plan route as it is; read its `warnings` first."
    )
    {
        FileType = "text/plain",
        FileExamples =
        [
            new(
                "Two rooms in GeoJSON",
                """
                { "type": "FeatureCollection", "features": [
                  { "type": "Feature", "properties": { "indoor": "room", "level": "0" },
                    "geometry": { "type": "Polygon",
                    "coordinates": [[[5.49, 51.448], [5.4901, 51.448], [5.4901, 51.4481], [5.49, 51.4481],
                      [5.49, 51.448]]] } },
                  { "type": "Feature", "properties": { "indoor": "room", "level": "0" },
                    "geometry": { "type": "Polygon",
                    "coordinates": [[[5.4901, 51.448], [5.4902, 51.448], [5.4902, 51.4481], [5.4901, 51.4481],
                      [5.4901, 51.448]]] } }] }
                """
            ),
        ],
    };

    public static void MapPlanImports(this RouteGroupBuilder v1) =>
        v1.MapPost("/plans/import", ImportAsync).Validate<PlanUpload>().AsHeavyWork().Describe(Description);

    private static async Task<ImportedPlan> ImportAsync(
        Upload<PlanUpload> upload,
        Limits limits,
        Telemetry telemetry,
        CancellationToken cancellation
    )
    {
        var imported = await Throttling.OffThePool(
            () => PlanImporter.Import(upload.File, upload.Value.Options, limits.Files, cancellation),
            cancellation
        );
        telemetry.Count(imported.Warnings);
        return imported;
    }
}

internal sealed class PlanUploadValidator : AbstractValidator<PlanUpload>
{
    public PlanUploadValidator() => this.Check((upload, faults) => faults.AddRange(upload.Options.FindFaults()));
}
