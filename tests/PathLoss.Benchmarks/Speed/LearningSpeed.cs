using System.Diagnostics;
using PathLoss.Coverage;
using PathLoss.Surveys;

namespace PathLoss.Benchmarks.Speed;

/// <summary>A spatial fit of a made-up walk through the hospital, and the map that its model then draws.</summary>
internal static class LearningSpeed
{
    private const int Readings = 20_000;
    private const int HeardAtEachPlace = 8;

    public static IEnumerable<Figure> Measure()
    {
        var floor = Hospital.Load();
        var hospital = floor with
        {
            Transmitters = [.. floor.Transmitters!.Select((one, i) => one with { Id = $"{i}" })],
        };
        var (seconds, megabytes, model) = Fit(hospital, Readings);
        var larger = Fit(hospital, 10 * Readings);
        var documentMb = Math.Max(model.ToJson().Length, larger.Model.ToJson().Length) / 1e6;

        // A copy of the document is unpacked afresh, as one in a request is.
        var map = Timing.Seconds(
            () => (hospital with { ResolutionM = 0.25, CustomModel = model with { } }).Summarise(),
            runs: 3
        );
        yield return new("a spatial fit of 20,000 readings on a plan", $"{seconds:0.0} s", "< 20 s", seconds < 20);
        yield return new("the memory that it adds", $"{megabytes:0} MB", "< 300 MB", megabytes < 300);
        yield return new(
            "200,000 readings beside that",
            $"{larger.Seconds / seconds:0.0} ×",
            "about 10 ×",
            larger.Seconds < 15 * seconds
        );
        yield return new("the larger of their saved models", $"{documentMb:0.00} MB", "< 1 MB", documentMb < 1);
        yield return new("the hospital at 0.25 m with that model", $"{map:0.00} s", "< 2 s", map < 2);
    }

    private static (double Seconds, double Megabytes, CalibratedModel Model) Fit(CoverageRequest hospital, int count)
    {
        var survey = Walk(hospital, count);
        var setup = new SurveySetup { Plan = hospital.Plan, Transmitters = hospital.Transmitters };
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var peak = before;
        var clock = Stopwatch.StartNew();
        var fit = Task.Run(() => new SurveyAnalyser().Calibrate(survey, new() { Spatial = true }, setup));
        while (!fit.Wait(TimeSpan.FromMilliseconds(10)))
        {
            peak = Math.Max(peak, GC.GetTotalMemory(forceFullCollection: false));
        }

        return (clock.Elapsed.TotalSeconds, (peak - before) / 1e6, fit.Result.Model);
    }

    /// <summary>The nearest radios at random places, with a wall that the plan lacks, ripples and scatter.</summary>
    private static Survey Walk(CoverageRequest hospital, int count)
    {
        var random = new Random(1);
        var bounds = hospital.Bounds!;
        var wallX = (bounds.MinX + bounds.MaxX) / 2;
        IEnumerable<Reading> At(Position rx)
        {
            double DistanceM(Transmitter radio) => double.Hypot(radio.X - rx.X, radio.Y - rx.Y) + 1;
            foreach (var radio in hospital.Transmitters!.OrderBy(DistanceM).Take(HeardAtEachPlace))
            {
                var wallDb = (radio.X < wallX) == (rx.X < wallX) ? 0 : 12;
                var scatterDb = (4 * Math.Sin((rx.X + radio.Y) / 3) * Math.Cos(rx.Y / 4)) + (10 * random.NextDouble());
                var link = new Link { TxId = radio.Id, RxPosition = rx };
                yield return Reading.OfLevel(link, -25 - (32 * Math.Log10(DistanceM(radio))) - wallDb - scatterDb);
            }
        }

        var places = Enumerable
            .Range(0, count / HeardAtEachPlace)
            .Select(_ => new Position
            {
                X = double.Lerp(bounds.MinX, bounds.MaxX, random.NextDouble()),
                Y = double.Lerp(bounds.MinY, bounds.MaxY, random.NextDouble()),
            });
        return new Survey([.. places.SelectMany(At)]);
    }
}
