using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using PathLoss.Formats.Files;
using PathLoss.Validation;
using PathLossApi.Hosting;

namespace PathLossApi.Binding;

/// <summary>What was read of a request, and what was wrong with its shape.</summary>
internal interface IBound<out T>
{
    T Value { get; }

    List<InputFault> Faults { get; }
}

/// <summary>A JSON body, whatever Content-Type it came with.</summary>
internal sealed record JsonBody<T>(T Value, List<InputFault> Faults) : IBound<T>, IEndpointParameterMetadataProvider
    where T : class
{
    public static async ValueTask<JsonBody<T>?> BindAsync(HttpContext context)
    {
        var limits = context.RequestServices.GetRequiredService<Limits>();
        return Parse(await RequestBody.ReadAsync(context, limits), limits);
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new BodyType(typeof(T), IsFile: false));

    public static JsonBody<T> Parse(UserFile body, Limits limits)
    {
        JsonText.RequireSmall(body, limits);
        var faults = new List<InputFault>();
        return new JsonBody<T>(JsonText.Read<T>(body, faults), faults);
    }
}
