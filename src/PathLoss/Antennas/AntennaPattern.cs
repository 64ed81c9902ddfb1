using System.Text.Json.Serialization;
using PathLoss.Models;

namespace PathLoss.Antennas;

/// <summary>Two cuts of a measured pattern: dB below the peak at each whole degree, clockwise and downwards.</summary>
[JsonConverter(typeof(AntennaPatternJson))]
public sealed class AntennaPattern
{
    private const double AgreeDb = 1;

    internal AntennaPattern(double gainDbi, double[] horizontalDb, double[] verticalDb, bool cutsCross = false)
    {
        HorizontalDb = horizontalDb;
        VerticalDb = verticalDb;
        GainDbi = gainDbi;
        DeepestDb = Math.Max(horizontalDb.Max(), verticalDb.Max());

        // Cuts that cross straight ahead agree there, and that loss is counted once. Cuts that each pass through the
        // peak share nothing, even if they happen to agree: counted once, it would lift the beam above its peak.
        var aheadDb = Math.Min(horizontalDb[0], verticalDb[0]);
        var leastDb = horizontalDb.Min() + verticalDb.Min();
        var disagree = horizontalDb.Min() < 0.05 && Math.Abs(horizontalDb[0] - verticalDb[0]) > AgreeDb;
        var peaksBehind = Math.Max(horizontalDb[180], verticalDb[180]) < aheadDb - AgreeDb;
        SharedDb =
            cutsCross ? verticalDb[0]
            : disagree ? 0
            : leastDb < aheadDb - AgreeDb && !peaksBehind ? leastDb
            : aheadDb;
    }

    /// <summary>The peak gain in dBi.</summary>
    public double GainDbi { get; }

    /// <summary>The pattern as the text of an MSI/Planet file.</summary>
    public string Text { get; internal init; } = "";

    /// <summary>Whether, round the horizon, it sends at least 6 dB less behind than ahead on average.</summary>
    public bool IsDirectional =>
        HorizontalDb[135..225].Average() - HorizontalDb[..45].Concat(HorizontalDb[315..]).Average() >= 6;

    /// <summary>The frequencies at which it was measured, where the file says.</summary>
    internal Interval? FrequencyMhz { get; init; }

    internal double[] HorizontalDb { get; }

    internal double[] VerticalDb { get; }

    /// <summary>The loss that both cuts hold.</summary>
    internal double SharedDb { get; }

    internal double DeepestDb { get; }

    /// <summary>Reads the text of an MSI/Planet file.</summary>
    /// <exception cref="FormatException">The text is not such a pattern.</exception>
    public static AntennaPattern Parse(string text) => MsiReader.Read(text);

    /// <summary>
    /// The sum of the cuts. Behind the antenna, the rear half of the vertical cut takes over from the front.
    /// </summary>
    internal double LossDb(double bearingDeg, double belowDeg, double bearingWeight)
    {
        var behind = Math.Max(-double.CosPi(bearingDeg / 180), 0);
        double UprightDb(double deg) => double.Lerp(At(VerticalDb, deg), At(VerticalDb, 180 - deg), behind);

        // What the vertical cut already loses towards the rear is not taken again from the horizontal one.
        var turnedDb = At(HorizontalDb, bearingDeg) - HorizontalDb[0];
        var uprightDb = UprightDb(belowDeg);
        var lossDb = uprightDb + (bearingWeight * (turnedDb - (UprightDb(0) - VerticalDb[0])));

        // But a null at the rear horizon must not lift the rest of the rear above what both cuts say.
        var leastDb = Math.Min(uprightDb + (bearingWeight * Math.Min(turnedDb, 0)), VerticalDb[0] + turnedDb);
        return Math.Clamp(Math.Max(lossDb, leastDb) + HorizontalDb[0] - SharedDb, 0, DeepestDb);
    }

    /// <summary>No more than the loss in any direction within so many degrees of its own horizon.</summary>
    internal double LeastLossDbWithin(double elevationDeg)
    {
        var reach = (int)Math.Min(Math.Ceiling(elevationDeg), 90);
        var uprightDb = Enumerable
            .Range(-reach, (2 * reach) + 1)
            .Min(deg => Math.Min(At(VerticalDb, deg), At(VerticalDb, 180 - deg)));
        return Math.Clamp(uprightDb + HorizontalDb.Min() - SharedDb, 0, DeepestDb);
    }

    private static double At(double[] cutDb, double angleDeg)
    {
        var turned = angleDeg + 360;
        var below = (int)turned;
        return double.Lerp(cutDb[below % 360], cutDb[(below + 1) % 360], turned - below);
    }
}
