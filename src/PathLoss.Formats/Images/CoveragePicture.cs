using PathLoss.Coverage;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Text;
using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>One layer of a map as a PNG for a report.</summary>
internal static class CoveragePicture
{
    public static byte[] Draw(CoverageMap map, string layer)
    {
        var request = map.Request;
        var grid = map.Grid;
        var values = map.ValuesOf(layer);
        var floor = request.Plan.Floors.First(candidate => candidate.Level == map.Level);
        var legend = CoverageLegends.Of(map, layer);
        using var sheet = new PlanSheet(grid.ToBounds(), legend.Swatches.Count);
        DrawCells(sheet, grid, values, legend, layer);
        var contours = HasContours(layer) ? Contours.Of(grid, values, request.ContourStepDb) : [];
        var shown = contours.FindAll(contour =>
            legend.ClassOf((float)contour.Value) != legend.ClassOf((float)contour.Value - 0.01f)
        );
        foreach (var line in shown.SelectMany(contour => contour.Lines))
        {
            sheet.Line(line, SKColors.White.WithAlpha(150), 0.8f);
        }

        sheet.Walls(floor);
        var unnamed = DrawTransmitters(sheet, map);
        var name = string.IsNullOrWhiteSpace(floor.Name) ? $"level {floor.Level}" : Names.Shorten(floor.Name);
        sheet.Title($"{legend.Title.Split(" (")[0]}, {name}", Subtitle(map), Footnote(map, unnamed));
        return sheet.Finish(legend);
    }

    internal static string Subtitle(CoverageMap map)
    {
        var request = map.Request;
        var frequenciesMhz = request.Transmitters!.Select(radio => radio.FrequencyMhz).ToList();
        string[] parts =
        [
            string.Join(", ", new[] { Names.Shorten(map.Model), Names.Kebab(request.Method) }.Distinct()),
            $"{new Interval(frequenciesMhz.Min(), frequenciesMhz.Max())} MHz",
            FormattableString.Invariant($"receiver {request.RxHeightM} m high"),
            FormattableString.Invariant($"cells of {map.Grid.ResolutionM} m"),
        ];
        return string.Join(" · ", parts);
    }

    private static string Footnote(CoverageMap map, int unnamed)
    {
        var summary = map.Summary;
        var codes = string.Join(", ", map.Warnings.Select(warning => warning.Code).Distinct());

        // Rounded down, so that 100 % means everywhere.
        static string Percent(AreaSummary area) => Palettes.Number(Math.Floor((1000 * area.CoveredShare) + 1e-6) / 10);
        var level = Palettes.Number(summary.SensitivityDbm);
        var enclosed = summary.WithinWalls is { } within
            ? $", and {Percent(within)} % of the {Palettes.Number(Math.Round(within.AreaM2))} m² within walls"
            : "";
        return $"Median level at or above {level} dBm over {Percent(summary)} % of the area shown{enclosed}."
            + (unnamed == 0 ? "" : $" No room to name {Names.Count(unnamed, "transmitter")}.")
            + (codes.Length == 0 ? "" : $" Warnings: {codes}.");
    }

    private static void DrawCells(PlanSheet sheet, Grid grid, float[] values, Legend legend, string layer)
    {
        // Between cell centres, as the contours are, so that the two agree.
        float Between(double column, double row)
        {
            var x = Math.Clamp(column - 0.5, 0, grid.Columns - 1);
            var y = Math.Clamp(row - 0.5, 0, grid.Rows - 1);
            float Along(int j) =>
                float.Lerp(
                    values[(j * grid.Columns) + (int)x],
                    values[(j * grid.Columns) + (int)Math.Ceiling(x)],
                    (float)(x % 1)
                );
            return float.Lerp(Along((int)y), Along((int)Math.Ceiling(y)), (float)(y % 1));
        }

        float Within(double east, double north) =>
            values[((int)Math.Max(north * grid.Rows, 0) * grid.Columns) + (int)Math.Max(east * grid.Columns, 0)];

        // Neighbouring servers may be alike in colour, so a line parts them.
        bool IsBorder(double east, double north) =>
            Within(east, north) != Within(east - (1 / sheet.Map.Width), north)
            || Within(east, north) != Within(east, north - (1 / sheet.Map.Height));

        sheet.Shade(
            (east, north) =>
                HasContours(layer) ? legend.ColourOf(Between(east * grid.Columns, north * grid.Rows))
                : layer == "bestServer" && IsBorder(east, north) ? SKColors.White
                : legend.ColourOf(Within(east, north))
        );
    }

    private static bool HasContours(string layer) => layer is "pathLossDb" or "receivedDbm";

    /// <summary>Gives the number of transmitters whose names found no room.</summary>
    private static int DrawTransmitters(PlanSheet sheet, CoverageMap map)
    {
        var labels = ServerLabels.Of(map);
        var level = map.Level;
        var markers = map
            .Request.Transmitters!.Select(
                (radio, i) => (At: sheet.At(radio.X, radio.Y), IsHere: radio.Level == level, Label: labels[i])
            )
            .Where(marker => SKRect.Inflate(sheet.Map, 2, 2).Contains(marker.At))
            .OrderBy(marker => marker.IsHere)
            .ToList();
        markers.ForEach(marker => sheet.Transmitter(marker.At, marker.IsHere));

        // Those on this level are drawn on top, and have first choice of room for a name.
        return markers
            .OrderByDescending(marker => marker.IsHere)
            .Count(marker => !sheet.Label(marker.Label, marker.At));
    }
}
