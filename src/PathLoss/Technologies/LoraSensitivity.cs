namespace PathLoss.Technologies;

/// <summary>What a LoRa receiver needs: the figures that are commonly quoted from Semtech's data sheets.</summary>
/// <param name="SpreadingFactor">From 7 to 12.</param>
/// <param name="WidthMhz">The channel's width in MHz.</param>
/// <param name="SensitivityDbm">The weakest level that it can use, in dBm.</param>
/// <param name="SnrDb">The least signal-to-noise ratio in dB.</param>
public sealed record LoraSensitivity(int SpreadingFactor, double WidthMhz, double SensitivityDbm, double SnrDb)
{
    /// <summary>Every spreading factor at 125 kHz.</summary>
    public static IReadOnlyList<LoraSensitivity> All { get; } =
    [
        new(7, 0.125, -123, -7.5),
        new(8, 0.125, -126, -10),
        new(9, 0.125, -129, -12.5),
        new(10, 0.125, -132, -15),
        new(11, 0.125, -134.5, -17.5),
        new(12, 0.125, -137, -20),
    ];
}
