using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>Reads an element's representations as solids and lines in world metres.</summary>
internal sealed class ShapeReader
{
    private const int MaxDepth = 32;
    private const int MaxCuts = 5000;
    private const string Unnamed = "?";

    /// <summary>The representations that hold a body, best first. Old files leave the identifier out.</summary>
    private static readonly string[] BodyNames = ["BODY", "BODY-FALLBACK", "FACETATION", "REFERENCE", Unnamed, "BOX"];

    private static readonly string[] SolidKinds =
    [
        .. "Brep AdvancedBrep SweptSolid AdvancedSweptSolid Clipping CSG SolidModel SurfaceModel Tessellation".Split(
            ' '
        ),
    ];

    private readonly WorkBudget budget;
    private readonly Curves curves;
    private readonly Profiles profiles;
    private readonly Sweeps sweeps;

    public ShapeReader(ModelUnits units, WorkBudget budget)
    {
        this.budget = budget;
        Placements = new Placements(units.Metres);
        Overlay = new Overlay(budget);
        curves = new Curves(units, budget);
        profiles = new Profiles(curves, Overlay);
        sweeps = new Sweeps(curves, units);
    }

    public Placements Placements { get; }

    public Overlay Overlay { get; }

    /// <summary>The solids of an element's body; none if it has no body.</summary>
    public List<Solid> Body(StepEntity element) =>
        [.. Items(element, BodyNames).Select(item => Read(item, Placements.Of(element), 0))];

    /// <summary>A wall's reference line, which may be its centre or either face; empty if it has none.</summary>
    public Vec3[] Axis(StepEntity wall) =>
        Items(wall, ["AXIS"]).FirstOrDefault() is { Type: not (null or "IFCMAPPEDITEM") } curve
            ? Placements.Of(wall).Points(curves.Read(curve))
            : [];

    private static IEnumerable<StepEntity> Items(StepEntity element, string[] identifiers)
    {
        var shapes = (element[6].IsGiven ? element[6].Entity[2].Entities : []).ToLookup(shape =>
            shape[1].Text?.ToUpperInvariant() is { } name && (BodyNames.Contains(name) || name == "AXIS") ? name
            : SolidKinds.Contains(shape[2].Text, StringComparer.OrdinalIgnoreCase) ? Unnamed
            : ""
        );
        return shapes[identifiers.FirstOrDefault(shapes.Contains) ?? identifiers[0]]
            .SelectMany(shape => shape[3].Entities);
    }

    private Solid Read(StepEntity item, Frame frame, int depth)
    {
        budget.SpendPoints(10);
        return item.Type switch
        {
            _ when depth > MaxDepth => throw new UnreadableException(
                "shapes that are nested too deeply or in a circle"
            ),
            "IFCEXTRUDEDAREASOLID" or "IFCEXTRUDEDAREASOLIDTAPERED" => Swept(
                Sweeps.Extruded(Placements.Vector(item[2]).Unit * item[3].Number)
            ),
            "IFCREVOLVEDAREASOLID" or "IFCREVOLVEDAREASOLIDTAPERED" => Swept(sweeps.Revolved(item)),
            "IFCSURFACECURVESWEPTAREASOLID" or "IFCFIXEDREFERENCESWEPTAREASOLID" => Swept(sweeps.AlongCurve(item)),
            "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS" => Shells(
                [item[0].Entity],
                frame
            ),
            "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL" => Shells(item[0].Entities, frame),
            "IFCTRIANGULATEDFACESET" => FaceSet(item, frame, item[3].Items.Select(face => new[] { face })),
            "IFCPOLYGONALFACESET" => FaceSet(item, frame, item[2].Entities.Select(f => f[1].Items.Prepend(f[0]))),
            "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => Boolean(item, frame, depth + 1),
            "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" => Half(item, frame),
            "IFCPOLYGONALBOUNDEDHALFSPACE" => BoundedHalf(item, frame),
            "IFCCSGSOLID" => Read(item[0].Entity, frame, depth + 1),
            "IFCMAPPEDITEM" => Mapped(item, frame, depth + 1),
            "IFCBLOCK" => Box(item, frame * Placements.Axes(item[0])),
            "IFCBOUNDINGBOX" => Box(item, frame.Moved(Placements.Vector(item[0]))),
            "IFCRIGHTCIRCULARCYLINDER" => Prism(
                profiles.Ellipse(item[2].Number, item[2].Number),
                frame * Placements.Axes(item[0]),
                item[1].Number
            ),

            // Lines drawn beside a body, such as a door's swing, and rails and handles, are no obstacle.
            "IFCGEOMETRICCURVESET" or "IFCGEOMETRICSET" or "IFCPOLYLINE" or "IFCSWEPTDISKSOLID" => new SolidUnion([]),
            _ => throw item.Unsupported(),
        };

        Solid Swept(List<Frame> path)
        {
            var position = frame * Placements.Axes(item[1]);
            return Mesh.Swept(profiles.Read(item[0].Entity), path.ConvertAll(step => position * step), budget);
        }
    }

