namespace PathLoss.Plans;

/// <summary>Two cuts of a measured pattern: dB below the peak at each whole degree, clockwise and downwards.</summary>
internal sealed class AntennaPattern(double gainDbi, double[] horizontalDb, double[] verticalDb)
{
    // Cuts that agree straight ahead cross there, and that loss is counted once. Otherwise each is through the peak.
    private readonly double sharedDb = Math.Abs(horizontalDb[0] - verticalDb[0]) < 0.05 ? horizontalDb[0] : 0;
    private readonly double deepestDb = Math.Max(horizontalDb.Max(), verticalDb.Max());

    public double GainDbi => gainDbi;

    public double LossDb(double bearingDeg, double belowDeg, double bearingWeight)
    {
        var acrossDb = double.Lerp(horizontalDb[0], At(horizontalDb, bearingDeg), bearingWeight);
        return Math.Clamp(acrossDb + At(verticalDb, belowDeg) - sharedDb, 0, deepestDb);
    }

    private static double At(double[] cutDb, double angleDeg)
    {
        var turned = angleDeg + 360;
        var below = (int)turned;
        return double.Lerp(cutDb[below % 360], cutDb[(below + 1) % 360], turned - below);
    }
}
