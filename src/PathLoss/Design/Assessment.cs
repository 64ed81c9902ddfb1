using PathLoss.Plans;
using PathLoss.Prediction;

namespace PathLoss.Design;

/// <summary>Whether a design meets its requirement, and how sure that is. Shares run from 0 to 1.</summary>
public sealed record Assessment
{
    /// <summary>
    /// True where the required share is reached, in each zone that has its own requirement and in the rest of the
    /// scope; and, where a confidence is required, with at least that probability.
    /// </summary>
    public required bool Passes { get; init; }

    /// <summary>The area in scope, in square metres; 0 for a list of receivers.</summary>
    public required double AreaM2 { get; init; }

    /// <summary>The share that meets all the criteria by median levels.</summary>
    public required double Share { get; init; }

    /// <summary>The share that a survey would find, on average; left out where the model has no spread.</summary>
    public double? ExpectedShare { get; init; }

    /// <summary>The range of the share that a survey would find; left out where the model has no spread.</summary>
    public ShareBand? ShareBand { get; init; }

    /// <summary>The chance that a survey finds the required share; left out where the model has no spread.</summary>
    public double? PassProbability { get; init; }

    /// <summary>The requirement of the largest part of the scope, with its profile filled in.</summary>
    public required Requirement Requirement { get; init; }

    /// <summary>The id of the model.</summary>
    public required string Model { get; init; }

    /// <summary>Whether the model was calibrated to a survey.</summary>
    public required bool IsCalibrated { get; init; }

    /// <summary>Each criterion by itself.</summary>
    public required IReadOnlyList<CriterionShare> Criteria { get; init; }

    /// <summary>Each floor that has something in scope.</summary>
    public required IReadOnlyList<AreaAssessment> Floors { get; init; }

    /// <summary>Each zone that has a requirement of its own.</summary>
    public required IReadOnlyList<AreaAssessment> Zones { get; init; }

    /// <summary>The largest places that fail, largest first; of receivers, the weakest first.</summary>
    public required IReadOnlyList<Gap> Gaps { get; init; }

    /// <summary>Each of the request's receivers, in order.</summary>
    public IReadOnlyList<ReceiverAssessment>? Receivers { get; init; }

    /// <summary>What to know before relying on this answer.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}

/// <summary>The range of a share, with equal tails.</summary>
/// <param name="Confidence">How often a survey would fall inside it.</param>
/// <param name="Lower">The lower end.</param>
/// <param name="Upper">The upper end.</param>
public sealed record ShareBand(double Confidence, double Lower, double Upper);

/// <summary>One criterion.</summary>
/// <param name="Name">The member of the requirement, such as `primaryDbm`.</param>
/// <param name="Share">The share that meets it, of the part of the scope where it holds.</param>
/// <param name="Layer">The layer of a map that shows it.</param>
/// <param name="Limit">The value that is required; left out where zones differ.</param>
public sealed record CriterionShare(string Name, double Share, string Layer, double? Limit);

/// <summary>A floor or a zone, by median levels.</summary>
public sealed record AreaAssessment
{
    /// <summary>The floor's level.</summary>
    public required int Level { get; init; }

    /// <summary>Its name in the plan.</summary>
    public string? Name { get; init; }

    /// <summary>Whether it would reach the required share if it were judged alone.</summary>
    public required bool Passes { get; init; }

    /// <summary>Its area in scope, in square metres.</summary>
    public required double AreaM2 { get; init; }

    /// <summary>The share that meets all the criteria.</summary>
    public required double Share { get; init; }

    /// <summary>Each criterion by itself.</summary>
    public required IReadOnlyList<CriterionShare> Criteria { get; init; }
}

/// <summary>A connected place that fails.</summary>
public sealed record Gap
{
    /// <summary>The floor's level.</summary>
    public required int Level { get; init; }

    /// <summary>A point inside it, near its middle, in metres east.</summary>
    public required double X { get; init; }

    /// <summary>That point, in metres north.</summary>
    public required double Y { get; init; }

    /// <summary>Its area in square metres; 0 for a receiver.</summary>
    public required double AreaM2 { get; init; }

    /// <summary>The rectangle round it.</summary>
    public required Bounds Bounds { get; init; }

    /// <summary>The criterion that fails in most of it.</summary>
    public string Cause => Causes[0];

    /// <summary>Every criterion that fails somewhere in it, the commonest first.</summary>
    public required IReadOnlyList<string> Causes { get; init; }
}

/// <summary>One fixed receiver, by median levels.</summary>
/// <param name="Passes">Whether it meets all its criteria.</param>
/// <param name="PrimaryDbm">The level of its best server, in dBm.</param>
/// <param name="Server">The id of that transmitter.</param>
/// <param name="Causes">The criteria that it fails.</param>
public sealed record ReceiverAssessment(bool Passes, double PrimaryDbm, string Server, IReadOnlyList<string> Causes);
