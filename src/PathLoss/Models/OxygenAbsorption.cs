using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Models;

/// <summary>What the air absorbs near 60 GHz (3GPP TR 38.901, §7.6.1). It adds to any model.</summary>
internal static class OxygenAbsorption
{
    private const string Path = "link.oxygenAbsorption";
    private const double FirstGhz = 52;
    private const double MattersFromDb = 1;

    // Table 7.6.1-1, at each GHz from 52 to 68.
    private static readonly double[] DbPerKm =
    [
        0,
        1,
        2.2,
        4,
        6.6,
        9.7,
        12.6,
        14.6,
        15,
        14.6,
        14.3,
        10.5,
        6.8,
        3.9,
        1.9,
        1,
        0,
    ];

    /// <summary>The absorption over the link; 0 where its distance or frequency is not known.</summary>
    public static double LossDb(ModelContext context)
    {
        var position = ((context.Link.FrequencyMhz ?? 0) / 1000) - FirstGhz;
        if (position <= 0 || position >= DbPerKm.Length - 1 || context.GivenDistanceM is not { } distanceM)
        {
            return 0;
        }

        var below = (int)position;
        return double.Lerp(DbPerKm[below], DbPerKm[below + 1], position - below) * distanceM / 1000;
    }

    /// <summary>
    /// Warns where it matters and the link does not mention it, or is asked for and cannot be worked out.
    /// </summary>
    public static void Warn(ModelCard card, ModelContext context)
    {
        var link = context.Link;
        if (link.OxygenAbsorption == true && (link.DistanceM is null || link.FrequencyMhz is null))
        {
            const string Message = $"{Path} needs link.distanceM and link.frequencyMhz, so nothing is added.";
            context.Explanation?.Warn(WarningCodes.InputIgnored, Path, Message);
        }

        // A survey, or the caller's own outdoor loss, already holds it.
        var isIncluded = card.Calibration is not null || link.OutdoorLossDb is not null;
        if (link.OxygenAbsorption is null && !isIncluded && LossDb(context) is >= MattersFromDb and var lossDb)
        {
            context.Explanation?.Warn(
                WarningCodes.InputAssumed,
                Path,
                $"Oxygen absorbs {lossDb:0.0} dB over this link, which is not included. Set {Path} to true to add it.",
                ("lossDb", Rounding.Decibels(lossDb))
            );
        }
    }
}
