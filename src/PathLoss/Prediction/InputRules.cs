using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>What a card says of a link's inputs: which are missing, and which go unused.</summary>
internal static class InputRules
{
    // Standards round the free-space constant by up to 0.05 dB.
    private const double FreeSpaceToleranceDb = 0.1;

    private const double LowestStoreyM = 2;

    /// <summary>What to add to a message where a link has the members of a scenario that it does not name.</summary>
    public static string ScenarioHint(Link link) =>
        link switch
        {
            { Scenario: null, Through: not null } => " For a link through a building, set link.scenario to through.",
            { Scenario: null } when (link.OutdoorLossDb ?? link.IndoorDistanceM) is not null =>
                " For a link into a building, set link.scenario to into.",
            _ => "",
        };

    public static void CheckDescriptors(in Site site, ModelCard? card, List<InputFault> faults)
    {
        var start = faults.Count;
        MemberRules.Check(site.Link, faults);
        MemberRules.Nest(faults, start, "link");
        start = faults.Count;
        MemberRules.Check(site.Floor, faults);
        MemberRules.Nest(faults, start, "floor");
        SiteRules.CheckLink(site, card, faults);
    }

    public static void AddMissing(ModelCard card, ModelContext context, bool presetIsNamed, List<InputFault> faults)
    {
        var site = context.Site;
        if (site.Link.Scenario is { } scenario && scenario != card.Scenario && !card.FitsAnyScenario)
        {
            var message =
                $"Is {Names.Kebab(scenario)}, but {card.Id} is for the scenario {Names.Kebab(card.Scenario)}.";
            faults.Add(new InputFault("link.scenario", message));
        }

        AddMissing(card.Requires, site, card.Id, faults);
        if (context.Preset is { Requires.Count: > 0 } preset)
        {
            AddMissing(preset.Requires, site, $"{card.Id} with the preset {preset.Id}", faults);
        }

        if (
            !presetIsNamed
            && site.Link.FrequencyMhz is null
            && card.Presets.Count > 1
            && card.Accepts.Contains(Input.FrequencyMhz)
        )
        {
            faults.Add(new InputFault(Input.FrequencyMhz.Path, $"Is required by {card.Id}, unless a preset is named."));
        }

        for (var i = 0; i < card.Parameters.Count; i++)
        {
            if (card.Parameters[i] is { IsRequired: true } parameter && context.Find(parameter) is null)
            {
                faults.Add(new InputFault($"parameters.{parameter.Name}", $"Is required by {card.Id}."));
            }
        }
    }

    public static void WarnOfUnused(ModelCard card, ModelContext context, ModelOptions options)
    {
        var link = context.Link;
        var preset = context.Preset;
        var chargesFacade = card.Scenario == Scenario.Into;
        var hasWalls = false;
        foreach (var wall in context.Walls)
        {
            hasWalls |= !(chargesFacade && wall.IsExterior);
        }

        var hint = card.Scenario == Scenario.Within && options.Model is null ? ScenarioHint(link) : "";
        Warn(hasWalls, Input.Walls);
        Warn(context.Floors > 0, Input.FloorsCrossed);
        if (context.Floors > 0 && card.Uses(Input.FloorsCrossed, preset))
        {
            Warn(link.FloorLossDb is not null, Input.FloorLossDb);
            Warn(link is { FloorLossDb: null, FloorMaterial: not null }, Input.FloorMaterial);
        }

        // The outdoor model beneath most entry losses uses the level, as the receiver's height.
        Warn(
            chargesFacade && context.Floor.Level > 0 && (!card.IsEntryLoss || card.EntersFromStreetLevel),
            Input.Level
        );
        Warn(link.Space is Space.Corridor or Space.Conference, Input.Space);
        Warn(link.IndoorDistanceM > 0, Input.IndoorDistanceM);
        Warn(link.Through is not null, Input.Through);
        Warn(link.Through is not null && link.DistanceM is not null, Input.DistanceM);
        Warn(chargesFacade && context.Building.Facade is not null, Input.Facade);
        if (
            !card.IsEntryLoss
            && (link.OutdoorLossDb ?? link.OutdoorSigmaDb ?? (object?)options.OutdoorModel) is not null
        )
        {
            context.Explanation?.Warn(
                WarningCodes.InputIgnored,
                link.OutdoorLossDb is not null ? "link.outdoorLossDb"
                    : link.OutdoorSigmaDb is not null ? "link.outdoorSigmaDb"
                    : "outdoorModel",
                $"{card.Id} is not an entry-loss model, so the outdoor loss, model or spread is not used.{hint}"
            );
        }
        else if (link.OutdoorLossDb is not null && options.OutdoorModel is not null)
        {
            context.Explanation?.Warn(
                WarningCodes.InputIgnored,
                "outdoorModel",
                "outdoorModel is not used, since link.outdoorLossDb is given."
            );
        }

        void Warn(bool isGiven, Input input)
        {
            if (isGiven && !card.Uses(input, preset))
            {
                var name = preset is null ? card.Id : $"{card.Id} ({preset.Id})";
                context.Explanation?.Warn(
                    WarningCodes.InputIgnored,
                    input.Path,
                    $"{name} takes no account of {input.Path}.{hint}"
                );
            }
        }
    }

