using System.Text.Json;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PathLoss.Coverage;
using PathLoss.Serialization;

namespace PathLoss.Benchmarks.Speed;

/// <summary>
/// The direct method over the hospital at 0.1 m, with the default model, from the plan to the summary.
/// </summary>
internal static class MapSpeed
{
    // The baseline would take minutes over every cell, so its rate is taken on one in so many.
    private const int BaselineStride = 53;

    public static IEnumerable<Figure> Measure()
    {
        var request = Hospital.Load() with { ResolutionM = 0.1 };
        var grid = Planner.Default.Map(request).Grid;
        var seconds = Timing.Seconds(() => request.Summarise(), runs: 15);
        var rate = (double)(grid.Columns * grid.Rows) * request.Transmitters!.Count / seconds;
        var size = $"{(grid.Columns * grid.Rows):N0} cells × {request.Transmitters!.Count} radios";
        yield return new(
            $"a map of {size}",
            $"{rate / 1e6:0} million links a second ({seconds:0.000} s)",
            "≥ 250 million",
            rate >= 250e6
        );

        var uniform = request with
        {
            Transmitters = [.. request.Transmitters.Select(radio => radio with { Antenna = null })],
        };
        var uniformRate = rate * seconds / Timing.Seconds(() => uniform.Summarise(), runs: 15);
        yield return new(
            "the same with no antenna patterns",
            $"{uniformRate / 1e6:0} million links a second",
            "≥ 250 million",
            uniformRate >= 250e6
        );

        foreach (var pause in new[] { TimeSpan.Zero, TimeSpan.FromSeconds(5) })
        {
            var first = Timing.Median(Enumerable.Range(0, 3).Select(_ => FirstMapSeconds(request, pause)));
            yield return new(
                $"a new service's first such map over HTTP, {pause.TotalSeconds} s after it listens",
                $"{first:0.00} s",
                "≤ 0.6 s",
                first <= 0.6
            );
        }

        var bareFloors = request.Plan.Floors.Select(floor => floor with { Walls = [], Areas = [] });
        var bare = request with { Plan = request.Plan with { Floors = [.. bareFloors] } };
        Timing.Seconds(() => bare.Summarise(), runs: 1);

        // The two take turns, so that a change in the machine's speed falls on both.
        var slowdown = Timing.Median(
            Enumerable
                .Range(0, 21)
                .Select(_ => Timing.Once(() => request.Summarise()) / Timing.Once(() => bare.Summarise()))
        );
        yield return new("its time beside the same grid with no walls", $"{slowdown:0.0} ×", "≤ 3 ×", slowdown <= 3);

        var speedUp = rate / BaselineRate(request, grid);
        yield return new("its rate beside an STRtree query for each link", $"{speedUp:0} ×", "≥ 30 ×", speedUp >= 30);

        var few = BytesPerCell(request with { Transmitters = [.. request.Transmitters!.Take(6)] }, grid);
        var all = BytesPerCell(request, grid);
        yield return new(
            "bytes allocated per cell, with 6 radios and with all",
            $"{few:0} and {all:0}",
            "not 8 × more",
            all < 2 * few
        );
    }

    private static double FirstMapSeconds(CoverageRequest request, TimeSpan pause)
    {
        using var body = new StringContent(
            JsonSerializer.Serialize(request with { Layers = [] }, PathLossJson.Options)
        );
        using var service = new Server("PathLossApi.dll");
        Thread.Sleep(pause);
        return Timing.Once(() => service.Client.PostAsync("/v1/coverage", body).Result.EnsureSuccessStatusCode());
    }

    private static double BytesPerCell(CoverageRequest request, Grid grid)
    {
        var before = GC.GetTotalAllocatedBytes(precise: true);
        request.Summarise();
        return (double)(GC.GetTotalAllocatedBytes(precise: true) - before) / (grid.Columns * grid.Rows);
    }

    private static double BaselineRate(CoverageRequest request, Grid grid)
    {
        var tree = new STRtree<LineSegment>();
        foreach (var wall in request.Plan.Floors.SelectMany(floor => floor.Walls ?? []))
        {
            var segment = new LineSegment(wall.From[0], wall.From[1], wall.To[0], wall.To[1]);
            tree.Insert(new Envelope(segment.P0, segment.P1), segment);
        }

        tree.Build();
        var leastDb = new double[(grid.Columns * grid.Rows) / BaselineStride];
        double LossDb(Coordinate from, Coordinate to)
        {
            bool Parts(LineSegment wall) =>
                Orientation.Index(from, to, wall.P0) != Orientation.Index(from, to, wall.P1)
                && Orientation.Index(wall.P0, wall.P1, from) != Orientation.Index(wall.P0, wall.P1, to);
            return (22 * Math.Log10(from.Distance(to))) + (3 * tree.Query(new Envelope(from, to)).Count(Parts));
        }

        void Answer(int i)
        {
            var (row, column) = Math.DivRem(i * BaselineStride, grid.Columns);
            var cell = new Coordinate(grid.X(column), grid.Y(row));
            leastDb[i] = request.Transmitters!.Min(radio => LossDb(new Coordinate(radio.X, radio.Y), cell));
        }

        return leastDb.Length
            * request.Transmitters!.Count
            / Timing.Seconds(() => Parallel.For(0, leastDb.Length, Answer), runs: 3);
    }
}
