namespace PathLoss.Formats.Images;

/// <summary>Values at the points of a square lattice, row by row from the south-west.</summary>
internal sealed record Raster(double FirstX, double FirstY, double StepM, int Columns, IReadOnlyList<float> Values)
{
    public int Rows { get; } = Values.Count / Columns;

    public bool Covers(double x, double y) =>
        Math.Abs(x - FirstX - (Column(x) * StepM)) <= StepM / 2 && Math.Abs(y - FirstY - (Row(y) * StepM)) <= StepM / 2;

    public float Nearest(double x, double y) => At((int)(Column(x) + 0.5), (int)(Row(y) + 0.5));

    /// <summary>Interpolated between the four points around; the nearest where one of them has no value.</summary>
    public float Between(double x, double y)
    {
        var column = Column(x);
        var row = Row(y);
        float Along(int j) => Lerp(At((int)column, j), At((int)Math.Ceiling(column), j), column % 1);
        var value = Lerp(Along((int)row), Along((int)Math.Ceiling(row)), row % 1);
        return float.IsFinite(value) ? value : Nearest(x, y);
    }

    // Exact where the two are equal, so that a level just at the requirement keeps its colour.
    private static float Lerp(float from, float to, double share) => from + (float)((to - from) * share);

    private double Column(double x) => Math.Clamp((x - FirstX) / StepM, 0, Columns - 1);

    private double Row(double y) => Math.Clamp((y - FirstY) / StepM, 0, Rows - 1);

    private float At(int column, int row) => Values[(row * Columns) + column];
}
