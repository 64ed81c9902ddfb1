using Microsoft.OpenApi;
using PathLoss.Antennas;
using PathLoss.Descriptors;
using PathLoss.Formats.Files;
using PathLossApi.Binding;
using PathLossApi.Coverage;
using PathLossApi.Hosting;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.OpenApi;

/// <summary>The OpenAPI document, and Swagger UI in every environment.</summary>
internal static class ApiDocument
{
    private const string Summary =
        "Predicts radio path loss within, into and through buildings, with confidence bands. "
        + "Open an operation, choose an example and press Execute. Members carry their unit in their name, and errors "
        + "are RFC 9457 problems with every fault by JSON path. "
        + "The [web page](../) shows the same answers as pictures.";

    public static void AddApiDocument(this IServiceCollection services)
    {
        services.AddEndpointsApiExplorer();
        services.AddSingleton<ISerializerDataContractResolver>(new JsonSerializerDataContractResolver(ApiJson.Options));
        services.AddSwaggerGen(swagger =>
        {
            swagger.SwaggerDoc(
                "v1",
                new OpenApiInfo
                {
                    Title = "PathLossApi",
                    Version = "v1",
                    Description = Summary,
                }
            );
            foreach (var type in (Type[])[typeof(Link), typeof(UserFile), typeof(Problem)])
            {
                swagger.IncludeXmlComments(type.Assembly);
            }

            swagger.SupportNonNullableReferenceTypes();
            swagger.UseAllOfToExtendReferenceSchemas();
            swagger.MapType<AntennaPattern>(() => new OpenApiSchema { Type = JsonSchemaType.String });
            swagger.SchemaFilter<MemberSchemas>();
            swagger.SchemaFilter<LayerSchemas>();
            swagger.DocumentFilter<OperationSchemas>();
            swagger.AddSecurityDefinition(
                "ApiKey",
                new OpenApiSecurityScheme
                {
                    Type = SecuritySchemeType.ApiKey,
                    In = ParameterLocation.Header,
                    Name = Access.KeyHeader,
                    Description = "Needed only where the operator has set keys.",
                }
            );
            swagger.AddSecurityDefinition(
                "Bearer",
                new OpenApiSecurityScheme
                {
                    Type = SecuritySchemeType.Http,
                    Scheme = "bearer",
                    BearerFormat = "JWT",
                    Description = "Needed only where the operator has set an issuer.",
                }
            );
            swagger.AddSecurityRequirement(document =>
                new() { [new OpenApiSecuritySchemeReference("ApiKey", document)] = [] }
            );
            swagger.AddSecurityRequirement(document =>
                new() { [new OpenApiSecuritySchemeReference("Bearer", document)] = [] }
            );
        });
    }

    public static void UseApiDocument(this IApplicationBuilder app)
    {
        app.UseSwagger(swagger =>
            swagger.PreSerializeFilters.Add(
                (document, request) =>
                    document.Servers = request.PathBase.HasValue
                        ? [new OpenApiServer { Url = request.PathBase.ToUriComponent() }]
                        : []
            )
        );
        app.UseSwaggerUI(ui =>
        {
            ui.SwaggerEndpoint("v1/swagger.json", "PathLossApi");
            ui.DocumentTitle = "PathLossApi";
            ui.EnableTryItOutByDefault();
            ui.DisplayRequestDuration();
        });
    }
}
