namespace PathLossApi.Tests.Hosting;

/// <summary>Small requests that work, for tests of what stands round the endpoints.</summary>
internal static class Requests
{
    public const string Link = """{ "frequencyMhz": 2400, "distanceM": 10 }""";
    public const string Transmitter = """{ "x": 2, "y": 5, "frequencyMhz": 2400, "powerDbm": 20 }""";

    public static Task<Reply> Predict(this HttpClient client, string model = "free-space") =>
        client.Post("v1/predictions", $$"""{ "model": "{{model}}", "link": {{Link}} }""");

    public static Task<Reply> PredictBatch(this HttpClient client, string model = "free-space", int items = 1) =>
        client.Post(
            "v1/predictions/batch",
            $$"""{ "model": "{{model}}", "items": {{List(items, $$"""{ "link": {{Link}} }""")}} }"""
        );

    /// <summary>A map of 10 m by 10 m.</summary>
    public static Task<Reply> Map(
        this HttpClient client,
        double resolutionM = 1,
        int transmitters = 1,
        int walls = 1,
        string method = "direct"
    ) =>
        client.Post(
            "v1/coverage",
            $$"""
            { "plan": {{Plan(walls)}}, "transmitters": {{List(transmitters, Transmitter)}}, "method": "{{method}}",
              "bounds": { "minX": 0, "minY": 0, "maxX": 10, "maxY": 10 }, "layers": [],
              "resolutionM": {{resolutionM.ToString(CultureInfo.InvariantCulture)}} }
            """
        );

    public static string Plan(int walls)
    {
        var lines = Enumerable
            .Range(3, walls)
            .Select(x => $$"""{ "from": [{{x}}, 0], "to": [{{x}}, 10], "material": "brick" }""");
        return $$"""{ "floors": [{ "level": 0, "walls": [{{string.Join(',', lines)}}] }] }""";
    }

    public static string List(int count, string item) => $"[{string.Join(',', Enumerable.Repeat(item, count))}]";

    public static string Survey(int rows) =>
        "distance_m,frequency_mhz,path_loss_db\n"
        + string.Concat(Enumerable.Range(1, rows).Select(row => $"{row},2400,{50 + row + (row % 3)}\n"));

    public static HttpClient With(this HttpClient client, string header, string value)
    {
        client.DefaultRequestHeaders.Add(header, value);
        return client;
    }

    public static string Detail(this Reply reply, HttpStatusCode status) => (string)reply.Problem(status)["detail"]!;
}
