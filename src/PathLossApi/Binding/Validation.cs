using FluentValidation;
using FluentValidation.Results;
using PathLoss.Validation;
using PathLossApi.Hosting;

namespace PathLossApi.Binding;

/// <summary>The one endpoint filter that validates requests, and the bridge from the library's checks to it.</summary>
internal static class Validation
{
    /// <summary>
    /// Validates the endpoint's first argument, and answers with its faults of shape and of value together.
    /// </summary>
    public static RouteHandlerBuilder Validate<T>(this RouteHandlerBuilder endpoint) =>
        endpoint.AddEndpointFilterFactory(
            (factory, next) =>
            {
                var validator = factory.ApplicationServices.GetRequiredService<IValidator<T>>();
                return invocation =>
                    Faults(invocation.GetArgument<IBound<T>>(0), validator) is { Count: > 0 } faults
                        ? ValueTask.FromResult<object?>(new Refusal(faults))
                        : next(invocation);
            }
        );

    public static IReadOnlyList<InputFault> Faults<T>(IBound<T> request, IValidator<T> validator)
    {
        var failures = validator.Validate(request.Value).Errors;
        return failures.Count == 0
            ? request.Faults
            : InputFault.Merge(
                request.Faults,
                failures.Select(failure => new InputFault(failure.PropertyName, failure.ErrorMessage))
            );
    }

    /// <summary>
    /// Adds one of the library's checks as a rule, so that library users and HTTP clients meet the same ones.
    /// </summary>
    public static void Check<T>(this AbstractValidator<T> validator, Func<T, IReadOnlyList<InputFault>> findFaults) =>
        validator
            .RuleFor(request => request)
            .Custom(
                (request, context) =>
                {
                    foreach (var fault in findFaults(request))
                    {
                        context.AddFailure(new ValidationFailure(fault.Path, fault.Message));
                    }
                }
            );

    /// <summary>The same for a check that adds to a list.</summary>
    public static void Check<T>(this AbstractValidator<T> validator, Action<T, List<InputFault>> addFaults) =>
        validator.Check(request =>
        {
            var faults = new List<InputFault>();
            addFaults(request, faults);
            return faults;
        });

    private sealed class Refusal(IReadOnlyList<InputFault> faults) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext) =>
            Problem.WriteAsync(httpContext, StatusCodes.Status400BadRequest, faults);
    }
}
