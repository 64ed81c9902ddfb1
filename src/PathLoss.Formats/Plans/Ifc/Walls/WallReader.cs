using NetTopologySuite.Index.Strtree;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Walls;

/// <summary>Reads the walls, curtain walls, doors and windows of a model as lines with patches.</summary>
internal sealed class WallReader(IfcModel model, ElementMaterials materials, ImportJob job)
{
    private const double UsualHeightM = 3;

    private readonly CentreLines centres = new(model.Shapes.Overlay, model.File.Budget);
    private readonly List<WallLine> lines = [];
    private readonly HashSet<StepEntity> placed = [];

    /// <summary>Each wall's lines, by the storey that the model lists it in.</summary>
    public List<(StepEntity Container, WallLine Line)> Listed { get; } = [];

    public int WallsWithNoHeight { get; private set; }

    public List<WallLine> Read()
    {
        foreach (var wall in model.All("IFCWALL"))
        {
            model.Try(wall, "wall", () => ReadWall(wall));
        }

        foreach (var curtain in model.All("IFCCURTAINWALL"))
        {
            ReadCurtainWall(curtain);
        }

        var index = WallJoints.Index(lines);
        foreach (var panel in model.All("IFCDOOR", "IFCWINDOW").Where(panel => !placed.Contains(panel)))
        {
            var noun = panel.Type.StartsWith("IFCDOOR", StringComparison.Ordinal) ? "door" : "window";
            model.Try(panel, noun, () => Place(Panel(panel), index));
        }

        WallJoints.Close(lines, model.File.Budget);
        return lines;
    }

    private void Add(IEnumerable<WallLine> found, StepEntity element)
    {
        foreach (var line in found.Where(line => line.Patches.Count > 0 && !line.Along.IsEmpty))
        {
            line.Along = Extent.Around(line.Patches.Select(patch => patch.Along));
            lines.Add(line);
            Listed.Add((model.ContainerOf(element), line));
            job.RequireWalls(lines.Count);
        }
    }

    private void ReadWall(StepEntity wall)
    {
        var solids = model.Body(wall);
        if (
            solids.Count == 0
            && model.PartsOf(wall).Any(part => part.Type.StartsWith("IFCWALL", StringComparison.Ordinal))
        )
        {
            // A stacked wall: its parts are walls of their own.
            return;
        }

        var body = new SolidUnion(solids);
        var found = solids.Count > 0 ? centres.Of(body, Axis(wall)) : OnAxis(wall);
        foreach (var line in found)
        {
            var material = materials.OfWall(wall, line.ThicknessM);
            var floorM = model.Shapes.Placements.Of(wall).Origin.Z;
            line.Patches.AddRange(
                solids.Count > 0
                    ? WallSection.Of(body, line, material)
                    : [new Patch(line.Along, new Extent(floorM, floorM + UsualHeightM), material)]
            );
        }

        if (found.TrueForAll(line => line.Patches.Count == 0))
        {
            throw new UnreadableException("no shape");
        }

        Add(found, wall);
        foreach (var opening in model.WholesOf(wall).Prepend(wall).SelectMany(model.OpeningsIn))
        {
            model.Try(opening, "opening", () => Cut(opening, found));
        }
    }

    private Vec3[] Axis(StepEntity wall)
    {
        try
        {
            return model.Shapes.Axis(wall);
        }
        catch (UnreadableException)
        {
            // The body is enough.
            return [];
        }
    }

    private List<WallLine> OnAxis(StepEntity wall)
    {
        var axis = model.Shapes.Axis(wall);
        if (!axis.All(point => point.Length < Mesh.MaxCoordinateM))
        {
            throw new UnreadableException("coordinates too large to be a building's");
        }

        var thicknessM = Math.Min(model.Layers(wall).Sum(layer => layer.ThicknessM), 3);
        WallsWithNoHeight += axis.Length > 1 ? 1 : 0;
        return [.. axis.Zip(axis.Skip(1), (from, to) => new WallLine(from, to, thicknessM))];
    }

