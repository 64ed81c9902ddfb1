using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Floors;

/// <summary>A floor slab or a roof, seen from above, less its voids.</summary>
internal sealed record Slab(Geometry Area, Extent Heights, string Material, bool IsRoof)
{
    private const double ThickestM = 1.2;

    public bool IsFlat => Heights.Length <= ThickestM;

    /// <summary>A floor hangs below its storey's elevation, and a flat roof often lies on top of it.</summary>
    public bool IsAt(Storey storey) =>
        IsFlat && (storey.FloorZone.Holds(Heights.To) || Math.Abs(Heights.From - storey.ElevationM) < 0.1);

    /// <summary>The model's slabs and roofs. A stair's landings are no floor.</summary>
    public static List<Slab> ReadAll(IfcModel model, ElementMaterials materials)
    {
        var slabs = new List<Slab>();
        foreach (var element in model.All("IFCSLAB", "IFCROOF"))
        {
            var wholes = model.WholesOf(element).Select(whole => whole.Type).ToList();
            var isInParts = !element[6].IsGiven && model.PartsOf(element).Any(part => part.Type == "IFCSLAB");
            if (
                !isInParts
                && element[8].Word != "LANDING"
                && !wholes.Contains("IFCSTAIR")
                && !wholes.Contains("IFCRAMP")
            )
            {
                var isRoof = element.Type == "IFCROOF" || element[8].Word == "ROOF" || wholes.Contains("IFCROOF");
                model.Try(element, isRoof ? "roof" : "slab", () => slabs.Add(Read(element, isRoof)));
            }
        }

        return slabs;

        Slab Read(StepEntity element, bool isRoof)
        {
            var voids = model.WholesOf(element).Prepend(element).SelectMany(model.OpeningsIn);
            var body = new SolidDifference(
                new SolidUnion(model.Body(element)),
                [.. voids.SelectMany(model.Shapes.Body).Where(IsWide)]
            );
            var heights = body.Heights();
            var area = heights.Length >= 0 ? body.Footprint(model.Shapes.Overlay) : Polygon.Empty;
            return area.IsEmpty
                ? throw new UnreadableException("no shape")
                : new Slab(area, heights, materials.OfSlab(element, isFlat: heights.Length <= ThickestM), isRoof);
        }
    }

    /// <summary>A slab may have hundreds of holes for pipes, which are taken as closed.</summary>
    private static bool IsWide(Solid opening) =>
        new Envelope(opening.Corners.Select(corner => corner.ToCoordinate())).MinExtent >= FloorOutlines.WidestJointM;
}
