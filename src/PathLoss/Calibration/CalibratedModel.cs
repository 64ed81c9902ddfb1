using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using PathLoss.Calibration.Spatial;
using PathLoss.Calibration.Transmitters;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Serialization;
using PathLoss.Validation;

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

    /// <summary>Where it was fitted along dominant paths, their cost in dB of a right-angled turn.</summary>
    [Range(0.0, 100)]
    public double? TurnLossDb { get; init; }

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

    /// <summary>How much transmitters differ from each other, in dB. It widens the band of a new one.</summary>
    [Range(0.0, 1000)]
    public double? TransmitterSigmaDb { get; init; }

    /// <summary>The offset of each surveyed transmitter, where there were several.</summary>
    [MaxLength(SurveyedRadios.MaxCount)]
    public IReadOnlyList<TransmitterOffset>? Transmitters { get; init; }

    /// <summary>What a spatial calibration learned of the building.</summary>
    public SpatialCorrection? Spatial { get; init; }

    /// <summary>Reads a saved model, or the model in a calibration's whole answer.</summary>
    /// <exception cref="InputException">The text is not a valid model. Every fault is named.</exception>
    public static CalibratedModel Parse(string json) =>
        PathLossJson.Parse<CalibratedModel>(json, model => model.FindFaults(), holder: "model");

    /// <summary>The model as JSON that the service and <see cref="Parse"/> read.</summary>
    public string ToJson() => PathLossJson.Write(this);

    /// <summary>
    /// The loss that the survey found and the terms do not explain, on the storey that holds a height in metres above
    /// level 0. Null where the model has none there.
    /// </summary>
    /// <exception cref="InputException">The document is damaged, or of a later format.</exception>
    public LearnedLoss? LearnedLossAt(double elevationM) =>
        (((FittedModel)ToModel()).Local as LearnedSite)?.LossAt(elevationM);

    /// <summary>The document as a model, to add to a catalogue.</summary>
    /// <exception cref="InputException">The document is damaged, or of a later format.</exception>
    public IPathLossModel ToModel() => Models.GetValue(this, static document =>
        {
            InputException.ThrowIfAny(document.FindFaults());
            return new FittedModel(document);
        });

    private List<InputFault> FindFaults()
    {
        var faults = new List<InputFault>();
        CalibratedModelRules.Check(this, faults);
        return faults;
    }
}
