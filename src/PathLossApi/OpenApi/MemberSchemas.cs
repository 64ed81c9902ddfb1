using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;
using PathLossApi.Binding;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PathLossApi.OpenApi;

/// <summary>Marks an answer in which any member may be absent.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class MembersMayBeAbsentAttribute : Attribute;

/// <summary>
/// Says of each member whether it is required or nullable, and what its default is. A generated client sends every
/// member that is not nullable, and would send 0 for one whose default it does not know.
/// </summary>
internal sealed class MemberSchemas(EndpointDataSource routes) : ISchemaFilter
{
    private readonly Lazy<HashSet<Type>> requestTypes = new(() => Contract.RequestTypes(routes));

    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        if (schema is not OpenApiSchema { Properties.Count: > 0 } owner)
        {
            return;
        }

        // Later versions may add members to answers, which a generated client must not refuse.
        owner.AdditionalPropertiesAllowed = true;
        owner.AdditionalProperties = null;

        var type = ApiJson.Options.GetTypeInfo(context.Type);
        var isRequest = requestTypes.Value.Contains(context.Type);
        var blank = isRequest ? type.CreateObject?.Invoke() : null;
        var mayBeAbsent = context.Type.IsDefined(typeof(MembersMayBeAbsentAttribute), inherit: false);
        owner.Required = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var member in type.Properties)
        {
            if (!owner.Properties.TryGetValue(member.Name, out var found) || found is not OpenApiSchema own)
            {
                continue;
            }

            var isNullable = member.IsGetNullable || mayBeAbsent;
            own.Type = isNullable ? (own.Type ?? 0) | JsonSchemaType.Null : WithoutNull(own.Type);
            if (isRequest ? MustBeSent(member) : !mayBeAbsent && IsAlwaysWritten(member))
            {
                owner.Required.Add(member.Name);
            }
            else if (isRequest && !isNullable)
            {
                own.Default = DefaultOf(member, blank);
            }

            MemberNotes.Apply(context.Type, member, own, context.SchemaRepository);
        }

        owner.Required.UnionWith(MemberNotes.AlsoRequired(context.Type));
    }

    private static JsonSchemaType? WithoutNull(JsonSchemaType? type) =>
        (type & ~JsonSchemaType.Null) is var left && left != 0 ? left : null;

    private static bool MustBeSent(JsonPropertyInfo member) =>
        member.IsRequired
        || member
            is { IsGetNullable: false, AssociatedParameter: { HasDefaultValue: false, IsMemberInitializer: false } };

    private static bool IsAlwaysWritten(JsonPropertyInfo member) =>
        member.AttributeProvider?.GetCustomAttributes(inherit: true).OfType<JsonIgnoreAttribute>().FirstOrDefault()
            is { } rule
            ? rule.Condition == JsonIgnoreCondition.Never
            : !member.IsGetNullable;

    private static JsonNode? DefaultOf(JsonPropertyInfo member, object? blank)
    {
        var value = blank is null ? member.AssociatedParameter?.DefaultValue : member.Get?.Invoke(blank);
        return ApiJson.KindOf(member.PropertyType) == JsonTypeInfoKind.None && value is not null
            ? JsonSerializer.SerializeToNode(value, member.PropertyType, ApiJson.Options)
            : null;
    }
}
