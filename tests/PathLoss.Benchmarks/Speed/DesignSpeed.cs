using PathLoss.Coverage;
using PathLoss.Design;
using PathLoss.Design.Assessing;
using PathLoss.Design.Placing;
using PathLoss.Solvers;

namespace PathLoss.Benchmarks.Speed;

/// <summary>Assessment, placement and channel planning on the large floor, judged within its walls.</summary>
internal static class DesignSpeed
{
    private static readonly RadioTemplate Radio = new()
    {
        FrequencyMhz = 5180,
        PowerDbm = 10.97,
        HeightM = 2.4,
        Antenna = new() { GainDbi = -0.69 },
    };

    public static IEnumerable<Figure> Measure()
    {
        var floor = Hospital.Load();
        var voice = new AssessmentRequest(floor) { Requirement = new() { Profile = "voice" } };
        var assessSeconds = Timing.Seconds(() => Planner.Default.Assess(voice), runs: 3);
        yield return new(
            "an assessment for voice, with its band",
            $"{assessSeconds:0.00} s",
            "≤ 2 s",
            assessSeconds <= 2
        );

        var bare = new PlacementRequest(floor)
        {
            Transmitters = null,
            Model = "multi-wall",
            Radio = Radio,
            Requirement = new() { PrimaryDbm = -67 },
        };
        yield return Place("placing for −67 dBm on 95 %", bare, most: 14);
        var twice = bare with
        {
            Requirement = new() { PrimaryDbm = -67, SecondaryDbm = -70 },
        };
        yield return Place("the same with a second at −70 dBm", twice, most: 24);

        Placement? placed = null;
        var seconds = Timing.Once(() => placed = Planner.Default.Place(twice with { Plan = floor.Stacked(3).Plan }));
        yield return new(
            "the same on three such floors",
            $"{placed!.Transmitters!.Count} in {seconds:0.0} s",
            "≤ 60 s",
            seconds <= 60 && placed.Assessment.Passes
        );

        var channels = new ChannelRequest(floor)
        {
            Model = "multi-wall",
            Transmitters = [.. floor.Transmitters!.Select(radio => radio with { Antenna = Radio.Antenna })],
            ChannelsMhz = [5180, 5200, 5220, 5240, 5260, 5280],
            Requirement = new() { MaxCoChannel = 1 },
        };
        var share = 0.0;
        seconds = Timing.Seconds(() => share = Planner.Default.PlanChannels(channels).Assessment.Share, runs: 1);
        yield return new(
            "six channels for its radios: the share with no other co-channel radio at −85 dBm",
            $"{100 * share:0.0} % in {seconds:0.0} s",
            "≥ 62 %, ≤ 3 s",
            (share >= 0.62 || !Hospital.IsSample) && seconds <= 3
        );
    }

    private static Figure Place(string what, PlacementRequest request, int most)
    {
        Placement? placed = null;
        var seconds = Timing.Once(() => placed = Planner.Default.Place(request));
        var count = placed!.Transmitters!.Count;
        var map = Planner.Default.Map(new CoverageRequest(placed) { ResolutionM = 0.25, Layers = ["passes"] });
        var share = map.ValuesOf("passes").Where((_, cell) => map.ValuesOf("inScope")[cell] == 1).Average();

        var problem = new PlacementProblem(
            Predictor.Default,
            request,
            new DesignContext(request, WorkLimits.Default, default)
        );
        var greedy = problem.Search(marginDb: 0, effort: 1).Greedy(problem.MostBoxes).Length;
        return new(
            what,
            $"{count} in {seconds:0.0} s, {100 * share:0.0} % by a map (greedy {greedy}, lower bound "
                + $"{PlacementBound.Of(problem.MatrixAt(0), count):0.0})",
            $"≤ {most}, ≤ 10 s",
            (count <= most || !Hospital.IsSample) && share >= 0.95 && seconds <= 10
        );
    }
}
