using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;

namespace PathLossApi.BrowserTests;

/// <summary>The service on a free loopback port, with one setting under PathLoss if any is given.</summary>
internal sealed class Site(string? setting = null, string? value = null) : WebApplicationFactory<Program>
{
    public Uri Start()
    {
        UseKestrel(0);
        using var client = CreateClient();
        return client.BaseAddress!;
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        builder.UseSetting("Serilog:MinimumLevel:Default", "Fatal");
        if (setting is not null)
        {
            builder.UseSetting($"PathLoss:{setting}", value);
        }
    }
}
