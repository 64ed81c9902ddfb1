using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Solvers.Rays;

/// <summary>Answers links by tracing their rays.</summary>
internal sealed class TracedLinks(PlanJob job, RayLaunch launch) : ILinkSolver
{
    private readonly RayTracer tracer = new(launch);

    /// <summary>The link in the answer is that of the straight line.</summary>
    public PathPrediction Predict(in Location receiver)
    {
        var source = launch.Source;
        var project = job.Project;
        var trace = tracer.Trace(receiver, keepsRays: true);
        var direct = new PropagationPath(source).Follow(receiver);
        var freeSpaceDb = Physics.FreeSpaceLossDb(direct.LengthM, source.Transmitter.FrequencyMhz);
        var loss = project.Fading == Fading.Rayleigh ? LossOf(trace).WithRayleighFading() : LossOf(trace);
        var explanation = new Explanation();
        PathWarnings.Add(direct, explanation);
        TraceWarnings.Add(source, trace, explanation);
        if (project.Strict == true && explanation.Invalid.Count > 0)
        {
            throw new OutsideValidityException(explanation.Invalid);
        }

        var prediction = new LossPrediction
        {
            Model = Trace.ModelId,
            PathLossDb = loss.MedianDb,
            SigmaDb = loss.SigmaDb,
            SigmaBasis = loss.Basis,
            Bands = Outcomes.Bands(loss, project.Confidence, mayBeNegative: false),
            Terms = [new("free space", freeSpaceDb), new("walls, floors and multipath", loss.MedianDb - freeSpaceDb)],
            Budget = Outcomes.Budget(loss, job.BudgetOf(source, trace.GainDb)),
            Warnings = explanation.Warnings,
        };
        return new PathPrediction(prediction, direct.ToLink(card: null), trace.GainDb) { Trace = trace };
    }

    public LinkLoss LocalMean(in Location receiver)
    {
        var trace = tracer.Trace(receiver, keepsRays: false);
        return new LinkLoss(LossOf(trace), trace.GainDb);
    }

    public void FillSharedErrors(Span<double> errorsDb) => errorsDb.Clear();

    private LossDistribution LossOf(Trace trace) =>
        job.Project.SigmaDb is { } sigmaDb
            ? LossDistribution.Normal(trace.LossDb, sigmaDb, SigmaBasis.Caller)
            : LossDistribution.Normal(trace.LossDb, trace.SigmaDb, SigmaBasis.Reported);
}
