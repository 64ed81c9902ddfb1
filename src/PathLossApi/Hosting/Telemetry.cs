using System.Diagnostics.Metrics;
using PathLoss.Plans;

namespace PathLossApi.Hosting;

/// <summary>The service's own metrics. No label takes its value from a request, so their number is bounded.</summary>
internal sealed class Telemetry
{
    public const string MeterName = "PathLoss";

    private readonly ModelCatalogue catalogue;
    private readonly Counter<long> predictions;
    private readonly Counter<long> warnings;
    private readonly Counter<long> mapLinks;
    private readonly Histogram<double> mapSeconds;

    public Telemetry(IMeterFactory meters, ModelCatalogue catalogue)
    {
        this.catalogue = catalogue;
        var meter = meters.Create(MeterName);
        predictions = meter.CreateCounter<long>("pathloss.predictions", description: "Links answered, by model.");
        warnings = meter.CreateCounter<long>("pathloss.warnings", description: "Warnings given, by code.");
        mapLinks = meter.CreateCounter<long>(
            "pathloss.map.links",
            description: "Cells times transmitters mapped, by method."
        );
        mapSeconds = meter.CreateHistogram(
            "pathloss.map.duration",
            "s",
            "Time to compute a map, by method.",
            advice: new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100],
            }
        );
    }

    public void Count(LossPrediction prediction)
    {
        var model =
            prediction.Model == PathLoss.Rays.Trace.ModelId
                ? prediction.Model
                : catalogue.Find(prediction.Model)?.Card.Id ?? "custom";
        predictions.Add(1, new KeyValuePair<string, object?>("model", model));
        Count(prediction.Warnings);
    }

    public void Count(IReadOnlyList<Warning> given)
    {
        for (var i = 0; i < given.Count; i++)
        {
            warnings.Add(1, new KeyValuePair<string, object?>("code", given[i].Code));
        }
    }

    public void CountMap(PathMethod method, long links, TimeSpan elapsed)
    {
        var label = new KeyValuePair<string, object?>("method", Names.Kebab(method));
        mapLinks.Add(links, label);
        mapSeconds.Record(elapsed.TotalSeconds, label);
    }
}
