using PathLoss.Plans;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss.Coverage;

/// <summary>Square cells, row by row from the south-west corner.</summary>
/// <param name="MinX">The west edge in metres.</param>
/// <param name="MinY">The south edge in metres.</param>
/// <param name="ResolutionM">The side of a cell in metres.</param>
/// <param name="Columns">The number of cells from west to east.</param>
/// <param name="Rows">The number of cells from south to north.</param>
internal sealed record Grid(double MinX, double MinY, double ResolutionM, int Columns, int Rows)
{
    private const int MaxSide = 100_000;
    private const double MarginM = 10;
    private const long DefaultMaxCells = 1_000_000;

    internal int Cells => Columns * Rows;

    /// <summary>
    /// The grid of a checked request; refused, with the resolution that would fit, where it is too large.
    /// </summary>
    public static Grid For(CoverageRequest request, WorkLimits limits)
    {
        var bounds = request.Bounds ?? DefaultBounds(request);
        var maxCells = Math.Max(Math.Min(limits.Cells, limits.MapLinks / request.Transmitters!.Count), 1);
        var resolutionM = request.ResolutionM
            ?? Math.Max(
                request.Method == PathMethod.RayTracing ? 1 : 0.25,
                ResolutionFor(bounds, Math.Min(maxCells, DefaultMaxCells))
            );
        if (!Fits(bounds, resolutionM, maxCells))
        {
            var limit =
                maxCells < limits.Cells
                    ? $"{limits.MapLinks} cells × transmitters (MapLinks)"
                    : $"{maxCells} cells (Cells)";
            throw new InputException(
                "resolutionM",
                $"A grid of {Count(bounds.WidthM, resolutionM)} × {Count(bounds.DepthM, resolutionM)} is "
                    + $"over the limit of {limit}, "
                    + $"or {MaxSide} on a side. A resolutionM of {ResolutionFor(bounds, maxCells)} would fit."
            );
        }

        return new Grid(
            bounds.MinX,
            bounds.MinY,
            resolutionM,
            (int)Count(bounds.WidthM, resolutionM),
            (int)Count(bounds.DepthM, resolutionM)
        );
    }

    /// <summary>The finest resolution, to two digits, at which bounds have no more than so many cells.</summary>
    public static double ResolutionFor(Bounds bounds, long maxCells)
    {
        var resolutionM = Math.Max(Math.Sqrt(bounds.WidthM * bounds.DepthM / maxCells), 0.001);
        while (true)
        {
            var unit = Math.Pow(10, Math.Floor(Math.Log10(resolutionM)) - 1);
            resolutionM = Math.Round(Math.Ceiling((resolutionM / unit) - 1e-9) * unit, 6);
            if (Fits(bounds, resolutionM, maxCells))
            {
                return resolutionM;
            }

            resolutionM += unit;
        }
    }

    public double X(int column) => MinX + ((column + 0.5) * ResolutionM);

    public double Y(int row) => MinY + ((row + 0.5) * ResolutionM);

    public Bounds ToBounds() =>
        new()
        {
            MinX = MinX,
            MinY = MinY,
            MaxX = MinX + (Columns * ResolutionM),
            MaxY = MinY + (Rows * ResolutionM),
        };

    private static double Count(double lengthM, double resolutionM) =>
        Math.Max(Math.Ceiling((lengthM / resolutionM) - 1e-6), 1);

    private static bool Fits(Bounds bounds, double resolutionM, long maxCells) =>
        Count(bounds.WidthM, resolutionM) * Count(bounds.DepthM, resolutionM) <= maxCells
        && Count(Math.Max(bounds.WidthM, bounds.DepthM), resolutionM) <= MaxSide;

    /// <summary>
    /// The floor's extent; where that has no area, the whole plan's; failing that, a margin round all there is.
    /// </summary>
    private static Bounds DefaultBounds(CoverageRequest request)
    {
        var floors = request.Plan.Floors;
        var everything = floors.SelectMany(Bounds.PointsOf);
        Bounds?[] extents =
        [
            Bounds.Around(Bounds.PointsOf(floors.First(floor => floor.Level == request.MappedLevel))),
            Bounds.Around(everything),
        ];
        if (extents.FirstOrDefault(extent => extent is { WidthM: > 0, DepthM: > 0 }) is { } found)
        {
            return found;
        }

        var all = Bounds.Around(
            everything.Concat(request.Transmitters!.Select(transmitter => new[] { transmitter.X, transmitter.Y }))
        )!;
        return new Bounds
        {
            MinX = all.MinX - MarginM,
            MinY = all.MinY - MarginM,
            MaxX = all.MaxX + MarginM,
            MaxY = all.MaxY + MarginM,
        };
    }
}
