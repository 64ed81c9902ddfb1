using System.Collections.Frozen;
using PathLoss.Text;

namespace PathLoss.Models;

/// <summary>The models that requests can name.</summary>
public sealed class ModelCatalogue
{
    private readonly FrozenDictionary<string, IPathLossModel> byId;

    /// <summary>A catalogue of the given models.</summary>
    /// <exception cref="ArgumentException">Two models have the same id.</exception>
    public ModelCatalogue(IEnumerable<IPathLossModel> models)
    {
        Models =
        [
            .. models
                .OrderBy(model => model.Card.Scenario)
                .ThenBy(model => model.Card.IsEntryLoss)
                .ThenBy(model => model.Card.Id, StringComparer.Ordinal),
        ];
        var sameId = Models.GroupBy(model => model.Card.Id, StringComparer.OrdinalIgnoreCase);
        if (sameId.FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            throw new ArgumentException($"Two models have the id '{twins.Key}'.", nameof(models));
        }

        byId = Models.ToFrozenDictionary(model => model.Card.Id, StringComparer.OrdinalIgnoreCase);
    }

    // Found by reflection, so that adding a model touches no other file.
    internal static IReadOnlyList<Type> BuiltInTypes { get; } =
    [
        .. typeof(ModelCatalogue)
            .Assembly.GetTypes()
            .Where(type =>
                type is { IsAbstract: false }
                && type.IsAssignableTo(typeof(IPathLossModel))
                && type.GetConstructor(Type.EmptyTypes) is not null
            ),
    ];

    /// <summary>The built-in models, for use without dependency injection.</summary>
    public static ModelCatalogue BuiltIn { get; } =
        new(BuiltInTypes.Select(type => (IPathLossModel)Activator.CreateInstance(type)!));

    /// <summary>Every model, by scenario and then id.</summary>
    public IReadOnlyList<IPathLossModel> Models { get; }

    /// <summary>The model with this id, in any letter case; null where there is none.</summary>
    public IPathLossModel? Find(string id) => byId.GetValueOrDefault(id);

    internal string Unknown(string id) => Names.Unknown("model", id, Models.Select(model => model.Card.Id));
}
