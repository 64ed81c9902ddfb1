using System.Text;
using NetTopologySuite.Geometries;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Formats.Plans.Ifc.Floors;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;
using PathLoss.Formats.Plans.Ifc.Walls;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ifc;

/// <summary>Reads a building model in IFC 2x3 or IFC 4.</summary>
internal sealed class IfcReader : IPlanReader
{
    /// <summary>Elements that may block radio and are not read, by the noun that a warning uses.</summary>
    private static readonly (string Noun, string[] Types)[] Unread =
    [
        ("beam", ["IFCBEAM"]),
        ("stair", ["IFCSTAIR"]),
        ("railing", ["IFCRAILING"]),
        ("covering", ["IFCCOVERING"]),
        ("furnishing", ["IFCFURNISHINGELEMENT", "IFCFURNITURE"]),
        ("unclassified element", ["IFCBUILDINGELEMENTPROXY"]),
    ];

    public string Format => "ifc";

    public string Description => "IFC";

    public IReadOnlyList<string> Extensions => [".ifc"];

    public IReadOnlyList<string> Options => [nameof(ImportOptions.Units)];

    public bool Recognises(PlanFile file) =>
        file.Start.StartsWith("ISO-10303-21", StringComparison.OrdinalIgnoreCase)
        || (
            file.Start.StartsWith("/*", StringComparison.Ordinal)
            && file.Start.Contains("ISO-10303-21;", StringComparison.Ordinal)
        );

    public ImportedPlan Read(PlanFile file, ImportJob job)
    {
        try
        {
            var step = new StepFile(Bytes(file.Content), new WorkBudget(job.Cancellation));
            if (step.Schema?.StartsWith("IFC", StringComparison.OrdinalIgnoreCase) == false)
            {
                throw UserFile.Fault($"The file is a STEP model in the schema {Names.Quote(step.Schema)}, not IFC.");
            }

            return new ImportedPlan { Plan = Read(new IfcModel(step, Units(step, job)), job) };
        }
        catch (UnreadableException exception)
        {
            throw UserFile.Fault($"The IFC model cannot be read: it has {exception.Message}.");
        }
        catch (TopologyException)
        {
            throw UserFile.Fault("The IFC model cannot be read: the outlines of its slabs cannot be joined.");
        }
    }

    /// <summary>The file is copied only where it is in a wide encoding.</summary>
    private static ReadOnlyMemory<byte> Bytes(UserFile file) =>
        file.Encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding ? file.ToUtf8() : file.Bytes;

    private static ModelUnits Units(StepFile step, ImportJob job)
    {
        var metres = job.Options.Units is { } unit ? unit.Metres() : ModelUnits.Stated(step, "LENGTHUNIT");
        if (metres is null)
        {
            job.Assume("The model states no unit of length: metres are assumed. Give units.");
        }

        return metres is null or (>= 1e-6 and <= 1e4)
            ? new ModelUnits(metres ?? 1, ModelUnits.Stated(step, "PLANEANGLEUNIT") ?? 1)
            : throw new UnreadableException($"a unit of length of {metres} m");
    }

    private static Plan Read(IfcModel model, ImportJob job)
    {
        var materials = new ElementMaterials(model);
        var reader = new WallReader(model, materials, job);
        var walls = reader.Read();
        var slabs = Slab.ReadAll(model, materials);
        var columns = Column.ReadAll(model, materials);
        var storeys = new Storeys(model, slabs, job).Read(reader.Listed, columns);
        model.WarnOfUnread(job);
        var outlines = new FloorOutlines(slabs, model.Shapes.Overlay, job);
        var floors = new FloorBuilder(model, walls, columns, job).Build(storeys, outlines);
        CheckSize(walls, job);
        materials.WarnOfGuesses(job);
        var used = floors.SelectMany(floor => floor.Walls!).Select(wall => wall.Material).ToHashSet();
        Warn(model, reader, used, job);
        return new Plan { Floors = floors, Materials = materials.Among(used) };
    }

    private static void CheckSize(List<WallLine> walls, ImportJob job)
    {
        const string Advice = "Is the model's unit right? Give units to overrule it.";
        var ends = walls.SelectMany(wall => new[] { wall.At(wall.Along.From), wall.At(wall.Along.To) });
        if (new Envelope(ends.Select(end => end.ToCoordinate())) is { IsNull: false } box)
        {
            job.CheckSize(box.Width, box.Height, ImportJob.LargestBuildingM, Advice);
        }
    }

    private static void Warn(IfcModel model, WallReader reader, HashSet<string?> materials, ImportJob job)
    {
        if (reader.WallsWithNoHeight > 0)
        {
            job.Assume($"Taken as 3 m high: {Names.Count(reader.WallsWithNoHeight, "wall")} with an axis and no body.");
        }

        if (materials.Contains("glass"))
        {
            job.Assume(
                "Glass is taken as uncoated unless its name says otherwise. Coated glass, usual in newer façades, "
                    + "loses about 25 dB: for that, give the plan a material named glass with the base low-e-glass."
            );
        }

        var unread = Unread
            .Select(kind => (kind.Noun, Count: model.All(kind.Types).Count()))
            .Where(kind => kind.Count > 0)
            .Select(kind => Names.Count(kind.Count, kind.Noun))
            .ToList();
        if (unread.Count > 0)
        {
            job.Ignore($"Left out: {string.Join(", ", unread)}. Draw any that block the signal as walls or areas.");
        }
    }
}
