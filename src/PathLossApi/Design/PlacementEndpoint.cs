using PathLoss;
using PathLoss.Design;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Design;

internal static class PlacementEndpoint
{
    private static readonly Operation Description = new(
        "PlaceAccessPoints",
        "Design",
        "Add the fewest access points that meet the requirement",
        "With `count`, makes the best use of so many. It meets the criteria of level and noise, and leaves "
            + "interference to `/v1/channels`. The answer is a project, which any plan route takes as it is."
    )
    {
        Examples =
        [
            DesignExamples.Of(
                "A second access point everywhere",
                """ "requirement": { "secondaryDbm": -70 }, "radio": { "frequencyMhz": 2437 } """
            ),
        ],
    };

    public static void MapPlacements(this RouteGroupBuilder v1) =>
        v1.MapPost("/placements", PlaceAsync).Validate<PlacementRequest>().AsHeavyWork().Describe(Description);

    private static async Task<Placement> PlaceAsync(
        JsonBody<PlacementRequest> body,
        Planner planner,
        Telemetry telemetry,
        CancellationToken cancellation
    )
    {
        var placement = await Throttling.OffThePool(() => planner.Place(body.Value, cancellation), cancellation);
        telemetry.Count(placement.Warnings);
        return placement;
    }
}

internal sealed class PlacementValidator(Planner planner) : ProjectValidator<PlacementRequest>(planner);
