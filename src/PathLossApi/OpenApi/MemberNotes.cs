using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;
using PathLoss.Coverage;
using PathLoss.Plans;
using PathLossApi.Hosting;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.OpenApi;

/// <summary>What the document must say of a few members, and their C# types cannot.</summary>
internal static class MemberNotes
{
    private const string LayerSchema = "MapLayer";

    // The framework declares these, without descriptions and all as optional.
    private static readonly Dictionary<string, string> ProblemMembers = new()
    {
        ["type"] = "Always `about:blank`: the status says what kind of problem it is.",
        ["title"] = "The name of the status.",
        ["status"] = "The HTTP status.",
        ["detail"] = "What is wrong, in plain words.",
    };

    public static IEnumerable<string> AlsoRequired(Type owner) => owner == typeof(Problem) ? ProblemMembers.Keys : [];

    public static void Apply(Type owner, JsonPropertyInfo member, OpenApiSchema schema, SchemaRepository schemas)
    {
        if (owner == typeof(Problem) && ProblemMembers.TryGetValue(member.Name, out var description))
        {
            schema.Description = description;
            schema.Type &= ~JsonSchemaType.Null;
        }
        else if (owner == typeof(Problem))
        {
            schema.Description ??= "Not used.";
        }
        else if (owner.IsAssignableTo(typeof(Project)) && member.Name == "layers")
        {
            schemas.Schemas[LayerSchema] = Choice(MapLayer.All.Select(layer => layer.Name), "A layer of a map.");
            schema.Items = new OpenApiSchemaReference(LayerSchema);
        }
    }

    public static OpenApiSchema Choice(IEnumerable<string> names, string? description = null) =>
        new()
        {
            Type = JsonSchemaType.String,
            Enum = [.. names.Select(name => (JsonNode)name)],
            Description = description,
        };
}
