using PathLoss.Models;

namespace PathLoss.Materials;

/// <summary>A wall or floor material of the catalogue.</summary>
public sealed class Material
{
    /// <summary>The top of the bands in which walls have been counted in surveys.</summary>
    internal const double SurveyedToMhz = 7200;

    private const double ReferenceMhz = 2400;

    private readonly FrequencyCache<Losses> recent;

    internal Material(string id, string description, WallWeight weight, double thicknessM)
    {
        (Id, Description, Weight, ThicknessM) = (id, description, weight, thicknessM);
        recent = new(mhz => Compute(Checked(mhz)));
    }

    /// <summary>The id that links and plans name.</summary>
    public string Id { get; }

    /// <summary>What it is.</summary>
    public string Description { get; }

    /// <summary>Its class in models that know only light and heavy walls.</summary>
    public WallWeight Weight { get; }

    /// <summary>The thickness in metres that is computed with, where a plan states none.</summary>
    public double ThicknessM { get; }

    /// <summary>Other names for it.</summary>
    public IReadOnlyList<string> Aliases { get; internal init; } = [];

    /// <summary>
    /// The published losses per wall, by rising frequency. Where there is none, the slab is computed.
    /// </summary>
    public IReadOnlyList<LossFigure> WallFigures { get; internal init; } = [];

    /// <summary>What one wall costs in a real building at 2.4 GHz in dB, paths round it included.</summary>
    public double InBuildingLossDb { get; internal init; }

    /// <summary>What one floor costs in the same way, where that is not the published figure.</summary>
    internal double? FloorInBuildingLossDb { get; init; }

    /// <summary>Loss per floor, by rising frequency. Where there is none, a floor loses what a wall does.</summary>
    internal IReadOnlyList<LossFigure> FloorFigures { get; init; } = [];

    /// <summary>Its own P.2040 constants, or those of the nearest material that has them.</summary>
    internal ElectricalConstants Electrical { get; init; } = ItuP2040.Concrete;

    /// <summary>The constants that extend its figures upwards, where they are not <see cref="Electrical"/>.</summary>
    internal ElectricalConstants? Growth { get; init; }

    /// <summary>The thickness that the wall figures were measured on, where it is not the usual one.</summary>
    internal double? SampleThicknessM { get; init; }

    /// <summary>The published loss of one wall, head-on, with its source.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The frequency is not a positive number.</exception>
    public LossFigure WallLoss(double frequencyMhz) => Describe(WallFigures, frequencyMhz, WallLossDb(frequencyMhz));

    /// <summary>The same loss in dB, without its source.</summary>
    /// <inheritdoc cref="WallLoss" path="/exception"/>
    public double WallLossDb(double frequencyMhz) => recent.At(frequencyMhz).WallDb;

    /// <summary>The published loss of one floor, with its source.</summary>
    /// <inheritdoc cref="WallLoss" path="/exception"/>
    public LossFigure FloorLoss(double frequencyMhz) =>
        Describe(FiguresOf(asFloor: true), frequencyMhz, FloorLossDb(frequencyMhz));

    /// <summary>What one wall costs in a real building in dB, where signal also goes round it.</summary>
    /// <inheritdoc cref="WallLoss" path="/exception"/>
    public double InBuildingWallLossDb(double frequencyMhz) => recent.At(frequencyMhz).InBuildingWallDb;

