using PathLoss.Antennas;
using PathLoss.Coverage;
using PathLoss.Paths;
using PathLoss.Plans;

namespace PathLoss.Tests.Coverage;

/// <summary>
/// Maps skip most of their work by bounds; point queries skip none, and the layers are worked out from those.
/// </summary>
public class CellEqualsPointTests
{
    private static readonly Bounds Around = new()
    {
        MinX = -2.25,
        MinY = -2.25,
        MaxX = 22.25,
        MaxY = 17.25,
    };

    public static MatrixTheoryData<string, string> Cases => new(Buildings.Shapes, ["direct", "dominantPath"]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void BestServer_OnLShapesPodiumsAndAtria(string shape, string method)
    {
        string?[] models =
            method == "direct" ? [null, "multi-wall", "itu-p1238-floors", "ieee-tgax"] : [null, "multi-wall"];
        foreach (var (seed, model) in models.Index())
        {
            var request = Request(shape, method, seed) with { Model = model };
            var map = request.Draw();
            var points = PointQueries(request, map.Grid);
            for (var cell = 0; cell < points.Length; cell++)
            {
                var served = points[cell][(int)map.ValuesOf("bestServer")[cell]];
                Assert.Equal(
                    points[cell].Max(one => one.Budget!.ReceivedDbm),
                    map.ValuesOf("receivedDbm")[cell],
                    0.011
                );
                Assert.Equal(served.PathLossDb, map.ValuesOf("pathLossDb")[cell], 0.0051);
                Assert.Equal(served.SigmaDb ?? double.NaN, map.ValuesOf("sigmaDb")[cell], 0.0051);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void SecondServerAndInterference_FollowFromEveryRadiosLevel(string shape, string method)
    {
        var request = Request(shape, method, seed: 7) with { RxGainDbi = -10, NoiseFigureDb = 9 };
        var ranked = (request with { Layers = ["secondaryDbm", "tertiaryDbm"] }).Draw();
        var map = (request with { Layers = ["sinrDb", "coChannelCount"] }).Draw();
        var radios = request.Transmitters!;
        foreach (var (cell, point) in PointQueries(request, map.Grid).Index())
        {
            var levelsDbm = Array.ConvertAll(point, one => one.Budget!.ReceivedDbm);
            var boxes = levelsDbm.Index().GroupBy(one => radios[one.Index].AccessPoint ?? $"{one.Index}");
            var boxesDbm = boxes.Select(box => box.Max(one => one.Item)).OrderDescending().ToList();
            Assert.Equal(boxesDbm[1], ranked.ValuesOf("secondaryDbm")[cell], 0.015);
            Assert.Equal(boxesDbm[2], ranked.ValuesOf("tertiaryDbm")[cell], 0.015);

            var best = (int)map.ValuesOf("bestServer")[cell];
            var server = radios[best];
            var overlapping = levelsDbm
                .Index()
                .Where(one =>
                    Math.Abs(radios[one.Index].FrequencyMhz - server.FrequencyMhz)
                    < (radios[one.Index].WidthMhz + server.WidthMhz) / 2
                )
                .ToList();
            var noiseDbm = server.WidthMhz == 20 ? -91.99 : -88.98;
            var othersMw = overlapping.Where(one => one.Index != best).Sum(one => Math.Pow(10, one.Item / 10));
            Assert.Equal(levelsDbm[best] - noiseDbm, map.ValuesOf("snrDb")[cell], 0.015);
            Assert.Equal(
                levelsDbm[best] - (10 * Math.Log10(othersMw + Math.Pow(10, noiseDbm / 10))),
                map.ValuesOf("sinrDb")[cell],
                0.025
            );
            Assert.InRange(
                map.ValuesOf("coChannelCount")[cell],
                overlapping.Count(one => one.Item > -84.99),
                overlapping.Count(one => one.Item > -85.01)
            );
        }
    }

    [Fact]
    public void VectorGain_EqualsTheScalarOne()
    {
        var random = new Random(4);
        double[] Cut() =>
            [
                .. Enumerable
                    .Range(0, 360)
                    .Select(degree => (12 * Math.Abs(Math.Sin(degree / 50.0))) + random.NextDouble()),
            ];
        for (var trial = 0; trial < 60; trial++)
        {
            var antenna = new Antenna { AzimuthDeg = random.Next(-360, 360), TiltDeg = random.Next(-90, 90) };
            antenna =
                trial % 2 == 0
                    ? antenna with
                    {
                        Pattern = new AntennaPattern(5, Cut(), Cut()),
                    }
                    : antenna with
                    {
                        BeamwidthDeg = random.Next(10, 361),
                        VerticalBeamwidthDeg = random.Next(5, 361),
                    };
            var lanes = new AntennaLanes(antenna);
            for (var i = 0; i < 100; i++)
            {
                var (east, north, up) = (random.Next(-90, 90) / 3f, random.Next(-90, 90) / 3f, random.Next(-9, 9) / 3f);
                var lossDb = lanes.LossDb(east, new System.Numerics.Vector<float>(north), up)[0];
                Assert.Equal(antenna.GainTowards(east, north, up), antenna.PeakGainDbi - lossDb, 0.002);
            }
        }
    }

    private static CoverageRequest Request(string shape, string method, int seed)
    {
        var random = new Random((10 * seed) + shape.Length);
        return new CoverageRequest
        {
            Plan = Buildings.Of(shape, random),
            Transmitters = Buildings.Radios(random, 7),
            Method = Enum.Parse<PathMethod>(method, true),
            Level = seed % 3,
            Bounds = Around,
            ResolutionM = 0.5,
        };
    }

    /// <summary>By cell, and then by transmitter.</summary>
    private static LossPrediction[][] PointQueries(CoverageRequest request, Grid grid)
    {
        Receiver[] centres =
        [
            .. Enumerable
                .Range(0, grid.Columns * grid.Rows)
                .Select(cell => new Receiver
                {
                    X = grid.X(cell % grid.Columns),
                    Y = grid.Y(cell / grid.Columns),
                    Level = request.Level,
                }),
        ];
        var byRadio = request
            .Transmitters!.Select(radio => new PathsRequest(request, radio, centres).AnswerAll())
            .ToList();
        return [.. centres.Select((_, cell) => byRadio.Select(answers => answers[cell].Prediction).ToArray())];
    }
}
