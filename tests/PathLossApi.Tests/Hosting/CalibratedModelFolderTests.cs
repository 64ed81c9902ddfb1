using Microsoft.Extensions.DependencyInjection;
using PathLossApi.Hosting;

namespace PathLossApi.Tests.Hosting;

public sealed class CalibratedModelFolderTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public async Task Folder_OfModelsAndWholeAnswers_JoinsTheCatalogue()
    {
        var answer = await Calibrate();
        Save("north-wing.json", answer["model"]!.ToJsonString());
        Save("anything.json", (await Calibrate("?id=south-wing")).ToJsonString());
        Save("notes.txt", "Not a model.");
        await using var service = new Service($"ModelsPath={folder}");
        var client = service.CreateClient();

        var ids = (await client.Get("/v1/models")).Ok().AsArray().Select(card => (string?)card!["id"]).ToList();
        var byId = (await client.Predict("north-wing")).Ok();
        var byDocument = await client.Post(
            "/v1/predictions",
            $$"""{ "customModel": {{answer["model"]}}, "link": {{Requests.Link}} }"""
        );

        Assert.Contains("north-wing", ids);
        Assert.Contains("south-wing", ids);
        Assert.Equal((double)byDocument.Ok()["pathLossDb"]!, (double)byId["pathLossDb"]!);
    }

    [Fact]
    public async Task Folder_LaidOutAsAConfigMap_GivesEachModelOnce()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs privileges.");
        Directory.CreateDirectory(Path.Combine(folder, "..data"));
        Save("..data/north-wing.json", (await Calibrate()).ToJsonString());
        File.CreateSymbolicLink(Path.Combine(folder, "north-wing.json"), "..data/north-wing.json");

        Assert.Single(Load(folder));
    }

    [Theory]
    [InlineData("", "JSON")]
    [InlineData("{ \"terms\": ", "JSON")]
    [InlineData("null", "object")]
    [InlineData("[]", "object")]
    [InlineData("{}", "terms")]
    public void File_NotAModel_IsNamedWithTheCause(string text, string cause)
    {
        Save("north-wing.json", text);

        AssertRefused("north-wing.json", cause);
    }

    [Theory]
    [InlineData("formatVersion", "99", "formatVersion")]
    [InlineData("covariance", "[1]", "covariance")]
    [InlineData("trems", "[]", "terms")]
    [InlineData("id", "\"free-space\"", "Another model is called 'free-space'")]
    public async Task File_WithAFault_IsNamedWithTheCause(string member, string value, string cause)
    {
        var model = (await Calibrate())["model"]!;
        model[member] = JsonNode.Parse(value);
        Save("north-wing.json", model.ToJsonString());

        AssertRefused("north-wing.json", cause);
    }

    [Fact]
    public void Folder_Missing_IsNamed()
    {
        var missing = Path.Combine(folder, "missing");

        Assert.Contains(missing, Assert.Throws<SettingsException>(() => Load(missing)).Message);
    }

    [Fact]
    public async Task Start_WithABrokenFile_Stops()
    {
        Save("north-wing.json", "{}");
        using var service = new ServiceProcess($"PathLoss__ModelsPath={folder}");

        Assert.Contains("north-wing.json", await service.Refusal());
    }

    private static async Task<JsonNode> Calibrate(string query = "") =>
        (await Service.Default.Upload($"/v1/calibrations{query}", Requests.Survey(20))).Ok();

    private static ServiceCollection Load(string path)
    {
        var services = new ServiceCollection();
        services.AddCalibratedModels(new Settings { ModelsPath = path });
        return services;
    }

    private void Save(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);

    private void AssertRefused(string name, string cause)
    {
        var message = Assert.Throws<SettingsException>(() => Load(folder)).Message;

        Assert.Contains(name, message);
        Assert.Contains(cause, message);
    }
}
