namespace PathLoss.Calibration.Spatial.Fields;

/// <summary>
/// Shares weights among the corners of each cell that a line passes, and hands a node over once the line has left it.
/// </summary>
/// <param name="features">Where the nodes go.</param>
/// <param name="seed">Names the field and storey.</param>
internal struct CellWalk(FeatureList features, ulong seed)
{
    private long column;
    private long row;
    private double southWest;
    private double southEast;
    private double northWest;
    private double northEast;

    /// <summary>Adds a weight at a point of the lattice.</summary>
    public void Add(double u, double v, double weight)
    {
        MoveToColumn((long)Math.Floor(u));
        MoveToRow((long)Math.Floor(v));
        var east = weight * (u - column);
        var north = v - row;
        southWest += (weight - east) * (1 - north);
        southEast += east * (1 - north);
        northWest += (weight - east) * north;
        northEast += east * north;
    }

    public void MoveToStorey(ulong storeySeed)
    {
        if (storeySeed != seed)
        {
            Finish();
            seed = storeySeed;
        }
    }

    public void Finish()
    {
        Leave(ref southWest, 0, 0);
        Leave(ref southEast, 1, 0);
        Leave(ref northWest, 0, 1);
        Leave(ref northEast, 1, 1);
    }

    private void MoveToColumn(long next)
    {
        if (next == column + 1)
        {
            Slide(ref southWest, ref southEast, 0, 0);
            Slide(ref northWest, ref northEast, 0, 1);
        }
        else if (next == column - 1)
        {
            Slide(ref southEast, ref southWest, 1, 0);
            Slide(ref northEast, ref northWest, 1, 1);
        }
        else if (next != column)
        {
            Finish();
        }

        column = next;
    }

    private void MoveToRow(long next)
    {
        if (next == row + 1)
        {
            Slide(ref southWest, ref northWest, 0, 0);
            Slide(ref southEast, ref northEast, 1, 0);
        }
        else if (next == row - 1)
        {
            Slide(ref northWest, ref southWest, 0, 1);
            Slide(ref northEast, ref southEast, 1, 1);
        }
        else if (next != row)
        {
            Finish();
        }

        row = next;
    }

    /// <summary>The corner behind is left, and the one ahead becomes the corner behind of the next cell.</summary>
    private readonly void Slide(ref double behind, ref double ahead, int east, int north)
    {
        Leave(ref behind, east, north);
        behind = ahead;
        ahead = 0;
    }

    private readonly void Leave(ref double weight, int east, int north)
    {
        if (weight != 0)
        {
            // The lattice is small and the seed is a hash, so plain counting keeps the keys apart.
            features.Add(seed + (ulong)(((column + east) << 20) + row + north), weight);
            weight = 0;
        }
    }
}
