using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using PathLoss.Models;
using PathLoss.Prediction;
using PathLoss.Solvers;

namespace PathLoss;

/// <summary>Registers the library with dependency injection.</summary>
public static class PathLossServices
{
    /// <summary>
    /// Adds every built-in model, the <see cref="ModelCatalogue"/>, the <see cref="Predictor"/> and the
    /// <see cref="Planner"/>.
    /// </summary>
    public static IServiceCollection AddPathLoss(this IServiceCollection services)
    {
        foreach (var type in ModelCatalogue.BuiltInTypes)
        {
            services.TryAddEnumerable(ServiceDescriptor.Singleton(typeof(IPathLossModel), type));
        }

        services.TryAddSingleton<ModelCatalogue>();
        services.TryAddSingleton<Predictor>();
        services.TryAddSingleton(WorkLimits.Default);
        services.TryAddSingleton<Planner>();
        return services;
    }

    /// <summary>Adds a model of your own to the catalogue.</summary>
    public static IServiceCollection AddPathLossModel<TModel>(this IServiceCollection services)
        where TModel : class, IPathLossModel
    {
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPathLossModel, TModel>());
        return services;
    }
}
