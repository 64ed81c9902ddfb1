using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PathLoss.Formats.Files;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>The parts of an ASCII DXF file that a plan needs: its unit, its blocks and its model space.</summary>
internal sealed partial class DxfFile
{
    private const int MaxEntities = 500_000;
    private const int MaxGroups = 4_000_000;

    private readonly Dictionary<string, string> names = [];
    private string section = "";
    private string variable = "";
    private List<DxfEntity>? target;
    private DxfEntity entity = new("");
    private int entityCount;
    private int groupCount;

    public int UnitCode { get; private set; }

    public List<DxfEntity> Entities { get; } = [];

    public Dictionary<string, (DxfEntity Header, List<DxfEntity> Entities)> Blocks { get; } =
        new(StringComparer.OrdinalIgnoreCase);

    public DxfClips Clips { get; } = new();

    /// <summary>Layers that are not shown. Nor is anything in a block that is inserted on one.</summary>
    public HashSet<string> FrozenLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Layers that are frozen or switched off.</summary>
    public HashSet<string> HiddenLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static bool Recognises(string start) => Opening().IsMatch(start);

    public static DxfFile Parse(UserFile file, CancellationToken cancellation)
    {
        var dxf = new DxfFile();
        using var reader = OwnEncoding(file) is { } encoding
            ? new StreamReader(file.Open(), encoding)
            : file.OpenText();
        var line = 0;
        var sawEntities = false;
        while (reader.ReadLine() is { } codeLine && dxf.entity.Type != "EOF")
        {
            cancellation.ThrowIfCancellationRequested();
            line++;
            if (string.IsNullOrWhiteSpace(codeLine))
            {
                continue;
            }

            if (
                !int.TryParse(codeLine, NumberStyles.Integer, CultureInfo.InvariantCulture, out var code)
                || reader.ReadLine() is not { } value
            )
            {
                throw UserFile.Fault($"The DXF drawing is damaged or cut short: line {line} should start a group.");
            }

            dxf.Add(code, value.Trim(), ++line);
            sawEntities |= dxf.section == "ENTITIES";
        }

        return sawEntities && dxf.section.Length == 0
            ? dxf
            : throw UserFile.Fault($"The DXF drawing is cut short at line {line}, or has no ENTITIES section.");
    }

    /// <summary>Before AutoCAD 2007, names are in the Windows code page that the header gives.</summary>
    private static Encoding? OwnEncoding(UserFile file) =>
        file.Encoding.IsSingleByte && CodePage().Match(file.Start) is { Success: true } match
            ? CodePagesEncodingProvider.Instance.GetEncoding(
                int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            )
            : null;

    private void Add(int code, string value, int line)
    {
        switch (code)
        {
            case 0:
                Begin(value.ToUpperInvariant());
                break;
            case 2 when entity.Type == "SECTION" && section.Length == 0:
                section = value.ToUpperInvariant();
                target = section == "ENTITIES" ? Entities : null;
                break;
            case 2 when entity.Type == "BLOCK":
                target = [];
                Blocks[value] = (entity, target);
                break;
            case 2:
                entity.Name = value;
                break;
            case 8:
                entity.Layer = names.TryGetValue(value, out var known) ? known : names[value] = Unescaped(value);
                break;
            case 360 when entity.Type == "INSERT":
                entity.Dictionary = value;
                break;
            case 3 or 5 or 350 or 360 when section == "OBJECTS":
                Clips.Note(entity, code, value);
                break;
            case 9:
                variable = value;
                break;
            case 70 when section == "HEADER" && variable.Equals("$INSUNITS", StringComparison.OrdinalIgnoreCase):
                UnitCode = (int)Number(value, line);
                break;
            case 62 or 70 when entity.Type == "LAYER":
            case 60 or 67 when target is not null:
            case var _ when (target is not null || section == "OBJECTS") && DxfShapes.Reads(entity.Type, code):
                entity.Groups.Add((code, Number(value, line)));
                groupCount++;
                break;
        }

        if (entityCount > MaxEntities || groupCount > MaxGroups)
        {
            throw UserFile.Fault(
                $"The drawing has over the limit of {MaxEntities} entities or {MaxGroups} coordinates. "
                    + "Export the wall layers alone."
            );
        }
    }

    private void Begin(string type)
    {
        if (entity.Type == "LAYER")
        {
            EndLayer();
        }

        entity = new DxfEntity(names.TryGetValue(type, out var known) ? known : names[type] = type);
        entityCount += target is null ? 0 : 1;
        if (type == "ENDSEC")
        {
            section = "";
            target = null;
        }
        else if (type == "VERTEX" && target is [.., { Type: "POLYLINE" } polyline])
        {
            (polyline.Vertices ??= []).Add(entity);
        }
        else if (type is not ("BLOCK" or "ENDBLK" or "SEQEND" or "ATTRIB" or "ATTDEF"))
        {
            target?.Add(entity);
        }
    }

    /// <summary>The first flag freezes a layer, and a negative colour switches it off.</summary>
    private void EndLayer()
    {
        var isFrozen = entity.HasFlag(1);
        if (isFrozen)
        {
            FrozenLayers.Add(Unescaped(entity.Name));
        }

        if (isFrozen || entity.Get(62) < 0)
        {
            HiddenLayers.Add(Unescaped(entity.Name));
        }
    }

    private static double Number(string value, int line) =>
        double.TryParse(value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw UserFile.Fault(
                $"The DXF drawing is damaged: line {line} should be a number, and is {Names.Quote(value)}."
            );

    private static string Unescaped(string name) =>
        Escape()
            .Replace(name.Length > 255 ? Names.Shorten(name) : name, match =>
                (char)Convert.ToInt32(match.Groups[1].Value, 16) is var letter && !char.IsSurrogate(letter)
                    ? $"{letter}"
                    : "?"
            );

    [GeneratedRegex(
        @"\A(999[ \t]*[\r\n]+[^\r\n]*[\r\n]+\s*)*0+\s+SECTION\s",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex Opening();

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+ANSI_(125[0-8]|874|93[26]|949|950)\s", RegexOptions.IgnoreCase)]
    private static partial Regex CodePage();

    [GeneratedRegex(@"\\U\+([0-9A-Fa-f]{4})")]
    private static partial Regex Escape();
}
