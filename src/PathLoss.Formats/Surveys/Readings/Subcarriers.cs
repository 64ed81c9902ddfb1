using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Surveys.Readings;

/// <summary>
/// RSRP is the power of one subcarrier (3GPP TS 36.214, 5.1.1), while a transmitter's is that of all of them.
/// </summary>
internal sealed class Subcarriers(TableOptions options, SurveyPurpose purpose)
{
    // The first row that is wide enough holds: LTE (TS 36.101 Table 5.6-1), then NR (TS 38.101 Table 5.3.2-1).
    private static readonly (double UpToMhz, double SpacingKhz, double OccupiedShare)[] Grids =
    [
        (0.2, 15, 0.9),
        (1.4, 15, 0.77),
        (20, 15, 0.9),
        (100, 30, 0.97),
        (double.PositiveInfinity, 120, 0.95),
    ];

    private readonly double? count = options.Subcarriers ?? CountIn(options.BandwidthMhz);

    private double ShareDb => 10 * Math.Log10(count ?? 1);

    /// <summary>A reading of a level, or an unheard one where it is null.</summary>
    public Reading ReadingOf(Link link, double? levelDbm, double? eirpDbm)
    {
        // The levels stay as they were measured, unless the power is to come from the project's radios.
        var raisedDbm = eirpDbm is null && purpose.HasRadios ? levelDbm + ShareDb : levelDbm;
        return raisedDbm is { } heardDbm
            ? Reading.OfLevel(link, heardDbm, eirpDbm - ShareDb)
            : Reading.Unheard(link, eirpDbm - ShareDb);
    }

    /// <param name="survey">The readings.</param>
    /// <param name="rsrpHeading">The heading of the levels, where it says that they are RSRP.</param>
    public IEnumerable<Warning> Warnings(Survey survey, string? rsrpHeading = null)
    {
        var hasLevels = survey.Readings.Any(reading => reading.IsLevel);
        var hasPower = !survey.PowerIsUnknown || purpose.HasRadios;
        var path = options.Subcarriers is null ? "bandwidthMhz" : "subcarriers";
        if (count is null && rsrpHeading is not null && hasLevels && hasPower)
        {
            yield return new Warning(
                WarningCodes.LooksWrong,
                $"{Names.Quote(rsrpHeading)} is RSRP, the power of one subcarrier. "
                    + "If the transmitter's power is that of "
                    + "the whole channel, every loss is 19 to 35 dB too high: give bandwidthMhz or subcarriers. "
                    + "If it is the power of one subcarrier, give subcarriers=1."
            )
            {
                Path = path,
            };
        }
        else if (count is not null && !(hasLevels && hasPower))
        {
            yield return new Warning(
                WarningCodes.InputIgnored,
                $"{path} is used only with received levels and a known power."
            )
            {
                Path = path,
            };
        }
        else if (count > 1 && (options.Subcarriers is null || survey.PowerIsUnknown))
        {
            var raised = survey.PowerIsUnknown
                ? " Levels are raised by that much, and floorDbm is such a raised level."
                : "";
            yield return new Warning(
                WarningCodes.InputAssumed,
                $"The power is taken to be shared by {count} subcarriers, which is {ShareDb:0.0} dB.{raised}"
            )
            {
                Path = path,
                Figures = new Dictionary<string, double>
                {
                    ["subcarriers"] = count.Value,
                    ["shareDb"] = Rounding.Decibels(ShareDb),
                },
            };
        }
    }

    private static double? CountIn(double? bandwidthMhz) =>
        bandwidthMhz is { } mhz && Array.Find(Grids, grid => mhz <= grid.UpToMhz) is var (_, spacingKhz, share)
            ? Math.Round(1000 * mhz * share / spacingKhz)
            : null;
}
