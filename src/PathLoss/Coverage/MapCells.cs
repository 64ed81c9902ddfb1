using PathLoss.Reducers;
using PathLoss.Scenes;

namespace PathLoss.Coverage;

/// <summary>All that was worked out for a map's cells, from which each layer takes its values.</summary>
internal sealed record MapCells(Reception Reception, ServerLinks Links, Scope Scope, FloorCriteria Criteria)
{
    public float[] Fill(Func<int, float> valueOfCell)
    {
        const int CellsPerShare = 50_000;
        var values = new float[Scope.Zones.Length];
        void FillShare(int share)
        {
            for (var cell = share * CellsPerShare; cell < Math.Min((share + 1) * CellsPerShare, values.Length); cell++)
            {
                values[cell] = valueOfCell(cell);
            }
        }

        Parallelism.For((values.Length / CellsPerShare) + 1, FillShare, default);
        return values;
    }
}
