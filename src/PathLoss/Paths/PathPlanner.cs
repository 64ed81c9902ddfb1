using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers;
using PathLoss.Solvers.DominantPath;
using PathLoss.Solvers.Rays;

namespace PathLoss.Paths;

/// <summary>Answers a checked request for paths, by any method.</summary>
internal static class PathPlanner
{
    public static PathPrediction[] Predict(
        Predictor predictor,
        PathsRequest request,
        WorkLimits limits,
        CancellationToken cancellation
    )
    {
        var job = new PlanJob(predictor, request, [request.Transmitter]);
        var source = job.Sources[0];
        var locations = request
            .Receivers.Select(
                (receiver, i) =>
                {
                    job.RequireNear(receiver.X, receiver.Y, $"receivers[{i}]");
                    return job.Scene.Locate(
                        receiver.X,
                        receiver.Y,
                        receiver.Level ?? request.Transmitter.Level,
                        receiver.HeightM
                    );
                }
            )
            .ToArray();

        var results = new PathPrediction[locations.Length];
        var levels = Enumerable.Range(0, locations.Length).GroupBy(i => locations[i].Level).ToList();
        foreach (var indices in levels.Select(level => level.ToArray()))
        {
            var budget = new WorkBudget(locations.Length, levels.Count, limits.TracedWork, receivers =>
                $"at most {receivers} receivers"
            );
            var newWorker = Workers(job, source, locations[indices[0]].Level, budget, cancellation);
            Parallelism.For(
                indices.Length,
                newWorker,
                (predict, i) => results[indices[i]] = predict(locations[indices[i]]),
                cancellation
            );
        }

        return job.Warnings.Count == 0
            ? results
            : Array.ConvertAll(results, result =>
                result with
                {
                    Prediction = result.Prediction with { Warnings = [.. job.Warnings, .. result.Prediction.Warnings] },
                }
            );
    }

    /// <summary>Prepares the method for one level, and returns a maker of predictors, one for each thread.</summary>
    private static Func<Func<Location, PathPrediction>> Workers(
        PlanJob job,
        PlacedTransmitter source,
        int level,
        WorkBudget budget,
        CancellationToken cancellation
    )
    {
        var scene =
            job.Request.Method == PathMethod.RayTracing
                ? RayLaunch.Within(budget, source, level, job.RayOptions, cancellation)
                : null;
        var routes =
            job.Request.Method == PathMethod.DominantPath
                ? RouteTree.For(source, level, job.CostsFor(source), budget, cancellation)
                : null;
        return () =>
        {
            var model = job.Model.Copy();
            var path = new PropagationPath(source);
            if (scene is not null)
            {
                var tracer = new RayTracer(scene);
                return location => job.Predict(source, path.Follow(location), tracer.Trace(location, keepsRays: true));
            }

            var router = routes is null ? null : new Router(source, routes);
            return location => job.Predict(model, source, router?.Best(location) ?? path.Follow(location), level);
        };
    }
}
