using CsCheck;
using PathLoss.Calibration;
using PathLoss.Coverage;
using PathLoss.Formats.Images;
using PathLoss.Formats.Plans;
using PathLoss.Plans;
using PathLoss.Surveys;
using SkiaSharp;

namespace PathLoss.Tests.Formats;

/// <summary>What the colours of a map say.</summary>
public class PictureTests
{
    private static readonly CoverageRequest Hall = new()
    {
        Model = "free-space",
        Plan = new Plan { Floors = [new PlanFloor()] },
        Transmitters =
        [
            new()
            {
                X = 0,
                Y = 10,
                HeightM = 1.5,
                FrequencyMhz = 2400,
                PowerDbm = 0,
            },
        ],
        ResolutionM = 0.25,
        Bounds = new Bounds
        {
            MinX = 0,
            MinY = 0,
            MaxX = 65,
            MaxY = 20,
        },
    };

    public static TheoryData<string> Layers => [.. MapLayer.All.Select(layer => layer.Name)];

    [Fact]
    public void Colour_StepsToGreyExactlyAtTheRequirement()
    {
        // Friis gives 67 dB at 22.25 m, and 64.5 dB at 16.69 m.
        using var usual = Picture(Hall with { Requirement = new() { PrimaryDbm = -67 } });
        using var odd = Picture(Hall with { Requirement = new() { PrimaryDbm = -64.5 } });

        Assert.Equal([false, true], [IsGrey(At(usual, 22.1, 10)), IsGrey(At(usual, 22.4, 10))]);
        Assert.Equal([false, true], [IsGrey(At(odd, 16.55, 10)), IsGrey(At(odd, 16.85, 10))]);
    }

    [Theory, MemberData(nameof(Layers))]
    public void EveryLayer_HasALegendThatListsTheColourOfEachCell(string name)
    {
        var radios = new[] { 0, 30 }.Select(x => Hall.Transmitters![0] with { X = x, FrequencyMhz = 2412 });
        var request = Hall with
        {
            Model = null,
            Requirement = new() { Profile = "voice" },
            ResolutionM = 2,
        };
        var map = Planner.Default.Map(request with { Transmitters = [.. radios], Layers = [name] });

        var legend = CoveragePicture.HeatmapOf(map, MapLayer.Find(name)!).Legend;

        var listed = legend.Swatches.Where(swatch => swatch.Label is not null).Append(legend.Missing);
        Assert.Subset(
            listed.Select(swatch => swatch.Colour).ToHashSet(),
            map.ValuesOf(name).Select(legend.ColourOf).ToHashSet()
        );
    }

    [Fact]
    public void CoChannelCount_OverItsLimit_IsGrey()
    {
        var radios = new[] { 0, 65 }.Select(x => Hall.Transmitters![0] with { X = x });
        var request = Hall with
        {
            Requirement = new() { MaxCoChannel = 1, CoChannelDbm = -73 },
            Transmitters = [.. radios],
        };

        // Each is heard at −73 dBm as far as 44.4 m.
        using var picture = Picture(request, "coChannelCount");

        Assert.Equal([false, true], [IsGrey(At(picture, 19, 10)), IsGrey(At(picture, 22, 10))]);
    }

    [Fact]
    public void OutOfScope_IsDimmed()
    {
        var zone = new PlanZone
        {
            Kind = ZoneKind.Excluded,
            Points =
            [
                [0, 12],
                [65, 12],
                [65, 20],
                [0, 20],
            ],
        };
        var floor = new PlanFloor
        {
            Zones = [zone],
            Outline =
            [
                new()
                {
                    Points =
                    [
                        [0, 0],
                        [65, 0],
                        [65, 20],
                        [0, 20],
                    ],
                },
            ],
        };

        using var picture = Picture(Hall with { Plan = new Plan { Floors = [floor] } });

        Assert.Equal(Palettes.Dimmed(At(picture, 40, 5)), At(picture, 40, 15));
        Assert.NotEqual(At(picture, 40, 5), At(picture, 40, 15));
    }

