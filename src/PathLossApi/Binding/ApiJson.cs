using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PathLoss.Serialization;
using PathLossApi.Batches;

namespace PathLossApi.Binding;

/// <summary>The library's JSON conventions, as the service's answers need them.</summary>
internal static class ApiJson
{
    public static readonly JsonSerializerOptions Options = Configure(new JsonSerializerOptions());

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        var shared = PathLossJson.Options;
        options.PropertyNamingPolicy = shared.PropertyNamingPolicy;
        options.DefaultIgnoreCondition = shared.DefaultIgnoreCondition;
        options.Encoder = shared.Encoder;
        options.TypeInfoResolver = shared.TypeInfoResolver!.WithAddedModifier(BatchResult.WriteOnlyErrorsOfFailures);
        foreach (var converter in shared.Converters)
        {
            options.Converters.Add(converter);
        }

        return options;
    }

    /// <summary>The members that a request of this type can set.</summary>
    public static IEnumerable<JsonPropertyInfo> Members(Type type) =>
        PathLossJson
            .Options.GetTypeInfo(type)
            .Properties.Where(member => member.Set is not null || member.AssociatedParameter is not null);

    public static JsonTypeInfoKind KindOf(Type type) =>
        Nullable.GetUnderlyingType(type) is null ? PathLossJson.Options.GetTypeInfo(type).Kind : JsonTypeInfoKind.None;
}
