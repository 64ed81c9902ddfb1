using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

/// <summary>The parts of a median in a typical building that its spread depends on.</summary>
internal readonly record struct TypicalParts
{
    /// <summary>log d, and 0 under 1 m.</summary>
    public double Decades { get; init; }

    public bool IsInSight { get; init; }

    public bool AreWallsCounted { get; init; }

    /// <summary>What the exponent adds to free space, for walls that nobody counted.</summary>
    public double UncountedDb { get; init; }

    public double LightWallsDb { get; init; }

    public double HeavyWallsDb { get; init; }

    public double FloorsDb { get; init; }

    /// <summary>What a link that is stated to be obstructed loses beyond its walls and floors.</summary>
    public double ObstructionDb { get; init; }

    public double ObstaclesDb => LightWallsDb + HeavyWallsDb + FloorsDb + ObstructionDb;
}

/// <summary>How far a link in an unsurveyed building may be from its median.</summary>
/// <param name="BaseSigmaDb">σ at 1 m with no obstacle. The accuracy benchmark fits it; the rest is judgement.</param>
internal sealed record TypicalSpread(double BaseSigmaDb)
{
    /// <summary>The offset, the exponent, light walls, heavy walls and floors.</summary>
    public const int SharedErrorCount = 5;

    public static readonly TypicalSpread Surveyed = new(7.9);

    private const double InSightSigmaDb = 6;
    private const double SigmaDbPerDecade = 3;
    private const double SigmaPerObstacleDb = 0.2;

    // Scatter from place to place inside one building. The rest of the base σ is the offset of the whole building.
    private const double ScatterShare = 0.8;

    public double SigmaDb(in TypicalParts parts)
    {
        var (baseDb, exponentDb, obstaclesDb) = Sigmas(parts);
        var sigmaDb = Math.Sqrt((baseDb * baseDb) + (exponentDb * exponentDb) + (obstaclesDb * obstaclesDb));
        if (!parts.IsInSight)
        {
            return sigmaDb;
        }

        // The narrower band of a clear path opens no faster than obstacles raise its median.
        var clearDb = Physics.Quadrature(InSightSigmaDb, exponentDb);
        return Math.Min(sigmaDb, clearDb + (SkewedShape.SigmaPerScale * parts.ObstaclesDb));
    }

    public void FillSharedErrors(in TypicalParts parts, Span<double> errorsDb)
    {
        var (baseDb, exponentDb, obstaclesDb) = Sigmas(parts);
        var sharedBaseDb = baseDb * Math.Sqrt(1 - (ScatterShare * ScatterShare));
        var offsetDb = sharedBaseDb * BaseSigmaDb / baseDb;
        var slopeVariance = (sharedBaseDb * sharedBaseDb) - (offsetDb * offsetDb) + (exponentDb * exponentDb);
        var scale = SigmaDb(parts) / Physics.Quadrature(Physics.Quadrature(baseDb, exponentDb), obstaclesDb);
        errorsDb[0] = scale * offsetDb;
        errorsDb[1] = scale * Math.Sqrt(Math.Max(slopeVariance, 0));
        errorsDb[2] = scale * SigmaPerObstacleDb * parts.LightWallsDb;
        errorsDb[3] = scale * SigmaPerObstacleDb * parts.HeavyWallsDb;
        errorsDb[4] = scale * SigmaPerObstacleDb * parts.FloorsDb;
    }

    private (double BaseDb, double ExponentDb, double ObstaclesDb) Sigmas(in TypicalParts parts)
    {
        if (parts.AreWallsCounted || parts.IsInSight)
        {
            return (BaseSigmaDb, SigmaDbPerDecade * parts.Decades, SigmaPerObstacleDb * parts.ObstaclesDb);
        }

        // Walls that nobody counted may not be there at all, so the whole of their loss is uncertain.
        var guessedDb = parts.UncountedDb + parts.ObstructionDb;
        return (BaseSigmaDb + (SkewedShape.SigmaPerScale * guessedDb), 0, SigmaPerObstacleDb * parts.FloorsDb);
    }
}
