using PathLoss.Coverage;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>One layer of a map as a PNG for a report.</summary>
internal static class CoveragePicture
{
    private const int MaxClasses = 10;
    private const int MaxServersListed = 24;

    public static byte[] Draw(CoverageMap map, string layer)
    {
        var (request, grid, values) = (map.Request, map.Grid, map.Layer(layer));
        var floor = request.Plan.Floors.First(candidate => candidate.Level == request.MappedLevel);
        var legend = LegendOf(map, layer);
        using var sheet = new PlanSheet(grid.ToBounds(), legend.Swatches.Count);
        DrawCells(sheet, grid, values, legend);
        var contours = layer is "pathLossDb" or "receivedDbm" ? Contours.Of(grid, values, request.ContourStepDb) : [];
        var shown = contours.FindAll(contour =>
            legend.ClassOf((float)contour.Value) != legend.ClassOf((float)contour.Value - 0.01f)
        );
        foreach (var line in shown.SelectMany(contour => contour.Lines))
        {
            sheet.Line(line, SKColors.White.WithAlpha(150), 0.8f);
        }

        sheet.Walls(floor);
        DrawTransmitters(sheet, map);
        var summary = map.Summarise();
        var name = string.IsNullOrWhiteSpace(floor.Name) ? $"level {floor.Level}" : Names.Shorten(floor.Name);
        sheet.Title(
            $"{legend.Title.Split(" (")[0]}: {name}",
            FormattableString.Invariant(
                $"{map.Model}, {Names.Kebab(request.Method)} · {Frequencies(request)} · receiver {request.RxHeightM} m high · cells of {grid.ResolutionM} m · north is up"
            ),
            FormattableString.Invariant(
                $"Median level at or above {summary.SensitivityDbm} dBm over {100 * summary.CoveredShare:0.#} % of the area shown."
            )
                + (
                    map.Warnings.Count == 0
                        ? ""
                        : $" Warnings: {string.Join(", ", map.Warnings.Select(warning => warning.Code).Distinct())}."
                )
        );
        return sheet.Finish(legend);
    }

    private static string Frequencies(CoverageRequest request) =>
        $"{new Interval(request.Transmitters.Min(radio => radio.FrequencyMhz), request.Transmitters.Max(radio => radio.FrequencyMhz))} MHz";

    private static void DrawCells(PlanSheet sheet, Grid grid, float[] values, Legend legend)
    {
        // Sampled at the picture's own pixels, so that its size does not depend on the grid's.
        var (width, height) = ((int)Math.Ceiling(sheet.Map.Width), (int)Math.Ceiling(sheet.Map.Height));
        var pixels = new SKColor[width * height];
        for (var i = 0; i < pixels.Length; i++)
        {
            var (column, row) = (
                (int)(((i % width) + 0.5) * grid.Columns / width),
                (int)((height - (i / width) - 0.5) * grid.Rows / height)
            );
            pixels[i] = legend.ColourOf(values[(row * grid.Columns) + column]);
        }

        using var bitmap = new SKBitmap(width, height) { Pixels = pixels };
        sheet.Canvas.DrawBitmap(bitmap, sheet.Map);
    }

    private static void DrawTransmitters(PlanSheet sheet, CoverageMap map)
    {
        var visible = map
            .Request.Transmitters.Select(
                (radio, i) => (Radio: radio, Id: map.ServerId(i), At: sheet.At(radio.X, radio.Y))
            )
            .Where(marker => SKRect.Inflate(sheet.Map, 2, 2).Contains(marker.At))
            .OrderBy(marker => marker.Radio.Level == map.Request.MappedLevel)
            .ToList();
        visible.ForEach(marker => sheet.Transmitter(marker.At, marker.Radio.Level == map.Request.MappedLevel));
        visible.Reverse();
        visible.ForEach(marker => sheet.Label(Names.Shorten(marker.Id), marker.At + new SKPoint(0, 19)));
    }

    private static Legend LegendOf(CoverageMap map, string layer)
    {
        var (values, step) = (map.Layer(layer), map.Request.ContourStepDb);
        var finite = values
            .Where((value, i) => i % (1 + (values.Length / 100_000)) == 0 && float.IsFinite(value))
            .DefaultIfEmpty()
            .Order()
            .ToList();
        var (least, most) = (finite[finite.Count / 500], finite[^((finite.Count / 500) + 1)]);
        int Classes(double by) =>
            (int)
                Math.Clamp(
                    Math.Floor(most / by) - Math.Floor(least / by) + 1,
                    2,
                    MaxClasses * Math.Max(10 / step, 1) is var limit && limit > 24 ? 24 : limit
                );
        switch (layer)
        {
            case "receivedDbm":
                return Palettes.Stepped(
                    "Received level (dBm)",
                    Math.Floor(most / step) * step,
                    step,
                    Classes(step),
                    Palettes.BrightToDark
                );
            case "pathLossDb":
                var topDb = (Math.Floor(least / step) + Classes(step) - 1) * step;
                return Palettes.Stepped("Path loss (dB)", topDb, step, Classes(step), share =>
                    Palettes.BrightToDark(1 - share)
                );
            case "sigmaDb":
                var by = Math.Max(Math.Ceiling((most - least) / MaxClasses), 1);
                return Palettes.Stepped("Standard deviation (dB)", Math.Floor(most / by) * by, by, Classes(by), share =>
                    Palettes.BrightToDark(1 - share)
                );
            case "coverageProbability":
                return Palettes.Stepped("Coverage probability (0 to 1)", 0.9, 0.1, 10, Palettes.BrightToDark);
            default:
                var servers = Math.Min(map.Request.Transmitters.Count, MaxServersListed);
                var swatches = Enumerable
                    .Range(0, servers)
                    .Select(i => new Swatch(ServerColour(i), ServerLabel(map, i)));
                return new Legend("Best server", [.. swatches], value => (int)value % servers);
        }
    }

    private static SKColor ServerColour(int index) =>
        ScottPlot
            .Color.FromHex(Palettes.Distinct[index % Palettes.Distinct.Length])
            .Lighten(0.1 + (0.28 * (index / Palettes.Distinct.Length)))
            .ToSKColor();

    private static string ServerLabel(CoverageMap map, int index)
    {
        var id = Names.Shorten(map.ServerId(index));
        return (id.Length > 22 && !char.IsHighSurrogate(id[20]) ? id[..21] + "…" : id)
            + (index + MaxServersListed < map.Request.Transmitters.Count ? " +" : "");
    }
}
