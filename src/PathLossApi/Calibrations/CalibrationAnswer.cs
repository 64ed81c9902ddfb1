using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using PathLoss.Calibration;
using PathLoss.Formats.Images;
using PathLoss.Formats.Surveys;
using PathLoss.Text;

namespace PathLossApi.Calibrations;

/// <summary>A fitted model, how well it fits, and how its file was read.</summary>
internal sealed record CalibrationAnswer : CalibrationResult
{
    [SetsRequiredMembers]
    public CalibrationAnswer(CalibrationResult result, SurveyFile file)
        : base(result)
    {
        RowsSkipped = file.Skipped;
        RowsUnheard = file.Unheard;
        Columns = file.Columns;
        Warnings = [.. file.Warnings, .. result.Warnings];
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
        CrossValidation = result.CrossValidation is { } check
            ? new(Rounding.Decibels(check.RmseDb), Rounding.Share(check.HitRate90))
            : null;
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

    /// <summary>The readings beside their fit, where `plot` asks for them.</summary>
    public CalibrationPlot? Plot { get; init; }

    private static double Digits(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double? Digits(double? value) => value is { } given && double.IsFinite(given) ? Digits(given) : null;
}
