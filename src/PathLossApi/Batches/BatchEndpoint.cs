using FluentValidation;
using Microsoft.AspNetCore.Http.HttpResults;
using PathLoss.Formats.Surveys;
using PathLoss.Prediction;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Batches;

internal static class BatchEndpoint
{
    private static readonly Operation Description = new(
        "PredictBatch",
        "Predictions",
        "Predict many links, from JSON or a table",
        "JSON gives JSON. A CSV, TSV or xlsx table, with the options in the query, "
            + "comes back as CSV with the answers added."
    )
    {
        Takes = typeof(BatchRequest),
        AlsoGives = [Answers.Csv],
        AnswersInKind = true,
        Examples =
        [
            new(
                "Three rooms",
                """
                { "model": "itu-p1238", "confidence": [0.9], "items": [
                  { "id": "lobby", "link": { "frequencyMhz": 5500, "distanceM": 8, "lineOfSight": true } },
                  { "id": "office", "link": { "frequencyMhz": 5500, "distanceM": 18, "lineOfSight": false } },
                  { "id": "store", "link": { "frequencyMhz": 5500, "distanceM": 27, "lineOfSight": false } }] }
                """
            ),
        ],
        FileExamples =
        [
            new(
                "A table of links",
                """
                room,distance_m,frequency_mhz,floors,walls_brick
                lobby,8,2437,0,0
                office,18,2437,0,2
                store,27,2437,1,3
                """
            ),
        ],
    };

    public static void MapBatches(this RouteGroupBuilder v1) =>
        v1.MapPost("/predictions/batch", (Upload<TableBatchOptions> upload, [AsParameters] Batches batches) =>
                batches.AnswerAsync(upload)
            )
            .Validate<TableBatchOptions>()
            .AsHeavyWork()
            .Describe(Description);

    internal sealed record Batches(
        HttpContext Context,
        Predictor Predictor,
        IValidator<BatchRequest> Validator,
        Limits Limits,
        Telemetry Telemetry
    )
    {
        public Task<Results<Ok<BatchAnswer>, PushStreamHttpResult>> AnswerAsync(Upload<TableBatchOptions> upload)
        {
            var start = upload.File.IsZip ? "PK" : upload.File.Start;
            var isJson =
                start.StartsWith('{')
                || (
                    Context.Request.HasJsonContentType()
                    && !start.Contains('\n', StringComparison.Ordinal)
                    && !upload.File.IsZip
                );

            // The body decides the kind of answer, so a format can only agree with it.
            Answers.Named(Context.Request, isJson && upload.IsRaw ? Answers.Json : Answers.Csv);
            return Throttling.OffThePool<Results<Ok<BatchAnswer>, PushStreamHttpResult>>(
                () => isJson && upload.IsRaw ? AnswerItems(upload) : AnswerTable(upload),
                Context.RequestAborted
            );
        }

        private PushStreamHttpResult AnswerTable(Upload<TableBatchOptions> upload)
        {
            var batch = TableBatch.Open(upload.File, upload.Value, Predictor, Limits.Files);
            return TypedResults.Stream(
                body => batch.WriteAsync(body, Telemetry.Count, Context.RequestAborted),
                $"{Answers.Csv}; charset=utf-8"
            );
        }

        private Ok<BatchAnswer> AnswerItems(Upload<TableBatchOptions> upload)
        {
            var body = JsonBody<BatchRequest>.Parse(upload.File, Limits);
            var ofItems = body.Faults.Where(IsOfItem).ToLookup(fault => fault.Path[..(fault.Path.IndexOf(']') + 1)]);
            body.Faults.RemoveAll(IsOfItem);
            body.Faults.AddRange(
                Context
                    .Request.Query.Keys.Where(name => !Answers.IsFormat(Context, name))
                    .Select(name => new InputFault(name, "A JSON batch takes its options in the body, not the query."))
            );
            InputException.ThrowIfAny(Validation.Faults(body, Validator));

            var request = body.Value;
            var batch = new LinkBatch(Predictor, request.WithoutItems());
            var results = request.Items.Select(
                (item, i) =>
                {
                    Context.RequestAborted.ThrowIfCancellationRequested();
                    var prefix = $"items[{i}]";
                    var ofShape = ofItems[prefix]
                        .Select(fault => fault with { Path = fault.Path[prefix.Length..].TrimStart('.') })
                        .ToList();
                    return Answer(batch, request, item, ofShape);
                }
            );
            return TypedResults.Ok(new BatchAnswer([.. results]));
        }

        private static bool IsOfItem(InputFault fault) =>
            fault.Path.StartsWith("items[", StringComparison.Ordinal) && fault.Path.Contains(']');

        private BatchResult Answer(LinkBatch batch, BatchRequest request, BatchItem? item, List<InputFault> ofShape)
        {
            var faults = new List<InputFault>();
            var prediction = item?.Link is null
                ? null
                : batch.Predict(item.Link, item.Floor ?? request.Floor, request.Budget, faults);
            if (item?.Link is null && ofShape.Count == 0)
            {
                faults.Add(new InputFault("link", "Is required."));
            }

            if (prediction is null || ofShape.Count > 0)
            {
                return new BatchResult(new LossPrediction())
                {
                    Id = item?.Id,
                    Errors = Problem.ByPath(InputFault.Merge(ofShape, faults)),
                };
            }

            Telemetry.Count(prediction);
            return new BatchResult(prediction.Rounded()) { Id = item!.Id };
        }
    }
}
