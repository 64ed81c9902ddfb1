using System.IO.Pipelines;
using PathLoss.Coverage;
using PathLoss.Formats.Surveys;

namespace PathLoss.Formats.Maps;

/// <summary>A map as CSV: one row for each cell, from the south-west corner.</summary>
internal static class CoverageCsv
{
    private const int CellsPerFlush = 2000;

    public static async Task WriteAsync(
        PipeWriter output,
        CoverageMap map,
        IReadOnlyList<string> layers,
        CancellationToken cancellation
    )
    {
        var csv = new CsvText(output);
        foreach (
            var heading in layers
                .Select(System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName)
                .Prepend("y_m")
                .Prepend("x_m")
        )
        {
            csv.Add(heading);
        }

        csv.EndRow();
        var values = layers.Select(map.Layer).ToArray();
        for (var cell = 0; cell < map.Grid.Cells; cell++)
        {
            csv.Add(map.Grid.X(cell % map.Grid.Columns), 4);
            csv.Add(map.Grid.Y(cell / map.Grid.Columns), 4);
            foreach (var layer in values)
            {
                if (layer == map.BestServer)
                {
                    csv.Add(map.ServerId((int)layer[cell]));
                }
                else
                {
                    csv.Add(layer[cell], layer == map.CoverageProbability ? 4 : 2);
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