    [Fact]
    public void FloorImage_ShowsWhereItsCornerAndRotationPutIt()
    {
        // 20 m by 5 m, black in its right half. Turned a quarter about (40, 0), that half is x 35–40, y 10–20.
        using var black = new SKPaint();
        var png = PlanImages.Paint(new(40, 10), SKEncodedImageFormat.Png, 100, c => c.DrawRect(20, 0, 20, 10, black))!;
        var image = new PlanImage
        {
            DataUrl = PlanImages.DataUrl(png),
            MetresPerPixel = 0.5,
            X = 40,
            RotationDeg = 90,
        };

        using var plain = Picture(Hall);
        using var drawn = Picture(Hall with { Plan = new Plan { Floors = [new PlanFloor { Image = image }] } });

        Assert.True(At(drawn, 37, 15).Green < At(plain, 37, 15).Green / 2);
        Assert.Equal([At(plain, 37, 5), At(plain, 43, 15)], [At(drawn, 37, 5), At(drawn, 43, 15)]);
    }

    [Theory]
    [InlineData("data:image/png;base64,iVBORw0KGgo=")]
    [InlineData("data:image/svg+xml;base64,PHN2Zy8+")]
    public void FloorImage_ThatCannotBeRead_IsLeftOut(string dataUrl) =>
        Assert.Null(FloorDrawing.Render(new() { DataUrl = dataUrl, MetresPerPixel = 1 }, new(0, 9, 0, 9), new(9, 9)));

    [Fact]
    public void Servers_WhoseCellsTouch_NeverShareAColour() =>
        Gen.Int[2, 60]
            .SelectMany(count => Gen.Int[0, count - 1].Array[400])
            .Sample(
                cells =>
                {
                    var raster = new Raster(0, 0, 1, 20, Array.ConvertAll(cells, server => (float)server));
                    var legend = ServerColours.Of("", raster, [.. Enumerable.Repeat("", 60)]);
                    var touching = Enumerable
                        .Range(21, 379)
                        .Where(i => i % 20 > 0)
                        .SelectMany(i => new[] { (i, i - 1), (i, i - 20) });
                    return touching.All(pair =>
                        cells[pair.Item1] == cells[pair.Item2]
                        || legend.ColourOf(cells[pair.Item1]) != legend.ColourOf(cells[pair.Item2])
                    );
                },
                seed: "0N0XIzNsQ0O2"
            );

    [Fact]
    public void LearnedLoss_IsOrangeWhereAWallWasNotDrawn()
    {
        // The picture adds a margin of 1.7 m to the 60 m by 16 m floor. The missing wall is at x = 40.
        var floor = new PlanFloor
        {
            Outline =
            [
                new()
                {
                    Points =
                    [
                        [0, 0],
                        [60, 0],
                        [60, 16],
                        [0, 16],
                    ],
                },
            ],
        };
        var plan = new Plan { Floors = [floor] };
        var random = new Random(1);
        var readings =
            from tx in Enumerable.Range(0, 5).Select(i => new Position { X = 4 + (13 * i), Y = 2 + (i % 2 * 12) })
            from rx in Enumerable
                .Range(0, 60)
                .Select(i => new Position { X = 1.5 + (3 * (i / 3)), Y = 3 + (5 * (i % 3)) })
            let wallDb = tx.X < 40 == rx.X < 40 ? 0 : 15
            let lossDb = 40 + (20 * Math.Log10(double.Hypot(tx.X - rx.X, tx.Y - rx.Y))) + wallDb + random.NextDouble()
            select new Reading(
                new()
                {
                    FrequencyMhz = 2400,
                    TxId = $"{tx.X}",
                    TxPosition = tx,
                    RxPosition = rx,
                },
                lossDb
            );
        var result = new SurveyAnalyser().Calibrate(
            new([.. readings]),
            new() { Spatial = true },
            new() { Plan = plan }
        );

        using var picture = SKBitmap.Decode(LearnedLossPicture.Draw(plan, result));

        int Warmth(double x) =>
            picture.GetPixel((int)(40 + ((x + 1.7) * 1300 / 63.4)), 96 + 170) is var at ? at.Red - at.Blue : 0;
        Assert.InRange(Enumerable.Range(2, 56).Where(x => Warmth(x) > 100).Average(), 38, 42);
        Assert.Contains("no level 3", Read.Refusal(() => LearnedLossPicture.Draw(plan, result, level: 3)));
    }

    private static SKBitmap Picture(CoverageRequest request, string layer = "receivedDbm") =>
        SKBitmap.Decode(CoveragePicture.Draw(Planner.Default.Map(request with { Layers = [layer] }), layer));

    /// <summary>The hall is drawn at 20 pixels to the metre, from the pixel (40, 96).</summary>
    private static SKColor At(SKBitmap picture, double x, double y) =>
        picture.GetPixel((int)(40 + (20 * x)), (int)(96 + (20 * (20 - y))));

    private static bool IsGrey(SKColor colour) => colour.Red == colour.Green && colour.Green == colour.Blue;
}
