namespace PathLoss.Coverage.Layers;

internal sealed class InScopeLayer : MapLayer
{
    public override string Name => "inScope";

    public override string Title => "In scope";

    public override string Description => "1 where the cell is part of the area that the design is judged on, else 0.";

    public override LayerKind Kind => LayerKind.Flag;

    internal override int Order => 130;

    internal override float[] ValuesOn(MapCells map) => map.Fill(cell => map.Scope.Contains(cell) ? 1 : 0);
}
