using System.ComponentModel.DataAnnotations;
using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Serialization;
using PathLoss.Technologies;
using PathLoss.Validation;

namespace PathLoss.Plans;

/// <summary>
/// A building, its radios and what they must achieve. Every plan route takes one, and uses the members that it needs.
/// </summary>
// What the plan routes take or answer with, and what the web page saves, so that one's answer is the next one's
// request.
[IgnoresMembers(
    "format",
    "units",
    "drawingLayers",
    "pages",
    "warnings",
    "assessment",
    "curve",
    "radio",
    "radios",
    "count",
    "channelsMhz",
    "region",
    "widthMhz",
    "dfs",
    "receivers",
    "transmitter",
    "layers",
    "level",
    "resolutionM",
    "bounds",
    "contourStepDb",
    "survey",
    "view"
)]
public record Project : ModelOptions
{
    internal const int CurrentFormatVersion = 1;
    internal const double DefaultTurnLossDb = 5;

    /// <summary>The version of this document's format: 1.</summary>
    public int FormatVersion { get; init; } = CurrentFormatVersion;

    /// <summary>A name for people.</summary>
    [MaxLength(200)]
    public string? Name { get; init; }

    /// <summary>The building.</summary>
    public required Plan Plan { get; init; }

    /// <summary>The radios, on any level.</summary>
    public IReadOnlyList<Transmitter>? Transmitters { get; init; }

    /// <summary>What the design must achieve, except in a zone that has a requirement of its own.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>Use only the radios in the band of this frequency in MHz, such as 5500. Default: all.</summary>
    [FrequencyMhz]
    public double? BandMhz { get; init; }

    /// <summary>The client's height above the floor in metres. Default: 1.5.</summary>
    [Range(0.0, 1000)]
    public double RxHeightM { get; init; } = CommonTerms.DefaultRxHeightM;

    /// <summary>The gain of the client's antenna in dBi; negative for a phone. Default: 0.</summary>
    [Range(-100.0, 100)]
    public double RxGainDbi { get; init; }

    /// <summary>The client's noise figure in dB. Default: 7.</summary>
    [Range(0.0, 100)]
    public double NoiseFigureDb { get; init; } = 7;

    /// <summary>How the signal's way is found. Default: `direct`.</summary>
    public PathMethod Method { get; init; }

    /// <summary>`ray-tracing`: its settings.</summary>
    public RayOptions? Rays { get; init; }

    /// <summary>
    /// `dominant-path`: the cost in dB of a right-angled turn; others cost in proportion. Default: 5.
    /// </summary>
    [Range(0.0, 100)]
    public double? TurnLossDb { get; init; }

    /// <summary>What a model needs of the receivers' floor and a plan does not give. Its `level` is not used.</summary>
    public Floor? Floor { get; init; }

    /// <summary>
    /// The weakest level that a receiver can use, in dBm. Default for a map: the requirement's, else −70.
    /// </summary>
    [Range(-250.0, 100)]
    public double? SensitivityDbm { get; init; }

    /// <summary>Reads a saved project, or the answer of an import, a placement or a channel plan.</summary>
    /// <exception cref="InputException">The text is not a valid project. Every fault is named.</exception>
    public static Project Parse(string json) => PathLossJson.Parse<Project>(json, project => project.FindFaults());

    /// <summary>The project as JSON that the service, its web page and <see cref="Parse"/> read.</summary>
    public string ToJson() => PathLossJson.Write(this);

    /// <summary>What is wrong with the plan, the radios and the requirement; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults()
    {
        var faults = new List<InputFault>();
        MemberRules.Check(this, faults);
        PlanRules.Check(Plan, faults);
        PlanRules.CheckProject(this, faults);
        foreach (var (i, transmitter) in (Transmitters ?? []).Index())
        {
            PlanRules.CheckTransmitter(Plan, transmitter, $"transmitters[{i}]", faults);
        }

        return faults;
    }

    internal bool IsInBand(Transmitter radio) =>
        BandMhz is not { } mhz || FrequencyBand.AreSame(mhz, radio.FrequencyMhz);

    internal Floor FloorAt(int level) => (Floor ?? Site.NoFloor) with { Level = level };
}
