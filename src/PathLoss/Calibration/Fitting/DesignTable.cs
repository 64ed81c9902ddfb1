using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>A survey as numbers: for each reading, what every term multiplies, and the loss left to explain.</summary>
internal sealed class DesignTable
{
    public const int Folds = 5;

    private readonly int width;
    private readonly double[] cells;
    private readonly Triangle[] folds;

    public DesignTable(IReadOnlyList<Reading> readings, Equation equation, CancellationToken cancellation)
    {
        Readings = readings;
        width = equation.Terms.Count + 1;
        cells = new double[readings.Count * width];
        folds = [.. Enumerable.Range(0, Folds).Select(_ => new Triangle(width))];
        var regressors = new Regressors(equation.Terms);
        var context = NewContext();
        var scratch = new double[width];
        Reading? reading = null;
        double? Column(ModelContext _, string name) =>
            reading?.Columns?.TryGetValue(name, out var value) == true ? value : null;
        Func<ModelContext, string, double?> column = Column;
        for (var i = 0; i < readings.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            reading = readings[i];
            Bind(context, reading);
            var row = cells.AsSpan(i * width, width);
            regressors.Fill(context, column, row);
            row[^1] = Measured(reading, equation.Form) - KnownDb(context, equation, regressors);
            RequireFinite(row, reading, equation);
            row.CopyTo(scratch);
            folds[i % Folds].Add(scratch);
        }

        Whole = Triangle.Merge(width, folds);
    }

    public IReadOnlyList<Reading> Readings { get; }

    public Triangle Whole { get; }

    public static ModelContext NewContext() =>
        new(
            new ModelCard
            {
                Id = "the fit",
                Name = "",
                Scenario = Scenario.Within,
                Equation = "",
                Source = "",
            },
            null
        );

    public static void Bind(ModelContext context, Reading reading)
    {
        context.Floor = reading.Floor ?? Site.NoFloor;
        context.Bind(reading.Link);
        context.StartAt(reading.Link.DistanceM ?? double.NaN);
    }

    /// <summary>What the form predicts: the path loss, or for an entry loss its rise over the loss outside.</summary>
    public static double Measured(Reading reading, CalibrationForm form) =>
        form == CalibrationForm.EntryLoss ? reading.LossDb - reading.OutdoorLossDb!.Value : reading.LossDb;

    public ReadOnlySpan<double> Values(int reading) => cells.AsSpan(reading * width, width - 1);

    public double ResidualDb(int reading, Estimate estimate) =>
        cells[((reading + 1) * width) - 1] - estimate.Mean(Values(reading));

    public Triangle Without(int fold) => Triangle.Merge(width, folds.Where((_, i) => i != fold));

    public Interval Range(int term)
    {
        var values = Enumerable.Range(0, Readings.Count).Select(i => cells[(i * width) + term]);
        return new Interval(values.Min(), values.Max());
    }

    /// <summary>The part of the loss that no term is fitted to.</summary>
    private static double KnownDb(ModelContext context, Equation equation, Regressors regressors)
    {
        if (equation.CountsFloors && !regressors.CoversFloors(context.Link))
        {
            PriorTerms.AddFloors(context, context.Link.FrequencyMhz ?? Calibrator.NominalFrequencyMhz);
        }

        return context.TotalDb
            + (equation.AddsFreeSpaceAt1M ? context.FreeSpaceAt1MDb : 0)
            + (context.Link.ExtraLossDb ?? 0);
    }

    private static void RequireFinite(Span<double> row, Reading reading, Equation equation)
    {
        for (var i = 0; i < row.Length; i++)
        {
            if (!(Math.Abs(row[i]) <= 1e12))
            {
                var name = i < equation.Terms.Count ? Names.Quote(equation.Terms[i].Name) : "the loss";
                throw new InputException("file", $"Row {reading.Row} has no usable value for {name}.");
            }
        }
    }
}
