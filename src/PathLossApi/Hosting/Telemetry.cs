using System.Diagnostics.Metrics;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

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
        CountModel(prediction.Model, 1);
        Count(prediction.Warnings);
    }

    public void Count(Tally tally)
    {
        foreach (var (model, count) in tally.Models)
        {
            CountModel(model, count);
        }

        foreach (var (code, count) in tally.Codes)
        {
            CountWarning(code, count);
        }
    }

    public void Count(IReadOnlyList<Warning> given)
    {
        for (var i = 0; i < given.Count; i++)
        {
            CountWarning(given[i].Code, 1);
        }
    }

    public void CountMap(PathMethod method, long links, TimeSpan elapsed)
    {
        var label = new KeyValuePair<string, object?>("method", Names.Kebab(method));
        mapLinks.Add(links, label);
        mapSeconds.Record(elapsed.TotalSeconds, label);
    }

    private void CountModel(string id, int count)
    {
        var model = id == Names.Kebab(PathMethod.RayTracing) ? id : catalogue.Find(id)?.Card.Id ?? "custom";
        predictions.Add(count, new KeyValuePair<string, object?>("model", model));
    }

    private void CountWarning(string code, int count) =>
        warnings.Add(count, new KeyValuePair<string, object?>("code", code));
}
