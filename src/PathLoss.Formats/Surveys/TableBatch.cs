using System.Buffers;
using System.Globalization;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>Answers each row of a table, and writes the table back with the answers added.</summary>
internal sealed class TableBatch(Predictor predictor, Table table, ModelOptions options, Budget? budget)
{
    private const int ChunkRows = 1000;

    private readonly IPathLossModel? named = predictor.Named(options);
    private readonly bool lacksTxLevel = table.LacksTxLevel;

    // A model that was calibrated on walls of no material has its own figure for them.
    private readonly bool assumesWallLoss =
        predictor.Named(options)?.Card.OwnMaterials.Contains(Meaning.UnnamedMaterial) != true;
    private readonly IReadOnlyList<double> confidence = options.Confidence ?? Outcomes.DefaultConfidence;

    /// <summary>The scenario of rows that state none.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>The floor of rows that describe none.</summary>
    public Floor? Floor { get; init; }

    /// <summary>Told of the answers, a chunk at a time and from any thread.</summary>
    public Action<Tally>? Observer { get; init; }

    /// <summary>Refuses a table of which no row could be answered.</summary>
    public void RequireColumns()
    {
        var faults = new List<InputFault>();
        var needs = named?.Card.Requires ?? [Input.FrequencyMhz, Input.DistanceM];
        var found = $"Its headings are {Names.Some(table.Headings)}.";
        if (needs.Contains(Input.DistanceM) && !table.CanFindDistance && !table.Has("outdoor_loss_db"))
        {
            faults.Add(new("file", $"The table has no distance. {table.HowToGiveDistance} {found}"));
        }

        if (needs.Contains(Input.FrequencyMhz) && !table.Has("frequency_mhz") && table.Options.FrequencyMhz is null)
        {
            faults.Add(new("frequencyMhz", $"Is required, since the table has no frequency_mhz column. {found}"));
        }

        TableException.ThrowIfAny(faults, table.Columns.Readings);
    }

    /// <summary>Chunks are answered on all cores and written in order, so memory does not grow with the rows.</summary>
    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        await output.WriteAsync(Header(), cancellation);
        var running = new Queue<Task<ArrayBufferWriter<byte>>>();
        var spare = new Stack<ArrayBufferWriter<byte>>();
        foreach (var chunk in table.Rows.Chunk(ChunkRows))
        {
            var buffer = spare.Count > 0 ? spare.Pop() : new ArrayBufferWriter<byte>();
            running.Enqueue(Task.Run(() => Answer(chunk, buffer, cancellation), cancellation));
            if (running.Count > Environment.ProcessorCount)
            {
                await WriteNextAsync();
            }
        }

        while (running.Count > 0)
        {
            await WriteNextAsync();
        }

