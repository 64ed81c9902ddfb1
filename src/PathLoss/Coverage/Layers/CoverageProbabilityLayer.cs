namespace PathLoss.Coverage.Layers;

internal sealed class CoverageProbabilityLayer : MapLayer
{
    public override string Name => "coverageProbability";

    public override string Title => "Coverage probability";

    public override string Description =>
        "The chance, from 0 to 1, that the level reaches the sensitivity; left out with no spread.";

    public override LayerKind Kind => LayerKind.Probability;

    public override bool IsDefault => true;

    internal override int Order => 50;

    internal override float[] ValuesOn(MapCells map) => map.Links.CoverageProbability;
}
