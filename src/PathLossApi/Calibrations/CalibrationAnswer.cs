using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using PathLoss.Calibration;
using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLossApi.Calibrations;

/// <summary>A fitted model, how well it fits, and how its file was read.</summary>
internal sealed record CalibrationAnswer : CalibrationResult
{
    [SetsRequiredMembers]
    public CalibrationAnswer(CalibrationResult result, SurveyFile file)
        : base(result)
    {
        Columns = file.Columns;
        Origin = file.Origin;
        Transmitters = [.. result.Transmitters.Select(Rounded)];
        Hearing = result.Hearing is not { } hearing
            ? null
            : hearing with
            {
                FloorDbm = Rounding.Decibels(hearing.FloorDbm),
                MissRate = Rounding.Share(hearing.MissRate),
                FloorSigmaDb = Rounding.Decibels(hearing.FloorSigmaDb),
            };
        Coefficients =
        [
            .. result.Coefficients.Select(one => new Coefficient(
                one.Name,
                Digits(one.Value),
                Digits(one.StandardError),
                Digits(one.T),
                Digits(one.P)
            )),
        ];
        RmseDb = Rounding.Decibels(result.RmseDb);
        R2 = Rounding.Share(result.R2);
        CrossValidation = result.CrossValidation is { } check ? Rounded(check) : null;
        Outliers =
        [
            .. result.Outliers.Select(outlier => outlier with { ResidualDb = Rounding.Decibels(outlier.ResidualDb) }),
        ];
        Regression = result.Regression is not { } tests
            ? null
            : tests with
            {
                F = Digits(tests.F),
                P = Digits(tests.P),
                MallowsCp = Digits(tests.MallowsCp),
                Subsets =
                [
                    .. tests.Subsets.Select(subset => new Subset(
                        subset.Terms,
                        Rounding.Decibels(subset.RmseDb),
                        Digits(subset.MallowsCp)
                    )),
                ],
                Correlations = [.. tests.Correlations.Select(pair => pair with { R = Rounding.Share(pair.R) })],
            };
    }

    /// <summary>How each column was read.</summary>
    public IReadOnlyList<ColumnReading> Columns { get; init; }

    /// <summary>For a survey in latitude and longitude: the place that its positions are metres from.</summary>
    public PlanOrigin? Origin { get; init; }

    /// <summary>The readings beside their fit, where `plot` asks for them.</summary>
    public CalibrationPlot? Plot { get; init; }

    private static FittedTransmitter Rounded(FittedTransmitter transmitter) =>
        transmitter with
        {
            OffsetDb = Rounding.Decibels(transmitter.OffsetDb),
            Position = transmitter.Position is { } position ? Rounding.Metres(position) : null,
            PositionErrorM = transmitter.PositionErrorM is { } errorM ? Math.Round(errorM, 2) : null,
        };

    private static CrossValidation Rounded(CrossValidation check) =>
        check with
        {
            RmseDb = Rounding.Decibels(check.RmseDb),
            HitRate90 = Rounding.Share(check.HitRate90),
            TransmittersLeftOut = check.TransmittersLeftOut is not { } leftOut
                ? null
                : leftOut with
                {
                    RmseDb = Rounding.Decibels(leftOut.RmseDb),
                    HitRate90 = Rounding.Share(leftOut.HitRate90),
                },
            Hearing = check.Hearing is not { } hearing
                ? null
                : hearing with
                {
                    HeardShare = Rounding.Share(hearing.HeardShare),
                    PredictedShare = Rounding.Share(hearing.PredictedShare),
                    Accuracy = Rounding.Share(hearing.Accuracy),
                    BrierScore = Rounding.Share(hearing.BrierScore),
                },
        };

    private static double Digits(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double? Digits(double? value) => value is { } given && double.IsFinite(given) ? Digits(given) : null;
}
