using NetTopologySuite.Geometries;
using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>Pictures of a map's layers.</summary>
public static class CoveragePicture
{
    internal const string OtherLimits = "Zones differ in their requirements. Grey is by the one that covers the most.";

    private const int FewTransmitters = 20;

    /// <summary>
    /// Draws one layer over its floor as a PNG, with failure in grey and what is out of scope dimmed.
    /// </summary>
    /// <param name="map">The map.</param>
    /// <param name="layer">The name of one of the layers that the map was asked for.</param>
    /// <exception cref="InputException">The layer is unknown, or was not asked for.</exception>
    public static byte[] Draw(CoverageMap map, string layer = "receivedDbm")
    {
        ArgumentNullException.ThrowIfNull(map);
        var shown = MapLayer.Find(layer)
            ?? throw new InputException("layers", Names.Unknown("layer", layer, MapLayer.All.Select(one => one.Name)));
        var floor = FloorOf(map);
        var figure = new PlanFigure(floor, ExtentOf(map.Grid))
        {
            Heatmap = HeatmapOf(map, shown),
            Markers = Markers(map),
        };
        return PlanSheet.Draw(figure, $"{shown.Title}, {PlanSheet.NameOf(floor)}", Subtitle(map), Footnote(map, shown));
    }

    internal static PlanFloor FloorOf(CoverageMap map) =>
        map.Request.Plan.Floors.First(floor => floor.Level == map.Level);

    internal static Envelope ExtentOf(Grid grid)
    {
        var bounds = grid.ToBounds();
        return new Envelope(bounds.MinX, bounds.MaxX, bounds.MinY, bounds.MaxY);
    }

    internal static Heatmap HeatmapOf(CoverageMap map, MapLayer layer, double? limit = null)
    {
        var grid = map.Grid;
        var values = new Raster(grid.X(0), grid.Y(0), grid.ResolutionM, grid.Columns, map.ValuesOf(layer));
        var scope = values with { Values = map.ValuesOf("inScope") };
        var isContinuous = layer.Kind is LayerKind.Level or LayerKind.Decibels or LayerKind.Probability;
        return new Heatmap(
            CoverageLegends.Of(map, layer, values, limit),
            isContinuous ? values.Between : values.Nearest
        )
        {
            IsInScope = (x, y) => scope.Nearest(x, y) > 0,
        };
    }

    /// <summary>
    /// One for each access point in the band. Of many on other levels, only those that serve this one.
    /// </summary>
    internal static List<Marker> Markers(CoverageMap map)
    {
        var radios = map
            .Request.Transmitters!.Index()
            .Where(pair => IsInBand(pair.Item, map.Request))
            .Select(pair => (Radio: pair.Item, Name: pair.Item.AccessPoint ?? map.ServerIds[pair.Index], pair.Index))
            .ToList();
        var names = radios.Select(one => one.Name).Distinct().ToList();
        var labels = names.Zip(ServerLabels.Of(names)).ToDictionary();
        return
        [
            .. from one in radios
            let isHere = one.Radio.Level == map.Level
            where isHere || radios.Count <= FewTransmitters || map.Summary.Servers[one.Index].ServedShare > 0
            select Marker.Of(one.Radio, map.Level, labels[one.Name]),
        ];
    }

    internal static bool IsInBand(Transmitter radio, Project project) =>
        project.BandMhz is not { } bandMhz || FrequencyBand.AreSame(radio.FrequencyMhz, bandMhz);

    /// <summary>Whether a zone of the floor asks something else of a layer than its colours show.</summary>
    internal static bool HasOtherLimits(CoverageMap map, MapLayer layer) =>
        layer.Criterion is not null
        && (FloorOf(map).Zones ?? [])
            .Where(zone => zone.Kind == ZoneKind.Required)
            .Select(zone => zone.Requirement ?? map.Request.Requirement)
            .Distinct()
            .Skip(1)
            .Any();

    internal static string Subtitle(CoverageMap map)
    {
        var request = map.Request;
        var frequenciesMhz = request
            .Transmitters!.Where(radio => IsInBand(radio, request))
            .Select(radio => radio.FrequencyMhz);
        string[] parts =
        [
            string.Join(", ", new[] { Names.Shorten(map.Model), Names.Kebab(request.Method) }.Distinct()),
            $"{string.Join('–', new[] { frequenciesMhz.Min(), frequenciesMhz.Max() }.Distinct().Select(Number))} MHz",
            $"receiver {Number(request.RxHeightM)} m high",
            $"cells of {Number(map.Grid.ResolutionM)} m",
        ];
        return string.Join(" · ", parts);
    }

    /// <summary>A limit in words, such as "at least −67 dBm".</summary>
    internal static string Describe(MapLayer layer, double limit) =>
        $"{(layer.HigherIsBetter ? "at least" : "at most")} {Number(limit)}\u00A0{layer.Unit}".TrimEnd();

    private static string Footnote(CoverageMap map, MapLayer layer)
    {
        var codes = string.Join(", ", map.Warnings.Select(warning => warning.Code).Distinct());
        return PassingShare(map, layer)
            + (HasOtherLimits(map, layer) ? $" {OtherLimits}" : "")
            + (codes.Length == 0 ? "" : $" Warnings: {codes}.");
    }

    /// <summary>How much passes by this layer's limit; where it has none, how much is covered.</summary>
    private static string PassingShare(CoverageMap map, MapLayer layer)
    {
        var summary = map.Summary;
        var area = summary.InScope ?? summary;
        var where = $"of the {Number(Math.Round(area.AreaM2))} m² {(summary.InScope is null ? "shown" : "in scope")}";
        if ((layer.Kind == LayerKind.Flag ? 1 : map.LimitOf(layer)) is not { } limit)
        {
            return $"The median level is at least {Number(summary.SensitivityDbm)} dBm over {Percent(area.CoveredShare)} {where}.";
        }

        var scope = map.ValuesOf("inScope");
        var share = map.ValuesOf(layer)
            .Where((_, cell) => summary.InScope is null || scope[cell] > 0)
            .Average(value => CoverageLegends.Meets(layer.HigherIsBetter, value, limit) ? 1.0 : 0);
        var what = layer.Kind == LayerKind.Flag ? "yes" : Describe(layer, limit);
        return $"{layer.Title}: {what} over {Percent(share)} {where}, by median levels.";
    }
}
