using PathLoss.Models;

namespace PathLoss.Materials;

/// <summary>How a loss figure was obtained. The kinds are not one scale.</summary>
internal enum FigureKind
{
    /// <summary>
    /// One sample, head-on. Sums of these overshoot in real buildings, where signal goes round walls.
    /// </summary>
    Laboratory,

    /// <summary>Fitted to surveys of real buildings, so paths round the wall are included.</summary>
    Fitted,

    /// <summary>A value that a standard or a planning tool recommends.</summary>
    Planning,

    /// <summary>Computed from the ITU-R P.2040 electrical constants.</summary>
    Computed,
}

/// <summary>The two classes of wall in COST 231 and WINNER II.</summary>
internal enum WallWeight
{
    /// <summary>Board, timber or glass, under 10 cm.</summary>
    Light,

    /// <summary>Brick, concrete or metal.</summary>
    Heavy,
}

/// <summary>A published loss at one frequency.</summary>
/// <param name="FrequencyMhz">The frequency in MHz.</param>
/// <param name="LossDb">The loss of one wall or slab in dB.</param>
/// <param name="Kind">How the figure was obtained.</param>
/// <param name="Source">Who published it.</param>
internal sealed record LossFigure(double FrequencyMhz, double LossDb, FigureKind Kind, string Source);

/// <summary>A wall or floor material of the catalogue.</summary>
internal sealed record Material(string Id, string Description, WallWeight Weight, double ThicknessM)
{
    private readonly LossFigure?[] recent = new LossFigure?[8];

    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Loss per wall, by rising frequency. Where there is none, the slab is computed.</summary>
    public LossFigure[] WallFigures { get; init; } = [];

    /// <summary>Loss per floor, by rising frequency. Where there is none, a floor loses what a wall does.</summary>
    public LossFigure[] FloorFigures { get; init; } = [];

    /// <summary>Its own P.2040 constants, or those of the nearest material that has them.</summary>
    public required ElectricalConstants Electrical { get; init; }

    /// <summary>What one wall costs in a real building near 2 GHz, paths round it included.</summary>
    public required double InBuildingLossDb { get; init; }

    public LossFigure WallLoss(double frequencyMhz) => Lookup(WallFigures, frequencyMhz);

    public LossFigure FloorLoss(double frequencyMhz) => Lookup(FloorOrWallFigures, frequencyMhz);

    /// <summary>Maps ask for the same few frequencies millions of times, so the last few answers are kept.</summary>
    public double WallLossDb(double frequencyMhz)
    {
        foreach (var known in recent)
        {
            if (known?.FrequencyMhz == frequencyMhz)
            {
                return known.LossDb;
            }
        }

        var lossDb = LossDb(WallFigures, frequencyMhz);
        recent[Random.Shared.Next(recent.Length)] = new LossFigure(frequencyMhz, lossDb, default, "");
        return lossDb;
    }

    public double FloorLossDb(double frequencyMhz) => LossDb(FloorOrWallFigures, frequencyMhz);

    /// <summary>The frequencies that the figures stand for; beyond them a loss is a rough extrapolation.</summary>
    public Interval Coverage(bool asFloor)
    {
        const double Margin = 1.5;
        var figures = asFloor ? FloorOrWallFigures : WallFigures;
        return figures.Length == 0
            ? Electrical.FrequencyMhz
            : new Interval(figures[0].FrequencyMhz / Margin, figures[^1].FrequencyMhz * Margin);
    }

    private LossFigure[] FloorOrWallFigures => FloorFigures.Length > 0 ? FloorFigures : WallFigures;

    private double LossDb(LossFigure[] figures, double frequencyMhz)
    {
        if (figures.Length == 0)
        {
            return new Slab(Electrical, ThicknessM, frequencyMhz).HeadOnLossDb;
        }

        if (frequencyMhz <= figures[0].FrequencyMhz)
        {
            return figures[0].LossDb;
        }

        for (var i = 1; i < figures.Length; i++)
        {
            var below = figures[i - 1];
            var above = figures[i];
            if (frequencyMhz <= above.FrequencyMhz)
            {
                var share = (frequencyMhz - below.FrequencyMhz) / (above.FrequencyMhz - below.FrequencyMhz);
                return double.Lerp(below.LossDb, above.LossDb, share);
            }
        }

        // Above the last figure, add the growth in absorption that P.2040 gives for this thickness.
        var last = figures[^1];
        return last.LossDb + AbsorptionDb(frequencyMhz) - AbsorptionDb(last.FrequencyMhz);
    }

    private double AbsorptionDb(double frequencyMhz) =>
        Math.Min(Electrical.AbsorptionDbPerM(frequencyMhz) * ThicknessM, Slab.MaxLossDb);

    private LossFigure Lookup(LossFigure[] figures, double frequencyMhz)
    {
        var lossDb = LossDb(figures, frequencyMhz);
        if (figures.MinBy(figure => Math.Abs(figure.FrequencyMhz - frequencyMhz)) is not { } nearest)
        {
            return new(frequencyMhz, lossDb, FigureKind.Computed, $"ITU-R P.2040-3 slab of {ThicknessM * 1000} mm");
        }

        var rule =
            frequencyMhz == nearest.FrequencyMhz ? ""
            : frequencyMhz < figures[0].FrequencyMhz ? $"; held at the {nearest.FrequencyMhz} MHz figure"
            : frequencyMhz > figures[^1].FrequencyMhz ? $"; extended from {nearest.FrequencyMhz} MHz by ITU-R P.2040"
            : "; interpolated";
        return new(frequencyMhz, lossDb, nearest.Kind, nearest.Source + rule);
    }
}
