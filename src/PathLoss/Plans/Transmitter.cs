using System.ComponentModel.DataAnnotations;
using PathLoss.Antennas;
using PathLoss.Descriptors;
using PathLoss.Technologies;
using PathLoss.Validation;

namespace PathLoss.Plans;

/// <summary>A radio on a plan.</summary>
public sealed record Transmitter
{
    private readonly int? statedChannel;

    /// <summary>A name for it. Default: its place in the list.</summary>
    [MaxLength(200)]
    public string? Id { get; init; }

    /// <summary>An id that the radios in one box share. They count once as a second server.</summary>
    [MaxLength(200)]
    public string? AccessPoint { get; init; }

    /// <summary>The make and model of the equipment, for people.</summary>
    [MaxLength(200)]
    public string? Product { get; init; }

    /// <summary>Metres east.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double X { get; init; }

    /// <summary>Metres north.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double Y { get; init; }

    /// <summary>The level of its floor. Default: 0.</summary>
    [Range(-20, 300)]
    public int Level { get; init; }

    /// <summary>Metres above that floor; outside the building it may be higher than the storey. Default: 2.5.</summary>
    [Range(0.0, 1000)]
    public double HeightM { get; init; } = 2.5;

    /// <summary>Carrier frequency in MHz.</summary>
    [FrequencyMhz]
    public required double FrequencyMhz { get; init; }

    /// <summary>The occupied width about the carrier, in MHz. Default: 20.</summary>
    [Range(0.001, 10_000)]
    public double WidthMhz { get; init; } = 20;

    /// <summary>In answers, the Wi-Fi channel centred on `frequencyMhz`. In a request it is not used.</summary>
    public int? Channel
    {
        get => WifiChannel.NumberAt(FrequencyMhz);
        init => statedChannel = value;
    }

    /// <summary>The power into the antenna in dBm. Default: 20.</summary>
    [Range(-100.0, 100)]
    public double PowerDbm { get; init; } = 20;

    /// <summary>Its antenna. Default: isotropic.</summary>
    public Antenna? Antenna { get; init; }

    /// <summary>A channel that was sent, and is not that of the frequency.</summary>
    internal int? OtherChannel => statedChannel == Channel ? null : statedChannel;

    /// <summary>Its id, or one from its place in the list.</summary>
    internal string IdAt(int index) => Id ?? $"tx-{index + 1}";
}

/// <summary>A point on a plan at which to predict.</summary>
public sealed record Receiver
{
    /// <summary>Metres east.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double X { get; init; }

    /// <summary>Metres north.</summary>
    [Range(-Physics.MaxCoordinateM, Physics.MaxCoordinateM)]
    public required double Y { get; init; }

    /// <summary>
    /// The level of its floor. Default: the transmitter's for paths, and the ground floor for a design.
    /// </summary>
    [Range(-20, 300)]
    public int? Level { get; init; }

    /// <summary>Metres above that floor. Default: the project's `rxHeightM`.</summary>
    [Range(0.0, 1000)]
    public double? HeightM { get; init; }
}
