namespace PathLoss.Plans;

/// <summary>Square cells, row by row from the south-west corner.</summary>
/// <param name="MinX">The west edge in metres.</param>
/// <param name="MinY">The south edge in metres.</param>
/// <param name="ResolutionM">The side of a cell in metres.</param>
/// <param name="Columns">The number of cells from west to east.</param>
/// <param name="Rows">The number of cells from south to north.</param>
public sealed record Grid(double MinX, double MinY, double ResolutionM, int Columns, int Rows)
{
    /// <summary>The centre of a column, in metres east.</summary>
    public double X(int column) => MinX + ((column + 0.5) * ResolutionM);

    /// <summary>The centre of a row, in metres north.</summary>
    public double Y(int row) => MinY + ((row + 0.5) * ResolutionM);

    /// <summary>The rectangle that the cells cover.</summary>
    public Bounds ToBounds() =>
        new()
        {
            MinX = MinX,
            MinY = MinY,
            MaxX = MinX + (Columns * ResolutionM),
            MaxY = MinY + (Rows * ResolutionM),
        };
}
