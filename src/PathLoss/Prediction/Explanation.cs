using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>The terms and warnings that are gathered while one link is evaluated.</summary>
internal sealed class Explanation
{
    public List<LossTerm> Terms { get; } = [];

    public List<Warning> Warnings { get; } = [];

    /// <summary>The inputs that lie outside the model's validity.</summary>
    public List<InputFault> Invalid { get; } = [];

    /// <summary>How far outside, in all; 0 for a valid link.</summary>
    public double Remoteness { get; private set; }

    public void Warn(string code, string message)
    {
        var warning = new Warning(code, message);
        if (!Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }

        if (code == WarningCodes.OutsideValidity && Invalid.Count == 0)
        {
            Invalid.Add(new InputFault("link", message));
        }
    }

    public void OutsideValidity(string path, string message, double remoteness)
    {
        Invalid.Add(new InputFault(path, message));
        Remoteness += remoteness;
        Warn(WarningCodes.OutsideValidity, message);
    }
}
