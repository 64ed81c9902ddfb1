namespace PathLoss.Materials;

/// <summary>How a loss figure was obtained. The kinds are not one scale.</summary>
public enum FigureKind
{
    /// <summary>
    /// One sample, head-on. Sums of these overshoot in real buildings, where signal goes round walls.
    /// </summary>
    Laboratory,

    /// <summary>Fitted to surveys of real buildings, so paths round the wall are included.</summary>
    Fitted,

    /// <summary>A value that a standard or a planning tool recommends.</summary>
    Planning,

    /// <summary>Computed from the ITU-R P.2040 electrical constants.</summary>
    Computed,
}

/// <summary>A published loss at one frequency.</summary>
/// <param name="FrequencyMhz">The frequency in MHz.</param>
/// <param name="LossDb">The loss of one wall or slab in dB.</param>
/// <param name="Kind">How the figure was obtained.</param>
/// <param name="Source">Who published it.</param>
public sealed record LossFigure(double FrequencyMhz, double LossDb, FigureKind Kind, string Source);
