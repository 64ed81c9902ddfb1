using System.Runtime.CompilerServices;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Text;

namespace PathLoss.Coverage;

/// <summary>Sums up some of a map's cells.</summary>
internal sealed class AreaTally(int transmitters)
{
    private readonly int[] served = new int[transmitters];
    private readonly int[] covered = new int[transmitters];
    private double probability;
    private float weakestDbm = float.MaxValue;
    private float strongestDbm = float.MinValue;

    public static CoverageSummary Summarise(MapCells map, Project project, Grid grid, double sensitivityDbm)
    {
        // One tally for each mix of indoors (1) and in scope (2), which the three summaries then share.
        var tallies = Enumerable.Range(0, 4).Select(_ => new AreaTally(project.Transmitters!.Count)).ToArray();
        Count(map, tallies, (float)sensitivityDbm);
        AreaSummary? Of(params int[] mixes) => Summarise([.. mixes.Select(mix => tallies[mix])], project, grid);

        var hasScope = map.Scope.IsBounded || map.Scope.Zones.AsSpan().Contains(Scope.Outside);
        return new CoverageSummary(Of(0, 1, 2, 3)!)
        {
            SensitivityDbm = sensitivityDbm,
            WithinWalls = Of(1, 3),
            InScope = hasScope ? Of(2, 3) : null,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(MapCells map, AreaTally[] tallies, float sensitivityDbm)
    {
        var (_, links, scope, _) = map;
        for (var cell = 0; cell < links.Server.Length; cell++)
        {
            var tally = tallies[(scope.IsIndoors[cell] ? 1 : 0) + (scope.Contains(cell) ? 2 : 0)];
            var server = (int)links.Server[cell];
            var receivedDbm = links.ReceivedDbm[cell];
            tally.served[server]++;
            tally.covered[server] += receivedDbm >= sensitivityDbm ? 1 : 0;
            tally.probability += links.CoverageProbability[cell];
            tally.weakestDbm = float.MinNative(tally.weakestDbm, receivedDbm);
            tally.strongestDbm = float.MaxNative(tally.strongestDbm, receivedDbm);
        }
    }

    private static AreaSummary? Summarise(AreaTally[] parts, Project project, Grid grid)
    {
        var cells = parts.Sum(part => part.served.Sum());
        var probability = parts.Sum(part => part.probability);
        double Share(Func<AreaTally, double> count) => Rounding.Share(parts.Sum(count) / cells);

        return cells == 0
            ? null
            : new AreaSummary
            {
                AreaM2 = Math.Round(cells * grid.ResolutionM * grid.ResolutionM, 2),
                CoveredShare = Share(part => part.covered.Sum()),
                MeanCoverageProbability = double.IsNaN(probability) ? null : Rounding.Share(probability / cells),
                MinReceivedDbm = Rounding.Decibels(parts.Min(part => part.weakestDbm)),
                MaxReceivedDbm = Rounding.Decibels(parts.Max(part => part.strongestDbm)),
                Servers =
                [
                    .. project.Transmitters!.Select(
                        (radio, i) =>
                            new ServerSummary(
                                radio.IdAt(i),
                                Share(part => part.served[i]),
                                Share(part => part.covered[i])
                            )
                    ),
                ],
            };
    }
}
