using FluentValidation;
using PathLoss.Coverage;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;
using PathLossApi.Binding;
using PathLossApi.Hosting;
using PathLossApi.Paths;

namespace PathLossApi.Coverage;

internal sealed class CoverageValidator : AbstractValidator<MapRequest>
{
    public CoverageValidator(Predictor predictor, Limits limits)
    {
        this.Check(
            (request, faults) =>
            {
                predictor.CheckOptions(request, faults);
                PlanValidator.CheckPlan(request.Plan, limits, faults);
                PlanValidator.CheckCount(
                    "transmitters",
                    request.Transmitters?.Count ?? 0,
                    nameof(limits.Transmitters),
                    limits.Transmitters,
                    faults
                );
                foreach (var (i, transmitter) in (request.Transmitters ?? []).Take(limits.Transmitters).Index())
                {
                    PlanRules.CheckTransmitter(request.Plan, transmitter, $"transmitters[{i}]", faults);
                }

                if (request.Level is { } level)
                {
                    PlanRules.CheckLevel(request.Plan, level, "level", faults);
                }
            }
        );
        RuleFor(request => request.Bounds)
            .Must(bounds => bounds is null or { WidthM: >= 0.001, DepthM: >= 0.001 })
            .OverridePropertyName("bounds")
            .WithMessage("maxX and maxY must be greater than minX and minY.");
        RuleForEach(request => request.Layers)
            .Must(name => CoverageRequest.FindLayer(name) is not null)
            .When(request => request.Layers?.Count < MemberRules.MaxFaults)
            .OverridePropertyName("layers")
            .WithMessage((_, name) => Names.Unknown("layer", name ?? "", CoverageRequest.LayerNames));
    }
}
