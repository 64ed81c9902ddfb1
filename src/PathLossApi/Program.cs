using FluentValidation;
using PathLoss;
using PathLossApi.Batches;
using PathLossApi.Calibrations;
using PathLossApi.Catalogue;
using PathLossApi.Comparisons;
using PathLossApi.Coverage;
using PathLossApi.Design;
using PathLossApi.Evaluations;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;
using PathLossApi.Paths;
using PathLossApi.PlanFiles;
using PathLossApi.Predictions;
using PathLossApi.Ranges;
using PathLossApi.SurveyImports;
using PathLossApi.Technologies;

NativeAllocator.ReturnLargeBlocksWhenFreed();
WarmUp.Start();

// The page and settings lie beside the program, so it runs from any folder.
var builder = WebApplication.CreateBuilder(
    new WebApplicationOptions
    {
        Args = args,
        ContentRootPath = AppContext.BaseDirectory,
        WebRootPath = Path.Combine(AppContext.BaseDirectory, "wwwroot"),
    }
);

try
{
    var settings = Settings.Read(builder.Configuration);
    builder.Services.AddSingleton(settings.Limits.Work);
    builder.Services.AddPathLoss();
    builder.Services.AddCalibratedModels(settings);
    builder.Services.AddValidatorsFromAssemblyContaining<Settings>(
        ServiceLifetime.Singleton,
        includeInternalTypes: true
    );
    builder.Services.AddApiDocument();
    builder.AddHosting(settings);

    await using var app = builder.Build();
    app.UseHosting(settings);

    var v1 = app.MapGroup("/v1").RequireAccess();
    v1.MapPredictions();
    v1.MapBatches();
    v1.MapComparisons();
    v1.MapRanges();
    v1.MapCatalogue();
    v1.MapCalibrations();
    v1.MapEvaluations();
    v1.MapSurveyImports();
    v1.MapPlanImports();
    v1.MapPlanExports();
    v1.MapPaths();
    v1.MapCoverage();
    v1.MapAssessments();
    v1.MapPlacements();
    v1.MapChannels();
    v1.MapTechnologies();

    await app.RunAsync();
    return 0;
}
catch (Exception exception) when (exception is SettingsException or IOException)
{
    await Console.Error.WriteLineAsync($"PathLossApi cannot start. {exception.Message}");
    return 1;
}

// A web project's entry point is otherwise made public.
internal sealed partial class Program;
