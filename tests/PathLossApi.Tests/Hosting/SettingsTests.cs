using Microsoft.Extensions.Configuration;
using PathLossApi.Hosting;

namespace PathLossApi.Tests.Hosting;

public sealed class SettingsTests
{
    public static TheoryData<string> LimitNames =>
        [.. typeof(Limits).GetProperties().Where(limit => limit.CanWrite).Select(limit => limit.Name)];

    [Theory]
    [InlineData("ApiKeys", "")]
    [InlineData("ApiKeys", "alpha,,beta")]
    [InlineData("Jwt", "yes")]
    [InlineData("Jwt:Authority", "issuer")]
    [InlineData("Jwt:Authority", "http://issuer.example")]
    [InlineData("Jwt:Authority", "")]
    [InlineData("Jwt:Audience", "")]
    [InlineData("PathBase", "radio")]
    [InlineData("PathBase", "/radio?x")]
    [InlineData("TrustedProxies", "proxy.example")]
    [InlineData("TrustedProxies", "10")]
    [InlineData("TrustedProxies", "192.0.2.0/33")]
    [InlineData("CorsOrigins", "planner.example")]
    [InlineData("CorsOrigins", "https://planner.example/app")]
    [InlineData("LogFormat", "xml")]
    [InlineData("LogFormat", "7")]
    [InlineData("LogRequests", "sometimes")]
    [InlineData("Limits", "10")]
    [InlineData("Limits:Rows", "")]
    [InlineData("Limits:BodyBytes", "100MB")]
    [InlineData("Limits:BodyBytes", "99999999999")]
    [InlineData("Limits:RequestSeconds", "NaN")]
    public void Read_BadValue_NamesTheSetting(string name, string value) =>
        Assert.Contains($"PathLoss:{name}", Refusal(name, value));

    [Theory]
    [MemberData(nameof(LimitNames))]
    public void Read_NegativeLimit_NamesTheSetting(string name) =>
        Assert.Contains($"PathLoss:Limits:{name}:", Refusal($"Limits:{name}", "-1"));

    [Theory]
    [InlineData("ApiKey", "ApiKeys")]
    [InlineData("Limits:Cell", "Cells")]
    [InlineData("Jwt:Autority", "Authority")]
    public void Read_MisspeltName_NamesTheNearestAndNotTheValue(string name, string nearest)
    {
        var message = Refusal(name, "a-secret");

        Assert.Contains($"PathLoss:{name}", message);
        Assert.Contains(nearest, message);
        Assert.DoesNotContain("a-secret", message);
    }

    [Fact]
    public void Read_EmptyListOfProxiesOrOrigins_MeansNone()
    {
        Assert.Empty(Read("TrustedProxies", "").TrustedProxies);
        Assert.Empty(Read("CorsOrigins", "").CorsOrigins);
    }

    [Theory]
    [InlineData("PathLoss__Limits__Rows=0", "PathLoss:Limits:Rows")]
    [InlineData("ASPNETCORE_URLS=5080", "urls")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT=no address", "OTEL_EXPORTER_OTLP_ENDPOINT")]
    [InlineData("Serilog__MinimumLevel__Default=Loud", "Serilog")]
    public async Task Start_WithABadSetting_StopsWithOneLineThatNamesIt(string variable, string name)
    {
        using var service = new ServiceProcess(variable);

        var line = Assert.Single((await service.Refusal()).Trim().Split('\n'));

        Assert.Contains(name, line);
    }

    private static string Refusal(string name, string value) =>
        Assert.Throws<SettingsException>(() => Read(name, value)).Message;

    private static Settings Read(string name, string value) =>
        Settings.Read(new ConfigurationBuilder().AddInMemoryCollection([new($"PathLoss:{name}", value)]).Build());
}
