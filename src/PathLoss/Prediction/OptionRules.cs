using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>Checks the members of <see cref="ModelOptions"/> against the catalogue.</summary>
internal sealed class OptionRules(ModelCatalogue catalogue)
{
    private const double MaxConfidence = 0.999999;

    /// <summary>Adds the faults, and returns the named model where there is one and it can be used.</summary>
    public IPathLossModel? Check(ModelOptions options, List<InputFault> faults)
    {
        CheckConfidence(options.Confidence ?? [], faults);
        SiteRules.CheckBuilding(options.Building ?? Site.NoBuilding, faults);
        CheckOutdoor(options, faults);
        var model = Named(options, faults);
        if (model is not null)
        {
            CheckPreset("preset", options.Preset, model.Card, faults);
            CheckParameters(options.Parameters, model.Card, faults);
        }
        else if (options is { Model: null, CustomModel: null })
        {
            if (options.Preset is not null)
            {
                faults.Add(new InputFault("preset", "Belongs to a model: name the model too."));
            }

            if (options.Parameters is { Count: > 0 })
            {
                faults.Add(new InputFault("parameters", "Belong to a model: name the model too."));
            }
        }

        return model;
    }

    public static string NotAProbability(double value)
    {
        var hint = value is > 1 and < 100 ? $" For {value:G6} %, send {value / 100:G6}." : "";
        return $"Must lie between 0 and 1 (at most {MaxConfidence}).{hint}";
    }

    public static bool IsProbability(double value) => value is > 0 and <= MaxConfidence;

    private IPathLossModel? Named(ModelOptions options, List<InputFault> faults)
    {
        if (options.CustomModel is { } document)
        {
            var start = faults.Count;
            if (options.Model is not null)
            {
                faults.Add(new InputFault("", "Takes the place of model: send one or the other."));
            }

            CalibratedModelRules.Check(document, faults);
            MemberRules.Nest(faults, start, "customModel");
            return faults.Count > start ? null : document.ToModel();
        }

        var model = options.Model is null ? null : catalogue.Find(options.Model);
        if (options.Model is not null && model is null)
        {
            faults.Add(new InputFault("model", catalogue.Unknown(options.Model)));
        }

        return model;
    }

    private void CheckOutdoor(ModelOptions options, List<InputFault> faults)
    {
        if (options.OutdoorModel is null)
        {
            if (options.OutdoorPreset is not null)
            {
                faults.Add(new InputFault("outdoorPreset", "Belongs to an outdoor model: name outdoorModel too."));
            }
        }
        else if (catalogue.Find(options.OutdoorModel) is { } outdoor && IsOutdoor(outdoor))
        {
            CheckPreset("outdoorPreset", options.OutdoorPreset, outdoor.Card, faults);
        }
        else
        {
            var valid = catalogue.Models.Where(IsOutdoor).Select(model => model.Card.Id);
            faults.Add(new InputFault("outdoorModel", Names.Unknown("outdoor model", options.OutdoorModel, valid)));
        }
    }

    private static bool IsOutdoor(IPathLossModel model) =>
        model.Card is { IsEntryLoss: false } card && (card.Scenario == Scenario.Outdoor || card.FitsAnyScenario);

    private static void CheckConfidence(IReadOnlyList<double> levels, List<InputFault> faults)
    {
        for (var i = 0; i < levels.Count && i < MemberRules.MaxFaults; i++)
        {
            if (!IsProbability(levels[i]))
            {
                faults.Add(new InputFault($"confidence[{i}]", NotAProbability(levels[i])));
            }
        }
    }

    private static void CheckPreset(string path, string? id, ModelCard card, List<InputFault> faults)
    {
        if (id is not null && card.FindPreset(id) is null)
        {
            var valid = card.Presets.Select(preset => preset.Id);
            faults.Add(new InputFault(path, Names.Unknown($"preset of {card.Id}", id, valid)));
        }
    }

    private static void CheckParameters(
        IReadOnlyDictionary<string, double>? given,
        ModelCard card,
        List<InputFault> faults
    )
    {
        foreach (var (name, value) in given?.Take(MemberRules.MaxFaults) ?? [])
        {
            var path = $"parameters.{Names.Shorten(name)}";
            var known = card.Parameters.FirstOrDefault(p => p.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (known is null)
            {
                var valid = card.Parameters.Select(parameter => parameter.Name);
                faults.Add(new InputFault(path, Names.Unknown($"parameter of {card.Id}", name, valid)));
            }
            else if (!(value >= known.Min && value <= known.Max))
            {
                faults.Add(new InputFault(path, $"Must be from {known.Min} to {known.Max}."));
            }
        }
    }
}
