using PathLoss.Descriptors;
using PathLoss.Models;

namespace PathLoss.Calibration.Transmitters;

/// <summary>Gives each end a height above level 0, where the survey tells its storeys apart in another way.</summary>
internal static class SurveyHeights
{
    public const double UsualTxHeightM = 2.5;

    /// <summary>Whether the levels say which storey a reading is on, and its z does not.</summary>
    public static bool GoByLevel(Survey survey) =>
        !survey.IsOnPlan
        && survey.Readings.Any(reading => reading.Floor?.Level is not (null or 0))
        && survey.Readings.All(one => one.Link.RxPosition?.Z is null or (>= 0 and < CommonTerms.DefaultStoreyM));

    public static double OnLevel(int? level, double heightM) => (CommonTerms.DefaultStoreyM * (level ?? 0)) + heightM;

    /// <summary>The same readings, with one height for each transmitter.</summary>
    public static IReadOnlyList<Reading> OfTransmitters(Survey survey)
    {
        var isByLevel = GoByLevel(survey);
        if (survey.IsOnPlan || (survey.HasHeights != false && !isByLevel))
        {
            return survey.Readings;
        }

        static (string?, double, double, int?) Mast(Reading one) =>
            (one.Link.TxId, one.Link.TxPosition!.X, one.Link.TxPosition.Y, one.TxLevel);

        // A transmitter is taken to be on the storey of its strongest reading.
        Position Place(IEnumerable<Reading> group)
        {
            var best = group.MinBy(one => (one.IsUnheard, one.Link.FloorsCrossed > 0, one.LossDb))!;
            var at = best.Link.TxPosition!;
            return isByLevel && !best.TxHeightIsExact && at.Z is >= 0 and < CommonTerms.DefaultStoreyM
                ? at with
                {
                    Z = OnLevel(best.TxLevel ?? best.Floor?.Level, UsualTxHeightM),
                }
                : at;
        }

        var places = survey
            .Readings.Where(one => one.Link.TxPosition is not null)
            .GroupBy(Mast)
            .ToDictionary(group => group.Key, Place);
        return
        [
            .. survey.Readings.Select(one =>
                one.Link.TxPosition is { } at && places[Mast(one)] is var place && place != at
                    ? one with
                    {
                        Link = one.Link with { TxPosition = place },
                    }
                    : one
            ),
        ];
    }
}
