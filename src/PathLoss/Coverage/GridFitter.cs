using PathLoss.Plans;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss.Coverage;

/// <summary>
/// Chooses a grid for a level, and refuses one that is too much work with the resolution that would fit.
/// </summary>
internal static class GridFitter
{
    private const int MaxSide = 100_000;
    private const double MarginM = 10;
    private const long DefaultMaxCells = 1_000_000;

    public static Grid Fit(PlanJob job, Bounds bounds, double? wantedM, WorkLimits limits)
    {
        var maxCells = Math.Max(Math.Min(limits.Cells, limits.MapLinks / job.Sources.Length), 1);
        var resolutionM = wantedM
            ?? Math.Max(job.Solver.DefaultResolutionM, ResolutionFor(bounds, Math.Min(maxCells, DefaultMaxCells)));
        var limit =
            maxCells < limits.Cells
                ? $"{limits.MapLinks} cells × transmitters (MapLinks)"
                : $"{maxCells} cells (Cells)";
        Require(bounds, resolutionM, maxCells, limit);
        return GridOver(bounds, resolutionM);
    }

    public static Grid GridOver(Bounds bounds, double resolutionM) =>
        new(
            bounds.MinX,
            bounds.MinY,
            resolutionM,
            (int)Count(bounds.WidthM, resolutionM),
            (int)Count(bounds.DepthM, resolutionM)
        );

    public static CellLattice Lay(PlanJob job, int level, Grid grid)
    {
        var bounds = grid.ToBounds();
        job.RequireNear(bounds.MinX, bounds.MinY, "bounds");
        job.RequireNear(bounds.MaxX, bounds.MaxY, "bounds");
        return new CellLattice(job.Scene, grid, level, job.Project.RxHeightM);
    }

    /// <summary>A pass over the cells, with the budget that its solver must keep to.</summary>
    public static FieldPass PassOver(
        PlanJob job,
        CellLattice cells,
        SignalNeeds needs,
        WorkLimits limits,
        CancellationToken cancellation
    )
    {
        var bounds = cells.Grid.ToBounds();
        var fields = FieldsFor(job, needs);
        if (needs != SignalNeeds.Server)
        {
            var maxCells = Math.Max(Math.Min(limits.Cells / 2, limits.MapLinks / fields), 1);
            Require(
                bounds,
                cells.Grid.ResolutionM,
                maxCells,
                $"{maxCells} cells for these layers (half of Cells, and MapLinks)"
            );
        }

        var budget = new WorkBudget((long)cells.Count * fields, fields, limits.TracedWork, points =>
            $"a resolutionM of {ResolutionFor(bounds, Math.Max(points / fields * 4 / 5, 1))}"
        );
        return new FieldPass(job, cells, budget, cancellation);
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

    /// <summary>
    /// The floor's extent; where that has no area, the whole plan's; failing that, a margin round all there is.
    /// </summary>
    public static Bounds ExtentOf(Project project, int level)
    {
        var floors = project.Plan.Floors;
        var everything = floors.SelectMany(Bounds.PointsOf);
        Bounds?[] extents =
        [
            Bounds.Around(Bounds.PointsOf(floors.First(floor => floor.Level == level))),
            Bounds.Around(everything),
        ];
        if (extents.FirstOrDefault(extent => extent is { WidthM: > 0, DepthM: > 0 }) is { } found)
        {
            return found;
        }

        var all = Bounds.Around(everything.Concat(project.Transmitters!.Select(radio => new[] { radio.X, radio.Y })))!;
        return new Bounds
        {
            MinX = all.MinX - MarginM,
            MinY = all.MinY - MarginM,
            MaxX = all.MaxX + MarginM,
            MaxY = all.MaxY + MarginM,
        };
    }

    /// <summary>About how many whole fields the work comes to.</summary>
    private static int FieldsFor(PlanJob job, SignalNeeds needs)
    {
        // A costly method solves a transmitter only where it may be among the strongest.
        const int FieldsPerRank = 4;
        if (!needs.Interference)
        {
            return job.Solver.IsCostly ? Math.Min(job.Sources.Length, FieldsPerRank * needs.Depth) : job.Sources.Length;
        }

        // A radio is solved once for each channel that it overlaps.
        var channels = job
            .Sources.CountBy(source => (source.Transmitter.FrequencyMhz, source.Transmitter.WidthMhz))
            .ToList();
        var spectra = channels.ConvertAll(one => new ServerChannel(one.Key.FrequencyMhz, one.Key.WidthMhz, 0));
        return channels.Select((one, i) => one.Value * spectra.Count(spectra[i].Overlaps)).Sum();
    }

    private static void Require(Bounds bounds, double resolutionM, long maxCells, string limit)
    {
        if (!Fits(bounds, resolutionM, maxCells))
        {
            throw new InputException(
                "resolutionM",
                $"A grid of {Count(bounds.WidthM, resolutionM)} × {Count(bounds.DepthM, resolutionM)} is "
                    + $"over the limit of {limit}, or {MaxSide} on a side. "
                    + $"A resolutionM of {ResolutionFor(bounds, maxCells)} would fit."
            );
        }
    }

    private static double Count(double lengthM, double resolutionM) =>
        Math.Max(Math.Ceiling((lengthM / resolutionM) - 1e-6), 1);

    private static bool Fits(Bounds bounds, double resolutionM, long maxCells) =>
        Count(bounds.WidthM, resolutionM) * Count(bounds.DepthM, resolutionM) <= maxCells
        && Count(Math.Max(bounds.WidthM, bounds.DepthM), resolutionM) <= MaxSide;
}
