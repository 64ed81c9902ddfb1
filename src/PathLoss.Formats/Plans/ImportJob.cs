using NetTopologySuite.Geometries;
using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans;

/// <summary>One import: its options and limits, and the warnings so far.</summary>
internal sealed class ImportJob(ImportOptions options, FileLimits limits, CancellationToken cancellation)
{
    public const double LargestBuildingM = 2000;

    private const double SmallestBuildingM = 3;
    private const int MaxWarnings = 100;
    private const int MaxRadios = 20_000;
    private const long MaxComparisons = 100_000_000;

    private readonly List<Warning> warnings = [];
    private long comparisons;
    private int corners;

    public ImportOptions Options => options;

    /// <summary>The box to keep, in the plan's metres.</summary>
    public Envelope? Crop =>
        options.Crop is [var minX, var minY, var maxX, var maxY] ? new(minX, maxX, minY, maxY) : null;

    public FileLimits Limits => limits;

    public CancellationToken Cancellation => cancellation;

    public IReadOnlyList<Warning> Warnings => warnings;

    public static double[] Point(double x, double y) => [Rounding.Metres(x), Rounding.Metres(y)];

    public void Warn(string code, string message, string? path = null, Dictionary<string, double>? figures = null)
    {
        var warning = new Warning(code, message) { Path = path, Figures = figures };

        // However many small things were assumed, what looks wrong is still said.
        var most = code == WarningCodes.LooksWrong ? 2 * MaxWarnings : MaxWarnings;
        warning = warnings.Count < most ? warning : new(WarningCodes.InputIgnored, "More warnings are not listed.");
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Assume(string message, string? path = null) => Warn(WarningCodes.InputAssumed, message, path);

    public void Ignore(string message, string? path = null) => Warn(WarningCodes.InputIgnored, message, path);

    public void LeftOut(int count, string noun, string why)
    {
        if (count > 0)
        {
            var message = $"Left out: {Names.Count(count, noun)} {why}.";
            Warn(WarningCodes.InputIgnored, message, figures: new() { ["count"] = count });
        }
    }

    public void RequireWalls(int count)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count > limits.Walls)
        {
            throw UserFile.Fault($"The plan has over the limit of {limits.Walls} walls (Walls).");
        }
    }

    public void RequireRadios(int count) => Require(count, MaxRadios, "radios");

    public void Require(int count, int limit, string what)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count > limit)
        {
            throw UserFile.Fault($"The file has over the limit of {limit} {what}.");
        }
    }

    /// <summary>Counts a polygon's corners, of which a plan may have as many as it may have walls.</summary>
    public List<double[]> Counted(List<double[]> polygon)
    {
        Require(corners += polygon.Count, limits.Walls, "corners of areas and zones (Walls)");
        return polygon;
    }

    /// <summary>Counts the work of pairing lines, which grows with the square of their density.</summary>
    public void SpendComparisons(int count)
    {
        cancellation.ThrowIfCancellationRequested();
        comparisons += count;
        if (comparisons > MaxComparisons)
        {
            throw UserFile.Fault(
                $"The wall lines lie too densely to pair within the limit of {MaxComparisons} comparisons. "
                    + "Are units and wallLayers right?"
            );
        }
    }

    public void CheckSize(IEnumerable<PlanFloor> floors, string advice)
    {
        if (Polygons.BoxAround(floors.SelectMany(Polygons.PointsOf)) is { IsNull: false } extent)
        {
            CheckSize(extent.Width, extent.Height, LargestBuildingM, advice);
        }
    }

    /// <summary>Warns of a building that is implausibly small or large, with advice on what to try.</summary>
    public void CheckSize(double widthM, double depthM, double largestM, string advice)
    {
        var sizeM = Math.Max(widthM, depthM);
        if (sizeM < SmallestBuildingM || sizeM > largestM)
        {
            Warn(
                WarningCodes.LooksWrong,
                $"The building would be {widthM:0.0#} m wide and {depthM:0.0#} m deep. {advice}",
                figures: new() { ["widthM"] = Rounding.Metres(widthM), ["depthM"] = Rounding.Metres(depthM) }
            );
        }
    }

    /// <summary>A floor at least as high as the antennas on it, which would otherwise be above its ceiling.</summary>
    public PlanFloor Fitted(PlanFloor floor, IEnumerable<Transmitter> transmitters)
    {
        var highestM = transmitters
            .Where(radio => radio.Level == floor.Level)
            .Select(radio => radio.HeightM)
            .DefaultIfEmpty()
            .Max();
        if (highestM > floor.HeightM && highestM < 100)
        {
            Warn(
                WarningCodes.InputAssumed,
                $"Level {floor.Level} is {floor.HeightM} m high, "
                    + $"and is raised to {highestM} m to hold its highest antenna."
            );
            floor = floor with { HeightM = highestM };
        }

        bool IsReal(double? bottomM, double? topM) => (bottomM ?? 0) < Math.Min(topM ?? floor.HeightM, floor.HeightM);
        var walls = floor.Walls?.Where(wall => IsReal(wall.BottomM, wall.TopM)).ToList();
        var areas = floor.Areas?.Where(area => IsReal(area.BottomM, area.TopM) && area.Points.Count >= 3).ToList();
        LeftOut(
            (floor.Walls?.Count - walls?.Count ?? 0) + (floor.Areas?.Count - areas?.Count ?? 0),
            "shape",
            $"with no height or area on level {floor.Level}"
        );
        return floor with { Walls = walls, Areas = areas is { Count: > 0 } ? areas : null };
    }
}
