using MathNet.Numerics.Statistics;
using PathLoss.Calibration;
using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Surveys;

/// <summary>Gives each reading the position, frequency and power of the project's radio that it is of.</summary>
/// <param name="setup">The radios, and the receiver's gain.</param>
/// <param name="elevationM">The height of a level's floor above level 0.</param>
/// <param name="notes">Where doubts go.</param>
internal sealed class KnownRadios(SurveySetup setup, Func<int, double> elevationM, SurveyNotes notes)
{
    private const string Path = "transmitters";

    private readonly RadioMatcher matcher = new(setup);

    /// <summary>The reading as it would be from an isotropic antenna, given the gain towards its receiver.</summary>
    public static Reading WithoutPattern(Reading reading, Transmitter radio, double gainDb)
    {
        var belowPeakDb = (radio.Antenna?.PeakGainDbi ?? 0) - gainDb;
        return belowPeakDb == 0 || !(reading.IsLevel || reading.IsUnheard)
            ? reading
            : reading with
            {
                LossDb = reading.LossDb - belowPeakDb,
                EirpDbm = reading.EirpDbm - belowPeakDb,
            };
    }

    public Survey Apply(Survey survey)
    {
        if (setup.Transmitters is not { Count: > 0 } radios)
        {
            return survey;
        }

        var matched = survey.Readings.Select(one => one with { Radio = matcher.Find(one) }).ToList();
        var used = matched.Select(one => one.Radio).OfType<int>().Distinct().Select(i => radios[i]).ToList();
        WarnOfStrangers(matched, used.Count > 0);
        if (used.Count == 0)
        {
            return survey;
        }

        // An unheard row of a survey of path losses must keep the scale of the others.
        var hasLevels = matched.Exists(one => one.IsLevel || one.EirpDbm is not null);
        WarnOfConflicts(matched, radios);
        var level = survey.HasHeights != true && used.TrueForAll(one => one.Level == used[0].Level) ? used[0].Level : 0;
        var usualDbm = used.Select(PeakDbm).Median();
        var usualMhz = setup.BandMhz
            ?? (
                used.TrueForAll(one => Technologies.FrequencyBand.AreSame(one.FrequencyMhz, used[0].FrequencyMhz))
                    ? used.Min(one => one.FrequencyMhz)
                    : null
            );
        Reading Complete(Reading reading)
        {
            var radio = reading.Radio is { } i ? radios[i] : null;
            reading = reading with
            {
                Link = reading.Link with
                {
                    FrequencyMhz = reading.Link.FrequencyMhz ?? radio?.FrequencyMhz ?? usualMhz,
                },
                Floor =
                    level == 0 || reading.Floor?.Level is not null
                        ? reading.Floor
                        : (reading.Floor ?? Site.NoFloor) with
                        {
                            Level = level,
                        },
            };
            reading = radio is null ? reading : Placed(reading, radio);
            return hasLevels ? Powered(reading, radio is null ? usualDbm : PeakDbm(radio)) : reading;
        }

        var isPowerKnown = matched.Exists(one => one.IsLevel);
        return survey with
        {
            Readings = matched.ConvertAll(Complete),
            PowerIsUnknown = survey.PowerIsUnknown && !isPowerKnown,
        };
    }

    private static Reading Powered(Reading reading, double peakDbm) =>
        reading.EirpDbm is not null ? reading
        : reading.IsLevel
            ? reading with
            {
                EirpDbm = peakDbm,
                LossDb = reading.LossDb + peakDbm,
                OutdoorLossDb = reading.Link.OutdoorLossDb ?? (reading.OutdoorLossDb + peakDbm),
            }
        : reading with { EirpDbm = peakDbm };

    private double PeakDbm(Transmitter radio) =>
        radio.PowerDbm + (radio.Antenna?.PeakGainDbi ?? 0) + (setup.RxGainDbi ?? 0);

    /// <summary>A row that puts the radio somewhere else is believed: it may have been moved since.</summary>
    private Reading Placed(Reading reading, Transmitter radio)
    {
        var link = reading.Link with { TxId = matcher.IdOf(reading.Radio!.Value) };
        if (link.TxPosition is { } stated && !RadioMatcher.IsAt(radio, stated))
        {
            return reading with { Link = link };
        }

        var position = new Position
        {
            X = radio.X,
            Y = radio.Y,
            Z = elevationM(radio.Level) + radio.HeightM,
        };
        return reading with
        {
            Link = link with { TxPosition = position, TxHeightM = radio.HeightM },
            TxLevel = radio.Level,
            TxHeightIsExact = true,
        };
    }

    private void WarnOfStrangers(List<Reading> matched, bool knowsAny)
    {
        var strangers = matched.Where(one => one.Radio is null).Select(one => one.Link.TxId ?? "").Distinct().ToList();
        if (strangers.Count > 0)
        {
            var outcome = knowsAny ? "They are taken to have the usual power of the others." : "None is used.";
            notes.Warn(
                knowsAny ? WarningCodes.InputAssumed : WarningCodes.LooksWrong,
                Path,
                $"The survey has {Names.Some(strangers)}, and the transmitters have no such radio in that band: they "
                    + $"are {Names.Some(matcher.Ids)}. {outcome}"
            );
        }
    }

    private void WarnOfConflicts(List<Reading> matched, IReadOnlyList<Transmitter> radios)
    {
        List<string> Where(Func<Reading, Transmitter, bool> differs) =>
            [
                .. matched
                    .Where(one => one.Radio is { } i && differs(one, radios[i]))
                    .Select(one => matcher.IdOf(one.Radio!.Value))
                    .Distinct(),
            ];

        if (Where((one, radio) => one.Link.TxPosition is { } at && !RadioMatcher.IsAt(radio, at)) is [_, ..] moved)
        {
            var message = $"The survey and the transmitters put {Names.Some(moved)} in different places.";
            notes.Warn(WarningCodes.LooksWrong, Path, $"{message} The survey's are used.");
        }

        if (Where((one, radio) => one.IsLevel && Math.Abs(one.EirpDbm - PeakDbm(radio) ?? 0) > 0.5) is [_, ..] others)
        {
            var message = $"The survey's EIRP is used for {Names.Some(others)}, in place of their power and peak gain.";
            notes.Warn(WarningCodes.InputIgnored, Path, message);
        }
    }
}
