using System.Text.Json.Serialization;
using PathLoss.Models;

namespace PathLoss.Antennas;

/// <summary>Two cuts of a measured pattern: dB below the peak at each whole degree, clockwise and downwards.</summary>
[JsonConverter(typeof(AntennaPatternJson))]
public sealed class AntennaPattern
{
    private readonly double[] horizontalDb;
    private readonly double[] verticalDb;
    private readonly double sharedDb;
    private readonly double deepestDb;

    internal AntennaPattern(double gainDbi, double[] horizontalDb, double[] verticalDb)
    {
        this.horizontalDb = horizontalDb;
        this.verticalDb = verticalDb;
        GainDbi = gainDbi;

        // Cuts cross straight ahead, and that loss is counted once; but a maker may take the horizontal one through a
        // tilted peak instead.
        sharedDb =
            horizontalDb.Min() < 0.05 && Math.Abs(horizontalDb[0] - verticalDb[0]) > 1
                ? 0
                : Math.Min(horizontalDb[0], verticalDb[0]);
        deepestDb = Math.Max(horizontalDb.Max(), verticalDb.Max());
    }

    /// <summary>The peak gain in dBi.</summary>
    public double GainDbi { get; }

    /// <summary>The pattern as the text of an MSI/Planet file.</summary>
    public string Text { get; internal init; } = "";

    /// <summary>The frequencies at which it was measured, where the file says.</summary>
    internal Interval? FrequencyMhz { get; init; }

    /// <summary>Reads the text of an MSI/Planet file.</summary>
    /// <exception cref="FormatException">The text is not such a pattern.</exception>
    public static AntennaPattern Parse(string text) => MsiReader.Read(text);

    /// <summary>
    /// The sum of the cuts. Behind the antenna, the rear half of the vertical cut takes over from the front.
    /// </summary>
    internal double LossDb(double bearingDeg, double belowDeg, double bearingWeight)
    {
        var behind = Math.Max(-double.CosPi(bearingDeg / 180), 0);
        double UprightDb(double deg) => double.Lerp(At(verticalDb, deg), At(verticalDb, 180 - deg), behind);

        // What the vertical cut already loses towards the rear is not taken again from the horizontal one.
        var turnedDb = At(horizontalDb, bearingDeg) - horizontalDb[0];
        var uprightDb = UprightDb(belowDeg);
        var lossDb = uprightDb + (bearingWeight * (turnedDb - (UprightDb(0) - verticalDb[0])));

        // But a null at the rear horizon must not lift the rest of the rear above what both cuts say.
        var leastDb = Math.Min(uprightDb + (bearingWeight * Math.Min(turnedDb, 0)), verticalDb[0] + turnedDb);
        return Math.Clamp(Math.Max(lossDb, leastDb) + horizontalDb[0] - sharedDb, 0, deepestDb);
    }

    private static double At(double[] cutDb, double angleDeg)
    {
        var turned = angleDeg + 360;
        var below = (int)turned;
        return double.Lerp(cutDb[below % 360], cutDb[(below + 1) % 360], turned - below);
    }
}
