using PathLoss.Plans.Routing;
using PathLoss.Rays;

namespace PathLoss.Plans;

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
        var spots = request
            .Receivers.Select(
                (receiver, i) =>
                {
                    job.RequireNear(receiver.X, receiver.Y, $"receivers[{i}]");
                    return job.Structure.Locate(
                        receiver.X,
                        receiver.Y,
                        receiver.Level ?? request.Transmitter.Level,
                        receiver.HeightM
                    );
                }
            )
            .ToArray();

        var results = new PathPrediction[spots.Length];
        var levels = Enumerable.Range(0, spots.Length).GroupBy(i => spots[i].Level).ToList();
        foreach (var indices in levels.Select(level => level.ToArray()))
        {
            var demand = new Demand(spots.Length, levels.Count, limits.TracedWork, receivers =>
                $"at most {receivers} receivers"
            );
            var newWorker = Workers(job, source, spots[indices[0]].Level, demand, cancellation);
            Parallelism.For(
                indices.Length,
                newWorker,
                (predict, i) => results[indices[i]] = predict(spots[indices[i]]),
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
    private static Func<Func<Spot, PathPrediction>> Workers(
        PlanJob job,
        Source source,
        int level,
        Demand demand,
        CancellationToken cancellation
    )
    {
        var scene =
            job.Request.Method == PathMethod.RayTracing
                ? RayScene.Within(demand, source, level, job.RayOptions, cancellation)
                : null;
        var routes =
            job.Request.Method == PathMethod.DominantPath
                ? RouteTree.For(source, level, job.CostsFor(source), demand, cancellation)
                : null;
        return () =>
        {
            var model = job.Model.Copy();
            var passage = new Passage(source);
            if (scene is not null)
            {
                var tracer = new RayTracer(scene);
                return spot => job.Predict(source, passage.Follow(spot), tracer.Trace(spot, keepsRays: true));
            }

            var router = routes is null ? null : new Router(source, routes);
            return spot => job.Predict(model, source, router?.Best(spot) ?? passage.Follow(spot), level);
        };
    }
}
