using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>AutoCAD's Drawing Exchange Format.</summary>
internal sealed class DxfFormat : IPlanReader
{
    public string Format => "dxf";

    public string Description => "ASCII DXF";

    public IReadOnlyList<string> Extensions => [".dxf"];

    public IReadOnlyList<string> Options => DrawnFloor.Options;

    public bool Recognises(PlanFile file) => DxfFile.Recognises(file.Start);

    public ImportedPlan Read(PlanFile file, ImportJob job) => DxfReader.Read(file.Content, job);
}
