using System.ComponentModel.DataAnnotations;
using PathLoss.Calibration;
using PathLoss.Descriptors;

namespace PathLoss.Prediction;

/// <summary>Whether fast fading is part of the spread.</summary>
public enum Fading
{
    /// <summary>Bands are for the local mean.</summary>
    None,

    /// <summary>Bands are for one instant: shadowing and Rayleigh fading together, the Suzuki distribution.</summary>
    Rayleigh,
}

/// <summary>The model to use, and how to answer: the members that every kind of request shares.</summary>
public record ModelOptions
{
    /// <summary>The id of a catalogue model. Left out, the service chooses, and `selection` says why.</summary>
    public string? Model { get; init; }

    /// <summary>The id of one of the model's presets. Left out, the descriptors choose.</summary>
    public string? Preset { get; init; }

    /// <summary>Overrides of the preset's coefficients, by the names on the model's card.</summary>
    [MaxLength(200)]
    public IReadOnlyDictionary<string, double>? Parameters { get; init; }

    /// <summary>A calibration's `model` document, in place of `model`.</summary>
    public CalibratedModel? CustomModel { get; init; }

    /// <summary>Your own standard deviation in dB, in place of the model's.</summary>
    [Range(0.0, 100)]
    public double? SigmaDb { get; init; }

    /// <summary>Two-sided confidence levels of the bands, each between 0 and 1. Default: 0.68, 0.9 and 0.95.</summary>
    [MaxLength(20)]
    public IReadOnlyList<double>? Confidence { get; init; }

    /// <summary>`none` (default) for the local mean; `rayleigh` for bands and probabilities at one instant.</summary>
    public Fading? Fading { get; init; }

    /// <summary>The outdoor model that an entry-loss model is added to, unless `link.outdoorLossDb` is given.</summary>
    public string? OutdoorModel { get; init; }

    /// <summary>The id of one of the outdoor model's presets.</summary>
    public string? OutdoorPreset { get; init; }

    /// <summary>True to refuse input that the model was not measured for, in place of a warning.</summary>
    public bool? Strict { get; init; }

    /// <summary>The building.</summary>
    public Building? Building { get; init; }
}
