using PathLoss;
using PathLoss.Design;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.OpenApi;

namespace PathLossApi.Design;

internal static class ChannelEndpoint
{
    private static readonly Operation Description = new(
        "PlanChannels",
        "Design",
        "Choose each radio's channel",
        "From a `region`'s Wi-Fi channels or from `channelsMhz`, across all floors. Each radio stays in its band. "
            + "The answer is a project, which any plan route takes as it is."
    )
    {
        Examples =
        [
            DesignExamples.Of(
                "In Europe",
                """ "requirement": { "primaryDbm": -70, "maxCoChannel": 1 }, "region": "eu" """
            ),
        ],
    };

    public static void MapChannels(this RouteGroupBuilder v1) =>
        v1.MapPost("/channels", PlanAsync).Validate<ChannelRequest>().AsHeavyWork().Describe(Description);

    private static async Task<ChannelPlan> PlanAsync(
        JsonBody<ChannelRequest> body,
        Planner planner,
        Telemetry telemetry,
        CancellationToken cancellation
    )
    {
        var plan = await Throttling.OffThePool(() => planner.PlanChannels(body.Value, cancellation), cancellation);
        telemetry.Count(plan.Warnings);
        return plan;
    }
}

internal sealed class ChannelValidator(Planner planner) : ProjectValidator<ChannelRequest>(planner);
