using System.Numerics;
using System.Runtime.InteropServices;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>Inverts a covariance matrix with vector arithmetic, many times faster than the managed Math.NET.</summary>
internal static class Cholesky
{
    /// <summary>
    /// Replaces a positive definite matrix by its inverse. Both are given by their rows up to the diagonal.
    /// </summary>
    public static void Invert(double[][] matrix)
    {
        var size = matrix.Length;
        for (var i = 0; i < size; i++)
        {
            var row = matrix[i];
            for (var j = 0; j < i; j++)
            {
                row[j] = (row[j] - Dot(row.AsSpan(0, j), matrix[j])) / matrix[j][j];
            }

            row[i] = Math.Sqrt(row[i] - Dot(row.AsSpan(0, i), row));
        }

        // The columns of the factor's inverse, from the diagonal down.
        var columns = new double[size][];
        for (var j = 0; j < size; j++)
        {
            var column = columns[j] = new double[size - j];
            for (var i = j; i < size; i++)
            {
                column[i - j] = ((i == j ? 1 : 0) - Dot(column.AsSpan(0, i - j), matrix[i].AsSpan(j))) / matrix[i][i];
            }
        }

        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i][j] = Dot(columns[i], columns[j].AsSpan(i - j));
            }
        }
    }

    public static double Dot(ReadOnlySpan<double> shorter, ReadOnlySpan<double> longer)
    {
        var lanes = Vector<double>.Count;
        var some = MemoryMarshal.Cast<double, Vector<double>>(shorter);
        var others = MemoryMarshal.Cast<double, Vector<double>>(longer[..shorter.Length]);
        var sums = Vector<double>.Zero;
        for (var i = 0; i < some.Length; i++)
        {
            sums += some[i] * others[i];
        }

        var sum = Vector.Sum(sums);
        for (var i = some.Length * lanes; i < shorter.Length; i++)
        {
            sum += shorter[i] * longer[i];
        }

        return sum;
    }
}
