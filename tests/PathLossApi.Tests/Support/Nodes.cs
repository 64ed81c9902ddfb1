namespace PathLossApi.Tests;

internal static class Nodes
{
    public static double Number(this JsonNode? node, string member) => (double)node![member]!;

    public static string? Text(this JsonNode? node, string member) => (string?)node![member];

    public static JsonArray List(this JsonNode? node, string member) => node![member]!.AsArray();

    public static string?[] Codes(this JsonNode? node) => [.. node.List("warnings").Select(one => one.Text("code"))];

    public static JsonNode Example(string name) => JsonNode.Parse(File.ReadAllText(SampleFiles.InRepository(name)))!;

    public static Task<Reply> Post(this HttpClient client, string route, JsonNode body, string? accept = null) =>
        client.Post(route, body.ToJsonString(), accept);
}
