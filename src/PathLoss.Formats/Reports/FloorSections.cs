using PathLoss.Coverage;
using PathLoss.Design;
using PathLoss.Formats.Images;
using PathLoss.Formats.Images.Lettering;
using PathLoss.Formats.Reports.Layout;
using PathLoss.Plans;
using PathLoss.Text;
using static PathLoss.Formats.Images.Palettes;
using static PathLoss.Formats.Reports.ReportedDesign;

namespace PathLoss.Formats.Reports;

/// <summary>For each floor, its radios on its drawing, where it passes, and a map of each criterion.</summary>
internal sealed class FloorSections(ReportPages pages, ReportedDesign design)
{
    /// <summary>The maps of a large building are coarser, as its assessment is.</summary>
    private const double CellsInAllMaps = 1_000_000;

    private const string DefaultProfile = "data";

    private static readonly MapLayer Passes = MapLayer.Find("passes")!;
    private static readonly Swatch[] ReceiverKey =
    [
        new(Passing(0.3), "receiver passes"),
        new(Failure, "receiver fails"),
    ];

    public void Write(Planner planner, CancellationToken cancellation)
    {
        var request = MapRequest();
        foreach (var floor in design.Request.Plan.Floors.OrderBy(floor => floor.Level))
        {
            var result = design.Assessment.Floors.FirstOrDefault(one => one.Level == floor.Level);
            if (result is null && design.AccessPointCount(floor.Level) == 0)
            {
                continue;
            }

            pages.NewPage();
            pages.Heading(design.FloorName(floor.Level));
            pages.Paragraph(Summary(floor, result));
            if (result is null || design.IsOfReceivers)
            {
                WriteWithoutMaps(floor);
            }
            else
            {
                string[] layers = [Passes.Name, .. result.Criteria.Select(criterion => criterion.Layer)];
                WriteWithMaps(planner.Map(request with { Level = floor.Level, Layers = layers }, cancellation), result);
            }
        }
    }

    /// <summary>A map judges nothing unless asked to, so the profile that the assessment assumed is stated.</summary>
    private CoverageRequest MapRequest()
    {
        var request = design.Request;
        var stated = request.Requirement ?? new Requirement();
        var isAssumed = stated.Profile is null && MapLayer.All.All(layer => layer.LimitIn(stated) is null);
        var areaM2 = request.Plan.Floors.Sum(floor => PlanFigure.ExtentOf(floor, []).Area);
        var coarseM = Math.Ceiling(100 * Math.Sqrt(areaM2 / CellsInAllMaps)) / 100;
        return new CoverageRequest(request)
        {
            Requirement = isAssumed ? stated with { Profile = DefaultProfile } : stated,
            ResolutionM = request.ResolutionM
                ?? (coarseM > (request.Method == PathMethod.RayTracing ? 1 : 0.25) ? coarseM : null),
            SensitivityDbm = null,
            Strict = null,
        };
    }

    private string Summary(PlanFloor floor, AreaAssessment? result)
    {
        var radios = $"This floor has {Names.Count(design.AccessPointCount(floor.Level), "access point")}.";
        var scope = design.IsOfReceivers ? "its receivers" : $"its {Area(result?.AreaM2 ?? 0)} in scope";
        return result is null
            ? $"{radios} Nothing on it is in scope."
            : $"{radios} Of {scope}, {Percent(result.Share)} meets every criterion.";
    }

    private List<Marker> Markers(int level) =>
        [.. design.Radios.Where(one => one.Radio.Level == level).Select(one => Marker.Of(one.Radio, level, one.Label))];

    private void WriteWithoutMaps(PlanFloor floor)
    {
        var markers = Markers(floor.Level);
        var dots = (design.Request.Receivers ?? [])
            .Zip(design.Assessment.Receivers ?? [])
            .Where(pair => design.LevelOf(pair.First) == floor.Level)
            .OrderByDescending(pair => pair.Second.Passes)
            .Select(pair => new Dot(pair.First.X, pair.First.Y, ReceiverKey[pair.Second.Passes ? 0 : 1].Colour))
            .ToList();
        var places = markers.Select(marker => (marker.X, marker.Y)).Concat(dots.Select(dot => (dot.X, dot.Y)));
        using var figures = new FloorFigures(pages, floor, PlanFigure.ExtentOf(floor, places));
        figures.AddLarge(figures.Blank with { Markers = markers, Dots = dots }, "", dots.Count > 0 ? ReceiverKey : []);
    }

    private void WriteWithMaps(CoverageMap map, AreaAssessment result)
    {
        using var figures = new FloorFigures(pages, design.FloorAt(map.Level), CoveragePicture.ExtentOf(map.Grid));
        var markers = Markers(map.Level);
        var outside = markers.Distinct().Count(marker => !figures.Blank.Extent.Intersects(marker.X, marker.Y));
        var caption = outside == 0 ? "" : $"Outside this drawing: {Names.Count(outside, "access point")}.";
        figures.AddLarge(figures.Blank with { Markers = markers }, caption, []);

        var name =
            design.Assessment.Floors.Count > 1
                ? $"{Names.Shorten(design.FloorName(map.Level))}{TextRuns.LeftToRightMark} · "
                : "";
        var small = figures.Blank with { Markers = markers.ConvertAll(marker => marker with { Label = null }) };
        var pins = design
            .Assessment.Gaps.Index()
            .Where(gap => gap.Item.Level == map.Level)
            .Select(gap => new Dot(gap.Item.X, gap.Item.Y, Ink, $"{gap.Index + 1}"))
            .Reverse()
            .ToList();
        figures.Add(
            $"{name}All criteria: {Percent(result.Share)}",
            "Grey fails at least one criterion."
                + (pins.Count > 0 ? " The numbers are those of the table of gaps." : ""),
            small with
            {
                Heatmap = CoveragePicture.HeatmapOf(map, Passes),
                Dots = pins,
            }
        );
        foreach (var criterion in result.Criteria)
        {
            var layer = LayerOf(criterion.Name);
            var zones =
                criterion.Limit is null ? $" {CoveragePicture.OtherLimits}"
                : CoveragePicture.HasOtherLimits(map, layer) ? " Not every zone may require it."
                : "";
            figures.Add(
                $"{name}{layer.Title}: {Percent(criterion.Share)}",
                $"Required: {Limit(criterion)}.{zones}",
                small with
                {
                    Heatmap = CoveragePicture.HeatmapOf(map, layer, criterion.Limit),
                }
            );
        }
    }
}
