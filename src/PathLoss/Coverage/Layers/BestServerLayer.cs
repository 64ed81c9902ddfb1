namespace PathLoss.Coverage.Layers;

internal sealed class BestServerLayer : MapLayer
{
    public override string Name => "bestServer";

    public override string Title => "Best server";

    public override string Description => "The strongest transmitter, by its place in the request's list from 0.";

    public override LayerKind Kind => LayerKind.Server;

    public override bool IsDefault => true;

    internal override int Order => 40;

    internal override float[] ValuesOn(MapCells map) => map.Links.Server;
}
