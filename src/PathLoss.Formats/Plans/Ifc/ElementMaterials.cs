using System.Text.RegularExpressions;
using PathLoss.Formats.Plans.Ifc.Step;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ifc;

/// <summary>Chooses the plan's material for each element, from its layers or else from its name.</summary>
internal sealed partial class ElementMaterials(IfcModel model)
{
    /// <summary>The material of a doorway or hatch with nothing in it.</summary>
    public const string Opening = "opening";

    private const double ThickestSheetM = 0.03;
    private const double ThickestPartitionM = 0.16;
    private const int StepsPerLetter = 1000;

    private readonly Dictionary<string, Substance?> substances = [];
    private readonly Dictionary<string, PlanMaterial> made = new() { [Opening] = new PlanMaterial { LossDb = 0 } };
    private readonly SortedSet<string> unknown = new(StringComparer.Ordinal);
    private readonly SortedSet<string> unknownLayers = new(StringComparer.Ordinal);

    /// <summary>The plan's own materials among those named.</summary>
    public Dictionary<string, PlanMaterial> Among(IEnumerable<string?> used) =>
        used.OfType<string>().Distinct().Where(made.ContainsKey).ToDictionary(name => name, name => made[name]);

    /// <summary>The layer that absorbs most names the wall, and the others add to its thickness.</summary>
    public string OfWall(StepEntity wall, double thicknessM)
    {
        var layers = Layers(wall, thicknessM);
        if (layers.Count == 0)
        {
            unknown.Add(Label(wall));
            return thicknessM > ThickestPartitionM ? Sized(Substance.Brick, thicknessM) : Substance.Board.Material!;
        }

        // Metal as thick as a stud, among other layers, is the frame of a stud wall.
        layers.RemoveAll(layer =>
            layer is { ThicknessM: > ThickestSheetM } && layer.Of == Substance.Metal && layers.Count > 1
        );
        var main = layers.MaxBy(layer => layer.Of.DbPerM * layer.ThicknessM).Of ?? Substance.Metal;
        var isStudWall = layers.Exists(layer => layer.Of == Substance.Board || layer.Of == Substance.Framing);
        if (main == Substance.Air)
        {
            return Opening;
        }

        // Boards and panes are thinner than the wall that they make, and the catalogue has such walls as a whole.
        if (
            main == Substance.Board
            || (isStudWall && (main.DbPerM <= Substance.Insulation.DbPerM || main == Substance.Plaster))
        )
        {
            return Substance.Board.Material!;
        }

        if (main == Substance.Glass || main == Substance.CoatedGlass || main == Substance.Metal)
        {
            return main.Material!;
        }

        var solid = main == Substance.Block ? Substance.Concrete : main;
        return Sized(main, layers.Sum(layer => layer.Of.DbPerM * layer.ThicknessM) / solid.DbPerM);
    }

    /// <summary>Timber, steel or concrete: the catalogue's figures for floors are of whole floors.</summary>
    public string OfSlab(StepEntity slab, bool isFlat)
    {
        var layers = Layers(slab, 0).ConvertAll(layer => layer.Of);
        Substance[] heaviestFirst =
        [
            Substance.Concrete,
            Substance.Block,
            Substance.Wood,
            Substance.Metal,
            Substance.Glass,
        ];
        var main = heaviestFirst.FirstOrDefault(layers.Contains);
        if (main is null && layers.Count == 0)
        {
            unknown.Add(Label(slab));
        }

        main ??= isFlat ? Substance.Concrete : Substance.Wood;
        return (main == Substance.Block ? Substance.Concrete : main).Material!;
    }

    public string OfColumn(StepEntity column) =>
        (
            Listed(column).FirstOrDefault(found => found.DbPerM >= Substance.Stone.DbPerM) ?? Substance.Concrete
        ).Material!;

