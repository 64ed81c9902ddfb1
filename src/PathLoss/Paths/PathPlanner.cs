using PathLoss.Prediction;
using PathLoss.Solvers;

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
        var job = new PlanJob(
            predictor,
            request with
            {
                Transmitters = [request.Transmitter],
                BandMhz = null,
            },
            pathOf: _ => "transmitter"
        );
        var locations = job.Locate(request.Receivers, request.Transmitter.Level);
        var results = new PathPrediction[locations.Length];
        var levels = Enumerable.Range(0, locations.Length).GroupBy(i => locations[i].Level).ToList();
        var budget = new WorkBudget(locations.Length, levels.Count, limits.TracedWork, most =>
            $"at most {most} receivers"
        );
        foreach (var level in levels)
        {
            int[] indices = [.. level];
            Parallelism.For(
                indices.Length,
                job.Solver.Links(job, new LinkSetUp(job.Sources[0], level.Key, budget, cancellation)),
                (links, i) => results[indices[i]] = links.Predict(locations[indices[i]]),
                cancellation
            );
        }

        List<Warning> shared = [.. RequestWarnings.Of(job)];
        PathPrediction Warned(PathPrediction result) =>
            result with
            {
                Prediction = result.Prediction with
                {
                    Warnings = [.. shared.Concat(result.Prediction.Warnings).DistinctBy(one => one.Message)],
                },
            };

        return shared.Count == 0 ? results : Array.ConvertAll(results, Warned);
    }
}