    private Solid Prism(Vec3[] ring, Frame frame, double height) =>
        Mesh.Swept(
            [
                [ring],
            ],
            [frame, frame.Moved(Vec3.UnitZ * height)],
            budget
        );

    private Solid Box(StepEntity box, Frame corner)
    {
        var size = new Vec3(box[1].Number, box[2].Number, box[3].Number);
        return Prism(Profiles.Rectangle(size.X, size.Y), corner.Moved(size.Flat * 0.5), size.Z);
    }

    private SolidUnion Mapped(StepEntity item, Frame frame, int depth)
    {
        var source = item[0].Entity;
        var placed = frame * Placements.Transformation(item[1].Entity) * Placements.Axes(source[0]);
        return new SolidUnion([.. source[1].Entity[3].Entities.Select(part => Read(part, placed, depth))]);
    }

    private Mesh Shells(IEnumerable<StepEntity> shells, Frame frame)
    {
        Vec3[][] Rings(StepEntity face)
        {
            var rings = new List<Vec3[]>(1);
            for (var bound = face[0][0]; bound.IsGiven; bound = bound.Next())
            {
                if (bound.Entity[0].Entity is { Type: not "IFCVERTEXLOOP" } loop)
                {
                    rings.Add([.. curves.Read(loop).ConvertAll(frame.Point)]);
                }
            }

            // The outer bound need not be marked, but it is the widest.
            static double Width(Vec3[] ring) => ring.Select(corner => (corner - ring[0]).Length).DefaultIfEmpty().Max();
            return rings.Count > 1 ? [.. rings.OrderByDescending(Width)] : [.. rings];
        }

        return new Mesh(shells.SelectMany(shell => shell[0].Entities).Select(Rings), budget);
    }

    private Mesh FaceSet(StepEntity set, Frame frame, IEnumerable<IEnumerable<StepValue>> faces)
    {
        var points = curves.PointList(set[0]).ConvertAll(frame.Point);

        // PnIndex renumbers the points. In the first edition of IFC4 a list of lists, for normals, is in its place.
        var renumbering = set[set.Type == "IFCPOLYGONALFACESET" ? 3 : 4];
        if (renumbering[0].IsGiven && !renumbering[0][0].IsGiven)
        {
            points = [.. renumbering.Items.Select(index => Curves.Pick(points, index.Number))];
        }

        Vec3[] Ring(StepValue indices) => [.. indices.Items.Select(index => Curves.Pick(points, index.Number))];
        return new Mesh(faces.Select(rings => rings.Select(Ring).ToArray()), budget);
    }

    private Solid Boolean(StepEntity result, Frame frame, int depth)
    {
        // A wall is often clipped dozens of times, each result being the next one's first operand.
        var cuts = new List<Solid>();
        while (result.Type.StartsWith("IFCBOOLEAN", StringComparison.Ordinal) && result[0].Word == "DIFFERENCE")
        {
            cuts.Add(Read(result[2].Entity, frame, depth));
            result = cuts.Count < MaxCuts ? result[1].Entity : throw new UnreadableException($"over {MaxCuts} cuts");
        }

        if (cuts.Count > 0)
        {
            return new SolidDifference(Read(result, frame, depth), cuts);
        }

        var first = Read(result[1].Entity, frame, depth);
        var second = Read(result[2].Entity, frame, depth);
        return result[0].Word == "UNION" ? new SolidUnion([first, second]) : new SolidIntersection(first, second);
    }

    private static HalfSpace Half(StepEntity half, Frame frame)
    {
        var surface = half[0].Entity;
        var plane = surface.Type == "IFCPLANE" ? frame * Placements.Axes(surface[0]) : throw surface.Unsupported();
        var normal = plane.X.Cross(plane.Y).Unit;
        return new HalfSpace(plane.Origin, normal * (normal.Dot(plane.Z) > 0 == half[1].IsTrue ? 1 : -1));
    }

    private SolidIntersection BoundedHalf(StepEntity half, Frame frame)
    {
        var position = frame * Placements.Axes(half[2]);
        position = position with { Z = position.Z.Unit * HalfSpace.ReachM };
        var prism = Prism([.. curves.Read(half[3].Entity)], position.Moved(Vec3.UnitZ * -1), 2);
        return new SolidIntersection(prism, Half(half, frame));
    }
}
