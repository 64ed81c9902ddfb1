using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Validation;

namespace PathLoss.Solvers;

/// <summary>Turns each path into a link, and gives it to the transmitter's model.</summary>
internal sealed class ModelLinks(PlanJob job, PlacedTransmitter source, PathFinder findPath) : ILinkSolver
{
    private readonly PreparedModel indoorModel = job.ModelOf(source).Copy();
    private readonly PreparedModel? outdoorModel = job.OutdoorModelOf(source);
    private PreparedModel? lastModel;
    private Floor? floor;

    /// <summary>Adds what a method has to say of its path.</summary>
    public Action<PropagationPath, Explanation>? AddWarnings { get; init; }

    public PathPrediction Predict(in Location receiver)
    {
        var path = findPath(receiver);
        var model = ModelFor(receiver);
        var link = path.ToLink(model.Card);
        var faults = new List<InputFault>();
        model.CheckInputs(link, floor, faults);
        if (faults.Count > 0)
        {
            var lacks = InputFault.Describe(faults);
            throw new InputException("model", $"{model.Card.Id} needs more than a plan gives. {lacks}");
        }

        var evaluation = model.Explain(link, floor);
        PathWarnings.Add(path, evaluation.Explanation);
        WarnOfEntry(model.Card, path, evaluation.Explanation);
        AddWarnings?.Invoke(path, evaluation.Explanation);
        var prediction = model.Answer(evaluation, budget: null) with
        {
            Budget = Outcomes.Budget(evaluation.Loss, job.BudgetOf(source, path.GainDb)),
        };
        return new PathPrediction(prediction, link, path.GainDb) { Route = job.Solver.TakesTurns ? path.Route : null };
    }

    public LinkLoss LocalMean(in Location receiver)
    {
        var path = findPath(receiver);
        lastModel = ModelFor(receiver);
        lastModel.Bind(path.ToLink(lastModel.Card), floor, explanation: null);
        return new LinkLoss(lastModel.LocalMean(path.LengthM), path.GainDb);
    }

    public void FillSharedErrors(Span<double> errorsDb) => lastModel!.FillSharedErrors(errorsDb);

    private PreparedModel ModelFor(in Location receiver)
    {
        floor = floor?.Level == receiver.Level ? floor : job.Project.FloorAt(receiver.Level);
        return receiver.IsOutdoors ? outdoorModel ?? indoorModel : indoorModel;
    }

    private void WarnOfEntry(ModelCard card, PropagationPath path, Explanation explanation)
    {
        if (card.Scenario == Scenario.Into && path.Hits.Count == 0)
        {
            explanation.OutsideValidity(
                "model",
                $"{card.Id} is for links into a building, and this one crosses no wall.",
                1
            );
        }
        else if (
            card.Scenario == Scenario.Into
            && job.Project is { Preset: null, Building: null or { Facade: null, Construction: null } }
        )
        {
            explanation.Warn(
                WarningCodes.InputAssumed,
                "building.construction",
                $"{card.Id} has its own façade term, and takes no account of what the plan's outer wall is made of."
            );
        }
    }
}
