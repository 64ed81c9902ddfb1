using System.Globalization;
using PathLoss.Coverage;
using PathLoss.Design;
using PathLoss.Formats.Images;
using PathLoss.Formats.Images.Lettering;
using PathLoss.Plans;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Reports;

/// <summary>A radio, with the name of its access point and the short label that drawings give that.</summary>
internal sealed record ReportedRadio(Transmitter Radio, string Name, string Label);

/// <summary>A design and its assessment, with the names and words that the sections of a report share.</summary>
internal sealed class ReportedDesign
{
    public ReportedDesign(AssessmentRequest request, Assessment assessment)
    {
        Request = request;
        Assessment = assessment;
        var names = request.Transmitters!.Select((radio, i) => radio.AccessPoint ?? radio.Id ?? $"tx-{i + 1}").ToList();
        var distinct = names.Distinct().ToList();
        var labels = distinct.Zip(ServerLabels.Of(distinct)).ToDictionary();
        Radios = [.. request.Transmitters!.Zip(names, (radio, name) => new ReportedRadio(radio, name, labels[name]))];
    }

    public AssessmentRequest Request { get; }

    public Assessment Assessment { get; }

    public IReadOnlyList<ReportedRadio> Radios { get; }

    public string Title =>
        string.IsNullOrWhiteSpace(Request.Name)
            ? "Radio coverage assessment"
            : $"Radio coverage assessment: {Request.Name}";

    public bool IsOfReceivers => Assessment.Receivers is not null;

    /// <summary>What shares are shares of.</summary>
    public string Whole => IsOfReceivers ? "the receivers" : "the area";

    public static MapLayer LayerOf(string criterion) => MapLayer.All.First(layer => layer.Criterion == criterion);

    public static string Area(double areaM2) => $"{Number(Math.Round(areaM2, areaM2 < 100 ? 1 : 0))}\u00A0m²";

    public static string Tenths(double value) =>
        (Math.Round(value, 1) + 0.0).ToString("0.0", CultureInfo.InvariantCulture).Replace('-', '−');

    public static string Result(bool passes) => passes ? "Pass" : "Fail";

    /// <summary>A user's text, made safe to stand in a sentence whichever way it runs.</summary>
    public static string Quoted(string text) => $"“{text}{TextRuns.LeftToRightMark}”";

    public static string Causes(IEnumerable<string> criteria) =>
        string.Join("; ", criteria.Select(criterion => LayerOf(criterion).Title));

    public static string Limit(CriterionShare criterion) =>
        criterion.Limit is { } limit ? CoveragePicture.Describe(LayerOf(criterion.Name), limit) : "differs by zone";

    public PlanFloor FloorAt(int level) => Request.Plan.Floors.First(floor => floor.Level == level);

    public string FloorName(int level) =>
        FloorAt(level).Name is { } name && !string.IsNullOrWhiteSpace(name) ? name : $"Level {Number(level)}";

    /// <summary>The level of a receiver that states none is the first assessed radio's.</summary>
    public int LevelOf(Receiver receiver) =>
        receiver.Level ?? Radios.First(one => CoveragePicture.IsInBand(one.Radio, Request)).Radio.Level;

    public int AccessPointCount(int? level = null) =>
        Radios.Where(one => one.Radio.Level == (level ?? one.Radio.Level)).DistinctBy(one => one.Name).Count();
}
