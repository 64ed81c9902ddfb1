using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
using PathLoss.Surveys;
using SkiaSharp;

namespace PathLoss.Tests.Formats;

/// <summary>The logs of survey apps: channel numbers, GPS or pixels, and no transmitter's position.</summary>
public class SurveyAppTests
{
    [Theory]
    [InlineData("BSSID,Channel", "a,11", 2462)]
    [InlineData("BSSID,Channel", "a,14", 2484)]
    [InlineData("SSID,Ch", "a,149", 5745)]
    [InlineData("EARFCN", "6300", 806)]
    [InlineData("NR-ARFCN", "632628", 3489.42)]
    [InlineData("NetworkTech,ARFCN", "4G,1300", 1815)]
    [InlineData("NetworkTech,ARFCN", "3G,10700", 2140)]
    [InlineData("NetworkTech,ARFCN", "2G,62", 947.4)]
    public void ChannelNumber_GivesTheFrequency(string headings, string cells, double mhz) =>
        Assert.Equal(mhz, Read.Link($"distance_m,RSSI,{headings}\n10,-60,{cells}").FrequencyMhz);

    [Fact]
    public void GpsWithNoTransmitter_IsInMetresFromTheFirstFix()
    {
        // At 52° north, 0.001° of latitude is 111.267 m.
        var file = Read.Survey(
            "Lat,Lon,Node,CellID,Distance,RSSI\n0,0,7,1,-1,-70\n52,4,7,1,-1,-70\n52.001,4,8,1,-1,-80"
        );
        var links = file.Survey.Readings.Select(reading => reading.Link).ToList();
        Assert.Equal((52, 4), (file.Origin!.Latitude, file.Origin.Longitude));
        Assert.Equal(111.267, links[1].RxPosition!.Y, 0.01);
        Assert.Equal(["7-1", "8-1"], links.Select(link => link.TxId));
        Assert.All(links, link => Assert.True(link is { DistanceM: null, TxPosition: null }));
    }

    [Fact]
    public void SeveralGpsTransmitters_ShareOneOrigin()
    {
        var file = Read.Survey("Lat,Lon,tx_lat,tx_lon,PL\n52.001,4,52,4,80\n52.001,4,52.003,4,90");
        var links = file.Survey.Readings.Select(reading => reading.Link).ToList();
        Assert.Equal(links[0].RxPosition, links[1].RxPosition);
        Assert.Equal(2 * 111.267, links[1].DistanceM!.Value, 0.01);
    }

    [Fact]
    public void Pixels_AreCountedDownFromThePicturesTop()
    {
        const string Text = "x,y,RSSI\n100,50,-60";
        var at = Read.Link(Text, new() { MetresPerPixel = 0.1, ImageHeightPx = 200 }).RxPosition!;
        Assert.Equal((10, 15), (at.X, at.Y));
        Assert.StartsWith("metresPerPixel", Read.Refusal(() => Read.Link("x (px),y (px),RSSI\n100,50,-60")));
        Assert.StartsWith(
            "imageHeightPx",
            Read.Refusal(() =>
                Read.Link(
                    Text,
                    new()
                    {
                        MetresPerPixel = 0.1,
                        TxX = 1,
                        TxY = 1,
                    }
                )
            )
        );
    }

    [Fact]
    public void Pixels_FollowThePlansOwnPicture()
    {
        using var bitmap = new SKBitmap(40, 20);
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        var image = new PlanImage
        {
            DataUrl = $"data:image/png;base64,{Convert.ToBase64String(png.ToArray())}",
            MetresPerPixel = 0.5,
            X = 100,
            RotationDeg = 90,
        };
        var purpose = SurveyPurpose.ForCalibration(
            setup: new SurveySetup { Plan = new Plan { Floors = [new() { Image = image }] } }
        );
        var file = SurveyFile.Read(new UserFile(Read.Utf8("x_px,y_px,RSSI\n8,14,-60")), purpose: purpose);

        // 4 m along the picture and 3 m up it, turned a quarter anticlockwise.
        var at = file.Survey.Readings[0].Link.RxPosition!;
        Assert.Equal((97, 4), (at.X, at.Y));
    }

    [Theory]
    [InlineData("floorplan_pixel_scan.csv", 151, 0)]
    [InlineData("gnettrack_pro_log.txt", 70, 0)]
    [InlineData("wigle_1.4_resaved.csv", 50, 17)]
    public void LogOfASurveyApp_GivesPlacedReadings(string name, int leastTransmitters, int skipped)
    {
        var file = Read.Survey(Read.Sample($"surveys/exports/{name}"));
        Assert.All(file.Survey.Readings, reading => Assert.NotNull(reading.Link.RxPosition));
        Assert.InRange(file.Survey.Readings.DistinctBy(reading => reading.Link.TxId).Count(), leastTransmitters, 200);
        Assert.Equal(skipped, file.RowsSkipped.Count);
    }

    [Fact]
    public void LogWithNoPositions_SaysHowToGiveADistance()
    {
        var bytes = Read.Sample("surveys/exports/nemo_5g_walk_test.csv");
        Assert.Contains("distance_m", Read.Refusal(() => Read.Survey(bytes)));
    }
}
