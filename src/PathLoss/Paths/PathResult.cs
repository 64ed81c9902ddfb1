using PathLoss.Descriptors;
using PathLoss.Prediction;
using PathLoss.Solvers;
using PathLoss.Text;

namespace PathLoss.Paths;

/// <summary>The prediction at one receiver.</summary>
public sealed record PathResult : LossPrediction
{
    internal PathResult(PathPrediction path)
        : base(path.Prediction.Rounded())
    {
        var link = path.Link;
        Link = link with
        {
            DistanceM = Rounding.Share(link.DistanceM),
            FirstWallM = Rounding.Share(link.FirstWallM),
            IndoorDistanceM = Rounding.Share(link.IndoorDistanceM),
            IncidenceDeg = Rounding.Decibels(link.IncidenceDeg),
            ElevationDeg = Rounding.Decibels(link.ElevationDeg),
            ExtraLossDb = Rounding.Decibels(link.ExtraLossDb),
        };
        AntennaGainDb = Rounding.Decibels(path.AntennaGainDb);
        ReceivedDbm = Budget!.ReceivedDbm;
        Route = path.Route?.Select(Rounding.Metres).ToList();
        Rays = path.Trace?.Rays;
        PowerDelayProfile = path.Trace?.Profile;
        MeanDelayNs = path.Trace?.MeanDelayNs;
        RmsDelaySpreadNs = path.Trace?.RmsDelaySpreadNs;
    }

    /// <summary>The link that the plan gave; for ray tracing, that of the straight line.</summary>
    public Link Link { get; init; }

    /// <summary>The gain in dB of the transmitter's antenna towards this receiver. It is not in `pathLossDb`.</summary>
    public double AntennaGainDb { get; init; }

    /// <summary>The median level at the receiver, in dBm.</summary>
    public double ReceivedDbm { get; init; }

    /// <summary>`dominant-path`: the route's ends and turns, with z in metres above level 0.</summary>
    public IReadOnlyList<Position>? Route { get; init; }

    /// <summary>`ray-tracing`: up to 25 rays, the strongest first.</summary>
    public IReadOnlyList<Ray>? Rays { get; init; }

    /// <summary>`ray-tracing`: the power that arrives in each nanosecond, for the 200 strongest.</summary>
    public IReadOnlyList<DelayTap>? PowerDelayProfile { get; init; }

    /// <summary>`ray-tracing`: the mean time of flight in nanoseconds, weighted by power.</summary>
    public double? MeanDelayNs { get; init; }

    /// <summary>`ray-tracing`: the RMS delay spread in nanoseconds.</summary>
    public double? RmsDelaySpreadNs { get; init; }
}
