using PathLoss.Descriptors;

namespace PathLoss.Models;

/// <summary>
/// A model whose median is a trend of distance, walls and floors, plus a correction that depends on where the two ends
/// are. Maps work out the two parts separately, which is much faster than asking the whole model for every link.
/// </summary>
internal interface ISiteCorrected
{
    /// <summary>The model without its correction.</summary>
    IPathLossModel Trend { get; }

    /// <summary>The correction for one transmitter. Heights are above level 0.</summary>
    ISiteCorrection For(string? txId, Position txPosition, double frequencyMhz);
}

/// <summary>What a survey showed of the links from one transmitter. Threads may share it.</summary>
internal interface ISiteCorrection
{
    /// <summary>What is added to the trend's median, for a receiver at a point.</summary>
    double MedianDb(double x, double y, double z);
}
