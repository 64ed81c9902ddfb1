using PathLoss.Prediction;
using PathLoss.Reducers;

namespace PathLoss.Coverage.Layers;

internal sealed class PassesLayer : MapLayer
{
    public override string Name => "passes";

    public override string Title => "Meets the requirement";

    public override string Description => "1 where the median levels meet every criterion that holds there, else 0.";

    public override LayerKind Kind => LayerKind.Flag;

    internal override int Order => 120;

    internal override SignalNeeds NeedsOf(FloorCriteria criteria) => criteria.Needs;

    internal override float[] ValuesOn(MapCells map) =>
        map.Fill(cell => map.Criteria.At(cell).FailuresOf(map.Reception.SignalAt(cell)) == 0 ? 1 : 0);

    internal override IEnumerable<Warning> WarningsOn(MapCells map) =>
        map.Criteria.InScope.Append(map.Criteria.Main).SelectMany(criteria => criteria.Warnings());
}
