using Microsoft.AspNetCore.Mvc;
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
                {
                    Gives = typeof(Card[]),
                }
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
                    Gives = typeof(Card),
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
                    Gives = typeof(MaterialCard[]),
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

    private static IEnumerable<MaterialCard> ListMaterials([FromQuery] string? frequencyMhz, HttpRequest request)
    {
        var options = new OptionSet(typeof(MaterialQuery));
        options.Add(nameof(frequencyMhz), [frequencyMhz ?? ""]);
        foreach (
            var other in request.Query.Keys.Where(name =>
                !name.Equals(nameof(frequencyMhz), StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            options.Add(other, []);
        }

        var band = ((MaterialQuery)options.Build()).Band;
        InputException.ThrowIfAny([.. options.Faults, .. InputFault.FindIn(band)]);
        return MaterialCatalogue.All.Select(material =>
            MaterialCard.Of(material, band.FrequencyMhz ?? DefaultFrequencyMhz)
        );
    }

    private sealed record MaterialQuery(BandOption Band);

    private sealed record BandOption
    {
        [FrequencyMhz]
        public double? FrequencyMhz { get; init; }
    }
}
