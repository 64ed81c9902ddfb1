using System.IO.Pipelines;
using PathLoss.Coverage;
using PathLoss.Formats.Surveys;

namespace PathLoss.Formats.Maps;

/// <summary>A map as CSV: one row for each cell, from the south-west corner.</summary>
public static class CoverageCsv
{
    private const int CellsPerFlush = 2000;

    /// <summary>Writes the layers that the map's request asked for.</summary>
    public static async Task WriteAsync(Stream stream, CoverageMap map, CancellationToken cancellation = default)
    {
        var output = PipeWriter.Create(stream);
        var csv = new CsvText(output);
        foreach (
            var heading in map
                .Layers.Select(layer => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(layer.Name))
                .Prepend("y_m")
                .Prepend("x_m")
        )
        {
            csv.Add(heading);
        }

        csv.EndRow();
        var values = map.Layers.Select(layer => (layer.Kind, Values: map.ValuesOf(layer))).ToArray();
        for (var cell = 0; cell < map.Grid.Columns * map.Grid.Rows; cell++)
        {
            csv.Add(map.Grid.X(cell % map.Grid.Columns), 4);
            csv.Add(map.Grid.Y(cell / map.Grid.Columns), 4);
            foreach (var (kind, layer) in values)
            {
                if (kind == LayerKind.Server)
                {
                    csv.Add(map.ServerIds[(int)layer[cell]]);
                }
                else
                {
                    csv.Add(layer[cell], kind == LayerKind.Probability ? 4 : 2);
                }
            }

            csv.EndRow();
            if (cell % CellsPerFlush == 0)
            {
                await output.FlushAsync(cancellation);
            }
        }

        await output.FlushAsync(cancellation);
    }
}
