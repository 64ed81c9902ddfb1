using System.Collections.Concurrent;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Scenes;
using PathLoss.Validation;

namespace PathLoss.Coverage;

/// <summary>One level of a project, mapped. Values run row by row from the south-west corner.</summary>
public sealed class CoverageMap
{
    private readonly MapCells cells;
    private readonly CellLattice lattice;
    private readonly ConcurrentDictionary<MapLayer, float[]> values = new();
    private readonly SignalNeeds solved;

    internal CoverageMap(CoverageRequest request, CellLattice lattice, MapCells cells, SignalNeeds solved)
    {
        this.cells = cells;
        this.lattice = lattice;
        this.solved = solved;
        Request = request;
        ServerIds = [.. request.Transmitters!.Select((radio, i) => radio.IdAt(i))];
    }

    /// <summary>What was asked for.</summary>
    public CoverageRequest Request { get; }

    /// <summary>The cells.</summary>
    public Grid Grid => lattice.Grid;

    /// <summary>The level that was mapped.</summary>
    public int Level => lattice.Level;

    /// <summary>The id of the model. Transmitters far outside may have another, which a warning names.</summary>
    public string Model { get; internal init; } = "";

    /// <summary>Why the model was chosen, where the request named none.</summary>
    public string? Selection { get; internal init; }

    /// <summary>The layers that were asked for.</summary>
    public IReadOnlyList<MapLayer> Layers { get; internal init; } = [];

    /// <summary>The map in a few figures.</summary>
    public CoverageSummary Summary { get; internal init; } = null!;

    /// <summary>What to know before relying on the map; a model's are gathered from a sample of cells.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>The transmitters' ids, in the order that the layer <c>bestServer</c> counts.</summary>
    public IReadOnlyList<string> ServerIds { get; }

    /// <summary>The level's outline, as stated or as inferred from its walls; empty where it has none.</summary>
    public IReadOnlyList<PlanPolygon> Outline => lattice.Scene.ToPlan(lattice.Scene.StoreyAt(Level).Outline);

    /// <summary>The requirement of the largest part of the scope, with its profile filled in.</summary>
    public Requirement Requirement => cells.Criteria.Main.Requirement;

    /// <summary>A layer's values; NaN where a cell has none. Do not change them.</summary>
    /// <exception cref="InputException">The layer needs more than was worked out for the request's own.</exception>
    public float[] ValuesOf(MapLayer layer) =>
        SignalNeeds.Of([solved, layer.NeedsOf(cells.Criteria)]) == solved
            ? values.GetOrAdd(layer, one => one.ValuesOn(cells))
            : throw new InputException("layers", $"Must name {layer.Name} before the map is drawn.");

    /// <summary>The same, by the layer's name.</summary>
    public float[] ValuesOf(string layer) =>
        ValuesOf(MapLayer.Find(layer) ?? throw new InputException("layers", MapRules.UnknownLayer(layer)));

    /// <summary>
    /// The value at which a layer passes: the sensitivity or the requirement's. Null where there is none.
    /// </summary>
    public double? LimitOf(MapLayer layer) =>
        layer.LimitIn(
            (cells.Criteria.Main.IsAssumed ? new Requirement() : Requirement) with
            {
                PrimaryDbm = Summary.SensitivityDbm,
            }
        );

    /// <summary>The lines of equal value, at the request's step in dB or at steps that suit the layer.</summary>
    /// <exception cref="InputException">The layer has no contours, or they would be too many.</exception>
    public IReadOnlyList<Contour> ContoursOf(MapLayer layer) =>
        layer.Kind switch
        {
            LayerKind.Server => throw new InputException("layers[0]", $"{layer.Name} has no contours."),
            LayerKind.Probability => Contours.Of(Grid, ValuesOf(layer), step: 0.1),
            LayerKind.Steps or LayerKind.Flag => Contours.AroundSteps(Grid, ValuesOf(layer)),
            _ => Contours.Of(Grid, ValuesOf(layer), Request.ContourStepDb),
        };
}
