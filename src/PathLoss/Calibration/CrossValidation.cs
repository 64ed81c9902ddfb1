namespace PathLoss.Calibration;

/// <summary>
/// The error on heard readings that the fit did not see, with a fifth of the places left out in turn.
/// </summary>
/// <param name="RmseDb">The root mean square error in dB.</param>
/// <param name="HitRate90">The share of readings, from 0 to 1, inside their 90 % band.</param>
public sealed record CrossValidation(double RmseDb, double HitRate90)
{
    /// <summary>
    /// The same with whole transmitters left out: the error to expect of a new one. It needs several.
    /// </summary>
    public TransmitterValidation? TransmittersLeftOut { get; init; }

    /// <summary>How well heard and unheard links are told apart, where both were fitted.</summary>
    public HearingValidation? Hearing { get; init; }
}

/// <summary>The error on the readings of transmitters that the fit did not see.</summary>
/// <param name="RmseDb">The root mean square error in dB.</param>
/// <param name="HitRate90">The share of readings, from 0 to 1, inside their 90 % band.</param>
public sealed record TransmitterValidation(double RmseDb, double HitRate90);

/// <summary>How well a fit foretells which links are heard. Each figure is from 0 to 1.</summary>
/// <param name="HeardShare">The share of links that were heard.</param>
/// <param name="PredictedShare">The share that the fit expected to be heard.</param>
/// <param name="Accuracy">The share of links whose likelier outcome was the true one.</param>
/// <param name="BrierScore">The mean square error of the chance of being heard: 0 is perfect, 0.25 a coin toss.</param>
public sealed record HearingValidation(double HeardShare, double PredictedShare, double Accuracy, double BrierScore);
