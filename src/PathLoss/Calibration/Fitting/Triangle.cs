using MathNet.Numerics.LinearAlgebra;

namespace PathLoss.Calibration.Fitting;

/// <summary>
/// The R factor of a table whose last column is the response, built row by row with Givens rotations.
/// It holds all that least squares needs of any number of rows, and of any subset of the columns.
/// </summary>
internal sealed class Triangle(int columns)
{
    private readonly double[] cells = new double[columns * columns];

    public int Rows { get; private set; }

    public int Predictors => columns - 1;

    /// <summary>The sum of squared residuals, where no predictor is dependent on the others.</summary>
    public double ResidualSquares => Math.Pow(cells[^1], 2);

    /// <summary>Adds a row, and overwrites it.</summary>
    public void Add(Span<double> row)
    {
        Rows++;
        for (var i = 0; i < columns; i++)
        {
            if (row[i] == 0)
            {
                continue;
            }

            var own = cells.AsSpan(i * columns, columns);
            var length = double.Hypot(own[i], row[i]);
            var cosine = own[i] / length;
            var sine = row[i] / length;
            for (var j = i; j < columns; j++)
            {
                (own[j], row[j]) = ((cosine * own[j]) + (sine * row[j]), (cosine * row[j]) - (sine * own[j]));
            }
        }
    }

    public static Triangle Merge(int columns, IEnumerable<Triangle> parts)
    {
        var merged = new Triangle(columns);
        foreach (var part in parts)
        {
            var rows = merged.Rows + part.Rows;
            for (var i = 0; i < columns; i++)
            {
                merged.Add(part.cells.AsSpan(i * columns, columns).ToArray());
            }

            merged.Rows = rows;
        }

        return merged;
    }

    /// <summary>
    /// The same table with only some predictors, and <paramref name="held"/> values taken off the response.
    /// </summary>
    public Triangle Select(IReadOnlyList<int> predictors, IReadOnlyList<double?> held)
    {
        var selected = new Triangle(predictors.Count + 1);
        var row = new double[predictors.Count + 1];
        for (var i = 0; i < columns; i++)
        {
            row[^1] = this[i, Predictors];
            for (var j = 0; j < held.Count; j++)
            {
                row[^1] -= held[j].GetValueOrDefault() * this[i, j];
            }

            for (var j = 0; j < predictors.Count; j++)
            {
                row[j] = this[i, predictors[j]];
            }

            selected.Add(row);
        }

        selected.Rows = Rows;
        return selected;
    }

    /// <summary>The predictors, in order, less each that is empty or a combination of those before it.</summary>
    public List<int> Independent(IEnumerable<int> candidates)
    {
        var kept = new List<int>();
        var basis = new List<Vector<double>>();
        var matrix = Factor();
        foreach (var candidate in candidates)
        {
            var column = matrix.Column(candidate);
            var rest = basis.Concat(basis).Aggregate(column, (left, unit) => left - (unit * unit.DotProduct(left)));
            if (rest.L2Norm() > 1e-9 * column.L2Norm())
            {
                kept.Add(candidate);
                basis.Add(rest.Normalize(2));
            }
        }

        return kept;
    }

    /// <summary>The predictors' part of R.</summary>
    public Matrix<double> Factor() => Matrix<double>.Build.Dense(Predictors, Predictors, (i, j) => this[i, j]);

    /// <summary>The response's part of R.</summary>
    public Vector<double> Response() => Vector<double>.Build.Dense(Predictors, i => this[i, Predictors]);

    private double this[int row, int column] => cells[(row * columns) + column];
}
