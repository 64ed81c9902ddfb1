namespace PathLossApi.Tests.Catalogue;

public class CatalogueTests
{
    [Fact]
    public async Task EveryCardsExample_Works()
    {
        foreach (var card in (await Service.Default.Get("/v1/models")).Ok().AsArray())
        {
            var answer = (await Service.Default.Post("/v1/predictions", card!["example"]!)).Ok();
            Assert.Equal(card.Text("id"), answer.Text("model"));
        }
    }

    [Fact]
    public async Task UnknownModel_IsA404_ThatNamesTheNearest()
    {
        var problem = (await Service.Default.Get("/v1/models/itu-p1283")).Problem(HttpStatusCode.NotFound);
        Assert.Contains("'itu-p1238'", problem.Text("detail"));
    }

    [Fact]
    public async Task Materials_GiveTheLossAtAFrequency()
    {
        var materials = (await Service.Default.Get("/v1/materials?frequencyMhz=5000")).Ok().AsArray();
        var brick = materials.Single(material => material.Text("id") == "brick");
        Assert.Equal((15.4, "laboratory"), (brick.Number("lossDb"), brick.Text("kind")));
        Assert.Contains("GHz", (await Service.Default.Get("/v1/materials?frequencyMhz=5")).Error("frequencyMhz"));
    }

    [Fact]
    public void ModelReference_IsCurrent() => Generated.AssertCurrent("docs/models.md", ModelReference.Write());
}
