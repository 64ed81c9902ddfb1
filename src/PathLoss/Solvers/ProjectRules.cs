using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Solvers;

/// <summary>The checks that every request on a plan shares: its members, its model, and its size.</summary>
internal sealed class ProjectRules(Predictor predictor, WorkLimits limits)
{
    public List<InputFault> Check(Project project)
    {
        var faults = new List<InputFault>();
        predictor.CheckOptions(project, faults);
        faults.AddRange(limits.FindFaults(project.Plan));
        PlanRules.CheckProject(project, faults);
        if (!Enum.IsDefined(project.Method))
        {
            faults.Add(new InputFault("method", "Is not a method."));
        }

        return faults;
    }

    /// <summary>The project's own radios; unless it may be empty, one at least must be in its band.</summary>
    public void CheckTransmitters(Project project, List<InputFault> faults, bool mayBeEmpty = false)
    {
        var radios = project.Transmitters ?? [];
        if (radios.Count > 0 || !mayBeEmpty)
        {
            CheckCount("transmitters", radios.Count, (nameof(limits.Transmitters), limits.Transmitters), faults);
        }

        foreach (var (i, transmitter) in radios.Take(limits.Transmitters).Index())
        {
            PlanRules.CheckTransmitter(project.Plan, transmitter, $"transmitters[{i}]", faults);
        }

        if (faults.Count == 0 && !mayBeEmpty && !radios.Any(project.IsInBand))
        {
            var bands = radios.Select(radio => FrequencyBand.NameOf(radio.FrequencyMhz)).Distinct();
            faults.Add(new("bandMhz", $"No transmitter is in this band. They are at {Names.Some(bands)}."));
        }
    }

    public void CheckReceivers(Project project, IReadOnlyList<Receiver>? receivers, List<InputFault> faults)
    {
        if (receivers is null || !Enum.IsDefined(project.Method))
        {
            return;
        }

        var limit = Solver.Of(project.Method).ReceiverLimit(limits);
        CheckCount("receivers", receivers.Count, limit, faults);
        foreach (var (i, receiver) in receivers.Take(limit.Most).Index().Where(pair => pair.Item?.Level is not null))
        {
            PlanRules.CheckLevel(project.Plan, receiver.Level!.Value, $"receivers[{i}].level", faults);
        }
    }

    private static void CheckCount(string path, int count, (string Setting, int Most) limit, List<InputFault> faults)
    {
        if (count == 0 || count > limit.Most)
        {
            faults.Add(
                new(
                    path,
                    count == 0 ? "Must hold at least one." : WorkLimits.Over(limit.Setting, limit.Most, count, path)
                )
            );
        }
    }
}
