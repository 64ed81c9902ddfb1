namespace PathLoss.Tests.Formats;

/// <summary>Builds DXF drawings, from groups written on one line with spaces between.</summary>
internal static class Dxf
{
    public const int Metres = 6;

    public static string Drawing(string entities, string blocks = "", string layers = "", int unit = Metres)
    {
        var groups =
            $"0 SECTION 2 HEADER 9 $INSUNITS 70 {unit} 0 ENDSEC 0 SECTION 2 TABLES {layers} 0 ENDSEC "
            + $"0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF";
        return string.Join('\n', groups.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    public static string Line(double x1, double y1, double x2, double y2, string layer = "Wall") =>
        FormattableString.Invariant($" 0 LINE 8 {layer} 10 {x1} 20 {y1} 11 {x2} 21 {y2} ");

    public static string Box(double x1, double y1, double x2, double y2, string layer = "Wall") =>
        FormattableString.Invariant($" 0 LWPOLYLINE 8 {layer} 70 1 10 {x1} 20 {y1} 10 {x2} 20 {y1} ")
        + FormattableString.Invariant($"10 {x2} 20 {y2} 10 {x1} 20 {y2} ");

    /// <summary>The two faces of a room's walls, whose centre lines run from the origin.</summary>
    public static string Room(double width, double depth, double thickness) =>
        Box(-thickness / 2, -thickness / 2, width + (thickness / 2), depth + (thickness / 2))
        + Box(thickness / 2, thickness / 2, width - (thickness / 2), depth - (thickness / 2));

    public static string Block(string name, string entities) => $" 0 BLOCK 2 {name} {entities} 0 ENDBLK ";

    public static string Insert(string name, string groups = "", string layer = "Wall") =>
        $" 0 INSERT 8 {layer} 2 {name} {groups} ";
}
