#:package Newtonsoft.Json@13.0.4
#:property PublishAot=false
#:property Nullable=disable

// Makes each call of calls.json through the generated client, and saves the answers. The client's source is appended.
using System.Text;
using MyNamespace;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

using var http = new HttpClient();
var client = new Client(args[0], http);
foreach (var (index, call) in JArray.Parse(File.ReadAllText("calls.json")).Index())
{
    var method = typeof(Client)
        .GetMethods()
        .Where(method => method.Name == $"{call["operationId"]}Async")
        .MinBy(method => method.GetParameters().Length);
    var arguments = method
        .GetParameters()
        .Select(parameter =>
            parameter.ParameterType == typeof(FileParameter)
                ? new FileParameter(new MemoryStream(Encoding.UTF8.GetBytes((string)call["file"])))
                : call["arguments"][parameter.Name]?.ToObject(parameter.ParameterType)
        );
    object answer = await (dynamic)method.Invoke(client, [.. arguments]);
    using var saved = File.Create($"{index}.csharp");
    if (answer is FileResponse file)
    {
        file.Stream.CopyTo(saved);
    }
    else
    {
        saved.Write(Encoding.UTF8.GetBytes(JsonConvert.SerializeObject(answer)));
    }
}

// A refusal is typed too.
try
{
    await client.PredictAsync(
        new()
        {
            Link = new() { FrequencyMhz = 2400, DistanceM = -1 },
        }
    );
    return 1;
}
catch (ApiException<Problem> refusal) when (refusal.Result.Errors.ContainsKey("link.distanceM"))
{
    return 0;
}
