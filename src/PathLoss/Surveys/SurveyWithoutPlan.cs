using PathLoss.Calibration;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Scenes;

namespace PathLoss.Surveys;

/// <summary>With no plan, works out a link's distance, floors and antenna gain from its two ends.</summary>
internal sealed class SurveyWithoutPlan(SurveySetup setup, Survey survey)
{
    private readonly bool hasHeights = survey.HasHeights == true && !SurveyHeights.GoByLevel(survey);

    public static double ElevationM(int level) => SurveyHeights.OnLevel(level, 0);

    public Survey Complete() => survey with { Readings = [.. survey.Readings.Select(Complete)] };

    private Reading Complete(Reading reading)
    {
        if (
            reading.Link is not { TxPosition: { } tx, RxPosition: { } rx } link
            || (link.DistanceM is not null && reading.Radio is null)
        )
        {
            return reading;
        }

        var level = reading.Floor?.Level ?? (hasHeights ? (int)Math.Floor(rx.Z / CommonTerms.DefaultStoreyM) : 0);
        var riseM = RiseM(reading, tx, rx);
        var distanceM = Physics.Quadrature(Physics.Quadrature(rx.X - tx.X, rx.Y - tx.Y), riseM);
        var hasLevels = reading.TxLevel is not null && (reading.Floor?.Level is not null || reading.Radio is not null);
        reading = reading with
        {
            Link = link with
            {
                DistanceM = link.DistanceM ?? Math.Max(distanceM, Location.NearestM),
                FloorsCrossed = link.FloorsCrossed ?? (hasLevels ? Math.Abs(level - reading.TxLevel!.Value) : null),
            },
        };
        return reading.Radio is { } i && setup.Transmitters![i] is { Antenna: { } antenna } radio
            ? KnownRadios.WithoutPattern(reading, radio, antenna.GainTowards(rx.X - tx.X, rx.Y - tx.Y, riseM))
            : reading;
    }

    /// <summary>The receiver's height over the transmitter.</summary>
    private double RiseM(Reading reading, Position tx, Position rx)
    {
        if (hasHeights)
        {
            return rx.Z - tx.Z;
        }

        var link = reading.Link;
        var rxHeightM =
            survey.HasHeights == true ? rx.Z : link.RxHeightM ?? setup.RxHeightM ?? CommonTerms.DefaultRxHeightM;
        var unstatedM =
            reading.TxPositionErrorM is not null ? SurveyHeights.UsualTxHeightM
            : survey.HasHeights == true ? tx.Z
            : rxHeightM;
        var txZ = reading.TxHeightIsExact
            ? tx.Z
            : SurveyHeights.OnLevel(reading.TxLevel ?? reading.Floor?.Level, link.TxHeightM ?? unstatedM);
        return SurveyHeights.OnLevel(reading.Floor?.Level, rxHeightM) - txZ;
    }
}
