using FluentValidation;
using PathLoss;
using PathLoss.Plans;

namespace PathLossApi.Binding;

/// <summary>Every request on a plan is checked by the planner, so the library and the service agree.</summary>
internal abstract class ProjectValidator<T> : AbstractValidator<T>
    where T : Project
{
    protected ProjectValidator(Planner planner) => this.Check(request => planner.FindFaults(request));
}