    private void Cut(StepEntity opening, List<WallLine> wall)
    {
        var fillings = model.FillingsOf(opening).Where(IsDoorOrWindow).ToList();
        var cuts = model
            .Shapes.Body(opening)
            .SelectMany(solid => wall.Select(line => (line, Cut: WallSection.Of(solid, line))))
            .Where(found => found.Cut is not null)
            .Select(found => (found.line, found.Cut!.Value.Patch, found.Cut.Value.IsThrough))
            .ToList();
        var widthM = cuts.Sum(cut => cut.Patch.Along.Length);
        foreach (var (line, patch, isThrough) in cuts)
        {
            if (fillings.Count > 0)
            {
                line.Patches.Add(patch with { Material = materials.OfPanel(fillings[0]) });
                placed.UnionWith(fillings);
            }
            else if (isThrough && Math.Min(widthM, patch.Heights.Length) >= WallSection.SmallestOpeningM)
            {
                line.Patches.Add(patch with { Heights = patch.Heights.Overlap(line.Heights) });
            }
        }
    }

    private static bool IsDoorOrWindow(StepEntity element) =>
        element.Type.StartsWith("IFCDOOR", StringComparison.Ordinal)
        || element.Type.StartsWith("IFCWINDOW", StringComparison.Ordinal);

    private void ReadCurtainWall(StepEntity curtain)
    {
        var panels = new List<WallLine>();
        foreach (var part in model.PartsOf(curtain).Where(CurtainWalls.IsPanel))
        {
            model.Try(part, "curtain wall panel", () => panels.Add(Panel(part)));
            placed.Add(part);
        }

        Add(CurtainWalls.Join(panels, model.File.Budget), curtain);
        if (panels.Count == 0 && !model.PartsOf(curtain).Any(part => part.Type == curtain.Type))
        {
            model.Try(curtain, "curtain wall", () => Add(AsOneSheet(curtain), curtain));
        }
    }

    private List<WallLine> AsOneSheet(StepEntity curtain)
    {
        var body = new SolidUnion(model.Body(curtain));
        var sheet = centres.Of(body, []);
        var patch = new Patch(default, body.Heights(), materials.OfPanel(curtain));
        sheet.ForEach(line => line.Patches.Add(patch with { Along = line.Along }));
        return sheet;
    }

    private WallLine Panel(StepEntity element)
    {
        var body = new SolidUnion(model.Body(element));
        var corners = body.Corners.ToHashSet();
        var line = CentreLines.Through(corners);
        var heights = Extent.Around(corners.Select(corner => corner.Z));
        if (line.ThicknessM > heights.Length)
        {
            throw new UnreadableException("a shape that lies flat, like a skylight");
        }

        line.Patches.Add(new Patch(line.Along, heights, materials.OfPanel(element)));
        return line;
    }

    /// <summary>
    /// A door or window that fills no opening goes into the wall where it stands, or else stands alone.
    /// </summary>
    private void Place(WallLine panel, STRtree<WallLine> index)
    {
        var patch = panel.Patches[0];
        double Offset(WallLine wall) => Math.Abs(wall.DistanceLeft(panel.At(panel.Along.Middle)));
        var near = index.Query(panel.Box());
        model.File.Budget.Spend(near.Sum(wall => 100L + (10 * wall.Patches.Count)));
        var hosts = near.Where(wall =>
            wall.IsParallelTo(panel)
            && Offset(wall) < ((wall.ThicknessM + panel.ThicknessM) / 2) + 0.02
            && wall.Beside(panel).Overlap(wall.Along).Length > panel.Along.Length / 2
            && wall.Heights.Overlap(patch.Heights).Length > patch.Heights.Length / 2
        );
        if (hosts.MinBy(Offset) is { } host)
        {
            host.Patches.Add(patch with { Along = host.Beside(panel).Overlap(host.Along) });
        }
        else
        {
            Add([panel], default);
        }
    }
}
