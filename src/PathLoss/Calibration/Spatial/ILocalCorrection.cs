using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration.Spatial;

/// <summary>A local correction, and the share of the residual variance that is left after it.</summary>
internal readonly record struct LocalEstimate(double CorrectionDb, double VarianceShare);

/// <summary>The spatial part of a calibrated model. It takes the place of the transmitter's offset.</summary>
internal interface ILocalCorrection
{
    /// <summary>The correction for the context's link; null, with a warning, where the link says too little.</summary>
    LocalEstimate? At(ModelContext context);

    ISiteCorrection For(string? txId, Position txPosition, double frequencyMhz);
}

/// <summary>A correction that is the same at every receiver.</summary>
internal sealed class ConstantCorrection(double correctionDb) : ISiteCorrection
{
    public double MedianDb(double x, double y, double z) => correctionDb;
}
