using PathLoss.Formats.Files;
using PathLoss.Plans;
using PathLoss.Serialization;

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
        var document = (await Service.Default.Get(Route)).Ok();
        foreach (var (path, methods) in document["paths"]!.AsObject())
        {
            var operation = Assert.Single(methods!.AsObject()).Value!;
            var calls = Calls(path, operation).ToList();
            if (calls.Count == 0)
            {
                Assert.True(operation["requestBody"] is null, $"{path} has no example.");
                calls.Add((path, null));
            }

            var formats = Formats(operation, document["components"]!["schemas"]!);

            // A map of errors needs a plan, which a table sent alone does not have.
            calls.RemoveAll(call => path == "/v1/evaluations/file" && !call.Body!.StartsWith('{'));
            foreach (var (index, (route, body)) in calls.Index())
            {
                // The other forms are asked for on the file route, and of the first example only.
                foreach (var format in formats[0] == "json" || index > 0 ? formats[..1] : formats)
                {
                    var url = format is null ? route : $"{route}?format={format}";
                    var reply = await Service.Default.Send(url, body is null ? null : new StringContent(body));
                    Assert.True(reply.Status == HttpStatusCode.OK, $"{url}: {reply.Text}");
                    Assert.True(operation["responses"]!["200"]!["content"]![reply.MediaType!] is not null, url);
                }
            }
        }
    }

    [Fact]
    public async Task EveryOptionalMemberOfARequest_IsNullableOrHasItsDefault()
    {
        var schemas = (await Service.Default.Get(Route)).Ok()["components"]!["schemas"]!.AsObject();

        var unclear = schemas.SelectMany(schema =>
            (schema.Value!["properties"]?.AsObject() ?? [])
                .Where(member => schema.Value!["required"]?.AsArray().Any(name => (string?)name == member.Key) != true)
                .Where(member => member.Value!["nullable"] is null && member.Value["default"] is null)
                .Where(member => member.Value.Text("type") is "number" or "integer" or "boolean" or "string")
                .Select(member => $"{schema.Key}.{member.Key}")
        );

        Assert.Empty(unclear);
        Assert.Equal(1, schemas["WallCrossing"]!["properties"]!["count"].Number("default"));
        Assert.Equal(20, schemas["Transmitter"]!["properties"]!["powerDbm"].Number("default"));
        Assert.Null(schemas["PredictionRequest"]!["properties"]!["link"]!["nullable"]);
        Assert.Contains("pathLossDb", schemas["LossPrediction"].List("required").Select(name => (string?)name));
    }

    [Fact]
    public void EveryMemberOfAPlanRoute_IsAcceptedByAProject()
    {
        var types = typeof(Project)
            .Assembly.GetTypes()
            .Concat(typeof(UserFile).Assembly.GetTypes())
            .Concat(typeof(Program).Assembly.GetTypes());
        string[] NamesOf(Type type) =>
            [.. PathLossJson.Options.GetTypeInfo(type).Properties.Select(member => member.Name)];

        var names = types.Where(type => type.IsSubclassOf(typeof(Project))).SelectMany(NamesOf).ToList();

        Assert.Contains("resolutionM", names);
        Assert.Empty(names.Except(NamesOf(typeof(Project))));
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
            && member.Item2 != "channel"
        );
        Assert.NotEmpty(numbers);
        Assert.DoesNotContain(numbers, member => member.Schema["minimum"] is null || member.Schema["maximum"] is null);
    }

    private static string?[] Formats(JsonNode operation, JsonNode schemas) =>
        operation["parameters"]?.AsArray().FirstOrDefault(parameter => parameter.Text("name") == "format") is { } format
            ? [.. schemas[format["schema"].Text("$ref")!.Split('/')[^1]].List("enum").Select(name => (string?)name)]
            : [null];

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
