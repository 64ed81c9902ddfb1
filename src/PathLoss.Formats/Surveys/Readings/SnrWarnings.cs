using MathNet.Numerics;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Prediction;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>
/// LoRa is received under the noise. There the RSSI is that of the noise, and the signal is the RSSI plus the
/// negative SNR. Some drivers add it themselves.
/// </summary>
internal static class SnrWarnings
{
    private const int FewestRows = 5;

    // Under the noise, a raw RSSI hardly moves with the SNR, and one that includes it moves dB for dB.
    private const double IncludedFromSlope = 0.7;

    public static Warning? Of(Table table)
    {
        var addSnr = table.Options.AddSnr;
        if (AppColumns.FindSnr(table.Columns.All) is not { } snr || table.Columns.Find("rssi_dbm") is not { } level)
        {
            return addSnr == true
                ? new Warning(WarningCodes.InputIgnored, "addSnr needs a column of levels and one headed SNR.")
                {
                    Path = "addSnr",
                }
                : null;
        }

        var pairs = table
            .Rows.Select(row =>
                (
                    Snr: Numbers.Parse(row[snr.Index], snr.DecimalMark, "db"),
                    Level: Numbers.Parse(row[level.Index], level.DecimalMark, "dbm")
                )
            )
            .Where(pair => pair.Snr < 0 && pair.Level is { } dbm && !Numbers.MeansNoSignal(dbm))
            .ToList();
        var isIncluded =
            pairs.Count >= FewestRows
            && Fit.Line([.. pairs.Select(pair => pair.Snr!.Value)], [.. pairs.Select(pair => pair.Level!.Value)]).B
                > IncludedFromSlope;
        var message = (addSnr, isIncluded) switch
        {
            (null, false) when pairs.Count > 0 && !level.Meaning.IsRsrp =>
                $"is negative in {pairs.Count} rows. There the RSSI is mostly noise, so the loss and the exponent come "
                    + "out too low. Give addSnr=true to add it, or addSnr=false if the radio's driver has done so.",
            (true, true) => "seems to be part of the RSSI already, which falls with it. If so, give addSnr=false.",
            _ => null,
        };
        return snr.Warning(WarningCodes.LooksWrong, message) is { } warning
            ? warning with
            {
                Path = "addSnr",
                Figures = new Dictionary<string, double> { ["rows"] = pairs.Count },
            }
            : null;
    }
}
