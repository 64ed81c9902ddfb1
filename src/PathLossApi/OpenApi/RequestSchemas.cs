using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using PathLossApi.Binding;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.OpenApi;

/// <summary>The parameters and bodies of one route, with their examples.</summary>
internal sealed class RequestSchemas(Contract route, DocumentFilterContext context)
{
    private const string Form = "multipart/form-data";

    // NSwag drops the form from a route that also lists application/json. The service reads either type.
    private const string JsonBesideForm = "text/json";

    private const string WithFile =
        "Send a form with `file` and `options`. Or send the file as the whole body, with the same options in the "
        + "query: `name=value`, a list as `a,b`, and an object as JSON, as `name:value,name:value` or as "
        + "`name.member=value`.";

    public static OpenApiSchema Bytes() => new() { Type = JsonSchemaType.String, Format = "binary" };

    /// <summary>The parameters that the framework found, and the members of the route's query.</summary>
    public List<IOpenApiParameter> Parameters(IEnumerable<IOpenApiParameter> found)
    {
        var members = route.Query is { } query ? Definition(query) : new OpenApiSchema();
        List<IOpenApiParameter> parameters =
        [
            .. found.Where(parameter => parameter.Name != Answers.FormatParameter),
            .. (members.Properties ?? new Dictionary<string, IOpenApiSchema>()).Select(member => new OpenApiParameter
            {
                Name = member.Key,
                In = ParameterLocation.Query,
                Required = members.Required?.Contains(member.Key) == true,
                Description = member.Value.Description,
                Schema = member.Value.AllOf?.FirstOrDefault() ?? member.Value,
            }),
        ];
        if (
            route.Operation.Parameter is var (name, description, values)
            && parameters.Find(known => known.Name == name) is OpenApiParameter described
        )
        {
            described.Description = description;
            described.Examples = Named(values.Select(value => new Example(value, value)), value => value);
        }

        return parameters;
    }

    public OpenApiRequestBody? Body(bool isFileRoute)
    {
        var operation = route.Operation;
        var bodies = new Dictionary<string, OpenApiMediaType>();
        var takesForm = route.FileOptions is not null && (isFileRoute || !operation.AnswersInKind);
        if (takesForm)
        {
            bodies[Form] = new()
            {
                Schema = FormOf(route.FileOptions!),
                Encoding = new Dictionary<string, OpenApiEncoding>
                {
                    ["options"] = new() { ContentType = Answers.Json },
                },
            };
        }

        if (route.Takes is { } request && !(isFileRoute && operation.AnswersInKind))
        {
            bodies[takesForm ? JsonBesideForm : Answers.Json] = new()
            {
                Schema =
                    request == route.FileOptions ? AllOptions([.. OptionSet.GroupsOf(request)]) : Reference(request),
                Examples = Named(operation.Examples, body => JsonNode.Parse(body)),
            };
        }

        if (route.FileOptions is not null)
        {
            bodies[operation.FileType] = new()
            {
                Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                Examples = Named(operation.FileExamples, body => body),
            };
        }

        return bodies.Count == 0
            ? null
            : new()
            {
                Required = true,
                Content = bodies,
                Description = takesForm ? WithFile : null,
            };
    }

    private static Dictionary<string, IOpenApiExample> Named(
        IEnumerable<Example> examples,
        Func<string, JsonNode?> value
    ) =>
        examples.ToDictionary(
            example => example.Name,
            IOpenApiExample (example) => new OpenApiExample { Summary = example.Name, Value = value(example.Body) }
        );

    private OpenApiSchema FormOf(Type options)
    {
        var file = Bytes();
        var isFileOptional = options == route.Takes;
        file.Description = isFileOptional ? "The file, unless the options hold `readings`." : "The file.";
        file.Type |= isFileOptional ? JsonSchemaType.Null : 0;
        return new()
        {
            Type = JsonSchemaType.Object,
            Required = isFileOptional ? null : new HashSet<string> { "file" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["file"] = file,
                ["options"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Null,
                    AllOf = [AllOptions([.. OptionSet.GroupsOf(options)])],
                    Description = "The options, as one JSON object.",
                    Example = new JsonObject(),
                },
            },
        };
    }

    /// <summary>One schema for the members of all the groups, which stand side by side in a request.</summary>
    private IOpenApiSchema AllOptions(Type[] groups)
    {
        if (groups is [var only])
        {
            return Reference(only);
        }

        var name = $"{route.Operation.Id}Options";
        context.SchemaRepository.Schemas[name] = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Description = $"The options of `{route.Path}`.",
            Properties = groups
                .SelectMany(group => Definition(group).Properties!)
                .DistinctBy(member => member.Key)
                .ToDictionary(),
        };
        return new OpenApiSchemaReference(name);
    }

    private IOpenApiSchema Reference(Type type) =>
        context.SchemaGenerator.GenerateSchema(type, context.SchemaRepository);

    private IOpenApiSchema Definition(Type type) =>
        context.SchemaRepository.Schemas[((OpenApiSchemaReference)Reference(type)).Reference.Id!];
}
