using System.Text;
using PathLoss.Formats.Plans;
using PathLoss.Plans;

namespace PathLoss.Tests.Formats;

/// <summary>Writes small IFC models. Each method adds entities and returns the reference to the last.</summary>
internal sealed class IfcText
{
    private readonly StringBuilder data = new();
    private int count;

    public IfcText(Func<IfcText, string>? units = null) =>
        Add($"IFCPROJECT('g',$,'P',$,$,$,$,$,{Add($"IFCUNITASSIGNMENT(({(units ?? Metres)(this)}))")})");

    /// <summary>Two storeys with one of each kind of element, and most kinds of shape.</summary>
    public static string OfEverything()
    {
        var ifc = new IfcText();
        ifc.Storey("Ground", 0);
        ifc.Storey("First", 3);
        var wall = ifc.Wall(ifc.Clipped(ifc.Box(0, 0, 8, 0.2, 0, 6), "0,0,5", "0.1,0,1"), ("Concrete", 0.2));
        ifc.Opening(wall, ifc.Box(1, -1, 2, 1, 0, 2.1), ifc.Element("IFCDOOR", null));
        ifc.Wall(ifc.Mapped(ifc.Brep(0, 0.2, 0.2, 6, 3), "0,1,0"), ("Brick", 0.1), ("Wool", 0.1));
        ifc.Wall(ifc.Extruded(ifc.Profile(ifc.HalfRing(4, 0.2)), 0, 3));
        ifc.Element("IFCWALL", ifc.FaceSet(8, 0, 8.2, 6, 3));
        ifc.Element("IFCWINDOW", ifc.Box(8, 2, 8.1, 3, 1, 2));
        ifc.Element("IFCCOLUMN", ifc.Box(4, 4, 4.3, 4.3, 0, 6));
        ifc.Parts(ifc.Element("IFCCURTAINWALL", null), ifc.Element("IFCPLATE", ifc.Box(0, 6, 8, 6.02, 0, 3)));
        ifc.Opening(ifc.Element("IFCSLAB", ifc.Box(0, 0, 8, 6, 2.8, 3)), ifc.Box(2, 2, 4, 4, 2, 4));
        return ifc.ToString();
    }

    public string Add(string entity)
    {
        data.Append(null, $"#{++count}={entity};\n");
        return $"#{count}";
    }

    public string Point(string at) => Add($"IFCCARTESIANPOINT(({at}))");

    public string Direction(string along) => Add($"IFCDIRECTION(({along}))");

    public string Axes(string at = "0,0,0", string z = "0,0,1", string x = "1,0,0") =>
        Add($"IFCAXIS2PLACEMENT3D({Point(at)},{Direction(z)},{Direction(x)})");

    public string Placement(string axes, string within = "$") => Add($"IFCLOCALPLACEMENT({within},{axes})");

    public string Polyline(string points) => Add($"IFCPOLYLINE(({string.Join(',', points.Split(' ').Select(Point))}))");

