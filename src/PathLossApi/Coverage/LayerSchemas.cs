using Microsoft.OpenApi;
using PathLoss.Coverage;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.Coverage;

/// <summary>Lists each of the library's layers as a member of the answer.</summary>
internal sealed class LayerSchemas : ISchemaFilter
{
    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        if (context.Type != typeof(CoverageAnswer) || schema is not OpenApiSchema { Properties: { } members })
        {
            return;
        }

        foreach (var layer in MapLayer.All)
        {
            members[layer.Name] = new OpenApiSchema
            {
                Type = JsonSchemaType.Array | JsonSchemaType.Null,
                Items = new OpenApiSchema { Type = JsonSchemaType.Number | JsonSchemaType.Null, Format = "float" },
                Description = layer.Description,
            };
        }
    }
}
