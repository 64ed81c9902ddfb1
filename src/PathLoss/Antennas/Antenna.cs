using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;

namespace PathLoss.Antennas;

/// <summary>An omnidirectional antenna, a sector by its beamwidth, or a measured pattern.</summary>
public sealed record Antenna
{
    internal const double DefaultFrontToBackDb = 25;

    /// <summary>Peak gain in dBi. Default: the pattern's, else 0.</summary>
    [Range(-50.0, 60)]
    public double? GainDbi { get; init; }

    /// <summary>Where it points, in degrees clockwise from north. Default: 0.</summary>
    [Range(-360.0, 360)]
    public double? AzimuthDeg { get; init; }

    /// <summary>Mechanical tilt in degrees, positive down. Default: 0.</summary>
    [Range(-90.0, 90)]
    public double? TiltDeg { get; init; }

    /// <summary>A sector's horizontal half-power beamwidth in degrees; 360 is omnidirectional.</summary>
    [Range(1.0, 360)]
    public double? BeamwidthDeg { get; init; }

    /// <summary>The vertical half-power beamwidth in degrees. Default: the horizontal one.</summary>
    [Range(1.0, 360)]
    public double? VerticalBeamwidthDeg { get; init; }

    /// <summary>A sector's front-to-back ratio in dB. Default: 25.</summary>
    [Range(0.0, 100)]
    public double? FrontToBackDb { get; init; }

    /// <summary>The whole text of an MSI/Planet pattern file.</summary>
    public AntennaPattern? Pattern { get; init; }

    internal double PeakGainDbi => GainDbi ?? Pattern?.GainDbi ?? 0;

    internal bool IsUniform => Pattern is null && BeamwidthDeg is null or 360 && VerticalBeamwidthDeg is null or 360;

    /// <summary>The gain towards a direction; with no direction at all, the peak gain.</summary>
    internal double GainTowards(double east, double north, double up)
    {
        if (IsUniform || (east == 0 && north == 0 && up == 0))
        {
            return PeakGainDbi;
        }

        // Into the antenna's own frame: turn by the azimuth, then by the tilt.
        var (sinAzimuth, cosAzimuth) = double.SinCosPi((AzimuthDeg ?? 0) / 180);
        var (sinTilt, cosTilt) = double.SinCosPi((TiltDeg ?? 0) / 180);
        var level = (east * sinAzimuth) + (north * cosAzimuth);
        var right = (east * cosAzimuth) - (north * sinAzimuth);
        var ahead = (level * cosTilt) - (up * sinTilt);
        var down = -(level * sinTilt) - (up * cosTilt);
        var flat = Physics.Quadrature(ahead, right);
        var bearingDeg = double.RadiansToDegrees(Math.Atan2(right, ahead));
        var belowDeg = double.RadiansToDegrees(Math.Atan2(down, flat));

        // Straight above and below there is no bearing, so the horizontal cut fades out.
        var steepness = down * down / ((down * down) + (flat * flat));
        var bearingWeight = 1 - (steepness * steepness * steepness * steepness);
        return PeakGainDbi
            - (
                Pattern?.LossDb(bearingDeg, belowDeg, bearingWeight)
                ?? SectorLossDb(bearingDeg, belowDeg, bearingWeight)
            );
    }

    // The parabolic element of 3GPP TR 38.901 Table 7.3-1, steepened where a wide beam would miss its front-to-back
    // ratio.
    private double SectorLossDb(double bearingDeg, double belowDeg, double bearingWeight)
    {
        static double Parabola(double offDeg, double widthDeg) =>
            widthDeg == 360 ? 0 : 12 * offDeg * offDeg / (widthDeg * widthDeg);

        var widthDeg = BeamwidthDeg ?? 360;
        var backDb = FrontToBackDb ?? DefaultFrontToBackDb;
        var behind = widthDeg == 360 ? 0 : Math.Max(Math.Abs(bearingDeg) - (widthDeg / 2), 0) / (180 - (widthDeg / 2));
        var acrossDb =
            Parabola(bearingDeg, widthDeg) + (behind * behind * Math.Max(backDb - Parabola(180, widthDeg), 0));
        return Math.Min((bearingWeight * acrossDb) + Parabola(belowDeg, VerticalBeamwidthDeg ?? widthDeg), backDb);
    }
}