        async Task WriteNextAsync()
        {
            var buffer = await running.Dequeue();
            await output.WriteAsync(buffer.WrittenMemory, cancellation);
            buffer.ResetWrittenCount();
            spare.Push(buffer);
        }
    }

    private ReadOnlyMemory<byte> Header()
    {
        string[] headings =
        [
            .. table.Headings,
            .. Enumerable.Repeat("", table.Width - table.Headings.Count),
            "predicted_loss_db",
            "sigma_db",
            .. confidence
                .Select(level => (level * 100).ToString("0.####", CultureInfo.InvariantCulture))
                .SelectMany(percent => new[] { $"lower_{percent}_db", $"upper_{percent}_db" }),
            .. budget is null ? Array.Empty<string>() : ["predicted_dbm", "margin_db", "coverage_probability"],
            "model",
            "preset",
            "warnings",
            "error",
        ];
        var buffer = new ArrayBufferWriter<byte>();
        var csv = new CsvText(buffer);
        Array.ForEach(headings, csv.Add);
        csv.EndRow();
        if (table.UnitsRow is { } units)
        {
            for (var i = 0; i < headings.Length; i++)
            {
                csv.Add(i < table.Width ? units[i] : "");
            }

            csv.EndRow();
        }

        return buffer.WrittenMemory;
    }

    private ArrayBufferWriter<byte> Answer(Row[] rows, ArrayBufferWriter<byte> buffer, CancellationToken cancellation)
    {
        var cells = new CellReader(table);
        var reader = new RowReader(table, cells)
        {
            AssumesWallLoss = assumesWallLoss,
            StoreyM = options.Building?.FloorHeightM,
        };
        var batch = new LinkBatch(predictor, options, named);
        var csv = new CsvText(buffer);
        var extras = table
            .Columns.Extras.Where(column =>
                named?.Card.Parameters.Any(input =>
                    input.IsRequired && input.Name.Equals(column.Heading, StringComparison.OrdinalIgnoreCase)
                ) == true
            )
            .ToList();
        var withCommas = table
            .Columns.Used.Concat(table.Columns.Extras)
            .Where(column => !column.Meaning.IsText && column.DecimalMark == ',')
            .ToList();
        var tally = new Tally();
        foreach (var row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            cells.MoveTo(row);
            var link = reader.ReadLink();
            var floor = reader.ReadFloor() ?? Floor;
            link = link.Scenario is null && Scenario is not null ? link with { Scenario = Scenario } : link;
            var inputs = extras.Count == 0 ? null : cells.ReadExtras(extras);
            var prediction =
                cells.Faults.Count > 0 ? null : batch.With(inputs).Predict(link, floor, budget, cells.Faults);
            Echo(csv, row, withCommas);
            Add(csv, prediction);
            csv.Add(prediction is null ? "" : Codes(prediction, IsAssumed(reader, link)));
            csv.Add(prediction is null ? InputFault.Describe(cells.Faults) : "");
            csv.EndRow();
            if (prediction is not null)
            {
                tally.Add(prediction);
            }
        }

        Observer?.Invoke(tally);
        return buffer;
    }

    /// <summary>The user's cells as they were, but for decimal commas, which become points like the answers'.</summary>
    private void Echo(CsvText csv, Row row, List<Column> withCommas)
    {
        foreach (var column in withCommas)
        {
            if (Numbers.Parse(row[column.Index], ',') is { } value)
            {
                row.Cells[column.Index] = value.ToString(CultureInfo.InvariantCulture);
            }
        }

        for (var i = 0; i < table.Width; i++)
        {
            csv.Add(row[i]);
        }
    }

    private void Add(CsvText csv, LossPrediction? prediction)
    {
        csv.Add(prediction?.PathLossDb, 2);
        csv.Add(prediction?.SigmaDb, 2);
        for (var i = 0; i < confidence.Count; i++)
        {
            var band = i < prediction?.Bands.Count ? prediction.Bands[i] : null;
            csv.Add(band?.LowerDb, 2);
            csv.Add(band?.UpperDb, 2);
        }

        if (budget is not null)
        {
            csv.Add(prediction?.Budget?.ReceivedDbm, 2);
            csv.Add(prediction?.Budget?.MarginDb, 2);
            csv.Add(prediction?.Budget?.CoverageProbability, 4);
        }

        csv.Add(prediction?.Model ?? "");
        csv.Add(prediction?.Preset ?? "");
    }

    /// <summary>
    /// Whether a default stood in for a count of walls, their material, or the floors and their height.
    /// </summary>
    private bool IsAssumed(RowReader reader, Link link) =>
        reader.HasAssumedStorey
        || (reader.HasEmptyWallCount && link.Walls is not null)
        || (assumesWallLoss && link.Walls?.Any(wall => wall.Material == Meaning.UnnamedMaterial) == true)
        || (lacksTxLevel && (link.Scenario ?? named?.Card.Scenario) is null or Descriptors.Scenario.Within);

    private string Codes(LossPrediction prediction, bool isAssumed)
    {
        var codes = isAssumed ? WarningCodes.InputAssumed : "";
        codes = table.Options.EirpDbm is null ? codes : $"{codes} {WarningCodes.InputIgnored}".TrimStart();
        for (var i = -table.Warnings.Count; i < prediction.Warnings.Count; i++)
        {
            var code = i < 0 ? table.Warnings[~i].Code : prediction.Warnings[i].Code;
            codes =
                codes.Length == 0 ? code
                : codes.Contains(code, StringComparison.Ordinal) ? codes
                : $"{codes} {code}";
        }

        return codes;
    }
}
