using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;

namespace PathLoss.Calibration;

/// <summary>A fitted model as a document: keep it, and send it as `customModel`.</summary>
public sealed record CalibratedModel
{
    internal const int CurrentFormatVersion = 1;
    internal const int MaxTerms = 64;

    private static readonly ConditionalWeakTable<CalibratedModel, IPathLossModel> Models = [];

    /// <summary>The version of this document's format: 1.</summary>
    public required int FormatVersion { get; init; }

    /// <summary>The kebab-case id that answers carry, and that names it in a catalogue.</summary>
    [MaxLength(64)]
    public required string Id { get; init; }

    /// <summary>The equation that was fitted.</summary>
    public required CalibrationForm Form { get; init; }

    /// <summary>The scenario of the surveyed links.</summary>
    public Scenario Scenario { get; init; }

    /// <summary>The number of readings that were fitted.</summary>
    [Range(0, int.MaxValue)]
    public int Readings { get; init; }

    /// <summary>True where the terms are added to the free-space loss at 1 m.</summary>
    public bool AddsFreeSpaceAt1M { get; init; }

    /// <summary>
    /// True where the survey counted walls, so that a material which it never crossed is charged its prior.
    /// </summary>
    public bool CountsWalls { get; init; }

    /// <summary>True where floors are charged, at their prior if the survey crossed none.</summary>
    public bool CountsFloors { get; init; }

    /// <summary>
    /// True where the transmitted power was unknown, so that a loss is really a received level negated.
    /// </summary>
    public bool PowerIsUnknown { get; init; }

    /// <summary>The fitted terms.</summary>
    [MaxLength(MaxTerms)]
    public required IReadOnlyList<FittedTerm> Terms { get; init; }

    /// <summary>The covariance of the terms' values, row by row.</summary>
    [MaxLength(MaxTerms * MaxTerms)]
    public required IReadOnlyList<double> Covariance { get; init; }

    /// <summary>The scatter of readings about the fit, in dB.</summary>
    [Range(0.0, 1000)]
    public required double SigmaDb { get; init; }

    /// <summary>The degrees of freedom of that scatter; bands use Student's t.</summary>
    [Range(1, 1e9)]
    public required double DegreesOfFreedom { get; init; }

    /// <summary>The ranges that the survey covered.</summary>
    public Validity? Validity { get; init; }

    /// <summary>The residuals that a spatial calibration interpolates.</summary>
    public SpatialCorrection? Spatial { get; init; }

    /// <summary>The document as a model, to add to a catalogue.</summary>
    /// <exception cref="InputException">The document is damaged, or of a later format.</exception>
    public IPathLossModel ToModel() => Models.GetValue(this, static document =>
        {
            var faults = new List<InputFault>();
            CalibratedModelRules.Check(document, faults);
            InputException.ThrowIfAny(faults);
            return new FittedModel(document);
        });
}

/// <summary>What a fitted value is multiplied by.</summary>
public enum TermKind
{
    /// <summary>1.</summary>
    Constant,

    /// <summary>10 log d.</summary>
    Distance,

    /// <summary>10 log d, up to the breakpoint `at`.</summary>
    NearDistance,

    /// <summary>10 log(d / `at`), beyond the breakpoint.</summary>
    FarDistance,

    /// <summary>The number of walls of the material `of`.</summary>
    Walls,

    /// <summary>1 where any floor is crossed.</summary>
    FirstFloor,

    /// <summary>The floors after the first, by COST 231's law.</summary>
    FurtherFloors,

    /// <summary>The number of floors crossed.</summary>
    Floors,

    /// <summary>1 where `at` floors are crossed, falling evenly to 0 at the surveyed numbers on each side.</summary>
    FloorCount,

    /// <summary>1 with no line of sight.</summary>
    Obstructed,

    /// <summary>10 log d with no line of sight.</summary>
    ObstructedDistance,

    /// <summary>The receiver's level to the power `at`.</summary>
    LevelPower,

    /// <summary>The level, up to `at`.</summary>
    LowLevels,

    /// <summary>The levels above `at`.</summary>
    HighLevels,

    /// <summary>1 on the level `at`, falling evenly to 0 at the surveyed levels on each side.</summary>
    Level,

    /// <summary>The column `of`: a member of the link, or else a parameter of the request.</summary>
    Column,

    /// <summary>The base-10 logarithm of the column `of`.</summary>
    LogColumn,
}

/// <summary>One term of a fitted model.</summary>
public sealed record FittedTerm
{
    /// <summary>Its name in reports.</summary>
    [MaxLength(250)]
    public required string Name { get; init; }

    /// <summary>What the value is multiplied by.</summary>
    public required TermKind Kind { get; init; }

    /// <summary>The material or column that it is for.</summary>
    [MaxLength(200)]
    public string? Of { get; init; }

    /// <summary>The breakpoint in metres, floor count, level or power that it is for.</summary>
    [Range(-20, Physics.MaxDistanceM)]
    public double? At { get; init; }

    /// <summary>
    /// The loss in dB that the surveyed plan stated; the fitted value replaces that figure and no other.
    /// </summary>
    [Range(0.0, 500)]
    public double? StatedLossDb { get; init; }

    /// <summary>The fitted value, in dB per unit of what it multiplies.</summary>
    [Range(-1e12, 1e12)]
    public required double Value { get; init; }

    /// <summary>The range that the survey covered of what it multiplies.</summary>
    public Interval? Surveyed { get; init; }
}

/// <summary>Residuals by position, and their exponential covariance.</summary>
public sealed record SpatialCorrection
{
    /// <summary>The distance in metres over which the correlation falls to 1/e.</summary>
    [Range(0.001, 1e7)]
    public required double RangeM { get; init; }

    /// <summary>The share of the residual variance that near neighbours have in common.</summary>
    [Range(0, 0.999)]
    public required double CorrelatedShare { get; init; }

    /// <summary>
    /// How many metres along a floor one metre of height counts as; 0 where heights were not surveyed.
    /// </summary>
    [Range(0.0, 100)]
    public double HeightWeight { get; init; }

    /// <summary>The readings of each transmitter.</summary>
    [MaxLength(10_000)]
    public required IReadOnlyList<SurveyedTransmitter> Transmitters { get; init; }
}

/// <summary>The residuals of one transmitter.</summary>
public sealed record SurveyedTransmitter
{
    /// <summary>The id that `link.txId` names.</summary>
    [MaxLength(200)]
    public required string TxId { get; init; }

    /// <summary>Where it stood, if the survey says.</summary>
    public Position? Position { get; init; }

    /// <summary>Four numbers for each reading: x, y and z in metres, and the residual in dB.</summary>
    [MaxLength(4 * Kriging.MaxReadings)]
    public required IReadOnlyList<double> Residuals { get; init; }
}
