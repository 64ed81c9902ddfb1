using PathLoss.Calibration;
using PathLoss.Prediction;

namespace PathLoss.Surveys;

/// <summary>What was left out or assumed while a survey was made ready.</summary>
internal sealed class SurveyNotes
{
    public List<SkippedRow> Skipped { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public void Warn(string code, string path, string message) => Warnings.Add(new(code, message) { Path = path });

    /// <summary>Leaves rows out for one cause, and says so.</summary>
    public void Skip(IEnumerable<SkippedRow> rows, Func<int, string> describe)
    {
        var before = Skipped.Count;
        Skipped.AddRange(rows);
        if (Skipped.Count - before is > 0 and var count)
        {
            var figures = new Dictionary<string, double> { ["rows"] = count };
            Warnings.Add(new(WarningCodes.RowsSkipped, describe(count)) { Figures = figures });
        }
    }
}
