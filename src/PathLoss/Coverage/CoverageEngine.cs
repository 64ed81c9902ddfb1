using PathLoss.Coverage.Sweep;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Solvers.DominantPath;
using PathLoss.Solvers.Rays;

namespace PathLoss.Coverage;

/// <summary>Draws the map of a checked request, by the quickest way that its method and model allow.</summary>
internal sealed class CoverageEngine
{
    private const int WarningSamplesPerSide = 12;
    private const double WorkPerPointQuery = 200;

    private static readonly Input[] PointInputs =
    [
        Input.FirstWallM,
        Input.IndoorDistanceM,
        Input.IncidenceDeg,
        Input.ElevationDeg,
        Input.RxPosition,
    ];

    private readonly PlanJob job;
    private readonly CoverageMap map;
    private readonly CellLattice cells;
    private readonly WorkBudget budget;
    private readonly CancellationToken cancellation;
    private readonly List<Warning> warnings = [];

    private CoverageEngine(
        Predictor predictor,
        CoverageRequest request,
        WorkLimits limits,
        CancellationToken cancellation
    )
    {
        this.cancellation = cancellation;
        var grid = Grid.For(request, limits);
        job = new PlanJob(predictor, request, request.Transmitters!);
        var bounds = grid.ToBounds();
        job.RequireNear(bounds.MinX, bounds.MinY, "bounds");
        job.RequireNear(bounds.MaxX, bounds.MaxY, "bounds");
        cells = new CellLattice(job.Scene, grid, request);
        map = new CoverageMap(request, cells);
        var servers = job.Sources.Length;
        budget = new WorkBudget((long)map.Grid.Cells * servers, servers, limits.TracedWork, points =>
            $"a resolutionM of {Grid.ResolutionFor(bounds, Math.Max(points / servers * 4 / 5, 1))}"
        );
    }

    public static CoverageMap Draw(
        Predictor predictor,
        CoverageRequest request,
        WorkLimits limits,
        CancellationToken cancellation
    ) => new CoverageEngine(predictor, request, limits, cancellation).Draw();

    private CoverageMap Draw()
    {
        var method = map.Request.Method;
        if (method != PathMethod.RayTracing)
        {
            // Refuses a model that needs more than a plan gives, before any work.
            job.Predict(
                job.Model,
                job.Sources[0],
                new PropagationPath(job.Sources[0]).Follow(cells.LocationAt(0, 0)),
                cells.Level
            );
        }

        var needsPoints =
            job.Model.Card.Scenario is Scenario.Into or Scenario.Outdoor
            || PointInputs.Any(input => job.Model.Card.Uses(input, null));
        var servers = Enumerable.Range(0, job.Sources.Length).ToList();
        var swept =
            method == PathMethod.Direct && !needsPoints && !cells.HasMasts
                ? servers.FindAll(i => job.Scene.Outline is not null || !job.Sources[i].Location.IsOutdoors)
                : [];
        if (method == PathMethod.Direct && swept.Count == 0 && !budget.Allows(0, WorkPerPointQuery))
        {
            throw budget.Refuse(
                "resolutionM",
                0,
                WorkPerPointQuery,
                "a model that needs only walls, floors and distance"
            );
        }

        DirectSweep.Draw(job, cells, map, swept, cancellation);
        foreach (var server in servers.Except(swept))
        {
            var source = job.Sources[server];
            var newWorker = method == PathMethod.RayTracing ? Traced(source, server) : Routed(source, server);
            Parallelism.For(map.Grid.Cells, newWorker, (offer, cell) => offer(cell), cancellation);
        }

        map.Model = method == PathMethod.RayTracing ? Trace.ModelId : job.Model.Card.Id;
        map.Selection = method == PathMethod.RayTracing ? null : job.Model.Choice.Reason;
        map.Warnings = [.. job.Warnings, .. warnings.Concat(SampledWarnings()).DistinctBy(Gist).Take(20)];
        return map;
    }

    private Func<Action<int>> Traced(PlacedTransmitter source, int server)
    {
        var scene = RayLaunch.Within(
            server == 0 ? budget : budget with { MaxWork = 3 * budget.MaxWork },
            source,
            cells.Level,
            job.RayOptions,
            cancellation
        );
        var corner = cells.LocationAt(0, 0);
        warnings.AddRange(
            job.Predict(
                source,
                new PropagationPath(source).Follow(corner),
                new RayTracer(scene).Trace(corner, keepsRays: false)
            ).Prediction.Warnings
        );
        return () =>
        {
            var tracer = new RayTracer(scene);
            return cell =>
            {
                var trace = tracer.Trace(cells.LocationAt(cell), keepsRays: false);
                map.Offer(cell, server, job.LocalMean(trace), source.Transmitter.PowerDbm + trace.GainDb);
            };
        };
    }

    private Func<Action<int>> Routed(PlacedTransmitter source, int server)
    {
        var trees =
            map.Request.Method == PathMethod.DominantPath
                ? RouteTree.For(source, cells.Level, job.CostsFor(source), budget, cancellation)
                : [];
        var lastStops = Array.ConvertAll(trees, tree => RouteSweep.LastStops(tree, source, cells, cancellation));
        return () =>
        {
            var model = job.Model.Copy();
            var direct = new PropagationPath(source);
            var waypoints = new int[trees.Length];
            var router = trees.Length == 0 ? null : new Router(source, trees);
            return cell =>
            {
                for (var i = 0; i < waypoints.Length; i++)
                {
                    waypoints[i] = lastStops[i][cell];
                }

                var path = router?.Best(cells.LocationAt(cell), waypoints) ?? direct.Follow(cells.LocationAt(cell));
                model.Bind(path.ToLink(model.Card), cells.Floor, explanation: null);
                map.Offer(cell, server, model.LocalMean(path.LengthM), source.Transmitter.PowerDbm + path.GainDb);
            };
        };
    }

    /// <summary>
    /// The warnings of a lattice of cells that includes the corners, and of the strongest and weakest cell.
    /// </summary>
    private IEnumerable<Warning> SampledWarnings()
    {
        if (map.Request.Method == PathMethod.RayTracing)
        {
            return [];
        }

        static IEnumerable<int> Spread(int count) =>
            Enumerable
                .Range(0, WarningSamplesPerSide)
                .Select(i => (count - 1) * i / (WarningSamplesPerSide - 1))
                .Distinct();

        var strongest = Array.IndexOf(map.PathLossDb, map.PathLossDb.Min());
        var weakest = Array.IndexOf(map.PathLossDb, map.PathLossDb.Max());
        return Spread(map.Grid.Rows)
            .SelectMany(row => Spread(map.Grid.Columns), (row, column) => (row * map.Grid.Columns) + column)
            .Concat([strongest, weakest])
            .GroupBy(cell => job.Sources[(int)map.BestServer[cell]])
            .SelectMany(group =>
            {
                var path = new PropagationPath(group.Key);
                return group.SelectMany(cell =>
                    job.Predict(
                        job.Model,
                        group.Key,
                        path.Follow(cells.LocationAt(cell)),
                        cells.Level
                    ).Prediction.Warnings
                );
            })
            .Select(warning =>
                warning.Code is WarningCodes.OutsideValidity or WarningCodes.BelowFreeSpace
                    ? warning with
                    {
                        Message = $"In some cells: {warning.Message}",
                    }
                    : warning
            );
    }

    /// <summary>Warnings that differ only in their figures are one warning.</summary>
    private static string Gist(Warning warning) => string.Concat(warning.Message.Where(char.IsLetter));
}
