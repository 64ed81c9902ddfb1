using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;

namespace PathLoss.Solvers.Direct;

/// <summary>The walls and floors on the straight line.</summary>
internal sealed class DirectSolver : Solver
{
    private const double WorkPerPoint = 200;

    /// <summary>Inputs that differ from cell to cell even where the walls are the same.</summary>
    private static readonly Input[] PointInputs =
    [
        Input.FirstWallM,
        Input.IndoorDistanceM,
        Input.IncidenceDeg,
        Input.ElevationDeg,
        Input.RxPosition,
    ];

    public override PathMethod Method => PathMethod.Direct;

    public override bool IsCostly => false;

    /// <summary>The quickest of three ways that the model allows.</summary>
    public override IField Field(PlanJob job, FieldSetUp setUp)
    {
        var (link, cells, _) = setUp;
        var model = job.ModelOf(link.Source);
        var corrected = model.Card.IsAdditive ? null : model.Choice.Model as ISiteCorrected;
        var trend = corrected is null ? model : new PreparedModel(new ModelChoice(corrected.Trend), model.Options);
        if (trend.Card.IsAdditive && CanSweep(trend.Card, cells) && !setUp.NeedsDistributions)
        {
            var laws = job.LawsOf(trend, link.Source, cells);
            if (laws.WallsAreFixed)
            {
                var radio = link.Source.Transmitter;
                return new AdditiveField(
                    job,
                    setUp,
                    laws,
                    corrected?.For(radio.Id, link.Source.Position, radio.FrequencyMhz)
                );
            }
        }

        if (CanSweep(model.Card, cells))
        {
            return new ModelField(job, setUp);
        }

        return setUp.NeedsDistributions || job.IsOutdoorStation(link.Source) || link.Budget.Allows(0, WorkPerPoint)
            ? new PointField(job, setUp, Links(job, link))
            : throw link.Budget.Refuse(
                "resolutionM",
                0,
                WorkPerPoint,
                "a model that needs only walls, floors and distance"
            );
    }

    private static bool CanSweep(ModelCard card, CellLattice cells) =>
        !cells.HasMasts
        && card.Scenario is not (Scenario.Into or Scenario.Outdoor)
        && !PointInputs.Any(input => card.Uses(input, null));
}