    /// <summary>The material of a door, a window or a curtain wall's panel.</summary>
    public string OfPanel(StepEntity panel)
    {
        // Frames and handles are listed too, so metal counts only where nothing else could be the leaf.
        var listed = Listed(panel);
        var named = Named(model.Describe(panel));
        var isDoor = panel.Type.StartsWith("IFCDOOR", StringComparison.Ordinal);
        var glass = listed.Contains(Substance.CoatedGlass) || named == Substance.CoatedGlass ? "low-e-glass" : "glass";
        if (panel.Type.StartsWith("IFCWINDOW", StringComparison.Ordinal) || named?.Material is "glass" or "low-e-glass")
        {
            return glass;
        }

        var hasGlass = listed.Exists(found => found.Material is "glass" or "low-e-glass");
        if (isDoor)
        {
            return named == Substance.Metal || SteelDoor().IsMatch(model.Describe(panel)) ? "metal"
                : listed.Contains(Substance.Wood) ? "wooden-door"
                : hasGlass ? glass
                : "wooden-door";
        }

        return hasGlass ? glass : listed.Append(named).MaxBy(found => found?.DbPerM)?.Material ?? glass;
    }

    public void WarnOfGuesses(ImportJob job)
    {
        if (unknown.Count > 0)
        {
            job.Assume(
                $"No known material is named for {Names.Some(unknown)}. Such a wall is taken as plasterboard up to "
                    + $"{ThickestPartitionM} m thick and as brick above that, a slab as "
                    + "concrete, and a pitched roof as wood."
            );
        }

        if (unknownLayers.Count > 0)
        {
            job.Assume($"The layers {Names.Some(unknownLayers)} are of no known material, and are taken as brick.");
        }
    }

    [GeneratedRegex(
        "roll.?(er|up|tor)|sectional|sektional|garage|overhead|elevator|aufzug|ascens",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SteelDoor();

    private string Label(StepEntity element) =>
        Names.Shorten(
            model.Layers(element).FirstOrDefault()?.Name
                ?? element[4].Text
                ?? (IfcModel.NameOf(element) is { Length: > 0 } name ? name : element.Type)
        );

    private Substance? Named(string name)
    {
        if (!substances.TryGetValue(name, out var substance))
        {
            model.File.Budget.Spend((long)name.Length * StepsPerLetter);
            substances[name] = substance = Substance.Named(name);
        }

        return substance;
    }

    private List<Substance> Listed(StepEntity element) =>
        [.. model.Layers(element).Select(layer => Named(layer.Name)).OfType<Substance>()];

    /// <summary>The layers with a thickness each; none if nothing says what the element is made of.</summary>
    private List<(Substance Of, double ThicknessM)> Layers(StepEntity element, double thicknessM)
    {
        var layers = model.Layers(element);
        if (layers.TrueForAll(layer => Named(layer.Name) is null))
        {
            return Named(model.Describe(element)) is { } named && named != Substance.Air ? [(named, thicknessM)] : [];
        }

        unknownLayers.UnionWith(layers.Where(layer => Named(layer.Name) is null).Select(layer => layer.Name));
        var all = layers.ConvertAll(layer => (Of: Named(layer.Name) ?? Substance.Brick, layer.ThicknessM));
        if (all.Exists(layer => layer.ThicknessM > 0))
        {
            return all;
        }

        // With no thicknesses, finishes are thin and the other layers share the rest.
        const double FinishM = 0.0125;
        bool IsFinish(Substance of) => of == Substance.Plaster || of == Substance.Board || of == Substance.Stone;
        var cores = all.Count(layer => !IsFinish(layer.Of));
        var coreM = Math.Max(thicknessM - (FinishM * (all.Count - cores)), FinishM) / Math.Max(cores, 1);
        return all.ConvertAll(layer =>
            (
                layer.Of,
                cores == 0 ? thicknessM / all.Count
                : IsFinish(layer.Of) ? FinishM
                : coreM
            )
        );
    }

    private string Sized(Substance substance, double thicknessM)
    {
        const int StepMm = 5;
        var millimetres = (int)Math.Clamp(Math.Round(thicknessM * 1000 / StepMm) * StepMm, StepMm, 3000);
        var name = $"{(substance == Substance.Insulation ? "insulation" : substance.Material)} {millimetres} mm";
        made.TryAdd(name, new PlanMaterial { Base = substance.Material, ThicknessM = millimetres / 1000.0 });
        return name;
    }
}
