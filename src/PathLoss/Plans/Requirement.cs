using System.ComponentModel.DataAnnotations;

namespace PathLoss.Plans;

/// <summary>What a design must achieve. Without a profile, only the criteria that are stated count.</summary>
public sealed record Requirement
{
    internal const double DefaultShare = 0.95;
    internal const double DefaultCoChannelDbm = -85;

    /// <summary>`voice`, `data`, `basic` or `location`: fills in the criteria that are left out.</summary>
    [MaxLength(50)]
    public string? Profile { get; init; }

    /// <summary>The least level of the strongest access point, in dBm.</summary>
    [Range(-250.0, 100)]
    public double? PrimaryDbm { get; init; }

    /// <summary>The least level of the second strongest access point, in dBm.</summary>
    [Range(-250.0, 100)]
    public double? SecondaryDbm { get; init; }

    /// <summary>The least level of the third strongest access point, in dBm, for locating a client.</summary>
    [Range(-250.0, 100)]
    public double? TertiaryDbm { get; init; }

    /// <summary>The least signal-to-noise ratio in dB.</summary>
    [Range(-50.0, 150)]
    public double? SnrDb { get; init; }

    /// <summary>
    /// The least ratio in dB of signal to noise and interference, with every overlapping radio sending.
    /// </summary>
    [Range(-50.0, 150)]
    public double? SinrDb { get; init; }

    /// <summary>The least data rate in Mb/s.</summary>
    [Range(0.0, 100_000)]
    public double? DataRateMbps { get; init; }

    /// <summary>The most radios that may be heard on the server's channel, the server included.</summary>
    [Range(1, 1000)]
    public int? MaxCoChannel { get; init; }

    /// <summary>The level in dBm from which a radio counts as heard. Default: the profile's, else −85.</summary>
    [Range(-250.0, 100)]
    public double? CoChannelDbm { get; init; }

    /// <summary>How much of the scope must meet all the criteria, from 0 to 1. Default: 0.95.</summary>
    [Range(0.0, 1, MinimumIsExclusive = true)]
    public double? Share { get; init; }

    /// <summary>
    /// The least chance, from 0 to 1, that a survey finds that share. Left out, median levels decide.
    /// </summary>
    [Range(0.0, 0.999, MinimumIsExclusive = true)]
    public double? Confidence { get; init; }
}
