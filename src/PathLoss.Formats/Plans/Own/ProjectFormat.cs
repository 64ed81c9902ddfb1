using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Serialization;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.Own;

/// <summary>A saved project or plan of our own, which imports as itself.</summary>
internal sealed class ProjectFormat : IPlanReader
{
    public string Format => "plan";

    public string Description => "a saved project";

    public IReadOnlyList<string> Extensions => [".json"];

    public IReadOnlyList<string> Options => [nameof(ImportOptions.BandMhz)];

    public bool IsProject => true;

    public bool Recognises(PlanFile file) =>
        (file.Json.Get("plan").Get("floors").IsGiven() || file.Json.Get("floors").ValueKind == JsonValueKind.Array)
        && !file.Json.Get("floorplans").IsGiven()
        && !file.Json.Get("features").IsGiven();

    public ImportedPlan Read(PlanFile file, ImportJob job)
    {
        var faults = new List<InputFault>();
        var project = file.Json.Get("plan").IsGiven()
            ? (Project)PathLossJson.Read(file.Json, typeof(Project), faults)
            : new Project { Plan = (Plan)PathLossJson.Read(file.Json, typeof(Plan), faults) };
        return (faults.Count > 0 ? faults : project.FindFaults()) is { Count: > 0 } found
            ? throw UserFile.Fault($"The saved project has faults. {InputFault.Describe(found.Take(3))}")
            : new ImportedPlan(project with { BandMhz = job.Options.BandMhz ?? project.BandMhz });
    }
}
