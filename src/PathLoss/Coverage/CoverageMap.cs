using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Text;
using PathLoss.Uncertainty;

namespace PathLoss.Coverage;

/// <summary>For each cell, the values of its best server so far, rounded as they are answered.</summary>
internal sealed class CoverageMap
{
    private readonly float[] bestDbm;
    private readonly CellLattice cells;

    public CoverageMap(CoverageRequest request, CellLattice cells)
    {
        this.cells = cells;
        Request = request;
        Grid = cells.Grid;
        SensitivityDbm = request.SensitivityDbm ?? CoverageRequest.DefaultSensitivityDbm;
        bestDbm = new float[Grid.Cells];
        Array.Fill(bestDbm, float.NegativeInfinity);
        PathLossDb = new float[Grid.Cells];
        ReceivedDbm = new float[Grid.Cells];
        SigmaDb = new float[Grid.Cells];
        BestServer = new float[Grid.Cells];
        CoverageProbability = new float[Grid.Cells];
    }

    public CoverageRequest Request { get; }

    public Grid Grid { get; }

    public double SensitivityDbm { get; }

    public float[] PathLossDb { get; }

    public float[] ReceivedDbm { get; }

    /// <summary>NaN where the model has no spread, as in <see cref="CoverageProbability"/>.</summary>
    public float[] SigmaDb { get; }

    public float[] BestServer { get; }

    public float[] CoverageProbability { get; }

    public string Model { get; set; } = "";

    public string? Selection { get; set; }

    public IReadOnlyList<Warning> Warnings { get; set; } = [];

    public string ServerId(int index) => Request.Transmitters![index].Id ?? $"tx-{index + 1}";

    public float[] Layer(string name) =>
        name switch
        {
            "pathLossDb" => PathLossDb,
            "receivedDbm" => ReceivedDbm,
            "sigmaDb" => SigmaDb,
            "bestServer" => BestServer,
            _ => CoverageProbability,
        };

    /// <summary>Keeps a server's values for a cell if it is the strongest there so far.</summary>
    public void Offer(int cell, int server, in LossDistribution localMean, double eirpDbm)
    {
        var receivedDbm = eirpDbm - localMean.MedianDb;
        if (!((float)receivedDbm > bestDbm[cell]))
        {
            return;
        }

        var loss = Request.Fading == Fading.Rayleigh ? localMean.WithRayleighFading() : localMean;
        bestDbm[cell] = (float)receivedDbm;
        BestServer[cell] = server;
        PathLossDb[cell] = (float)Rounding.Decibels(loss.MedianDb);
        ReceivedDbm[cell] = (float)Rounding.Decibels(receivedDbm);
        SigmaDb[cell] = (float)Rounding.Decibels(loss.SigmaDb ?? double.NaN);
        CoverageProbability[cell] = loss.Basis is null
            ? float.NaN
            : (float)Rounding.Share(loss.ProbabilityAtMost(eirpDbm - SensitivityDbm));
    }

    public CoverageSummary Summarise()
    {
        var all = new AreaTally(this);
        var enclosed = new AreaTally(this);
        var enclosure = Enclosure.Of(cells.Scene, cells.Level);
        for (var row = 0; row < Grid.Rows; row++)
        {
            for (var column = 0; column < Grid.Columns; column++)
            {
                all.Add((row * Grid.Columns) + column);
                if (enclosure?.Contains(cells.PointAt(column, row).At) == true)
                {
                    enclosed.Add((row * Grid.Columns) + column);
                }
            }
        }

        return new CoverageSummary(all.Summarise())
        {
            SensitivityDbm = SensitivityDbm,
            WithinWalls = enclosed.Cells == 0 ? null : enclosed.Summarise(),
        };
    }
}
