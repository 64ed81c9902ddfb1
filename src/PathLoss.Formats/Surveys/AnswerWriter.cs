using System.Buffers;
using System.Globalization;
using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Links;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Prediction;
using PathLoss.Validation;

namespace PathLoss.Formats.Surveys;

/// <summary>Writes the rows of a batch with their answers. Threads may share it.</summary>
internal sealed class AnswerWriter
{
    private readonly Table table;
    private readonly TableBatchOptions options;
    private readonly Predictor predictor;
    private readonly Budget? budget;
    private readonly IReadOnlyList<double> confidence;
    private readonly PositionFrame frame;
    private readonly bool[] hasDecimalCommas;
    private readonly List<string> tableCodes;
    private readonly bool assumesWallLoss;
    private readonly bool lacksTxLevel;

    public AnswerWriter(Table table, TableBatchOptions options, Predictor predictor)
    {
        this.table = table;
        this.options = options;
        this.predictor = predictor;
        var batch = new LinkBatch(predictor, options.Model);
        budget = options.Rows.Budget;
        confidence = batch.Confidence;
        frame = new PositionFrame(null, PixelFrame.ByLevel(table, null, mustMatchPlan: false));
        hasDecimalCommas = new bool[table.Width];
        foreach (var column in table.Columns.All.Where(column => column.DecimalMark == ','))
        {
            hasDecimalCommas[column.Index] =
                column.Meaning.Name == Meaning.Ignore ? table.Columns.IsNumeric(column) : !column.Meaning.IsText;
        }

        var given = table.Options;
        var hasSurveyOptions =
            (given.EirpDbm ?? given.BandwidthMhz ?? given.Subcarriers) is not null || given.AddSnr == true;
        tableCodes =
        [
            .. table
                .Warnings.Select(warning => warning.Code)
                .Concat(hasSurveyOptions ? [WarningCodes.InputIgnored] : [])
                .Distinct(),
        ];

        // A model that was calibrated on walls of no material has its own figure for them.
        assumesWallLoss = batch.Card?.OwnMaterials.Contains(Meaning.UnnamedMaterial) != true;
        lacksTxLevel = table.LacksTxLevel;
    }

    public ReadOnlyMemory<byte> Header()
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

    public Tally Answer(Row[] rows, ArrayBufferWriter<byte> buffer, CancellationToken cancellation)
    {
        var cells = new CellReader(table, table.Columns.Sets[0]);
        var reader = new RowReader(table, cells, frame)
        {
            AssumesWallLoss = assumesWallLoss,
            StoreyM = options.Model.Building?.FloorHeightM,
        };
        var batch = new LinkBatch(predictor, options.Model);
        var predictors = table.Columns.Predictors;
        var csv = new CsvText(buffer);
        var tally = new Tally();
        foreach (var row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            cells.MoveTo(row);
            var link = reader.ReadLink();
            var floor = reader.ReadFloor() ?? options.Rows.Floor;
            link =
                link.Scenario is null && options.Rows.Scenario is { } scenario
                    ? link with
                    {
                        Scenario = scenario,
                    }
                    : link;
            var inputs = predictors.Count == 0 ? null : cells.ReadPredictors(predictors);
            var prediction =
                cells.Faults.Count > 0 ? null : batch.With(inputs).Predict(link, floor, budget, cells.Faults);
            Echo(csv, row);
            Add(csv, prediction);
            csv.Add(prediction is null ? "" : Codes(prediction, IsAssumed(reader, link)));
            csv.Add(prediction is null ? InputFault.Describe(cells.Faults) : "");
            csv.EndRow();
            if (prediction is not null)
            {
                tally.Add(prediction);
            }
        }

        return tally;
    }

    /// <summary>The user's cells as they were, but for decimal commas, which become points like the answers'.</summary>
    private void Echo(CsvText csv, Row row)
    {
        for (var i = 0; i < table.Width; i++)
        {
            var number = hasDecimalCommas[i] ? Numbers.Parse(row[i], ',') : null;
            csv.Add(number?.ToString(CultureInfo.InvariantCulture) ?? row[i]);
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
        || (lacksTxLevel && (link.Scenario ?? table.Sample.Use.Scenario) is null or Scenario.Within);

    private string Codes(LossPrediction prediction, bool isAssumed)
    {
        var codes = isAssumed ? WarningCodes.InputAssumed : "";
        for (var i = -tableCodes.Count; i < prediction.Warnings.Count; i++)
        {
            var code = i < 0 ? tableCodes[tableCodes.Count + i] : prediction.Warnings[i].Code;
            codes =
                codes.Length == 0 ? code
                : codes.Contains(code, StringComparison.Ordinal) ? codes
                : $"{codes} {code}";
        }

        return codes;
    }
}
