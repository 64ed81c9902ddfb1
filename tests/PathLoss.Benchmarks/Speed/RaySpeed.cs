using PathLoss.Paths;
using PathLoss.Solvers;

namespace PathLoss.Benchmarks.Speed;

/// <summary>Routes and rays over the hospital, from one radio at a time. Each figure is the slowest radio's.</summary>
internal static class RaySpeed
{
    private const int RadioStride = 12;

    public static IEnumerable<Figure> Measure()
    {
        var hospital = Hospital.Load();
        var radios = hospital.Transmitters!.Where((_, i) => i % RadioStride == 0).ToList();
        double MapSeconds(PathMethod method, double resolutionM, int runs) =>
            radios
                .Select(radio => hospital with { Transmitters = [radio], Method = method, ResolutionM = resolutionM })
                .Max(request => Timing.Seconds(() => request.Summarise(), runs));

        var routed = MapSeconds(PathMethod.DominantPath, 0.25, runs: 5);
        yield return new("a dominant-path map at 0.25 m", $"{routed:0.00} s", "< 1 s", routed < 1);

        var middle = new Receiver
        {
            X = (hospital.Bounds!.MinX + hospital.Bounds.MaxX) / 2,
            Y = (hospital.Bounds.MinY + hospital.Bounds.MaxY) / 2,
        };
        var linkMs = radios
            .Select(radio => new PathsRequest
            {
                Plan = hospital.Plan,
                Method = PathMethod.RayTracing,
                Transmitter = radio,
                Receivers = [middle],
            })
            .Max(request =>
                1000
                * Timing.Seconds(() => PathPlanner.Predict(Predictor.Default, request, WorkLimits.Default, default))
            );
        yield return new(
            "one traced link: two reflections, diffraction and all set-up",
            $"{linkMs:0} ms",
            "< 50 ms",
            linkMs < 50
        );

        var traced = MapSeconds(PathMethod.RayTracing, 0.5, runs: 1);
        yield return new("a traced map at 0.5 m", $"{traced:0.0} s", "< 10 s", traced < 10);
    }
}
