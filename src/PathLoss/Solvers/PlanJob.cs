using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Paths;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Solvers.DominantPath;
using PathLoss.Solvers.Rays;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Solvers;

/// <summary>What every checked request on a plan starts from: the scene, the sources and the one model.</summary>
internal sealed class PlanJob
{
    public PlanJob(Predictor predictor, Project request, IReadOnlyList<Transmitter> transmitters)
    {
        Request = request;
        Scene = new Scene(request.Plan);
        foreach (var transmitter in transmitters)
        {
            RequireNear(
                transmitter.X,
                transmitter.Y,
                transmitters.Count == 1 && request is PathsRequest ? "transmitter" : "transmitters"
            );
        }

        var named = predictor.Named(request);
        var fitted = PlacedTransmitter.FittedBy(named?.Card);
        Sources =
        [
            .. transmitters.Select(transmitter => new PlacedTransmitter(
                Scene,
                Surveyed(transmitter, named?.Card),
                fitted
            )),
        ];
        var link = Sources[0].LinkTo(Sources[0].Location, []) with
        {
            DistanceM = 30,
            TxHeightM = Math.Max(Sources[0].Location.ElevationM, 0),
        };
        Model = predictor.Prepare(request, named, new Site(request.Building ?? Site.NoBuilding, Site.NoFloor, link));
        Warnings =
        [
            .. Sources.SelectMany(source => source.Warnings()).Take(10),
            .. RequestWarnings.Of(request, transmitters, Model.Card),
        ];
    }

    public Project Request { get; }

    public Scene Scene { get; }

    public PlacedTransmitter[] Sources { get; }

    /// <summary>Each thread takes a copy.</summary>
    public PreparedModel Model { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    public RayOptions RayOptions => Request.Rays ?? new RayOptions();

    public void RequireNear(double x, double y, string path)
    {
        if (!Scene.Reaches(x, y))
        {
            throw new InputException(
                path,
                $"({x}, {y}) is over the limit of {2 * PlanRules.MaxSpanM} m from the plan."
            );
        }
    }

    /// <summary>
    /// A model that counts walls is routed by its own losses; any other, and a calibration, by the priors.
    /// </summary>
    public RouteCosts CostsFor(PlacedTransmitter source)
    {
        var isOwn = Model.Card is { IsAdditive: true, Calibration: null } && Model.Card.Uses(Input.Walls, null);
        var turnLossDb = Request.TurnLossDb ?? Model.Card.Calibration?.TurnLossDb ?? Project.DefaultTurnLossDb;
        return RouteCosts.Of(source, turnLossDb, isOwn ? Model.Copy() : null);
    }

    /// <summary>The prediction for a route that has been followed.</summary>
    public PathPrediction Predict(PreparedModel model, PlacedTransmitter source, PropagationPath path, int level)
    {
        var link = path.ToLink(model.Card);
        var floor = Request.FloorAt(level);
        var faults = new List<InputFault>();
        model.CheckInputs(link, floor, faults);
        if (faults.Count > 0)
        {
            throw new InputException(
                "model",
                $"{model.Card.Id} needs more than a plan gives. {InputFault.Describe(faults)}"
            );
        }

        var evaluation = model.Explain(link, floor);
        PathWarnings.Add(source, path, evaluation.Explanation);
        if (model.Card.Scenario == Scenario.Into && path.Hits.Count == 0)
        {
            evaluation.Explanation.OutsideValidity(
                "model",
                $"{model.Card.Id} is for links into a building, and this one crosses no wall.",
                1
            );
        }
        else if (
            model.Card.Scenario == Scenario.Into
            && Request is { Preset: null, Building: null or { Facade: null, Construction: null } }
        )
        {
            evaluation.Explanation.Warn(
                WarningCodes.InputAssumed,
                $"{model.Card.Id} has its own façade term, "
                    + $"and takes no account of what the plan's outer wall is made of."
            );
        }

        var prediction = model.Answer(evaluation, BudgetOf(source, path.GainDb));
        return new PathPrediction(prediction, link, path.GainDb)
        {
            Route = Request.Method == PathMethod.DominantPath ? path.Route : null,
        };
    }

    /// <summary>The prediction for rays that have been traced; the link is that of the straight line.</summary>
    public PathPrediction Predict(PlacedTransmitter source, PropagationPath direct, Trace trace)
    {
        var link = direct.ToLink(card: null);
        var freeSpaceDb = Physics.FreeSpaceLossDb(direct.LengthM, source.Transmitter.FrequencyMhz);
        var loss = Request.Fading == Fading.Rayleigh ? LocalMean(trace).WithRayleighFading() : LocalMean(trace);
        var explanation = new Explanation();
        PathWarnings.Add(source, direct, explanation);
        TraceWarnings.Add(source, trace, explanation);
        if (Request.Strict == true && explanation.Invalid.Count > 0)
        {
            throw new OutsideValidityException(explanation.Invalid);
        }

        var prediction = new LossPrediction
        {
            Model = Trace.ModelId,
            PathLossDb = loss.MedianDb,
            SigmaDb = loss.SigmaDb,
            SigmaBasis = loss.Basis,
            Bands = Outcomes.Bands(loss, Request.Confidence, mayBeNegative: false),
            Terms = [new("free space", freeSpaceDb), new("walls, floors and multipath", loss.MedianDb - freeSpaceDb)],
            Budget = Outcomes.Budget(loss, BudgetOf(source, trace.GainDb)),
            Warnings = explanation.Warnings,
        };
        return new PathPrediction(prediction, link, trace.GainDb) { Trace = trace };
    }

    public LossDistribution LocalMean(Trace trace) =>
        Request.SigmaDb is { } sigmaDb
            ? LossDistribution.Normal(trace.LossDb, sigmaDb, SigmaBasis.Caller)
            : LossDistribution.Normal(trace.LossDb, trace.SigmaDb, SigmaBasis.Reported);

    private Budget BudgetOf(PlacedTransmitter source, double gainDb) =>
        new()
        {
            TxPowerDbm = source.Transmitter.PowerDbm,
            TxGainDbi = gainDb,
            SensitivityDbm = Request.SensitivityDbm,
        };

    /// <summary>
    /// A transmitter that has been moved since it was surveyed must not get the old place's correction.
    /// </summary>
    private static Transmitter Surveyed(Transmitter transmitter, ModelCard? card)
    {
        const double MovedFromM = 1;
        var all = card?.Calibration?.Spatial?.Transmitters ?? [];
        var same =
            all.Count == 1 && transmitter.Id is null
                ? all[0]
                : all.FirstOrDefault(known => known.TxId.Equals(transmitter.Id, StringComparison.OrdinalIgnoreCase));
        return
            same?.Position is { } was && Physics.Quadrature(was.X - transmitter.X, was.Y - transmitter.Y) > MovedFromM
            ? transmitter with
            {
                Id = $"{transmitter.Id} (moved)",
            }
            : transmitter;
    }
}

/// <summary>The prediction at one receiver, with what the plan gave for it.</summary>
internal sealed record PathPrediction(LossPrediction Prediction, Link Link, double AntennaGainDb)
{
    public IReadOnlyList<Position>? Route { get; init; }

    public Trace? Trace { get; init; }
}
