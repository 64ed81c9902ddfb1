using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Solvers;

/// <summary>What to know of a request on a plan as a whole.</summary>
internal static class RequestWarnings
{
    private const double OneBandRatio = 1.25;

    public static IEnumerable<Warning> Of(Project request, IReadOnlyList<Transmitter> transmitters, ModelCard card) =>
        [
            .. OfUnused(request),
            .. OfTransmitters(transmitters),
            .. OfTallWalls(request.Plan),
            .. OfMethod(request, card),
        ];

    private static IEnumerable<Warning> OfUnused(Project request)
    {
        var isTraced = request.Method == PathMethod.RayTracing;
        (string Name, bool IsUnused)[] members =
        [
            ("model", isTraced && (request.Model ?? (object?)request.CustomModel) is not null),
            ("floor.level", request.Floor?.Level is not null),
            ("rays", !isTraced && request.Rays is not null),
            ("turnLossDb", request.Method != PathMethod.DominantPath && request.TurnLossDb is not null),
        ];
        foreach (var (name, _) in members.Where(member => member.IsUnused))
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"{name} takes no part in the method {Names.Kebab(request.Method)}."
            );
        }
    }

    private static IEnumerable<Warning> OfTransmitters(IReadOnlyList<Transmitter> transmitters)
    {
        var lowestMhz = transmitters.Min(transmitter => transmitter.FrequencyMhz);
        var highestMhz = transmitters.Max(transmitter => transmitter.FrequencyMhz);
        if (highestMhz > OneBandRatio * lowestMhz)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"The transmitters run from {lowestMhz:G6} to {highestMhz:G6} MHz. Each cell shows the strongest, "
                    + $"which "
                    + "favours the lowest band: map one band at a time."
            );
        }

        var twins = transmitters
            .Select(transmitter => transmitter.Id)
            .OfType<string>()
            .CountBy(id => id)
            .Where(id => id.Value > 1);
        if (twins.Select(id => id.Key).ToList() is { Count: > 0 } ids)
        {
            yield return new(WarningCodes.LooksWrong, $"Several transmitters share an id: {Names.Some(ids)}.");
        }
    }

    private static IEnumerable<Warning> OfTallWalls(Plan plan)
    {
        // Surveyed heights overshoot a ceiling by a little.
        const double SlackM = 0.5;
        var topLevel = plan.Floors.Max(floor => floor.Level);
        var cut = plan.Floors.Where(floor =>
            floor.Level < topLevel && floor.Walls?.Any(wall => wall.TopM > floor.HeightM + SlackM) == true
        );
        foreach (var floor in cut.Take(1))
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"A wall on level {floor.Level} has a topM above its storey, and ends at the ceiling: "
                    + $"draw it on each floor."
            );
        }
    }

    private static IEnumerable<Warning> OfMethod(Project request, ModelCard card)
    {
        var fittedOn = card.Calibration?.TurnLossDb is null ? PathMethod.Direct : PathMethod.DominantPath;
        if (card.Calibration is not null && request.Method != PathMethod.RayTracing && request.Method != fittedOn)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"{card.Id} was calibrated by the method {Names.Kebab(fittedOn)}, "
                    + $"and its figures do not hold by another."
            );
        }
    }
}
