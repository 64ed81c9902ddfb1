using System.Text;
using PathLoss.Calibration;
using PathLoss.Formats.Files;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLossApi.Hosting;

/// <summary>Adds each calibrated model in <c>PathLoss:ModelsPath</c> to the catalogue.</summary>
internal static class CalibratedModelFolder
{
    private const string UnnamedId = "calibrated";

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
        var text = new UserFile(File.ReadAllBytes(path)).ToUtf8();
        var document = CalibratedModel.Parse(Encoding.UTF8.GetString(text.Span));
        var named = document with { Id = Path.GetFileNameWithoutExtension(path) };
        try
        {
            return (document.Id == UnnamedId ? named : document).ToModel();
        }
        catch (InputException)
        {
            // The file's name is not a valid id.
            return document.ToModel();
        }
    }
}
