using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>The equation that a survey is fitted to. All but <c>auto</c> use least squares.</summary>
public enum CalibrationForm
{
    /// <summary>A Bayesian fit of whichever of distance, walls, floors and line of sight the survey has.</summary>
    Auto,

    /// <summary>Free space at 1 m, and an exponent.</summary>
    CloseIn,

    /// <summary>An intercept and an exponent.</summary>
    FloatingIntercept,

    /// <summary>An intercept, and an exponent on each side of a breakpoint.</summary>
    DualSlope,

    /// <summary>Close-in, with a factor for each number of floors crossed.</summary>
    FloorAttenuation,

    /// <summary>An offset, an exponent, a loss for each wall material and a loss per floor.</summary>
    MultiWall,

    /// <summary>A polynomial in the receiver's level.</summary>
    FloorPolynomial,

    /// <summary>A slope with the receiver's level on each side of a break.</summary>
    HeightGain,

    /// <summary>Linear regression on named columns.</summary>
    Regression,

    /// <summary>Building entry loss, from paired outdoor and indoor readings.</summary>
    EntryLoss,
}

/// <summary>What a fit does with links that were not heard.</summary>
public enum UnheardRows
{
    /// <summary>Each says that the level was under the receiver's floor, or that the scan missed it.</summary>
    Censored,

    /// <summary>They are left out, which flatters the fit.</summary>
    Skip,
}

/// <summary>How to fit a survey.</summary>
public sealed record CalibrationOptions
{
    /// <summary>The equation to fit. Default: `auto`.</summary>
    public CalibrationForm? Form { get; init; }

    /// <summary>The id of the calibrated model. Default: `calibrated`.</summary>
    [MaxLength(64)]
    public string? Id { get; init; }

    /// <summary>The scenario of the surveyed links. Default: `within`.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>True to learn the building from where the readings differ from the fit. It needs positions.</summary>
    public bool? Spatial { get; init; }

    /// <summary>What to do with rows that have no signal. Default: `censored` for `auto`, else `skip`.</summary>
    public UnheardRows? Unheard { get; init; }

    /// <summary>The weakest level in dBm that the receiver reports. Default: it is estimated.</summary>
    [Range(-250.0, 0)]
    public double? FloorDbm { get; init; }

    /// <summary>
    /// True to replace each run of readings within 20 wavelengths by its median, which removes fast fading.
    /// </summary>
    public bool? LocalMedian { get; init; }

    /// <summary>`dual-slope`: the breakpoint in metres. Default: the one that fits best.</summary>
    [Range(0.1, Physics.MaxDistanceM)]
    public double? BreakpointM { get; init; }

    /// <summary>`height-gain`: the level at which the slope changes. Default: the one that fits best.</summary>
    [Range(-20, 300)]
    public int? BreakLevel { get; init; }

    /// <summary>`floor-polynomial`: the degree. Default: 3.</summary>
    [Range(1, 5)]
    public int? Degree { get; init; }

    /// <summary>
    /// `regression`: the columns to use, each as `name` or `log(name)`. Default: all that hold numbers.
    /// </summary>
    [MaxLength(CalibratedModel.MaxTerms - 1)]
    public IReadOnlyList<string>? Predictors { get; init; }

    /// <summary>True to keep only significant predictors, by backward and then forward selection.</summary>
    public bool? Stepwise { get; init; }

    /// <summary>The significance level of stepwise selection. Default: 0.01.</summary>
    [Range(1e-6, 0.5)]
    public double? Significance { get; init; }

    /// <summary>Coefficients to hold at a value, by name.</summary>
    [MaxLength(CalibratedModel.MaxTerms)]
    public IReadOnlyDictionary<string, double>? Fixed { get; init; }

    internal bool CensorsUnheard =>
        Unheard is null ? Form is null or CalibrationForm.Auto : Unheard == UnheardRows.Censored;

    /// <summary>Whether the form has a distance term, whatever the survey holds.</summary>
    public bool NeedsDistance() => CalibrationRules.NeedsDistance(Form);

    /// <summary>What is wrong with these options; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults()
    {
        var faults = new List<InputFault>();
        CalibrationRules.Check(this, faults);
        return faults;
    }
}
