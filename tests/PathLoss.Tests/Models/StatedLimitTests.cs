namespace PathLoss.Tests.Models;

/// <summary>No published model answers far outside its measurements, or drops an input, without saying so.</summary>
public class StatedLimitTests
{
    private static readonly ModelCard[] Cards = [.. ModelCatalogue.BuiltIn.Models.Select(model => model.Card)];

    [Fact]
    public void FiftyKilometres_IsOutsideEveryMeasuredModel()
    {
        var measured = Cards.Where(card =>
            card.Requires.Contains(Input.DistanceM) && card.Id is not ("free-space" or "multi-wall")
        );
        Assert.All(measured, card =>
        {
            var request = card.Example with { Model = card.Id, Link = card.Example.Link with { DistanceM = 50_000 } };
            var warning = Assert.Single(Predictor.Default.Predict(request).Warnings, one =>
                one.Path == "link.distanceM"
            );
            Assert.Equal((WarningCodes.OutsideValidity, 50_000), (warning.Code, warning.Figures!["value"]));
        });
    }

    [Fact]
    public void EightiethFloor_IsWarnedOfByEveryPresetThatHasItsOwnGainWithHeight()
    {
        var cases =
            from card in Cards
            where
                card.Scenario == Scenario.Into
                && (!card.IsEntryLoss || card.EntersFromStreetLevel)
                && card.Id != "lagos-floor-profile"
            from preset in card.Presets
            select card.Example with
            {
                Model = card.Id,
                Preset = preset.Id,
                Floor = (card.Example.Floor ?? new()) with { Level = 80 },
                Link = card.Example.Link with { RxHeightM = null },
            };
        Assert.All(cases, request =>
            Assert.Contains(Predictor.Default.Predict(request).Warnings, warning =>
                warning.Path is "floor.level" or "link.rxHeightM"
                && warning.Code is WarningCodes.OutsideValidity or WarningCodes.InputIgnored
            )
        );
    }

    [Fact]
    public void EveryWarningOfAModel_NamesAMember()
    {
        var link = new Link
        {
            FrequencyMhz = 61_000,
            DistanceM = 900,
            FloorsCrossed = 9,
            Walls = [new() { Material = "brick" }],
            Sight = 0.5,
            Space = Space.Corridor,
        };
        var requests = Cards.Select(card =>
            card.Example with
            {
                Model = card.Id,
                Link = link with { Through = card.Example.Link.Through },
            }
        );
        var warnings = requests.SelectMany(request => Predictor.Default.Predict(request).Warnings);
        Assert.All(warnings.Where(warning => warning.Code != WarningCodes.BelowFreeSpace), warning =>
            Assert.NotNull(warning.Path)
        );
    }
}
