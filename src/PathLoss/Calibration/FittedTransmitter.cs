using System.Text.Json.Serialization;
using PathLoss.Descriptors;

namespace PathLoss.Calibration;

/// <summary>What a survey showed of one transmitter.</summary>
public sealed record FittedTransmitter
{
    /// <summary>Its id; empty where the survey names none.</summary>
    public required string Id { get; init; }

    /// <summary>Its frequency in MHz, where the survey gives one.</summary>
    public double? FrequencyMhz { get; init; }

    /// <summary>How many of its readings were heard.</summary>
    public required int RowsUsed { get; init; }

    /// <summary>The loss in dB that its links have beyond the others': positive for a weak transmitter.</summary>
    public required double OffsetDb { get; init; }

    /// <summary>Where it stands, as given or as estimated; null where the survey gives only distances.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public Position? Position { get; init; }

    /// <summary>The root mean square error of an estimated position, in metres; null where it was given.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? PositionErrorM { get; init; }
}
