using NetTopologySuite.Geometries;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ifc;

/// <summary>A layer of an element as the model names it. A thickness of 0 is one that is not stated.</summary>
internal sealed record Layer(string Name, double ThicknessM);

/// <summary>A model's elements and how they are related, and a count of those that could not be read.</summary>
internal sealed class IfcModel(StepFile file, ModelUnits units)
{
    private const int MaxElements = 200_000;
    private const int MaxLayers = 100;

    private readonly ILookup<StepEntity, StepEntity> parts = Relate(file, "IFCRELAGGREGATES", 4, 5);
    private readonly ILookup<StepEntity, StepEntity> wholes = Relate(file, "IFCRELAGGREGATES", 5, 4);
    private readonly ILookup<StepEntity, StepEntity> containers = Relate(
        file,
        "IFCRELCONTAINEDINSPATIALSTRUCTURE",
        4,
        5
    );
    private readonly ILookup<StepEntity, StepEntity> openings = Relate(file, "IFCRELVOIDSELEMENT", 4, 5);
    private readonly ILookup<StepEntity, StepEntity> fillings = Relate(file, "IFCRELFILLSELEMENT", 4, 5);
    private readonly ILookup<StepEntity, StepEntity> types = Relate(file, "IFCRELDEFINESBYTYPE", 4, 5);
    private readonly ILookup<StepEntity, StepEntity> materials = Relate(file, "IFCRELASSOCIATESMATERIAL", 4, 5);
    private readonly Dictionary<(string Noun, string Cause), List<string>> unread = [];
    private int elementsRead;

    public StepFile File => file;

    public ModelUnits Units => units;

    public ShapeReader Shapes { get; } = new(units, file.Budget);

    public static string NameOf(StepEntity element) => element[2].Text ?? "";

    /// <summary>The elements of some types, with IFC's standard and elemented cases of each.</summary>
    public IEnumerable<StepEntity> All(params string[] kinds) =>
        file.All([.. kinds.SelectMany(kind => new[] { kind, kind + "STANDARDCASE", kind + "ELEMENTEDCASE" })]);

    public IEnumerable<StepEntity> PartsOf(StepEntity element) => parts[element];

    public IEnumerable<StepEntity> WholesOf(StepEntity element) => wholes[element];

    public StepEntity ContainerOf(StepEntity element) => containers[element].FirstOrDefault();

    public IEnumerable<StepEntity> OpeningsIn(StepEntity element) => openings[element];

    public IEnumerable<StepEntity> FillingsOf(StepEntity opening) => fillings[opening];

    /// <summary>An element's name with those of its type, which often say what it is made of.</summary>
    public string Describe(StepEntity element) =>
        string.Join(' ', types[element].Take(1).Select(NameOf).Prepend(element[4].Text).Prepend(NameOf(element)));

    /// <summary>An element's own body, or else those of the layers that it is made of.</summary>
    public List<Solid> Body(StepEntity element) =>
        Shapes.Body(element) is { Count: > 0 } own ? own : [.. LayerParts(element).SelectMany(Shapes.Body)];

    /// <summary>The materials of an element, else of its type, else of its parts.</summary>
    public List<Layer> Layers(StepEntity element) =>
        new[] { [element], types[element], LayerParts(element) }
            .Select(owners => owners.SelectMany(owner => materials[owner].Take(1)))
            .Select(found => found.SelectMany(material => Layers(material, 0)).Take(MaxLayers).ToList())
            .FirstOrDefault(layers => layers.Count > 0)
        ?? [];

    /// <summary>Reads one element. One that cannot be read is counted for a warning, and the rest go on.</summary>
    public void Try(StepEntity element, string noun, Action read)
    {
        if (++elementsRead > MaxElements)
        {
            throw UserFile.Fault($"The IFC model has over the limit of {MaxElements} walls, slabs and other elements.");
        }

        try
        {
            file.Budget.StartElement();
            read();
        }
        catch (Exception exception) when (exception is UnreadableException or TopologyException)
        {
            var cause = exception is UnreadableException ? exception.Message : "an outline that crosses itself";
            unread.TryAdd((noun, cause), []);
            unread[(noun, cause)].Add(Names.Shorten(NameOf(element)));
        }
    }

    public void WarnOfUnread(ImportJob job)
    {
        foreach (var ((noun, cause), names) in unread)
        {
            job.Ignore($"Left out: {Names.Count(names.Count, noun)} with {cause}: {Names.Some(names.Distinct())}.");
        }
    }

    private static ILookup<StepEntity, StepEntity> Relate(StepFile file, string type, int key, int value)
    {
        const int StepsPerPair = 1000;

        // Models that were cut down by hand keep relations to elements that are gone.
        IEnumerable<StepEntity> Side(StepValue side) =>
            (side.IsReference ? [side] : side.Items).Where(item => item.Exists).Select(item => item.Entity);
        IEnumerable<(StepEntity Key, StepEntity Value)> Pairs(StepEntity relation)
        {
            var keys = Side(relation[key]).ToList();
            var values = Side(relation[value]).Take(keys.Count > 1 ? 1 : int.MaxValue).ToList();
            file.Budget.Spend((long)keys.Count * values.Count * StepsPerPair);
            return keys.SelectMany(one => values.Select(other => (one, other)));
        }

        return file.All(type).SelectMany(Pairs).ToLookup(pair => pair.Key, pair => pair.Value);
    }

    private IEnumerable<StepEntity> LayerParts(StepEntity element) =>
        parts[element].Where(part => part.Type is "IFCBUILDINGELEMENTPART" or "IFCPLATE" or "IFCMEMBER");

    private IEnumerable<Layer> Layers(StepEntity material, int depth)
    {
        const int MaxDepth = 4;
        IEnumerable<Layer> Of(StepValue inner) => inner.Exists ? Layers(inner.Entity, depth + 1) : [];
        return material.Type switch
        {
            _ when depth > MaxDepth => [],
            "IFCMATERIAL" => [new Layer($"{material[0].Text} {material[2].Text}".Trim(), 0)],
            "IFCMATERIALLAYER" or "IFCMATERIALLAYERWITHOFFSETS" =>
            [
                new Layer(
                    Of(material[0]).FirstOrDefault()?.Name ?? material[3].Text ?? "air",
                    Math.Max(material[1].NumberOr(0) * units.Metres, 0)
                ),
            ],
            "IFCMATERIALLAYERSETUSAGE" or "IFCMATERIALPROFILESETUSAGE" => Of(material[0]),
            "IFCMATERIALLAYERSET" or "IFCMATERIALLIST" => material[0].Items.SelectMany(Of),
            "IFCMATERIALCONSTITUENTSET" or "IFCMATERIALPROFILESET" => material[2].Items.SelectMany(Of),
            "IFCMATERIALCONSTITUENT" or "IFCMATERIALPROFILE" => Of(material[2]),
            _ => [],
        };
    }
}
