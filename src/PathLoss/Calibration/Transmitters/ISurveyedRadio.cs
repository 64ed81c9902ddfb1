using PathLoss.Descriptors;

namespace PathLoss.Calibration.Transmitters;

/// <summary>What tells one surveyed transmitter from another.</summary>
internal interface ISurveyedRadio
{
    string TxId { get; }

    Position? Position { get; }

    double? FrequencyMhz { get; }

    double? PositionErrorM { get; }
}
