using PathLoss.Coverage;
using PathLoss.Formats.Plans;
using PathLoss.Solvers;

namespace PathLoss.Benchmarks.Speed;

/// <summary>The sample Ekahau project of a hospital floor: 834 walls, and 48 live radios at 5 GHz.</summary>
internal static class Hospital
{
    public static CoverageRequest Load()
    {
        var file = new UserFile(
            File.ReadAllBytes(Path.Combine(SampleFiles.Folder, "plans", "esx-hospital", "hospital.esx"))
        );
        var imported = PlanImporter.Import(file, new ImportOptions { BandMhz = 5500 }, FileLimits.Default, default);
        return new CoverageRequest
        {
            Plan = imported.Plan,
            Transmitters = imported.Transmitters,
            Bounds = Bounds.Around(imported.Plan.Floors.SelectMany(Bounds.PointsOf)),
        };
    }

    public static CoverageSummary Summarise(this CoverageRequest request) =>
        CoverageEngine.Draw(Predictor.Default, request, WorkLimits.Default, default).Summary;
}
