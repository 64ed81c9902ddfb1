using PathLoss.Design;
using PathLoss.Plans;
using PathLoss.Technologies;
using static PathLoss.Tests.Buildings;
using static PathLoss.Tests.Designs;

namespace PathLoss.Tests.Design;

public class ChannelTests
{
    [Fact]
    public void RowOfRadios_RepeatsEveryThird()
    {
        // A radio is heard to 22 m, so the next but one reaches a cell and the third does not.
        var row = Hall(90, 2, [.. Enumerable.Range(0, 9).Select(i => RadioAt(5 + (10 * i), 1))]);
        var request = new ChannelRequest(row)
        {
            ChannelsMhz = [5180, 5200, 5220],
            Requirement = new() { MaxCoChannel = 1, CoChannelDbm = LevelDbm(22) },
        };
        var planned = Planner.Default.PlanChannels(request);
        var radios = planned.Transmitters!;
        Assert.Equal(1, planned.Assessment.Share);
        Assert.All(Enumerable.Range(3, 6), i => Assert.Equal(radios[i - 3].FrequencyMhz, radios[i].FrequencyMhz));
    }

    [Fact]
    public void RadiosAboveEachOther_AndInOneBox_GetDifferentChannels_InTheirOwnBands()
    {
        var floors = Enumerable
            .Range(0, 2)
            .Select(level => new PlanFloor { Level = level, Outline = [Rectangle(0, 0, 8, 8)] });
        var box = RadioAt(4, 4) with { AccessPoint = "a" };
        Transmitter[] radios =
        [
            box,
            box,
            box with
            {
                FrequencyMhz = 2412,
            },
            RadioAt(4, 4) with
            {
                Level = 1,
            },
            RadioAt(1, 1) with
            {
                FrequencyMhz = 868,
            },
        ];
        var planned = Planner.Default.PlanChannels(
            new()
            {
                Plan = new() { Floors = [.. floors] },
                Transmitters = radios,
                Region = "US",
                WidthMhz = 40,
                Dfs = false,
            }
        );
        var chosen = planned.Transmitters!;
        Assert.Equal(
            3,
            new[] { chosen[0], chosen[1], chosen[3] }
                .Select(radio => radio.Channel)
                .Intersect([38, 46, 151, 159])
                .Count()
        );
        Assert.True(chosen[2] is { Channel: 1 or 6 or 11, WidthMhz: 20 });
        Assert.Equal((radios[4], "region"), (chosen[4], Assert.Single(planned.Warnings).Path));
    }

    [Theory]
    [InlineData("us", 20, 25, 59)]
    [InlineData("eu", 20, 19, 24)]
    [InlineData("DE", 20, 19, 24)]
    [InlineData("cn", 20, 13, 0)]
    [InlineData("us", 80, 6, 14)]
    [InlineData("eu", 80, 4, 6)]
    [InlineData("au", 80, 5, 8)]
    [InlineData("us", 160, 2, 7)]
    public void Region_HasThePublishedNumberOfChannels(string region, double widthMhz, int at5Ghz, int at6Ghz)
    {
        var channels = WifiRegion.Find(region)!.Channels(widthMhz);
        Assert.Equal(
            (at5Ghz, at6Ghz),
            (
                channels.Count(one => one.FrequencyMhz is > 5000 and < 5925),
                channels.Count(one => one.FrequencyMhz > 5925)
            )
        );
        Assert.All(channels, one => Assert.Equal(one.Channel, WifiChannel.NumberAt(one.FrequencyMhz)));
    }

    [Fact]
    public void Rsrp_IsOneSubcarrierOfTheCarrier()
    {
        // 1,200 and 3,276 subcarriers.
        Assert.Equal(
            -30.79,
            CellularCarrier.All.Single(one => one is { Technology: "lte", BandwidthMhz: 20 }).RsrpOffsetDb
        );
        Assert.Equal(-35.15, CellularCarrier.All.Single(one => one.BandwidthMhz == 100).RsrpOffsetDb);
    }

    [Fact]
    public void ChannelNumbersInPlaceOfMegahertz_AreRefused()
    {
        var request = new ChannelRequest(Hall(9, 9, RadioAt(1, 1))) { ChannelsMhz = [36, 40] };
        Assert.Equal(
            "channelsMhz",
            Assert.Throws<InputException>(() => Planner.Default.PlanChannels(request)).Faults[0].Path
        );
    }
}
