using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace PathLossApi.Tests.Hosting;

/// <summary>A server on loopback that stands in for an identity provider or a collector.</summary>
internal static class MockServer
{
    public static async Task<WebApplication> Start(
        RequestDelegate answer,
        HttpProtocols protocols = HttpProtocols.Http1
    )
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0, port => port.Protocols = protocols));
        var server = builder.Build();
        server.Run(answer);
        await server.StartAsync();
        return server;
    }
}
