using PathLoss.Text;

namespace PathLossApi.Hosting;

/// <summary>Where the service listens: on loopback, unless one of ASP.NET's own settings says otherwise.</summary>
internal static class Addresses
{
    private const string DefaultUrl = "http://localhost:5080";

    private static readonly string[] Keys = ["urls", "http_ports", "https_ports"];

    public static void AddAddresses(this WebApplicationBuilder builder)
    {
        var configuration = builder.Configuration;
        if (
            Keys.All(key => string.IsNullOrEmpty(configuration[key]))
            && !configuration.GetSection("Kestrel:Endpoints").Exists()
        )
        {
            builder.WebHost.UseUrls(DefaultUrl);
        }

        // Kestrel would stop with a stack trace that does not name the setting.
        var urls = configuration["urls"]?.Split(';', StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (Array.Find(urls, url => !IsAddress(url.Trim())) is { } bad)
        {
            throw new SettingsException($"urls: {Names.Quote(bad)} is not an address such as {DefaultUrl}.");
        }
    }

    private static bool IsAddress(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return address.Scheme.ToUpperInvariant() is "HTTP" or "HTTPS"
                && address is { PathBase: "", Port: >= 0 and <= ushort.MaxValue };
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
