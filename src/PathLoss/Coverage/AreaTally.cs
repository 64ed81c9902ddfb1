using PathLoss.Text;

namespace PathLoss.Coverage;

/// <summary>Sums up some of a map's cells.</summary>
internal sealed class AreaTally(CoverageMap map)
{
    private readonly int[] served = new int[map.Request.Transmitters!.Count];
    private readonly int[] covered = new int[map.Request.Transmitters!.Count];
    private double probability;
    private float weakestDbm = float.MaxValue;
    private float strongestDbm = float.MinValue;

    public int Cells { get; private set; }

    public void Add(int cell)
    {
        var server = (int)map.BestServer[cell];
        var receivedDbm = map.ReceivedDbm[cell];
        Cells++;
        served[server]++;
        covered[server] += receivedDbm >= (float)map.SensitivityDbm ? 1 : 0;
        probability += map.CoverageProbability[cell];
        weakestDbm = float.MinNative(weakestDbm, receivedDbm);
        strongestDbm = float.MaxNative(strongestDbm, receivedDbm);
    }

    public AreaSummary Summarise() =>
        new()
        {
            AreaM2 = Math.Round(Cells * map.Grid.ResolutionM * map.Grid.ResolutionM, 2),
            CoveredShare = Share(covered.Sum()),
            MeanCoverageProbability = double.IsNaN(probability) ? null : Share(probability),
            MinReceivedDbm = Rounding.Decibels(weakestDbm),
            MaxReceivedDbm = Rounding.Decibels(strongestDbm),
            Servers =
            [
                .. served.Select((cells, i) => new ServerSummary(map.ServerId(i), Share(cells), Share(covered[i]))),
            ],
        };

    private double Share(double cells) => Rounding.Share(cells / Cells);
}
