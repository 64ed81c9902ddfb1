using PathLoss.Plans;

namespace PathLoss.Rays;

/// <summary>What to know of a traced answer.</summary>
internal static class TraceWarnings
{
    public static void Add(Source source, Trace trace, Explanation explanation)
    {
        var mhz = source.Transmitter.FrequencyMhz;
        var rows = source
            .Structure.Fabrics.Concat(source.Structure.Decks.Select(deck => deck.Fabric))
            .Where(fabric => fabric is { HasOwnConstants: true } && fabric.StatedLossDb(mhz) is null)
            .Select(fabric => fabric!.Base!.Electrical)
            .Distinct();
        foreach (var row in rows.Where(row => !row.FrequencyMhz.Contains(mhz)))
        {
            var message =
                $"frequencyMhz is {mhz:G6}, and ITU-R P.2040 gives {row.Row} for {row.FrequencyMhz} MHz: "
                + $"it is extrapolated.";
            explanation.OutsideValidity("transmitter.frequencyMhz", message, 1);
        }

        if (trace.IsSilent)
        {
            explanation.Warn(
                WarningCodes.InputAssumed,
                $"Where no ray arrives, the loss is set at {Slab.MaxLossDb} dB over free space."
            );
        }
    }
}
