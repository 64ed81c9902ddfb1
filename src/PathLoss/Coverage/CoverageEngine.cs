using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Coverage;

/// <summary>Draws the map of a checked request: a scene, a field for each transmitter, and the reducers.</summary>
internal static class CoverageEngine
{
    private const double DefaultSensitivityDbm = -70;

    public static CoverageMap Draw(
        Predictor predictor,
        CoverageRequest request,
        WorkLimits limits,
        CancellationToken cancellation
    )
    {
        var job = new PlanJob(predictor, request);
        var level = request.Level ?? job.Sources[0].Location.Level;
        var bounds = request.Bounds ?? GridFitter.ExtentOf(request, level);
        var cells = GridFitter.Lay(job, level, GridFitter.Fit(job, bounds, request.ResolutionM, limits));
        var scope = new Scope(cells);
        var criteria = new FloorCriteria(job, level, scope);
        var layers = request.Layers?.Select(name => MapLayer.Find(name)!).Distinct().ToList()
            ?? [.. MapLayer.All.Where(layer => layer.IsDefault)];
        var needs = SignalNeeds.Of(layers.Select(layer => layer.NeedsOf(criteria)));
        var pass = GridFitter.PassOver(job, cells, needs, limits, cancellation);
        var warnings = new MapWarnings(job, cells, cancellation);
        warnings.CheckModel();

        var sensitivityDbm = request.SensitivityDbm
            ?? (criteria.Main.IsAssumed ? null : criteria.Main.Requirement.PrimaryDbm)
            ?? DefaultSensitivityDbm;
        var links = new ServerLinks(pass, sensitivityDbm);

        // A profile that nobody asked for sets the level of a heard radio only where the map judges by it.
        var judges = layers.Exists(layer => layer.Criterion is null && layer.NeedsOf(criteria).Interference);
        var reception = new Reception(pass, needs)
        {
            HeardDbm = cell =>
                criteria.At(cell) is var here && (judges || !here.IsAssumed) ? here.HeardDbm : here.StatedHeardDbm,
            Ranked = links.Take,
        };
        links.Complete(reception.Solve().Servers);

        var map = new MapCells(reception, links, scope, criteria);
        return new CoverageMap(request, cells, map, needs)
        {
            Model = job.ModelId,
            Selection = job.Selection,
            Layers = layers,
            Summary = AreaTally.Summarise(map, request, cells.Grid, sensitivityDbm),
            Warnings = warnings.Gather(links, layers.SelectMany(layer => layer.WarningsOn(map))),
        };
    }
}
