using System.ComponentModel.DataAnnotations;
using PathLoss.Plans;
using PathLoss.Solvers;
using PathLoss.Validation;

namespace PathLoss.Surveys;

/// <summary>The building and the equipment that a survey was made with. Every member is optional.</summary>
public sealed record SurveySetup
{
    /// <summary>The plan, in the survey's coordinates. The survey's z is metres above level 0.</summary>
    public Plan? Plan { get; init; }

    /// <summary>
    /// The project's radios. A row's `tx_id` names one by its `id` or `accessPoint`, and so gives the row its position,
    /// frequency, power and antenna.
    /// </summary>
    public IReadOnlyList<Transmitter>? Transmitters { get; init; }

    /// <summary>The band that was surveyed, as a frequency in MHz, where an access point has several radios.</summary>
    [FrequencyMhz]
    public double? BandMhz { get; init; }

    /// <summary>The receiver's height above the floor in metres, for rows that have none. Default: 1.5.</summary>
    [Range(0.0, 1000)]
    public double? RxHeightM { get; init; }

    /// <summary>The receiver's gain in dBi, added to the power of `transmitters`. Default: 0.</summary>
    [Range(-100.0, 100)]
    public double? RxGainDbi { get; init; }

    /// <summary>
    /// With a plan: `direct` (default) or `dominant-path`. Predict with the method that was calibrated.
    /// </summary>
    public PathMethod? Method { get; init; }

    /// <summary>`dominant-path`: the cost in dB of a right-angled turn. Default: a calibration fits it.</summary>
    [Range(0.0, 100)]
    public double? TurnLossDb { get; init; }

    /// <summary>What is wrong with these members; empty where nothing is.</summary>
    public IReadOnlyList<InputFault> FindFaults()
    {
        var faults = new List<InputFault>();
        MemberRules.Check(this, faults);
        PlanRules.Check(Plan, faults);
        foreach (var (i, transmitter) in (Transmitters ?? []).Index())
        {
            PlanRules.CheckTransmitter(Plan, transmitter, $"transmitters[{i}]", faults);
        }

        if (Method is { } method && Enum.IsDefined(method) && Solver.Of(method).OwnModelId is not null)
        {
            faults.Add(new InputFault("method", "Must be direct or dominant-path: rays give no link for a model."));
        }
        else if (Plan is null && (Method is not null || TurnLossDb is not null))
        {
            faults.Add(new InputFault("plan", "Is required with method or turnLossDb."));
        }

        return faults;
    }
}
