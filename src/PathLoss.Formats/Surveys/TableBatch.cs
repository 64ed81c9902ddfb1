using System.Buffers;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>Answers each row of a table of links, and writes the table back as CSV with the answers added.</summary>
public sealed class TableBatch
{
    private const int ChunkRows = 1000;

    private readonly Table table;
    private readonly AnswerWriter writer;

    private TableBatch(Table table, AnswerWriter writer)
    {
        this.table = table;
        this.writer = writer;
    }

    /// <summary>What was assumed of the table's columns. Each row of the answer has the codes of these.</summary>
    public IReadOnlyList<Warning> Warnings => table.Warnings;

    /// <summary>Reads and checks a table: CSV, TSV, xlsx, xls or ods, or one of them in a zip or gzip file.</summary>
    /// <exception cref="InputException">The options are impossible, or no row could be answered.</exception>
    public static TableBatch Open(
        UserFile file,
        TableBatchOptions? options = null,
        Predictor? predictor = null,
        FileLimits? limits = null
    )
    {
        options ??= new TableBatchOptions(new(), new(), new());
        predictor ??= Predictor.Default;
        InputException.ThrowIfAny(options.FindFaults(predictor));
        var card = new LinkBatch(predictor, options.Model).Card;
        var use = new TableUse
        {
            Scenario = options.Rows.Scenario ?? card?.Scenario,
            Predictors = TableUse.PredictorsOf(card),
        };
        var table = Table.Open(file, options.Table, use, limits ?? FileLimits.Default);
        RequireColumns(table, card);
        return new TableBatch(table, new AnswerWriter(table, options, predictor));
    }

    /// <summary>Chunks are answered on all cores and written in order, so memory does not grow with the rows.</summary>
    /// <param name="output">Where the CSV goes, as UTF-8.</param>
    /// <param name="observer">Told of the answers, a chunk at a time and from any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    public async Task WriteAsync(
        Stream output,
        Action<Tally>? observer = null,
        CancellationToken cancellation = default
    )
    {
        await output.WriteAsync(writer.Header(), cancellation);
        var running = new Queue<Task<ArrayBufferWriter<byte>>>();
        var spare = new Stack<ArrayBufferWriter<byte>>();
        foreach (var chunk in table.Rows.Chunk(ChunkRows))
        {
            var buffer = spare.Count > 0 ? spare.Pop() : new ArrayBufferWriter<byte>();
            running.Enqueue(Task.Run(() => Answer(chunk, buffer), cancellation));
            if (running.Count > Environment.ProcessorCount)
            {
                await WriteNextAsync();
            }
        }

        while (running.Count > 0)
        {
            await WriteNextAsync();
        }

        ArrayBufferWriter<byte> Answer(Row[] chunk, ArrayBufferWriter<byte> buffer)
        {
            var tally = writer.Answer(chunk, buffer, cancellation);
            observer?.Invoke(tally);
            return buffer;
        }

        async Task WriteNextAsync()
        {
            var buffer = await running.Dequeue();
            await output.WriteAsync(buffer.WrittenMemory, cancellation);
            buffer.ResetWrittenCount();
            spare.Push(buffer);
        }
    }

    /// <summary>Refuses a table of which no row could be answered.</summary>
    private static void RequireColumns(Table table, ModelCard? card)
    {
        var faults = new List<InputFault>();
        var needs = card?.Requires ?? [Input.FrequencyMhz, Input.DistanceM];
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
}
