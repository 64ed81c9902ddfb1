using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;
using PathLoss.Materials;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans.Ifc.Floors;

/// <summary>
/// A column. No wall can stand for one from every side, so it is an area that costs one wall to cross.
/// </summary>
internal sealed record Column(Polygon Outline, Extent Heights, string Material)
{
    public static List<Column> ReadAll(IfcModel model, ElementMaterials materials)
    {
        var columns = new List<Column>();
        foreach (var element in model.All("IFCCOLUMN"))
        {
            model.Try(element, "column", () => columns.Add(Read(element)));
        }

        return columns;

        Column Read(StepEntity element)
        {
            var body = new SolidUnion(model.Body(element));
            return
                DouglasPeuckerSimplifier.Simplify(Overlay.Hull(body.Corners), 0.01) is Polygon { Area: > 1e-4 } outline
                ? new Column(outline, body.Heights(), materials.OfColumn(element))
                : throw new UnreadableException("no shape");
        }
    }

    public PlanArea? On(Storey storey)
    {
        var heights = storey.Within(Heights);
        return heights.IsEmpty
            ? null
            : new PlanArea
            {
                Name = $"{Material} column",
                Points = FloorOutlines.Corners(Outline),
                LossDbPerM = Math.Min(
                    Math.Round(MaterialCatalogue.Find(Material)!.InBuildingLossDb / Math.Sqrt(Outline.Area), 2),
                    1000
                ),
                BottomM = heights.From > 0 ? heights.From : null,
                TopM = heights.To < storey.HeightM ? heights.To : null,
            };
    }
}
