namespace PathLoss.Coverage.Layers;

internal sealed class SigmaLayer : MapLayer
{
    public override string Name => "sigmaDb";

    public override string Title => "Standard deviation";

    public override string Description => "The standard deviation in dB; left out where the model has no spread.";

    public override string Unit => "dB";

    public override LayerKind Kind => LayerKind.Decibels;

    public override bool HigherIsBetter => false;

    public override bool IsDefault => true;

    internal override int Order => 30;

    internal override float[] ValuesOn(MapCells map) => map.Links.SigmaDb;
}
