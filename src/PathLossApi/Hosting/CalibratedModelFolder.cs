using System.Text.Json;
using PathLoss.Calibration;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Models;
using PathLoss.Validation;
using PathLossApi.Binding;

namespace PathLossApi.Hosting;

/// <summary>Adds each calibrated model in <c>PathLoss:ModelsPath</c> to the catalogue.</summary>
internal static class CalibratedModelFolder
{
    public static void AddCalibratedModels(this IServiceCollection services, Settings settings)
    {
        if (string.IsNullOrEmpty(settings.ModelsPath))
        {
            return;
        }

        if (!Directory.Exists(settings.ModelsPath))
        {
            throw new SettingsException(
                $"PathLoss:ModelsPath: There is no folder {Path.GetFullPath(settings.ModelsPath)}."
            );
        }

        var ids = ModelCatalogue
            .BuiltIn.Models.Select(model => model.Card.Id)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        foreach (var path in Directory.GetFiles(settings.ModelsPath, "*.json", anyCase).Order())
        {
            try
            {
                var model = Read(path);
                if (!ids.Add(model.Card.Id))
                {
                    throw new InputException("id", $"Another model is called '{model.Card.Id}'.");
                }

                services.AddSingleton(model);
            }
            catch (Exception exception) when (exception is InputException or IOException or UnauthorizedAccessException)
            {
                throw new SettingsException(
                    $"PathLoss:ModelsPath: {Path.GetFileName(path)} is broken. {exception.Message}"
                );
            }
        }
    }

    /// <summary>A file holds a model, or a calibration's whole answer. With no id, it takes the file's name.</summary>
    private static IPathLossModel Read(string path)
    {
        using var json = Json.Parse(new UserFile(File.ReadAllBytes(path)), "It");
        var element = json.RootElement.Get("model") is { ValueKind: JsonValueKind.Object } inner
            ? inner
            : json.RootElement;
        var faults = new List<InputFault>();
        var document = (CalibratedModel?)JsonShape.Read(element, typeof(CalibratedModel), faults);
        InputException.ThrowIfAny(faults);
        var name = Path.GetFileNameWithoutExtension(path);
        var takesName = document!.Id == Calibrator.DefaultId && CalibratedModelRules.IsId(name);
        return (takesName ? document with { Id = name } : document).ToModel();
    }
}
