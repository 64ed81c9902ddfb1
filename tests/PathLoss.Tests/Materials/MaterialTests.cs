using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Materials;

public class MaterialTests
{
    [Fact]
    public void Slab_OfConcrete_MatchesSionna()
    {
        var slab = new Slab(ElectricalConstants.Concrete, 0.15, 5200);
        var cosine = double.CosPi(15 / 180.0);
        var across = slab.Coefficients(cosine, Polarisation.TransverseElectric);
        var along = slab.Coefficients(cosine, Polarisation.TransverseMagnetic);
        Assert.Equal(19.610, Slab.LossDb(across.Transmission), 0.001);
        Assert.Equal(19.418, Slab.LossDb(along.Transmission), 0.001);
        Assert.Equal(7.895, Slab.LossDb(across.Reflection), 0.001);
        Assert.Equal(8.424, Slab.LossDb(along.Reflection), 0.001);
    }

    [Fact]
    public void Slab_OfMetal_HasAFiniteLoss() =>
        Assert.Equal(Slab.MaxLossDb, new Slab(ElectricalConstants.Metal, 0.01, 2400).HeadOnLossDb);

    [Theory]
    [InlineData(999, true)]
    [InlineData(1000, false)]
    [InlineData(40_000, false)]
    [InlineData(40_001, true)]
    public void Frequency_OutsideAMaterialsRange_IsNamedWithTheRange(int mhz, bool isOutside)
    {
        var warnings = Predict("multi-wall", At(mhz, 10, Walls("plywood", 1))).Warnings;
        var named = warnings.Where(warning =>
            warning.Message.Contains("link.frequencyMhz") && warning.Message.Contains("1000 to 40000")
        );
        Assert.Equal(isOutside, named.Any());
    }

    [Fact]
    public void Figure_SaysWhichKindItIs()
    {
        var brick = MaterialCatalogue.Find("BRICK")!.WallLoss(2000);
        var board = MaterialCatalogue.Find("drywall")!.WallLoss(1800);
        Assert.Equal((5.4, FigureKind.Laboratory), (brick.LossDb, brick.Kind));
        Assert.Equal((3.4, FigureKind.Fitted), (board.LossDb, board.Kind));
    }
}
