using PathLoss.Calibration;
using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Surveys;

/// <summary>Estimates the position of each transmitter that neither the survey nor the project places.</summary>
/// <param name="survey">The readings.</param>
/// <param name="needsPositions">True where a stated distance will not do, as on a plan.</param>
/// <param name="notes">Where the outcome is told.</param>
internal sealed class UnknownPositions(Survey survey, bool needsPositions, SurveyNotes notes)
{
    private const double OneStoreyM = 2;

    private static readonly string TooFew =
        $"Its transmitter has no position, and was heard at fewer than {TransmitterLocator.FewestPlaces} places.";

    private readonly SurveyBands bands = new(survey.Readings);

    /// <summary>The survey with its positions, less the rows that need one and have too little to go by.</summary>
    public Survey Estimate(CancellationToken cancellation)
    {
        var groups = survey.Readings.Where(IsUnplaced).GroupBy(one => SurveyedRadios.KeyOf(one, bands)).ToList();
        if (groups.Count == 0)
        {
            return survey;
        }

        var found = new Placement?[groups.Count];
        Parallelism.For(groups.Count, i => found[i] = Locate([.. groups[i]]), cancellation);
        var placements = groups.Select((group, i) => (group.Key, found[i])).ToDictionary();
        var readings = survey
            .Readings.Select(one =>
                IsUnplaced(one) ? placements[SurveyedRadios.KeyOf(one, bands)]?.Apply(one) ?? one : one
            )
            .ToLookup(one => IsUnplaced(one) && (needsPositions || one.Link.DistanceM is null));
        if (readings[false].All(one => one.IsUnheard))
        {
            throw new InputException("file", $"No row can be used. {TooFew} Give the transmitters, or txX and txY.");
        }

        notes.Skip(readings[true].Select(one => new SkippedRow(one.Row, TooFew)), count =>
            $"No transmitter's position could be found for {Names.Count(count, "row")}: rowsSkipped says why."
        );
        if (found.Count(one => one?.IsFromLevels == true) is > 0 and var guessed)
        {
            notes.Warn(
                WarningCodes.InputAssumed,
                "transmitters",
                $"The position of {Names.Count(guessed, "transmitter")} is estimated from the readings, so the slope "
                    + "and the walls are less sure than they seem. One that is far outside the surveyed area is put "
                    + "much too near. Give the true positions if you can."
            );
        }

        return survey with
        {
            Readings = [.. readings[false]],
        };
    }

    private static bool IsUnplaced(Reading reading) => reading.Link is { TxPosition: null, RxPosition: not null };

    private Placement? Locate(List<Reading> readings)
    {
        // It is taken to be on the storey where it is strongest, and is sought from the readings there.
        if (readings.Where(one => !one.IsUnheard).MinBy(one => (one.LossDb, one.Floor?.Level)) is not { } best)
        {
            return null;
        }

        var rx = best.Link.RxPosition!;
        var near = readings.FindAll(one =>
            !one.IsUnheard
            && one.Floor?.Level == best.Floor?.Level
            && Math.Abs(one.Link.RxPosition!.Z - rx.Z) < OneStoreyM
        );
        var hasDistances = readings.TrueForAll(one => one.Link.DistanceM is not null);
        var exact = hasDistances ? TransmitterLocator.FromDistances(near) : null;
        if ((exact ?? (hasDistances && !needsPositions ? null : TransmitterLocator.FromLevels(near))) is not { } at)
        {
            return null;
        }

        var z = survey.HasHeights == true ? rx.Z + SurveyHeights.UsualTxHeightM - CommonTerms.DefaultRxHeightM : rx.Z;
        var position = new Position
        {
            X = Math.Round(at.X, 2),
            Y = Math.Round(at.Y, 2),
            Z = z,
        };
        return new Placement(position, best.TxLevel ?? best.Floor?.Level, Math.Round(at.ErrorM, 2), exact is null);
    }

    private sealed record Placement(Position Position, int? Level, double ErrorM, bool IsFromLevels)
    {
        public Reading Apply(Reading reading) =>
            reading with
            {
                Link = reading.Link with { TxPosition = Position },
                TxLevel = Level,
                TxPositionErrorM = ErrorM,
            };
    }
}
