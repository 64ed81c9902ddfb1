using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.OpenApi;

/// <summary>Writes each <see cref="Operation"/>'s bodies, options, examples and answers into the document.</summary>
internal sealed class OperationDetails : IOperationFilter
{
    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        if (
            context.ApiDescription.ActionDescriptor.EndpointMetadata.OfType<Operation>().FirstOrDefault()
            is not { } details
        )
        {
            return;
        }

        IOpenApiSchema SchemaOf(Type type) => context.SchemaGenerator.GenerateSchema(type, context.SchemaRepository);
        var bodies = new Dictionary<string, OpenApiMediaType>();
        if (details.Takes is { } request)
        {
            bodies[Answers.Json] = new()
            {
                Schema = SchemaOf(request),
                Examples = Named(details.Examples, body => JsonNode.Parse(body)),
            };
        }

        if (details.FileOptions is { } options)
        {
            bodies[details.FileType] = new()
            {
                Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                Examples = Named(details.FileExamples, body => body),
            };
            bodies["multipart/form-data"] = new() { Schema = Form(options) };
            operation.Parameters =
            [
                .. OptionSet.GroupsOf(options).SelectMany(group => QueryOptions(group, SchemaOf(group), context)),
            ];
        }

        if (
            details.Parameter is var (name, description, values)
            && operation.Parameters?.FirstOrDefault(known => known.Name == name) is OpenApiParameter parameter
        )
        {
            parameter.Description = description;
            parameter.Examples = Named([.. values.Select(value => new Example(value, value))], value => value);
        }

        operation.RequestBody = bodies.Count == 0 ? null : new OpenApiRequestBody { Required = true, Content = bodies };
        var answers = details.AlsoGives.ToDictionary(kind => kind, _ => new OpenApiMediaType());
        operation.Responses = new()
        {
            ["200"] = new OpenApiResponse
            {
                Description = "The answer.",
                Content = answers
                    .Prepend(
                        new(Answers.Json, new OpenApiMediaType { Schema = SchemaOf(details.Gives ?? typeof(object)) })
                    )
                    .ToDictionary(),
            },
            ["default"] = new OpenApiResponse
            {
                Description =
                    "400: bad input, with every fault. 401: no valid key or token. 404: no such model. 413: too large. "
                    + "422: strict, and outside the model's validity. 429 or 503: busy; see Retry-After.",
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    [Problem.ContentType] = new() { Schema = SchemaOf(typeof(Problem)) },
                },
            },
        };
    }

    private static Dictionary<string, IOpenApiExample> Named(
        IReadOnlyList<Example> examples,
        Func<string, JsonNode?> value
    ) =>
        examples.ToDictionary(
            example => example.Name,
            IOpenApiExample (example) => new OpenApiExample { Summary = example.Name, Value = value(example.Body) }
        );

    private static OpenApiSchema Form(Type options) =>
        new()
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "file" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["file"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.String,
                    Format = "binary",
                    Description = "The file.",
                },
                ["options"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.String,
                    Default = "{}",
                    Description =
                        $"One JSON object, with any members of the schemas "
                        + $"{string.Join(", ", OptionSet.GroupsOf(options).Select(group => group.Name))}.",
                },
            },
        };

    /// <summary>Each option that fits in a query; a list or map is written there as text.</summary>
    private static IEnumerable<IOpenApiParameter> QueryOptions(
        Type group,
        IOpenApiSchema reference,
        OperationFilterContext context
    )
    {
        var schema = context.SchemaRepository.Schemas[((OpenApiSchemaReference)reference).Reference.Id!];
        foreach (var member in ApiJson.Members(group).Where(member => member.Name is not ("plan" or "customModel")))
        {
            var own = schema.Properties![member.Name];
            var isText =
                Nullable.GetUnderlyingType(member.PropertyType) is null
                && ApiJson.Options.GetTypeInfo(member.PropertyType).Kind != JsonTypeInfoKind.None;
            var isList = ApiJson.Options.GetTypeInfo(member.PropertyType).Kind == JsonTypeInfoKind.Enumerable;
            yield return new OpenApiParameter
            {
                Name = member.Name,
                In = ParameterLocation.Query,
                Description =
                    own.Description
                    + (
                        !isText ? ""
                        : isList ? " Written as `a,b`."
                        : " Written as JSON, or as `name:value,name:value`."
                    ),
                Schema = isText
                    ? new OpenApiSchema { Type = JsonSchemaType.String }
                    : own.AllOf?.FirstOrDefault() ?? own,
            };
        }
    }
}
