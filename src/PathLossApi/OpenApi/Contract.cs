using Microsoft.AspNetCore.Http.Metadata;
using PathLossApi.Binding;

namespace PathLossApi.OpenApi;

/// <summary>What a route takes and gives, read from its handler's signature and its <see cref="Operation"/>.</summary>
internal sealed class Contract(RouteEndpoint endpoint, Operation operation)
{
    private readonly BodyType? body = endpoint.Metadata.GetMetadata<BodyType>();

    public Operation Operation => operation;

    public string Path => endpoint.RoutePattern.RawText!;

    public HttpMethod Method => new(endpoint.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods[0]);

    /// <summary>The type of its JSON body.</summary>
    public Type? Takes => operation.Takes ?? (body is { IsFile: false } ? body.Type : null);

    /// <summary>The record of option groups that goes with its file.</summary>
    public Type? FileOptions => body is { IsFile: true } ? body.Type : null;

    /// <summary>The record whose members are its query parameters.</summary>
    public Type? Query => endpoint.Metadata.GetMetadata<QueryType>()?.Type;

    /// <summary>The type of its JSON answer; null where it gives only files.</summary>
    public Type? Gives =>
        endpoint
            .Metadata.GetOrderedMetadata<IProducesResponseTypeMetadata>()
            .Select(answer => answer.Type)
            .FirstOrDefault(type => type is not null && type != typeof(void) && type != typeof(string));

    public bool HasFileRoute => Gives is not null && operation.AlsoGives.Count > 0;

    public static IEnumerable<Contract> All(EndpointDataSource routes) =>
        routes
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(
                endpoint => endpoint.Metadata.GetOrderedMetadata<Operation>(),
                (endpoint, operation) => new Contract(endpoint, operation)
            );

    /// <summary>Every type that a caller can send, at any depth.</summary>
    public static HashSet<Type> RequestTypes(EndpointDataSource routes)
    {
        var found = new HashSet<Type>();
        foreach (var route in All(routes))
        {
            Add(route.Takes);
            Add(route.Query);
            foreach (var group in route.FileOptions is { } options ? OptionSet.GroupsOf(options) : [])
            {
                Add(group);
            }
        }

        return found;

        void Add(Type? type)
        {
            if (type is null || !found.Add(type))
            {
                return;
            }

            Add(ApiJson.Options.GetTypeInfo(type).ElementType);
            foreach (var member in ApiJson.Members(type))
            {
                Add(member.PropertyType);
            }
        }
    }
}
