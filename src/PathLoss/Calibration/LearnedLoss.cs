namespace PathLoss.Calibration;

/// <summary>The loss that a survey found on one storey beyond what its fitted terms explain, on a lattice.</summary>
public sealed record LearnedLoss
{
    /// <summary>The x of the first column of points, in metres.</summary>
    public required double MinX { get; init; }

    /// <summary>The y of the first row of points, in metres.</summary>
    public required double MinY { get; init; }

    /// <summary>The distance between neighbouring points, in metres.</summary>
    public required double CellM { get; init; }

    /// <summary>The number of points from west to east.</summary>
    public required int Columns { get; init; }

    /// <summary>The number of points from south to north.</summary>
    public required int Rows { get; init; }

    /// <summary>
    /// The loss in dB per metre to a link of the survey's usual length, row by row from the south. It is negative where
    /// the terms charge too much, and NaN where no surveyed link passed.
    /// </summary>
    public required IReadOnlyList<float> DbPerM { get; init; }
}
