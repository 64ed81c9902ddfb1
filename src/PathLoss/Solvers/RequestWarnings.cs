using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Technologies;
using PathLoss.Text;

namespace PathLoss.Solvers;

/// <summary>What to know of a request on a plan as a whole.</summary>
internal static class RequestWarnings
{
    private const int MaxOfTransmitters = 10;

    /// <summary>A transmitter this far outside has a street between it and the building.</summary>
    private const double AcrossTheStreetM = 20;

    public static IEnumerable<Warning> Of(PlanJob job) =>
        [
            .. job
                .Sources.SelectMany(source => OfTransmitter(job, source))
                .DistinctBy(one => one.Message)
                .Take(MaxOfTransmitters),
            .. Plausibility.OfSensitivity(job.Project.SensitivityDbm, "sensitivityDbm"),
            .. OfRequirement(job.Project.Requirement, "requirement"),
            .. job
                .Project.Plan.Floors.SelectMany(floor => floor.Zones ?? [])
                .SelectMany(zone => OfRequirement(zone.Requirement, "plan.floors[].zones[].requirement"))
                .Take(1),
            .. OfUnused(job),
            .. OfTransmitters([.. job.Sources.Select(source => source.Transmitter)]),
            .. OfPlan(job.Project.Plan),
            .. OfMethod(job),
        ];

    private static List<Warning> OfTransmitter(PlanJob job, PlacedTransmitter source)
    {
        var path = job.PathOf(source.Index);
        var radio = source.Transmitter;
        List<Warning> warnings =
        [
            .. source.Warnings(path),
            .. Plausibility.OfPower(radio.PowerDbm, $"{path}.powerDbm"),
            .. Plausibility.OfFrequency(radio.FrequencyMhz, $"{path}.frequencyMhz"),
        ];
        if (radio.OtherChannel is { } channel)
        {
            var message =
                $"{source.Name} has the channel {channel}, which is not at {radio.FrequencyMhz:G6} "
                + "MHz. Only the frequency counts.";
            warnings.Add(new(WarningCodes.InputIgnored, message) { Path = $"{path}.channel" });
        }

        if (source.OutsideM > AcrossTheStreetM && job.Solver.OwnModelId is null)
        {
            var card = job.ModelOf(source).Card;
            var consequence =
                job.IsOutdoorStation(source) ? $"so its links are answered by an outdoor model and {card.Id}."
                : card.Scenario == Scenario.Within
                    ? $"and {card.Id} takes the ground between as free of buildings and trees."
                : null;
            if (consequence is not null)
            {
                warnings.Add(
                    new(
                        WarningCodes.InputAssumed,
                        $"{source.Name} is {source.OutsideM:0} m outside the building, {consequence}"
                    )
                    {
                        Path = path,
                        Figures = new Dictionary<string, double> { ["outsideM"] = Math.Round(source.OutsideM) },
                    }
                );
            }
        }

        return warnings;
    }

    private static IEnumerable<Warning> OfRequirement(Requirement? requirement, string path) =>
        [
            .. Plausibility.OfSensitivity(requirement?.PrimaryDbm, $"{path}.primaryDbm"),
            .. Plausibility.OfSensitivity(requirement?.SecondaryDbm, $"{path}.secondaryDbm"),
            .. Plausibility.OfSensitivity(requirement?.TertiaryDbm, $"{path}.tertiaryDbm"),
            .. Plausibility.OfSensitivity(requirement?.CoChannelDbm, $"{path}.coChannelDbm"),
        ];

    private static IEnumerable<Warning> OfUnused(PlanJob job)
    {
        var project = job.Project;
        var ignoresModel =
            job.Solver.OwnModelId is not null && (project.Model ?? (object?)project.CustomModel) is not null;
        string?[] members =
        [
            ignoresModel ? "model" : null,
            project.Floor?.Level is null ? null : "floor.level",
            .. job.Solver.UnusedMembersIn(project),
        ];
        return members
            .OfType<string>()
            .Select(name => new Warning(
                WarningCodes.InputIgnored,
                $"{name} takes no part in the method {Names.Kebab(project.Method)}."
            )
            {
                Path = name,
            });
    }

    private static IEnumerable<Warning> OfTransmitters(IReadOnlyList<Transmitter> transmitters)
    {
        var lowestMhz = transmitters.Min(transmitter => transmitter.FrequencyMhz);
        var highestMhz = transmitters.Max(transmitter => transmitter.FrequencyMhz);
        if (!FrequencyBand.AreSame(lowestMhz, highestMhz))
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"The transmitters run from {lowestMhz:G6} to {highestMhz:G6} MHz. The strongest serves each place, "
                    + "which favours the lowest band: choose one band at a time."
            )
            {
                Path = "bandMhz",
                Figures = new Dictionary<string, double> { ["lowestMhz"] = lowestMhz, ["highestMhz"] = highestMhz },
            };
        }

        var twins = transmitters
            .Select(transmitter => transmitter.Id)
            .OfType<string>()
            .CountBy(id => id)
            .Where(id => id.Value > 1);
        if (twins.Select(id => id.Key).ToList() is { Count: > 0 } ids)
        {
            yield return new(WarningCodes.LooksWrong, $"Several transmitters share an id: {Names.Some(ids)}.")
            {
                Path = "transmitters",
            };
        }
    }

    private static IEnumerable<Warning> OfPlan(Plan plan)
    {
        // Surveyed heights overshoot a ceiling by a little.
        const double SlackM = 0.5;
        const double SmallestPlanM = 0.5;
        var topLevel = plan.Floors.Max(floor => floor.Level);
        var cut = plan.Floors.Where(floor =>
            floor.Level < topLevel && floor.Walls?.Any(wall => wall.TopM > floor.HeightM + SlackM) == true
        );
        foreach (var floor in cut.Take(1))
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"A wall on level {floor.Level} is taller than its storey, and ends "
                    + "at the ceiling: draw it on each floor."
            )
            {
                Path = "plan.floors[].walls[].topM",
            };
        }

        var extent = Bounds.Around(plan.Floors.SelectMany(Bounds.PointsOf));
        if (extent is not null && Math.Max(extent.WidthM, extent.DepthM) is > 0 and < SmallestPlanM and var spanM)
        {
            yield return new(
                WarningCodes.LooksWrong,
                $"The whole plan is {spanM:G2} m across. Coordinates are metres: if these are "
                    + "longitude and latitude, import the plan as GeoJSON."
            )
            {
                Path = "plan",
                Figures = new Dictionary<string, double> { ["spanM"] = spanM },
            };
        }
    }

    private static IEnumerable<Warning> OfMethod(PlanJob job)
    {
        if (
            job.Solver.OwnModelId is null
            && job.MainModel.Card.Calibration is { } fit
            && fit.TurnLossDb is null == job.Solver.TakesTurns
        )
        {
            var fittedOn = fit.TurnLossDb is null ? "straight lines" : "dominant paths";
            yield return new(
                WarningCodes.LooksWrong,
                $"The model was calibrated on {fittedOn}, and its figures do not hold by another method."
            )
            {
                Path = "method",
            };
        }
    }
}
