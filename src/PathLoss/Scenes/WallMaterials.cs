using System.Collections;
using PathLoss.Plans;
using PathLoss.Validation;

namespace PathLoss.Scenes;

/// <summary>The distinct materials of a plan's walls. A wall's kind is its material's place in this list.</summary>
internal sealed class WallMaterials(Plan plan, double frequencyMhz) : IReadOnlyList<SceneMaterial>
{
    private const int MaxKinds = 2000;

    private readonly Dictionary<string, PlanMaterial> own = new(
        plan.Materials ?? new Dictionary<string, PlanMaterial>(),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly Dictionary<(string?, double?), int> kindsByName = [];
    private readonly List<SceneMaterial> materials = [];
    private readonly List<double> weightsDb = [];

    public int Count => materials.Count;

    public SceneMaterial this[int kind] => materials[kind];

    /// <summary>Ranks walls from light to heavy, by their loss in dB at the scene's frequency.</summary>
    public double WeightOf(int kind) => weightsDb[kind];

    public SceneMaterial? Resolve(string? name) => name is null ? null : SceneMaterial.Of(name, null, own);

    public int KindOf(PlanWall wall)
    {
        if (!kindsByName.TryGetValue((wall.Material, wall.LossDb), out var kind))
        {
            var material = SceneMaterial.Of(wall.Material, wall.LossDb, own);
            kind = materials.FindIndex(known =>
                known.Name.Equals(material.Name, StringComparison.OrdinalIgnoreCase)
                && ReferenceEquals(known.Base, material.Base)
                && known.Stated with { Base = null } == material.Stated with { Base = null }
            );
            kind = kindsByName[(wall.Material, wall.LossDb)] = kind >= 0 ? kind : Add(material);
        }

        return kind;
    }

    public IEnumerator<SceneMaterial> GetEnumerator() => materials.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int Add(SceneMaterial material)
    {
        if (Count == MaxKinds)
        {
            throw new InputException("plan", $"Has over the limit of {MaxKinds} kinds of wall.");
        }

        materials.Add(material);
        weightsDb.Add(material.LinkLossDb(frequencyMhz) ?? material.Base!.WallLossDb(frequencyMhz));
        return Count - 1;
    }
}
