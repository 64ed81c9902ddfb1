using PathLoss.Calibration.Censoring;
using PathLoss.Calibration.Fitting;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Validation;

namespace PathLoss.Calibration.Spatial.Learning;

/// <summary>The readings of one transmitter that count as one place.</summary>
internal sealed record SurveyCell(int Radio, Position At, bool IsCensored, int[] Readings);

/// <summary>
/// A survey thinned to a bounded number of places, which bounds the time to learn it and the size of its model. The
/// order of the places does not depend on that of the rows.
/// </summary>
internal sealed class SurveyCells
{
    public const int MaxCount = 20_000;

    // With these, the model of up to 1,000 transmitters stays under 1 MB.
    private const int CellsInDocument = 25_000;
    private const int CellsPerTransmitter = 14;

    // An unheard link that had less chance than this of being heard says nothing new.
    private const double LeastChanceHeard = 0.01;
    private const double FinestM = 0.01;
    private const double Growth = 1.3;

    private readonly DesignTable table;
    private readonly bool isByLevel;

    public SurveyCells(TrendFit fit, bool isByLevel)
    {
        table = fit.Table;
        this.isByLevel = isByLevel;
        var radios = table.Radios.All.Count;
        if (radios > SurveyedRadios.MaxCount)
        {
            throw new InputException("spatial", $"The limit is {SurveyedRadios.MaxCount} transmitters, not {radios}.");
        }

        var useful = Enumerable.Range(0, table.Count).Where(i => IsInformative(fit, i)).ToList();
        var most = Math.Clamp(CellsInDocument - (CellsPerTransmitter * radios), MaxCount / 2, MaxCount);
        var cellM = FinestM;
        while (useful.Count > most && useful.DistinctBy(i => KeyOf(i, cellM)).Skip(Math.Max(most, 2 * radios)).Any())
        {
            cellM = Math.Max(cellM * Growth, 0.1);
        }

        All = [.. useful.GroupBy(i => KeyOf(i, cellM)).OrderBy(cell => cell.Key).Select(CellOf)];
    }

    /// <summary>By transmitter.</summary>
    public IReadOnlyList<SurveyCell> All { get; }

    private static bool IsInformative(TrendFit fit, int reading) =>
        !fit.Table.Readings[reading].IsCensored
        || fit.Estimate.Hearing!.WithNoMisses()
            .ChanceUnheard(
                fit.Table.LevelDbm(reading, fit.Table.MeanDb(reading, fit.Estimate)),
                fit.Estimate.SigmaDb * fit.Estimate.SigmaDb
            )
            < 1 - LeastChanceHeard;

    private double HeightOf(Reading reading) =>
        isByLevel
            ? SurveyHeights.OnLevel(reading.Floor?.Level, CommonTerms.DefaultRxHeightM)
            : reading.Link.RxPosition!.Z;

    /// <summary>
    /// Counted from the lowest possible coordinate, so that cells which grow end by holding everything.
    /// </summary>
    private (int Radio, long Z, long Y, long X, bool IsCensored) KeyOf(int index, double cellM)
    {
        static long Cell(double metres, double sizeM) => (long)Math.Round((metres + Physics.MaxCoordinateM) / sizeM);

        // Storeys stay apart until the cells are far wider than any building.
        var reading = table.Readings[index];
        var at = reading.Link.RxPosition!;
        var z = Cell(HeightOf(reading), Math.Max(Math.Min(cellM, 2), cellM / 1000));
        return (table.Radios.Of(index), z, Cell(at.Y, cellM), Cell(at.X, cellM), reading.IsCensored);
    }

    private SurveyCell CellOf(IEnumerable<int> group)
    {
        int[] members = [.. group];
        double Mean(Func<Reading, double> read) => Math.Round(members.Average(i => read(table.Readings[i])), 2);
        var at = new Position
        {
            X = Mean(one => one.Link.RxPosition!.X),
            Y = Mean(one => one.Link.RxPosition!.Y),
            Z = Mean(HeightOf),
        };
        return new SurveyCell(table.Radios.Of(members[0]), at, table.Readings[members[0]].IsCensored, members);
    }
}