    /// <summary>The head-on loss in dB of a solid slab of this thickness, by ITU-R P.2040.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The thickness or the frequency is impossible.</exception>
    public double SlabLossDb(double thicknessM, double frequencyMhz)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(thicknessM, 0);
        return new Slab(Electrical, thicknessM, Checked(frequencyMhz)).HeadOnLossDb;
    }

    /// <summary>Its ITU-R P.2040 row for this frequency, or that of the nearest material that has one.</summary>
    /// <inheritdoc cref="WallLoss" path="/exception"/>
    public ElectricalConstants ElectricalAt(double frequencyMhz) => Electrical.RowAt(Checked(frequencyMhz));

    internal double FloorLossDb(double frequencyMhz) => recent.At(frequencyMhz).FloorDb;

    internal double InBuildingFloorLossDb(double frequencyMhz) => recent.At(frequencyMhz).InBuildingFloorDb;

    /// <summary>The nearest frequencies that the figures stand for; beyond them a loss is a rough estimate.</summary>
    internal Interval Coverage(bool asFloor, double frequencyMhz)
    {
        const double Margin = 1.5;
        var figures = FiguresOf(asFloor);
        return figures.Count == 0
            ? Electrical.RowAt(frequencyMhz).FrequencyMhz
            : new Interval(figures[0].FrequencyMhz / Margin, figures[^1].FrequencyMhz * Margin);
    }

    private static double Checked(double frequencyMhz) =>
        frequencyMhz is > 0 and < double.MaxValue
            ? frequencyMhz
            : throw new ArgumentOutOfRangeException(nameof(frequencyMhz), "Must be a positive number of MHz.");

    private IReadOnlyList<LossFigure> FiguresOf(bool asFloor) =>
        asFloor && FloorFigures.Count > 0 ? FloorFigures : WallFigures;

    private Losses Compute(double mhz) =>
        new()
        {
            WallDb = PublishedDb(asFloor: false, mhz),
            FloorDb = PublishedDb(asFloor: true, mhz),
            InBuildingWallDb = InBuildingDb(asFloor: false, mhz),
            InBuildingFloorDb = InBuildingDb(asFloor: true, mhz),
        };

    // Paths round a wall damp its growth with frequency, so the loss follows the square root of the published one.
    // Above the surveyed bands those paths fade, and the published growth is added whole.
    private double InBuildingDb(bool asFloor, double mhz)
    {
        var publishedAt2400Db = PublishedDb(asFloor, ReferenceMhz);
        var at2400Db = asFloor ? FloorInBuildingLossDb ?? publishedAt2400Db : InBuildingLossDb;
        var surveyedDb = PublishedDb(asFloor, Math.Min(mhz, SurveyedToMhz));
        var beyondDb = Math.Max(PublishedDb(asFloor, mhz) - surveyedDb, 0);
        var lossDb = (at2400Db * Math.Sqrt((1 + surveyedDb) / (1 + publishedAt2400Db))) + beyondDb;

        // Metal's published figure cannot grow, so its loss in a building rises to meet it.
        return ReferenceEquals(Electrical, ItuP2040.Metal) && mhz > SurveyedToMhz
            ? double.Lerp(surveyedDb, lossDb, SurveyedToMhz / mhz)
            : lossDb;
    }

    private double PublishedDb(bool asFloor, double mhz)
    {
        var figures = FiguresOf(asFloor);
        if (figures.Count == 0)
        {
            return SlabLossDb(ThicknessM, mhz);
        }

        if (mhz <= figures[0].FrequencyMhz)
        {
            return figures[0].LossDb;
        }

        for (var i = 1; i < figures.Count; i++)
        {
            var (below, above) = (figures[i - 1], figures[i]);
            if (mhz <= above.FrequencyMhz)
            {
                var share = (mhz - below.FrequencyMhz) / (above.FrequencyMhz - below.FrequencyMhz);
                return double.Lerp(below.LossDb, above.LossDb, share);
            }
        }

        // Above the last figure, add the growth in absorption that P.2040 gives for the thickness that was measured.
        var thicknessM = asFloor ? ThicknessM : SampleThicknessM ?? ThicknessM;
        return figures[^1].LossDb + AbsorptionDb(thicknessM, mhz) - AbsorptionDb(thicknessM, figures[^1].FrequencyMhz);
    }

    private double AbsorptionDb(double thicknessM, double mhz) =>
        Math.Min((Growth ?? Electrical).PeakAbsorptionDbPerM(mhz) * thicknessM, Slab.MaxLossDb);

    private LossFigure Describe(IReadOnlyList<LossFigure> figures, double mhz, double lossDb)
    {
        if (figures.MinBy(figure => Math.Abs(figure.FrequencyMhz - mhz)) is not { } nearest)
        {
            return new(mhz, lossDb, FigureKind.Computed, $"ITU-R P.2040-4 slab of {ThicknessM * 1000} mm");
        }

        var rule =
            mhz == nearest.FrequencyMhz ? ""
            : mhz < figures[0].FrequencyMhz ? $"; held at the {nearest.FrequencyMhz} MHz figure"
            : mhz > figures[^1].FrequencyMhz ? $"; extended from {nearest.FrequencyMhz} MHz by ITU-R P.2040"
            : "; interpolated";
        return new(mhz, lossDb, nearest.Kind, nearest.Source + rule);
    }

    private sealed record Losses
    {
        public double WallDb { get; init; }
        public double FloorDb { get; init; }
        public double InBuildingWallDb { get; init; }
        public double InBuildingFloorDb { get; init; }
    }
}
