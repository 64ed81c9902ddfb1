using PathLoss.Coverage;
using PathLoss.Formats.Plans;

namespace PathLoss.Benchmarks.Speed;

/// <summary>
/// The large floor that the benchmarks run on: the sample Ekahau project of a hospital, with 834 walls and 48 radios at
/// 5 GHz, or where that is absent a generated floor of about its size.
/// </summary>
internal static class Hospital
{
    private static readonly string Sample = Path.Combine(SampleFiles.Folder, "plans", "esx-hospital", "hospital.esx");

    public static bool IsSample => File.Exists(Sample);

    public static CoverageRequest Load()
    {
        var project = IsSample
            ? PlanImporter.Import(UserFile.Load(Sample), new ImportOptions { BandMhz = 5500 })
            : GeneratedFloor.Make();
        var drawn = project.Plan.Floors.Select(floor => floor with { Image = null, Zones = null });
        return new CoverageRequest(project)
        {
            Plan = project.Plan with { Floors = [.. drawn] },
            Requirement = null,
            Bounds = Bounds.Around(drawn.SelectMany(floor => Bounds.PointsOf(floor with { Outline = null }))),
        };
    }

    /// <summary>The floor and its radios, repeated on so many levels.</summary>
    public static CoverageRequest Stacked(this CoverageRequest floor, int levels) =>
        floor with
        {
            Plan = floor.Plan with
            {
                Floors = [.. Enumerable.Range(0, levels).Select(level => floor.Plan.Floors[0] with { Level = level })],
            },
            Transmitters =
            [
                .. Enumerable
                    .Range(0, levels)
                    .SelectMany(
                        _ => floor.Transmitters!,
                        (level, radio) => radio with { Level = level, Id = null, AccessPoint = null }
                    ),
            ],
            Level = levels / 2,
        };

    public static CoverageSummary Summarise(this CoverageRequest request) => Planner.Default.Map(request).Summary;
}