    public static void WarnOfGeometry(ModelCard card, ModelContext context)
    {
        var link = context.Link;
        var leastM =
            context.Floors > 0
                ? (context.Floors - 1) * (context.Building.FloorHeightM ?? LowestStoreyM)
                : Math.Abs(link.TxHeightM - link.RxHeightM ?? 0);
        if (context.GivenDistanceM < leastM - 0.01)
        {
            context.Explanation?.Warn(
                WarningCodes.LooksWrong,
                Input.DistanceM.Path,
                $"link.distanceM is the straight line, yet the floors or heights put the ends {leastM:G4} m apart.",
                ("min", Rounding.Metres(leastM))
            );
        }

        if (card.Scenario == Scenario.Within && link.LineOfSight == true && IsScreened(context))
        {
            context.Explanation?.Warn(
                WarningCodes.LooksWrong,
                Input.LineOfSight.Path,
                "link.lineOfSight is true, yet a floor or a heavy wall is crossed."
            );
        }

        var knowsLevels = (context.Preset?.Validity?.Level ?? card.Validity.Level) is not null;
        if (card.Scenario == Scenario.Into && context.Floor.Level < 0 && !knowsLevels)
        {
            context.OutsideValidity(Input.Level.Path, "is a basement, and none was measured: expect far more loss.");
        }
    }

    public static void WarnOfResult(ModelCard card, ModelContext context, LossDistribution loss)
    {
        if (loss.Basis is null)
        {
            context.Explanation?.Warn(
                WarningCodes.NoSigma,
                "sigmaDb",
                $"The source of {card.Id} gives no spread here, so there are no bands. Send sigmaDb to use your own."
            );
        }

        if (
            context.Link is { DistanceM: not null, FrequencyMhz: not null, OutdoorLossDb: null }
            && context.FreeSpaceDb - loss.MedianDb is > FreeSpaceToleranceDb and var shortDb
        )
        {
            context.Explanation?.Warn(
                WarningCodes.BelowFreeSpace,
                path: null,
                $"The loss is {shortDb:0.0} dB below free space. A long corridor can give up to about 10 dB; "
                    + "more than that is not real.",
                ("belowDb", Rounding.Decibels(shortDb))
            );
        }
    }

    private static bool IsScreened(ModelContext context)
    {
        var isScreened = context.Floors > 0;
        foreach (var wall in context.Walls)
        {
            isScreened |= wall.Material is { Weight: WallWeight.Heavy } heavy && heavy.Electrical != ItuP2040.Glass;
        }

        return isScreened;
    }

    private static void AddMissing(IReadOnlyList<Input> inputs, in Site site, string who, List<InputFault> faults)
    {
        for (var i = 0; i < inputs.Count; i++)
        {
            if (!inputs[i].IsGiven(site))
            {
                faults.Add(new InputFault(inputs[i].Path, $"Is required by {who}."));
            }
        }
    }
}
