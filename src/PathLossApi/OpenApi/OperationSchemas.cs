using Microsoft.OpenApi;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.OpenApi;

/// <summary>Writes each route's parameters, body and answers into the document, and adds its file route.</summary>
internal sealed class OperationSchemas(EndpointDataSource routes) : IDocumentFilter
{
    private const string Errors =
        "400: bad input, with every fault. 401: no valid key or token. 404: no such model. 413 or 414: too large. "
        + "422: strict, and outside the model's validity. 429 or 503: busy; see Retry-After.";

    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context)
    {
        foreach (var route in Contract.All(routes))
        {
            var requests = new RequestSchemas(route, context);
            var operation = swaggerDoc.Paths[route.Path].Operations![route.Method];
            var files = route.Operation.AlsoGives;
            string[] kinds = route.Gives is null ? [.. files] : [Answers.Json, .. files];
            operation.Parameters =
            [
                .. requests.Parameters(operation.Parameters ?? []),
                .. Format(route, kinds, $"{operation.OperationId}Format", context),
            ];
            operation.RequestBody = requests.Body(isFileRoute: false);
            operation.Responses = Responses(route, kinds, context);
            if (route.HasFileRoute)
            {
                var forFile = new OpenApiOperation
                {
                    OperationId = $"{operation.OperationId}AsFile",
                    Tags = operation.Tags,
                    Summary = $"{operation.Summary}, as a file",
                    Description = $"The same as `{route.Path}` with a `format`. Generated clients get the bytes here.",
                    Parameters =
                    [
                        .. requests.Parameters([]),
                        .. Format(route, files, $"{operation.OperationId}FileFormat", context),
                    ],
                    RequestBody = requests.Body(isFileRoute: true),
                    Responses = Responses(route, files, context),
                };
                swaggerDoc.Paths[route.Path + FileRoutes.Suffix] = new OpenApiPathItem
                {
                    Operations = new() { [route.Method] = forFile },
                };
            }
        }
    }

    private static IOpenApiParameter[] Format(
        Contract route,
        IReadOnlyList<string> kinds,
        string schemaName,
        DocumentFilterContext context
    )
    {
        var names = route.Operation.Formats ?? [.. kinds.Select(Answers.FormatOf)];
        if (names.Count < 2 || route.Operation.AnswersInKind)
        {
            return [];
        }

        context.SchemaRepository.Schemas[schemaName] = MemberNotes.Choice(names, "A form of the answer.");
        var isRequired = route.Gives is null;
        var format = new OpenApiParameter
        {
            Name = Answers.FormatParameter,
            In = ParameterLocation.Query,
            Required = isRequired,
            Description = isRequired
                ? "The kind of file."
                : $"The form of the answer. Default: {(names[0] == "json" ? "by Accept, else " : "")}`{names[0]}`.",
            Schema = new OpenApiSchemaReference(schemaName),
        };
        return [format];
    }

    private static OpenApiResponses Responses(
        Contract route,
        IReadOnlyList<string> kinds,
        DocumentFilterContext context
    )
    {
        OpenApiMediaType Json(Type type) =>
            new() { Schema = context.SchemaGenerator.GenerateSchema(type, context.SchemaRepository) };

        var content = kinds
            .Distinct()
            .ToDictionary(
                kind => kind,
                kind =>
                    kind == Answers.Json && route.Gives is { } answer
                        ? Json(answer)
                        : new() { Schema = RequestSchemas.Bytes() }
            );
        return new()
        {
            ["200"] = new OpenApiResponse { Description = "The answer.", Content = content },
            ["default"] = new OpenApiResponse
            {
                Description = Errors,
                Content = new Dictionary<string, OpenApiMediaType> { [Problem.ContentType] = Json(typeof(Problem)) },
            },
        };
    }
}
