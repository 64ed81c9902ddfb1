using MathNet.Numerics.LinearAlgebra;
using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Spatial;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Calibration;

/// <summary>A calibration as a model like any other. Its bands are predictive.</summary>
internal sealed class FittedModel : IPathLossModel, ISiteCorrected, ISharedErrors
{
    // Beyond this, Student's t is normal to within 0.2 % of a 90 % band.
    private const double NormalFromDegreesOfFreedom = 500;

    private readonly CalibratedModel document;
    private readonly FittedTerm[] terms;
    private readonly double[] covariance;
    private readonly Regressors regressors;
    private readonly Extrapolation extrapolation;
    private readonly TransmitterFinder? offsets;
    private readonly Func<ModelContext, string, double?> readParameter;
    private readonly Lazy<ILocalCorrection?> local;
    private readonly Lazy<IPathLossModel> trend;
    private readonly Lazy<double[][]> independentErrors;

    public FittedModel(CalibratedModel document)
    {
        this.document = document;
        terms = [.. document.Terms];
        covariance = [.. document.Covariance];
        regressors = new Regressors(terms);
        extrapolation = new Extrapolation(document, regressors);
        offsets = document.Transmitters is { Count: > 0 } surveyed ? new TransmitterFinder(surveyed) : null;
        Card = FittedCard.Of(document);
        var parameters = Card.Parameters.ToDictionary(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);
        readParameter = (context, name) => context[parameters[name]];
        local = new(() =>
            document.Spatial is not { } spatial ? null
            : spatial.Building is null ? new Kriging(spatial)
            : new LearnedSite(spatial)
        );
        trend = new(() =>
            document.Spatial is null && offsets is null
                ? this
                : new FittedModel(document with { Spatial = null, Transmitters = null })
        );
        independentErrors = new(IndependentErrors);
    }

    public ModelCard Card { get; }

    public ILocalCorrection? Local => local.Value;

    public IPathLossModel Trend => trend.Value;

    /// <summary>One for each term, and one for all that lies beyond the survey.</summary>
    public int SharedErrorCount => terms.Length + 1;

    public LossDistribution Predict(ModelContext context)
    {
        Span<double> values = stackalloc double[terms.Length];
        regressors.Fill(context, readParameter, values);
        if (document.AddsFreeSpaceAt1M)
        {
            context.AddFreeSpaceAt1M();
        }

        for (var i = 0; i < terms.Length; i++)
        {
            AddTerm(context, terms[i], values[i]);
        }

        var variance = extrapolation.Add(context, values);
        var offset = OffsetOf(context.Link, values);
        variance += Estimate.Variance(covariance, values) + AddCorrection(context, offset);
        WarnOfAssumptions(context);
        return document.DegreesOfFreedom >= NormalFromDegreesOfFreedom
            ? LossDistribution.Normal(context.TotalDb, Math.Sqrt(variance), SigmaBasis.Calibrated)
            : LossDistribution.StudentT(context.TotalDb, Math.Sqrt(variance), document.DegreesOfFreedom);
    }

    public ISiteCorrection For(string? txId, Position txPosition, double frequencyMhz) =>
        Local?.For(txId, txPosition, frequencyMhz)
        ?? new ConstantCorrection(OffsetAt(offsets?.Find(txId, txPosition, frequencyMhz))?.OffsetDb ?? 0);

    public void FillSharedErrors(ModelContext context, Span<double> errorsDb)
    {
        Span<double> values = stackalloc double[terms.Length];
        regressors.Fill(context, readParameter, values);
        errorsDb[terms.Length] = Math.Sqrt(extrapolation.Variance(context, values));
        OffsetOf(context.Link, values);
        for (var i = 0; i < terms.Length; i++)
        {
            errorsDb[i] = Estimate.Dot(values, independentErrors.Value[i]);
        }
    }

    private static void AddTerm(ModelContext context, FittedTerm term, double value)
    {
        if (!double.IsFinite(value))
        {
            var path = Regressors.LinkColumns.TryGetValue(term.Of ?? "level", out var own)
                ? own.Input.Path
                : $"parameters.{term.Of}";
            throw new InputException(
                path,
                $"Is required, and under a logarithm must be above 0, for the term {term.Name}."
            );
        }

        if (value != 0)
        {
            context.Add(
                term is { Kind: TermKind.Distance, BandMhz: null } ? "distance" : term.Name,
                term.Value * value
            );
        }
    }

    private TransmitterOffset? OffsetAt(int? radio) => radio >= 0 ? document.Transmitters![radio.Value] : null;

    /// <summary>
    /// Finds the link's transmitter, and takes off each value the part whose error its offset takes up.
    /// </summary>
    private TransmitterOffset? OffsetOf(Link link, Span<double> values)
    {
        var offset = OffsetAt(offsets?.Find(link));
        for (var i = 0; offset is not null && i < values.Length; i++)
        {
            values[i] -= offset.TermWeights[i];
        }

        return offset;
    }

    /// <summary>Adds the local correction, or else the offset, and returns the variance of the scatter left.</summary>
    private double AddCorrection(ModelContext context, TransmitterOffset? offset)
    {
        var scatter = document.SigmaDb * document.SigmaDb;
        var ofTransmitters = Math.Pow(document.TransmitterSigmaDb ?? 0, 2);
        if (Local?.At(context) is { } estimate)
        {
            context.Add("local correction", estimate.CorrectionDb);
            return (scatter + ofTransmitters) * estimate.VarianceShare;
        }

        if (offset is null)
        {
            return scatter + ofTransmitters;
        }

        context.Add("transmitter offset", offset.OffsetDb);
        return scatter + (offset.StandardErrorDb * offset.StandardErrorDb);
    }

    /// <summary>The covariance's eigenvectors, each times its standard deviation.</summary>
    private double[][] IndependentErrors()
    {
        var matrix = Matrix<double>.Build.DenseOfRowMajor(terms.Length, terms.Length, covariance);
        var eigen = ((matrix + matrix.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        return
        [
            .. terms.Select(
                (_, i) => (eigen.EigenVectors.Column(i) * Math.Sqrt(Math.Max(eigen.EigenValues[i].Real, 0))).ToArray()
            ),
        ];
    }

    private void WarnOfAssumptions(ModelContext context)
    {
        if (context.Explanation is null)
        {
            return;
        }

        if (terms.Any(term => term.Kind == TermKind.Walls))
        {
            context.NoteUnknownWalls();
        }

        if (terms.Any(term => term.Kind == TermKind.Obstructed))
        {
            context.LineOfSightOrBlocked();
        }

        if (document.PowerIsUnknown)
        {
            context.Explanation?.Warn(
                WarningCodes.UnknownPower,
                "budget.txPowerDbm",
                "The survey's power was unknown: this loss is the surveyed transmitter's received level, negated. "
                    + "Use 0 dBm."
            );
        }
    }
}
