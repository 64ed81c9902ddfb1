using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Materials;

public class MaterialTests
{
    [Fact]
    public void Slab_OfConcrete_MatchesSionna()
    {
        var slab = new Slab(ItuP2040.Concrete, 0.15, 5200);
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
        Assert.Equal(Slab.MaxLossDb, new Slab(ItuP2040.Metal, 0.01, 2400).HeadOnLossDb);

    /// <summary>
    /// By hand from P.2040-4: absorption 1636 σ / √ε dB/m, with σ = c f^d, and each face 20 log((1 + √ε)² / 4√ε) / 2.
    /// Brick at 200 GHz: σ 2.475, 1988 dB/m, faces 1.08 dB. Concrete at 150 GHz: σ 3.414, 2458 dB/m, faces 1.42 dB.
    /// </summary>
    [Theory]
    [InlineData("brick", 0.02, 200_000, 40.84)]
    [InlineData("concrete", 0.01, 150_000, 26.0)]
    public void Slab_Above100Ghz_UsesTheHigherRow(string material, double thicknessM, int mhz, double lossDb) =>
        Assert.Equal(lossDb, MaterialCatalogue.Find(material)!.SlabLossDb(thicknessM, mhz), 0.1);

    [Theory]
    [InlineData("brick", 40_000)]
    [InlineData("brick", 110_000)]
    [InlineData("concrete", 100_000)]
    [InlineData("concrete", 110_000)]
    [InlineData("plywood", 100_000)]
    public void Slab_HasNoStepAtTheEdgeOfAGapBetweenRows(string id, int mhz)
    {
        var material = MaterialCatalogue.Find(id)!;
        Assert.Equal(material.SlabLossDb(0.05, mhz - 1), material.SlabLossDb(0.05, mhz + 1), 0.02);
    }

    /// <summary>
    /// The same closed form: 142.7 dB/m at 6.5 GHz and 811.9 at 60 GHz, over NIST's sample of 102 mm.
    /// </summary>
    [Fact]
    public void Figure_GrowsByTheAbsorptionOfItsOwnSample() =>
        Assert.Equal(24 + (0.102 * (811.9 - 142.7)), MaterialCatalogue.Concrete.WallLossDb(60_000), 0.2);

    [Fact]
    public void AtEveryFrequency_ConcreteCostsMoreThanBrick_AndBrickMoreThanAStudWall()
    {
        var materials = Array.ConvertAll(["plasterboard", "brick", "concrete"], id => MaterialCatalogue.Find(id)!);
        for (var mhz = 400.0; mhz < 200_000; mhz *= 1.03)
        {
            var lossesDb = Array.ConvertAll(materials, material => material.InBuildingWallLossDb(mhz));
            Assert.Equal(lossesDb.Order(), lossesDb);
            Assert.All(materials, material => Assert.True(material.WallLossDb(mhz * 1.03) >= material.WallLossDb(mhz)));
        }
    }

    [Theory]
    [InlineData(28_000)]
    [InlineData(60_000)]
    public void AtMillimetreWaves_ASteelDoorCostsFarMoreThanAWoodenOne(int mhz) =>
        Assert.True(
            MaterialCatalogue.Find("metal")!.InBuildingWallLossDb(mhz)
                > MaterialCatalogue.Find("wooden-door")!.InBuildingWallLossDb(mhz) + 15
        );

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
