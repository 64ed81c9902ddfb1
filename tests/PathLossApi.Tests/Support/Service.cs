using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

namespace PathLossApi.Tests;

/// <summary>The service in memory. Settings are written "Limits:Rows=10", and stand under PathLoss.</summary>
internal sealed class Service(params string[] settings) : WebApplicationFactory<Program>
{
    private static readonly Lazy<HttpClient> Shared = new(() => new Service().CreateClient());

    /// <summary>A client of one service with default settings, which all tests share.</summary>
    public static HttpClient Default => Shared.Value;

    public Action<IServiceCollection>? Register { get; init; }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        builder.UseSetting("Serilog:MinimumLevel:Default", "Fatal");
        foreach (var parts in settings.Select(setting => setting.Split('=', 2)))
        {
            builder.UseSetting($"PathLoss:{parts[0]}", parts[1]);
        }

        builder.ConfigureTestServices(services => Register?.Invoke(services));
    }
}

internal static class Calls
{
    public static StringContent Json(string json) => new(json, Encoding.UTF8, "application/json");

    public static MultipartFormDataContent Form(byte[] file, string options) =>
        new() { { new ByteArrayContent(file), "file", "upload" }, { new StringContent(options), "options" } };

    public static async Task<Reply> Send(this HttpClient client, string route, HttpContent? body, string? accept = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, route);
        request.Content = body;
        if (accept is not null)
        {
            request.Headers.Accept.ParseAdd(accept);
        }

        using var response = await client.SendAsync(request);
        var bytes = await response.Content.ReadAsByteArrayAsync();
        return new Reply(response.StatusCode, response.Content.Headers.ContentType?.MediaType, bytes, response.Headers);
    }

    public static Task<Reply> Get(this HttpClient client, string route) => client.Send(route, null);

    public static Task<Reply> Post(this HttpClient client, string route, string json, string? accept = null) =>
        client.Send(route, Json(json), accept);

    public static Task<Reply> Upload(this HttpClient client, string route, byte[] file, string? accept = null) =>
        client.Send(route, new ByteArrayContent(file), accept);

    public static Task<Reply> Upload(this HttpClient client, string route, string text, string? accept = null) =>
        client.Upload(route, Encoding.UTF8.GetBytes(text), accept);
}

internal sealed record Reply(HttpStatusCode Status, string? MediaType, byte[] Bytes, HttpResponseHeaders Headers)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The JSON of an answer that must be a 200.</summary>
    public JsonNode Ok()
    {
        Assert.True(Status == HttpStatusCode.OK, $"{Status}: {Text}");
        return JsonNode.Parse(Bytes)!;
    }

    /// <summary>The problem document of an answer that must have this status.</summary>
    public JsonNode Problem(HttpStatusCode status = HttpStatusCode.BadRequest)
    {
        Assert.True(Status == status, $"{Status}: {Text}");
        Assert.Equal("application/problem+json", MediaType);
        return JsonNode.Parse(Bytes)!;
    }

    /// <summary>What a 400 says of one member.</summary>
    public string Error(string path)
    {
        var messages = Problem()["errors"]?[path];
        Assert.True(messages is not null, $"No error at '{path}': {Text}");
        return string.Join(' ', messages.AsArray().Select(message => (string?)message));
    }
}
