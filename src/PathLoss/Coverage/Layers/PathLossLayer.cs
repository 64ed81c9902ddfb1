namespace PathLoss.Coverage.Layers;

internal sealed class PathLossLayer : MapLayer
{
    public override string Name => "pathLossDb";

    public override string Title => "Path loss";

    public override string Description => "The median path loss from the best server, in dB.";

    public override string Unit => "dB";

    public override LayerKind Kind => LayerKind.Decibels;

    public override bool HigherIsBetter => false;

    public override bool IsDefault => true;

    internal override int Order => 10;

    internal override float[] ValuesOn(MapCells map) => map.Links.PathLossDb;
}
