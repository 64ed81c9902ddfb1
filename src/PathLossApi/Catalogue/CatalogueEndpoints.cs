using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.OpenApi;

namespace PathLossApi.Catalogue;

internal static class CatalogueEndpoints
{
    private const string Tag = "Catalogue";
    private const double DefaultFrequencyMhz = 2400;

    public static void MapCatalogue(this RouteGroupBuilder v1)
    {
        v1.MapGet("/models", (ModelCatalogue catalogue) => catalogue.Models.Select(model => Card.Of(model.Card)))
            .Describe(
                new(
                    "ListModels",
                    Tag,
                    "List the models",
                    "Each card has its equation, source, presets, inputs, validity and an example."
                )
            );
        v1.MapGet("/models/{id}", FindModel)
            .Describe(
                new(
                    "GetModel",
                    Tag,
                    "Get one model's card",
                    "Its `example` is a request that works on `/v1/predictions`."
                )
                {
                    Parameter = ("id", "The model's id.", ["itu-p1238", "floor-attenuation"]),
                }
            );
        v1.MapGet("/materials", ListMaterials)
            .Describe(
                new(
                    "ListMaterials",
                    Tag,
                    "List the wall and floor materials",
                    "Laboratory losses overshoot in real buildings, so each figure says which kind it is."
                )
                {
                    Parameter = (
                        "frequencyMhz",
                        "The frequency in MHz, from 30 to 500000. Default: 2400.",
                        ["2400", "5500"]
                    ),
                }
            );
    }

    private static Card FindModel(string id, ModelCatalogue catalogue) =>
        catalogue.Find(id) is { } model
            ? Card.Of(model.Card)
            : throw new BadHttpRequestException(
                Names.Unknown("model", id, catalogue.Models.Select(known => known.Card.Id)),
                StatusCodes.Status404NotFound
            );

    private static IEnumerable<MaterialCard> ListMaterials(Query<MaterialQuery> query) =>
        MaterialCatalogue.All.Select(material =>
            MaterialCard.Of(material, query.Value.FrequencyMhz ?? DefaultFrequencyMhz)
        );
}

/// <summary>Which figures of the materials to list.</summary>
internal sealed record MaterialQuery
{
    /// <summary>The frequency in MHz. Default: 2400.</summary>
    [FrequencyMhz]
    public double? FrequencyMhz { get; init; }
}