    public string Profile(string curve) => Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})");

    public string Rectangle(double width, double depth) => Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width},{depth})");

    /// <summary>The outline of a wall round the northern half of a circle about the origin.</summary>
    public string HalfRing(double radius, double thickness)
    {
        var (outer, inner) = (radius + (thickness / 2), radius - (thickness / 2));
        var points = Add(
            $"IFCCARTESIANPOINTLIST2D((({outer},0),(0,{outer}),({-outer},0),({-inner},0),(0,{inner}),({inner},0)))"
        );
        const string Segments = "IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4)),IFCARCINDEX((4,5,6)),IFCLINEINDEX((6,1))";
        return Add($"IFCINDEXEDPOLYCURVE({points},({Segments}),.F.)");
    }

    public string Extruded(string profile, double bottom, double top) =>
        Add($"IFCEXTRUDEDAREASOLID({profile},{Axes($"0,0,{bottom}")},{Direction("0,0,1")},{top - bottom})");

    public string Box(double x0, double y0, double x1, double y1, double bottom, double top) =>
        Extruded(Profile(Polyline($"{x0},{y0} {x1},{y0} {x1},{y1} {x0},{y1} {x0},{y0}")), bottom, top);

    public string Brep(double x0, double y0, double x1, double y1, double top)
    {
        var points = Corners(x0, y0, x1, y1, top).ConvertAll(Point);
        var faces = BoxFaces
            .Select(face => Add($"IFCPOLYLOOP(({string.Join(',', face.Select(corner => points[corner - '1']))}))"))
            .Select(loop => Add($"IFCFACE(({Add($"IFCFACEOUTERBOUND({loop},.T.)")}))"));
        return Add($"IFCFACETEDBREP({Add($"IFCCLOSEDSHELL(({string.Join(',', faces)}))")})");
    }

    public string FaceSet(double x0, double y0, double x1, double y1, double top, bool inTriangles = true)
    {
        var points = Add($"IFCCARTESIANPOINTLIST3D((({string.Join("),(", Corners(x0, y0, x1, y1, top))})))");
        var faces = BoxFaces.Select(f =>
            inTriangles
                ? $"({f[0]},{f[1]},{f[2]}),({f[0]},{f[2]},{f[3]})"
                : Add($"IFCINDEXEDPOLYGONALFACE(({string.Join(',', f.ToCharArray())}))")
        );
        var kind = inTriangles ? $"IFCTRIANGULATEDFACESET({points},$" : $"IFCPOLYGONALFACESET({points}";
        return Add($"{kind},.T.,({string.Join(',', faces)}),$)");
    }

    /// <summary>The solid less everything on the side of a plane that its normal points to.</summary>
    public string Clipped(string solid, string at, string normal, string? boundary = null)
    {
        var plane = Add($"IFCPLANE({Axes(at, normal)})");
        var half = Add(
            boundary is null
                ? $"IFCHALFSPACESOLID({plane},.F.)"
                : $"IFCPOLYGONALBOUNDEDHALFSPACE({plane},.F.,{Axes()},{Polyline(boundary)})"
        );
        return Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{solid},{half})");
    }

    public string Mapped(string item, string yAxis, string origin = "0,0,0", double xScale = 1)
    {
        var map = Add($"IFCREPRESENTATIONMAP({Axes()},{Shape(item)})");
        var target = Add(
            $"IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,{Direction(yAxis)},{Point(origin)},{xScale},$,1.,1.)"
        );
        return Add($"IFCMAPPEDITEM({map},{target})");
    }

    public string Element(string type, string? items, string name = "", string placement = "$", string shape = "Body")
    {
        var shapes = items is null ? "$" : Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Shape(items, shape)}))");
        return Add($"{type}('g',$,'{name}',$,$,{placement},{shapes},$,$)");
    }

    public string Wall(string items, params (string Name, double Thickness)[] layers) =>
        MadeOf(Element("IFCWALLSTANDARDCASE", items), layers);

    public string MadeOf(string element, params (string Name, double Thickness)[] layers)
    {
        var all = layers.Select(one => Add($"IFCMATERIALLAYER({Add($"IFCMATERIAL('{one.Name}')")},{one.Thickness},$)"));
        var set = Add($"IFCMATERIALLAYERSET(({string.Join(',', all)}),$)");
        Add($"IFCRELASSOCIATESMATERIAL('g',$,$,$,({element}),{set})");
        return element;
    }

    public void Opening(string host, string solid, string? filling = null)
    {
        var opening = Element("IFCOPENINGELEMENT", solid);
        Add($"IFCRELVOIDSELEMENT('g',$,$,$,{host},{opening})");
        Add($"IFCRELFILLSELEMENT('g',$,$,$,{opening},{filling ?? "$"})");
    }

    public void Parts(string whole, params string[] parts) =>
        Add($"IFCRELAGGREGATES('g',$,$,$,{whole},({string.Join(',', parts)}))");

    public string Storey(string name, double z, params string[] elements)
    {
        var storey = Add($"IFCBUILDINGSTOREY('g',$,'{name}',$,$,{Placement(Axes($"0,0,{z}"))},$,$,.ELEMENT.,{z})");
        Add($"IFCRELCONTAINEDINSPATIALSTRUCTURE('g',$,$,$,({string.Join(',', elements)}),{storey})");
        return storey;
    }

    public ImportedPlan Import(ImportOptions? options = null) => Read.Plan(ToString(), options);

    public IReadOnlyList<PlanWall> Walls() => Import().Plan.Floors[0].Walls!;

    public override string ToString() =>
        $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n";

    private static string[] BoxFaces => ["4321", "5678", "1265", "2376", "3487", "4158"];

    private static string Metres(IfcText ifc) => ifc.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");

    private static List<string> Corners(double x0, double y0, double x1, double y1, double top) =>
        [.. new[] { 0, top }.SelectMany(z => $"{x0},{y0},{z} {x1},{y0},{z} {x1},{y1},{z} {x0},{y1},{z}".Split(' '))];

    private string Shape(string items, string name = "Body") => Add($"IFCSHAPEREPRESENTATION($,'{name}','',({items}))");
}
