using PathLoss.Formats.Files;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>A kind of spreadsheet file. Each class that implements this is found by reflection.</summary>
internal interface IWorkbookFormat
{
    bool Recognises(UserFile file);

    List<Sheet> Read(UserFile file, FileLimits limits);
}
