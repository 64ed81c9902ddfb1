using System.Numerics;
using System.Runtime.CompilerServices;
using PathLoss.Antennas;
using PathLoss.Models;
using PathLoss.Scenes;
using PathLoss.Solvers.Sweeps;

namespace PathLoss.Solvers.Direct;

/// <summary>
/// The median level by a model that is a sum of distance, wall and floor terms, in single precision and a vector of
/// rows at a time. Tiles where it cannot reach the threshold even with no walls are skipped.
/// </summary>
internal sealed class AdditiveField(PlanJob job, FieldSetUp setUp, SlabLaws laws, ISiteCorrection? correction) : IField
{
    /// <summary>Covers the rounding of single precision, so that a tie is never skipped.</summary>
    private const float SlackDb = 0.05f;

    private readonly CellLattice cells = setUp.Cells;
    private readonly Location from = setUp.Source.Location;
    private readonly GainBound most = GainBound.Of(setUp.Source, setUp.Cells.First, job.LosslessDbm(setUp.Source));
    private readonly float riseM = (float)(setUp.Cells.First.ElevationM - setUp.Source.Location.ElevationM);

    public void Solve(IReadOnlyList<int> bands, FieldWorkspace workspace, Action<FieldBand> take)
    {
        if (!workspace.Live.Find(bands, MayMatter))
        {
            return;
        }

        workspace.CastFrom(from.Point);
        var antenna = setUp.Source.NewAntennaLanes();
        foreach (var band in workspace.Live.Among(bands))
        {
            setUp.Link.Cancellation.ThrowIfCancellationRequested();
            Fill(band, workspace, antenna);
            take(workspace.Band);
        }
    }

    private bool MayMatter(int band, int tile)
    {
        var thresholdDbm = setUp.Threshold.TileDbm(band, tile);
        var box = cells.BoxOf(band, tile);
        return correction is null
            ? laws.MayLoseUnder(most.DbmFrom(box.SquaredDistanceM2(from.Point.At)) - thresholdDbm + SlackDb, from, box)
            : thresholdDbm < float.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int band, FieldWorkspace workspace, AntennaLanes? antenna)
    {
        var span = workspace.Live.SpanOf(band);
        workspace.Band.Begin(band, span, hasDistributions: false);
        var levelsDbm = workspace.Band.LevelDbm;
        var eastM = workspace.EastM;
        var northM = cells.NorthM(band, from.Point.At.Y);
        var acrossM2 = (northM * northM) + Vector.Create(riseM * riseM);
        var nearestM2 = Vector.Create((float)(Location.NearestM * Location.NearestM));
        var areasDbPerM = workspace.Areas.DbPerM(band, span, eastM, northM);
        var steps = workspace.Walls.Steps(band, span, laws.WallsMilliDb);
        var leastLaw = LawLanes.Of(laws.Least);
        var wallsMilliDb = Vector<int>.Zero;
        for (var tile = span.Start / CellLattice.TileColumns; tile * CellLattice.TileColumns < span.End; tile++)
        {
            var (start, end) = cells.ColumnsOf(tile);
            var isLive = workspace.Live[band, tile];
            var tileLaw = isLive ? laws.LawIn(from.Point, cells.BoxOf(band, tile)) : null;
            var offPeakDb = most.NearDbm - most.DbmFrom(cells.BoxOf(band, tile).SquaredDistanceM2(from.Point.At));
            var law = tileLaw is null ? default : LawLanes.Of(tileLaw);

            for (var column = start; column < end; column++)
            {
                wallsMilliDb += steps[column];
                if (!isLive)
                {
                    continue;
                }

                var squaredM2 = Vector.MaxNative(acrossM2 + Vector.Create(eastM[column] * eastM[column]), nearestM2);
                var wallsDb = Vector.ConvertToSingle(wallsMilliDb) * 0.001f;
                var thresholdDbm = setUp.Threshold.CellsDbm(band, column) - Vector.Create(SlackDb - offPeakDb);
                if (tileLaw is null)
                {
                    // Finding each cell's slabs is dear, and needless where the walls alone already rule it out.
                    var mostDbm = Vector.Create(most.NearDbm) - leastLaw.OpenLossDb(squaredM2) - wallsDb;
                    if (correction is null && !Vector.GreaterThanAny(mostDbm, thresholdDbm))
                    {
                        continue;
                    }

                    law = LawsAt(band, column);
                }

                var lossDb = law.OpenLossDb(squaredM2) + wallsDb;
                lossDb += correction is null ? Vector<float>.Zero : CorrectionDb(band, column);
                var areasDb = Vector.MaxNative(areasDbPerM[column], Vector<float>.Zero) * Vector.SquareRoot(squaredM2);
                var levelDbm = Vector.Create(most.NearDbm) - Vector.MaxNative(lossDb, Vector<float>.Zero) - areasDb;

                // A pattern is worked out only where the most that it can gain would matter.
                if (Vector.GreaterThanAny(levelDbm, thresholdDbm))
                {
                    levelsDbm[column] = antenna is null
                        ? levelDbm
                        : levelDbm - antenna.LossDb(eastM[column], northM, riseM);
                }
            }
        }
    }

    /// <summary>Near the edge of a slab, each cell has its own law.</summary>
    private LawLanes LawsAt(int band, int column)
    {
        var lanes = default(LawLanes);
        for (var lane = 0; lane < CellLattice.BandRows; lane++)
        {
            var law = LawLanes.Of(laws.LawAt(from.Point, cells.PointAt(column, cells.RowOf(band, lane))));
            lanes = lanes.With(law, Vector.Equals(Vector<int>.Indices, Vector.Create(lane)));
        }

        return lanes;
    }

    private Vector<float> CorrectionDb(int band, int column)
    {
        Span<float> lanes = stackalloc float[CellLattice.BandRows];
        var thresholdDbm = setUp.Threshold.CellsDbm(band, column);
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            var y = cells.Grid.Y(cells.RowOf(band, lane));
            lanes[lane] = float.IsPositiveInfinity(thresholdDbm[lane])
                ? float.PositiveInfinity
                : (float)correction!.MedianDb(cells.Grid.X(column), y, cells.First.ElevationM);
        }

        return new Vector<float>(lanes);
    }

    /// <summary>A law in each lane. Slopes are for the natural logarithm of the squared distance.</summary>
    private readonly record struct LawLanes(Vector<float> AtOneMetreDb, Vector<float> NearSlope, Vector<float> FarSlope)
    {
        private const double DecadesPerLog = 0.21714724095162591;

        public static LawLanes Of(AdditiveLaw law) =>
            new(
                Vector.Create((float)law.AtOneMetreDb),
                Vector.Create((float)(law.NearDbPerDecade * DecadesPerLog)),
                Vector.Create((float)(law.DbPerDecade * DecadesPerLog))
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> OpenLossDb(Vector<float> squaredM2)
        {
            var log = Lanes.Log(squaredM2);
            return AtOneMetreDb
                + (log * Vector.ConditionalSelect(Vector.LessThan(log, Vector<float>.Zero), NearSlope, FarSlope));
        }

        public LawLanes With(in LawLanes other, Vector<int> where) =>
            new(
                Vector.ConditionalSelect(where, other.AtOneMetreDb, AtOneMetreDb),
                Vector.ConditionalSelect(where, other.NearSlope, NearSlope),
                Vector.ConditionalSelect(where, other.FarSlope, FarSlope)
            );
    }
}
