using PathLoss.Validation;

namespace PathLoss.Prediction;

/// <summary>The terms and warnings that are gathered while one link is evaluated.</summary>
internal sealed class Explanation
{
    public List<LossTerm> Terms { get; } = [];

    public List<Warning> Warnings { get; } = [];

    /// <summary>The inputs that lie outside the model's validity.</summary>
    public List<InputFault> Invalid { get; } = [];

    /// <summary>Those where the model covers the band, and only one figure comes from another.</summary>
    public IReadOnlyList<InputFault> Extrapolated { get; private set; } = [];

    /// <summary>How far outside, in all; 0 for a valid link.</summary>
    public double Remoteness { get; private set; }

    public void Warn(string code, string message) => Warn(new Warning(code, message));

    /// <summary>Warns about the member at <paramref name="path"/>, with the numbers of the message by name.</summary>
    public void Warn(
        string code,
        string? path,
        string message,
        params ReadOnlySpan<(string Name, double Value)> figures
    ) => Warn(new Warning(code, message) { Path = path, Figures = Named(figures) });

    public void Warn(Warning warning)
    {
        if (!Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }

        if (warning.Code == WarningCodes.OutsideValidity && Invalid.Count == 0)
        {
            Invalid.Add(new InputFault(warning.Path ?? "link", warning.Message));
        }
    }

    public void OutsideValidity(
        string path,
        string message,
        double remoteness,
        params ReadOnlySpan<(string Name, double Value)> figures
    )
    {
        Invalid.Add(new InputFault(path, message));
        Remoteness += remoteness;
        Warn(WarningCodes.OutsideValidity, path, message, figures);
    }

    public void Extrapolate(string path, string message, params ReadOnlySpan<(string Name, double Value)> figures)
    {
        OutsideValidity(path, message, remoteness: 1, figures);
        Extrapolated = [.. Extrapolated, Invalid[^1]];
    }

    private static Dictionary<string, double>? Named(ReadOnlySpan<(string Name, double Value)> figures)
    {
        Dictionary<string, double>? named = null;
        foreach (var (name, value) in figures)
        {
            if (double.IsFinite(value))
            {
                (named ??= [])[name] = value;
            }
        }

        return named;
    }
}
