using FluentValidation;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLossApi.Binding;
using PathLossApi.Hosting;

namespace PathLossApi.Paths;

internal sealed class PathsValidator : AbstractValidator<PointsRequest>
{
    public PathsValidator(Predictor predictor, Limits limits) =>
        this.Check(
            (request, faults) =>
            {
                predictor.CheckOptions(request, faults);
                PlanValidator.CheckPlan(request.Plan, limits, faults);
                PlanRules.CheckTransmitter(request.Plan, request.Transmitter, "transmitter", faults);
                var (setting, limit) =
                    request.Method == PathMethod.RayTracing
                        ? (nameof(limits.TracedReceivers), limits.TracedReceivers)
                        : (nameof(limits.Receivers), limits.Receivers);
                PlanValidator.CheckCount("receivers", request.Receivers?.Count, setting, limit, faults);
                foreach (
                    var (i, receiver) in (request.Receivers ?? [])
                        .Take(limit)
                        .Index()
                        .Where(pair => pair.Item?.Level is not null)
                )
                {
                    PlanRules.CheckLevel(request.Plan, receiver.Level!.Value, $"receivers[{i}].level", faults);
                }
            }
        );
}
