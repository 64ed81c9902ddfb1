namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>An Ekahau project: a zip archive of JSON collections and images.</summary>
internal sealed class EkahauFormat : IPlanReader
{
    public string Format => "ekahau";

    public string Description => "Ekahau .esx";

    public IReadOnlyList<string> Extensions => [".esx"];

    public IReadOnlyList<string> Options => [nameof(ImportOptions.BandMhz)];

    public bool IsProject => true;

    public bool Recognises(PlanFile file) => file.Find("floorPlans.json") is not null;

    public ImportedPlan Read(PlanFile file, ImportJob job)
    {
        using var project = new EkahauProject(file, job);
        return new EkahauReader(file, project, job).Read();
    }
}
