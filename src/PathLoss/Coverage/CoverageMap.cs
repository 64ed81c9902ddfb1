namespace PathLoss.Coverage;

/// <summary>For each cell, the values of its best server so far, rounded as they are answered.</summary>
internal sealed class CoverageMap
{
    private readonly float[] bestDbm;

    public CoverageMap(CoverageRequest request, Grid grid)
    {
        Request = request;
        Grid = grid;
        SensitivityDbm = request.SensitivityDbm ?? CoverageRequest.DefaultSensitivityDbm;
        bestDbm = new float[grid.Cells];
        Array.Fill(bestDbm, float.NegativeInfinity);
        PathLossDb = new float[grid.Cells];
        ReceivedDbm = new float[grid.Cells];
        SigmaDb = new float[grid.Cells];
        BestServer = new float[grid.Cells];
        CoverageProbability = new float[grid.Cells];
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

    public string ServerId(int index) => Request.Transmitters[index].Id ?? $"tx-{index + 1}";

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
        var servers = Request.Transmitters.Count;
        var served = new int[servers];
        var covered = new int[servers];
        var probability = 0.0;
        var weakestDbm = float.MaxValue;
        var strongestDbm = float.MinValue;
        for (var cell = 0; cell < bestDbm.Length; cell++)
        {
            served[(int)BestServer[cell]]++;
            covered[(int)BestServer[cell]] += ReceivedDbm[cell] >= (float)SensitivityDbm ? 1 : 0;
            probability += CoverageProbability[cell];
            weakestDbm = float.MinNative(weakestDbm, ReceivedDbm[cell]);
            strongestDbm = float.MaxNative(strongestDbm, ReceivedDbm[cell]);
        }

        double Share(double cells) => Rounding.Share(cells / bestDbm.Length);
        return new CoverageSummary
        {
            AreaM2 = Math.Round(Grid.Cells * Grid.ResolutionM * Grid.ResolutionM, 2),
            SensitivityDbm = SensitivityDbm,
            CoveredShare = Share(covered.Sum()),
            MeanCoverageProbability = double.IsNaN(probability) ? null : Share(probability),
            MinReceivedDbm = Rounding.Decibels(weakestDbm),
            MaxReceivedDbm = Rounding.Decibels(strongestDbm),
            Servers =
            [
                .. Enumerable
                    .Range(0, servers)
                    .Select(i => new ServerSummary(ServerId(i), Share(served[i]), Share(covered[i]))),
            ],
        };
    }
}
