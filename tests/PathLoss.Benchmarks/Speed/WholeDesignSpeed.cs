using PathLoss.Coverage;

namespace PathLoss.Benchmarks.Speed;

/// <summary>
/// Whole designs by every method, as multiples of the direct map at 0.1 m, and towers of the same floor.
/// </summary>
internal static class WholeDesignSpeed
{
    public static IEnumerable<Figure> Measure()
    {
        var floor = Hospital.Load();
        var directSeconds = Timing.Seconds(() => (floor with { ResolutionM = 0.1 }).Summarise());
        Figure Beside(string what, CoverageRequest request, double most, int runs)
        {
            var seconds = Timing.Seconds(() => request.Summarise(), runs);
            var ratio = seconds / directSeconds;
            return new(
                $"{what}, beside the direct map at 0.1 m",
                $"{ratio:0.0} × ({seconds:0.00} s)",
                $"≤ {most} ×",
                ratio <= most
            );
        }

        yield return new("the direct map at 0.1 m", $"{directSeconds:0.000} s");
        yield return Beside("its SINR map", floor with { ResolutionM = 0.1, Layers = ["sinrDb"] }, 3, runs: 5);
        yield return Beside(
            "all radios by the dominant path at 0.25 m",
            floor with
            {
                Method = PathMethod.DominantPath,
            },
            20,
            runs: 3
        );

        var three = Timing.Seconds(() => floor.Stacked(3).Summarise());
        var eight = Timing.Seconds(() => floor.Stacked(8).Summarise());
        yield return new(
            "the middle floor of 8 at 0.25 m, beside that of 3",
            $"{eight / three:0.0} × ({eight:0.000} and {three:0.000} s)",
            "≤ 2 ×",
            eight <= 2 * three
        );
        var twenty = Timing.Seconds(() => (floor.Stacked(20) with { ResolutionM = 0.1 }).Summarise(), runs: 1);
        yield return new("the middle floor of 20 at 0.1 m", $"{twenty:0.00} s", "seconds", twenty < 10);

        var traced = floor with { Method = PathMethod.RayTracing, ResolutionM = 0.5 };
        yield return Beside("all radios by rays at 0.5 m", traced, 200, runs: 1);
    }

    /// <summary>A large traced map leaves out links by an estimate; point queries leave out none.</summary>
    public static IEnumerable<Figure> MeasureTracedError()
    {
        const int CellStride = 11;
        var request = Hospital.Load() with { Method = PathMethod.RayTracing, ResolutionM = 1 };
        var map = Planner.Default.Map(request);
        var grid = map.Grid;
        var cells = Enumerable.Range(0, grid.Columns * grid.Rows / CellStride).Select(i => i * CellStride).ToList();
        Receiver[] centres =
        [
            .. cells.Select(cell => new Receiver { X = grid.X(cell % grid.Columns), Y = grid.Y(cell / grid.Columns) }),
        ];
        var byRadio = request
            .Transmitters!.Select(radio => Planner.Default.PredictPaths(new(request, radio, centres)))
            .ToList();
        var errorsDb = cells
            .Select((cell, i) => map.ValuesOf("receivedDbm")[cell] - byRadio.Max(points => points[i].ReceivedDbm))
            .ToList();
        var rmsDb = Math.Sqrt(errorsDb.Average(errorDb => errorDb * errorDb));
        yield return new(
            $"a traced map beside the best of every radio's point query, in {cells.Count} cells",
            $"{rmsDb:0.00} dB RMS, {errorsDb.Max(Math.Abs):0.0} dB at most",
            "≤ 1 dB RMS",
            rmsDb <= 1
        );
    }
}
