namespace PathLossApi.Tests.OpenApi;

public class DocumentTests
{
    private const string Route = "/swagger/v1/swagger.json";

    [Fact]
    public async Task Document_IsCurrent() =>
        Generated.AssertCurrent("openapi/pathloss.json", (await Service.Default.Get(Route)).Text);

    [Fact]
    public async Task EveryOperation_HasExamples_ThatWork()
    {
        var paths = (await Service.Default.Get(Route)).Ok()["paths"]!.AsObject();
        foreach (var (path, methods) in paths)
        {
            var operation = Assert.Single(methods!.AsObject()).Value!;
            var calls = Calls(path, operation).ToList();
            Assert.True(calls.Count > 0 || path == "/v1/models", $"{path} has no example.");
            foreach (var (route, body) in calls)
            {
                foreach (var (kind, _) in operation["responses"]!["200"]!["content"]!.AsObject())
                {
                    var reply = await Service.Default.Send(route, body is null ? null : new StringContent(body), kind);
                    var needsAPlan = path == "/v1/evaluations" && kind == "image/png";
                    Assert.True(
                        reply.Status == (needsAPlan ? HttpStatusCode.BadRequest : HttpStatusCode.OK),
                        $"{route}: {reply.Text}"
                    );
                }
            }
        }
    }

    [Fact]
    public async Task EveryMember_SaysWhatItMeans_AndEveryNumberOfARequestHasItsRange()
    {
        var schemas = (await Service.Default.Get(Route)).Ok()["components"]!["schemas"]!.AsObject();
        var members = schemas
            .SelectMany(
                schema => schema.Value!["properties"]?.AsObject() ?? [],
                (schema, member) => (schema.Key, member.Key, Schema: member.Value!)
            )
            .ToList();
        Assert.DoesNotContain(members, member => string.IsNullOrEmpty(member.Schema.Text("description")));

        var numbers = members.Where(member =>
            member.Item1 is "Link" or "Building" or "Floor" or "Budget" or "Transmitter"
            && member.Schema.Text("type") is "number" or "integer"
        );
        Assert.NotEmpty(numbers);
        Assert.DoesNotContain(numbers, member => member.Schema["minimum"] is null || member.Schema["maximum"] is null);
    }

    private static IEnumerable<(string Route, string? Body)> Calls(string path, JsonNode operation)
    {
        static IEnumerable<string> Examples(JsonNode? owner) =>
            (owner!["examples"]?.AsObject() ?? []).Select(example => example.Value!["value"]!.ToString());

        foreach (var (_, body) in operation["requestBody"]?["content"]?.AsObject() ?? [])
        {
            foreach (var example in Examples(body))
            {
                yield return (path, example);
            }
        }

        foreach (var parameter in operation["parameters"]?.AsArray() ?? [])
        {
            var name = parameter.Text("name");
            foreach (var value in Examples(parameter))
            {
                yield return (
                    parameter.Text("in") == "path" ? path.Replace($"{{{name}}}", value) : $"{path}?{name}={value}",
                    null
                );
            }
        }
    }
}
