using CsCheck;
using static PathLoss.Tests.Given;

namespace PathLoss.Tests.Models;

/// <summary>What holds for every model and preset, so a new one is covered without a line here.</summary>
public class EveryModelTests
{
    public static TheoryData<string> Ids => [.. ModelCatalogue.BuiltIn.Models.Select(model => model.Card.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Example_IsValid_AndItsTermsAddUp(string id)
    {
        var answer = Predictor.Default.Predict(Example(id));
        Assert.DoesNotContain(WarningCodes.OutsideValidity, answer.Warnings.Codes());
        Assert.Equal(answer.PathLossDb, answer.Terms.Sum(term => term.LossDb), 1e-9);
        Assert.Equal(answer.Rounded().PathLossDb, answer.Rounded().Terms.Sum(term => term.LossDb), 1e-9);
        Assert.Equal(answer.SigmaDb is null, answer.Warnings.Codes().Contains(WarningCodes.NoSigma));
        Assert.Equal(answer.SigmaDb is null ? 0 : 3, answer.Bands.Count);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void MissingInput_IsNamed(string id)
    {
        var card = ModelCatalogue.BuiltIn.Find(id)!.Card;
        var error = Assert.Throws<InputException>(() => Predict(id, ""));
        Assert.Superset(
            card.Requires.Select(input => input.Path).ToHashSet(),
            error.Faults.Select(fault => fault.Path).ToHashSet()
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void WallsAndFloors_ChangeTheLossOrAreSaidToBeIgnored(string id)
    {
        var plain = Example(id) with { Link = Example(id).Link with { Walls = [], FloorsCrossed = 0 } };
        Link[] links =
        [
            plain.Link with
            {
                Walls = [new() { Material = "concrete", Count = 9 }],
            },
            plain.Link with
            {
                FloorsCrossed = 2,
            },
        ];
        foreach (var answer in links.Select(link => Predictor.Default.Predict(plain with { Link = link })))
        {
            var isCharged = answer.PathLossDb > Predictor.Default.Predict(plain).PathLossDb;
            Assert.True(isCharged || answer.Warnings.Codes().Contains(WarningCodes.InputIgnored));
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Loss_IsFiniteAndNeverNegative(string id)
    {
        var example = Example(id);
        Gen.Select(Gen.Double[-6, 6], Gen.Double[1.5, 5.69])
            .Sample(
                (logMetres, logMhz) =>
                {
                    var link = example.Link with
                    {
                        DistanceM = Math.Pow(10, logMetres),
                        FrequencyMhz = Math.Pow(10, logMhz),
                        IndoorDistanceM = null,
                        FirstWallM = null,
                    };
                    Assert.InRange(Predictor.Default.Predict(example with { Link = link }).PathLossDb, 0, 1e7);
                },
                seed: "000000000001",
                iter: 40,
                threads: 1
            );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Loss_HasNoJumpAtTheReferenceDistanceOrABreakpoint(string id)
    {
        var example = Example(id) with { Link = Example(id).Link with { IndoorDistanceM = null, FirstWallM = null } };
        var model = Predictor.Default.Prepare(example);
        double At(double metres) => model.MedianLossDb(example.Link with { DistanceM = metres }, example.Floor);

        // 560.49 m and 210.17 m are the breakpoints of the UMa and UMi examples.
        foreach (var metres in (double[])[1, 5, 10, 18, 210.17, 560.49])
        {
            Assert.Equal(At(metres - 0.001), At(metres + 0.001), 0.05);
        }
    }

    [Theory]
    [InlineData("log-distance/same-floor")]
    [InlineData("itu-p1238-floors/office")]
    [InlineData("3gpp-inh/nlos")]
    public void MedianLoss_AllocatesNothing(string id)
    {
        var request = Request<PredictionRequest>(id, At(1900, 20, "floorsCrossed:1"));
        var model = Predictor.Default.Prepare(request);
        var first = model.MedianLossDb(request.Link);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var second = model.MedianLossDb(request.Link);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, second);
    }

    private static PredictionRequest Example(string id) =>
        ModelCatalogue.BuiltIn.Find(id)!.Card.Example with
        {
            Model = id,
        };
}
