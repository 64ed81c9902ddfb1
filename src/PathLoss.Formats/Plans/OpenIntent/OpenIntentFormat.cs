using System.Text.Json;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>An OpenIntent document, alone or in an archive with its images.</summary>
internal sealed class OpenIntentFormat : IPlanReader
{
    public string Format => "openintent";

    public string Description => "OpenIntent";

    public IReadOnlyList<string> Extensions => [".json"];

    public IReadOnlyList<string> Options => [nameof(ImportOptions.BandMhz)];

    public bool IsProject => true;

    public bool Recognises(PlanFile file) => RootOf(file).Get("floorplans").ValueKind == JsonValueKind.Array;

    public ImportedPlan Read(PlanFile file, ImportJob job) => new OpenIntentReader(file, RootOf(file), job).Read();

    private static JsonElement RootOf(PlanFile file) =>
        file.Json.Get("openintent") is { ValueKind: JsonValueKind.Object } inner ? inner : file.Json;
}
