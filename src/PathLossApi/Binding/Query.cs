using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using PathLoss.Validation;

namespace PathLossApi.Binding;

/// <summary>The record whose members are an endpoint's query parameters.</summary>
internal sealed record QueryType(Type Type);

/// <summary>A query, read as the members of a record and checked by their marks. Other names are refused.</summary>
internal sealed record Query<T>(T Value) : IEndpointParameterMetadataProvider
    where T : class
{
    public static ValueTask<Query<T>?> BindAsync(HttpContext context)
    {
        var options = new OptionSet(typeof(Query<T>));
        foreach (var (name, values) in context.Request.Query)
        {
            options.Add(name, [.. values.OfType<string>()]);
        }

        var query = (Query<T>)options.Build();
        InputException.ThrowIfAny(InputFault.Merge(options.Faults, InputFault.FindIn(query.Value)));
        return new(query);
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new QueryType(typeof(T)));
}
