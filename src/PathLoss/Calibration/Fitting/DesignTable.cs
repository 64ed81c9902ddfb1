using System.Collections.Concurrent;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>A survey as numbers: for each reading, what every term multiplies, and the loss left to explain.</summary>
internal sealed class DesignTable
{
    private readonly int width;
    private readonly double[] cells;
    private readonly double[] losslessDbm;
    private readonly Lazy<Triangle> whole;
    private readonly ConcurrentDictionary<Split, Lazy<Triangle[]>> parts = [];

    public DesignTable(IReadOnlyList<Reading> readings, Equation equation, CancellationToken cancellation)
    {
        Readings = readings;
        width = equation.Terms.Count + 1;
        cells = new double[readings.Count * width];
        losslessDbm = new double[readings.Count];
        whole = new(() => Triangles(new Split(new int[Count], 1))[0]);
        Radios = new SurveyedRadios(readings);
        HasCensoredRows = readings.Any(reading => reading.IsCensored);
        var regressors = new Regressors(equation.Terms);
        var context = NewContext();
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
            losslessDbm[i] = reading.LevelDbm + row[^1];
        }
    }

    public IReadOnlyList<Reading> Readings { get; }

    public int Count => Readings.Count;

    public SurveyedRadios Radios { get; }

    public bool HasCensoredRows { get; }

    /// <summary>All the rows that are not censored, as least squares needs them.</summary>
    public Triangle Whole => whole.Value;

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

    /// <summary>The measured loss, less the part that no term is fitted to.</summary>
    public double ResponseDb(int reading) => cells[((reading + 1) * width) - 1];

    /// <summary>The response that a fit expects, with the transmitter's offset.</summary>
    public double MeanDb(int reading, Estimate estimate) =>
        estimate.Mean(Values(reading)) + estimate.OffsetDb(Radios.Of(reading));

    /// <summary>The received level that goes with a response.</summary>
    public double LevelDbm(int reading, double responseDb) => losslessDbm[reading] - responseDb;

    public Triangle Without(Fold leftOut)
    {
        if (leftOut.Split is not { } split)
        {
            return Whole;
        }

        var folds = parts.GetOrAdd(split, _ => new(() => Triangles(split))).Value;
        return Triangle.Merge(width, folds.Where((_, i) => i != leftOut.Number));
    }

    public Interval Range(int term)
    {
        var values = Enumerable.Range(0, Readings.Count).Select(i => cells[(i * width) + term]);
        return new Interval(values.Min(), values.Max());
    }

    private Triangle[] Triangles(Split split)
    {
        var triangles = split.Folds.Select(_ => new Triangle(width)).ToArray();
        var scratch = new double[width];
        foreach (var i in Enumerable.Range(0, Count).Where(i => !Readings[i].IsCensored))
        {
            cells.AsSpan(i * width, width).CopyTo(scratch);
            triangles[split.FoldOf[i]].Add(scratch);
        }

        return triangles;
    }

    /// <summary>The part of the loss that no term is fitted to.</summary>
    private static double KnownDb(ModelContext context, Equation equation, Regressors regressors)
    {
        if (equation.CountsFloors && context.Floors > 0 && !regressors.CoversFloors(context.Link))
        {
            PriorTerms.AddFloors(context);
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
