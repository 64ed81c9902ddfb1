namespace PathLoss.Calibration;

/// <summary>When the survey's receiver heard a link.</summary>
/// <param name="FloorDbm">The level under which it heard nothing. With no EIRP, it is a loss negated.</param>
/// <param name="MissRate">The share of links above the floor, from 0 to 1, that it missed all the same.</param>
public sealed record Hearing(double FloorDbm, double MissRate)
{
    /// <summary>The standard deviation of the floor in dB: 0 where it is sharp.</summary>
    public double FloorSigmaDb { get; init; }
}
