using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>
/// A drawing in metres, as DXF release 12, which every CAD program opens. Each level has its own layers.
/// </summary>
internal sealed partial class DxfWriter : IPlanWriter
{
    private const int MetresCode = 6;
    private const double SymbolM = 0.3;

    public ExportFormat Format { get; } = new("dxf", "image/vnd.dxf", ".dxf");

    public byte[] Write(ExportJob job)
    {
        job.Lose(true, "DXF holds the drawing only: no losses, heights, antennas, requirements or images.");
        var entities = new DxfText();
        var materials = new Dictionary<string, string>();
        foreach (var floor in job.Floors)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var level = floor.Level < 0 ? $"B{-floor.Level}" : $"L{floor.Level}";
            foreach (var wall in floor.Walls ?? [])
            {
                entities
                    .Begin("LINE", $"{level}-WALL-{LayerOf(wall, materials)}")
                    .Point(10, wall.From)
                    .Point(11, wall.To);
            }

            AddPolygons(entities, level, floor);
            AddRadios(entities, level, job.Radios.Where(radio => radio.Level == floor.Level));
        }

        var head = new DxfText().Add(999, job.Warnings[0].Message).Add(0, "SECTION").Add(2, "HEADER");
        head.Add(9, "$ACADVER").Add(1, "AC1009").Add(9, "$INSUNITS").Add(70, MetresCode).Add(0, "ENDSEC");
        head.Add(0, "SECTION").Add(2, "TABLES").Add(0, "TABLE").Add(2, "LTYPE").Add(70, 1);
        head.Add(0, "LTYPE").Add(2, "CONTINUOUS").Add(70, 0).Add(3, "Solid line").Add(72, 65).Add(73, 0).Add(40, 0);
        head.Add(0, "ENDTAB").Add(0, "TABLE").Add(2, "LAYER").Add(70, entities.Layers.Count);
        foreach (var layer in entities.Layers)
        {
            head.Add(0, "LAYER").Add(2, layer).Add(70, 0).Add(62, ColourOf(layer)).Add(6, "CONTINUOUS");
        }

        head.Add(0, "ENDTAB").Add(0, "ENDSEC").Add(0, "SECTION").Add(2, "ENTITIES");
        return Encoding.ASCII.GetBytes($"{head}{entities.Add(0, "ENDSEC").Add(0, "EOF")}");
    }

    /// <summary>AutoCAD's colour numbers: black or white for walls, red for radios, and grey for the rest.</summary>
    private static int ColourOf(string layer) =>
        layer.Split('-')[1] switch
        {
            "WALL" => 7,
            "RADIO" => 1,
            _ => 8,
        };

    /// <summary>A layer's name is at most 31 capitals, digits and dashes.</summary>
    private static string LayerOf(PlanWall wall, Dictionary<string, string> known)
    {
        const int MostLetters = 16;
        var material = wall.Material ?? FormattableString.Invariant($"{wall.LossDb:0}dB");
        if (!known.TryGetValue(material, out var name))
        {
            name = NotInLayerName().Replace(material.ToUpperInvariant(), "-").Trim('-');
            name = name[..Math.Min(name.Length, MostLetters)];
            known[material] = name = name.Length == 0 || known.ContainsValue(name) ? $"{name}_{known.Count}" : name;
        }

        return name;
    }

    private static void AddPolygons(DxfText text, string level, PlanFloor floor)
    {
        var polygons = (floor.Outline ?? [])
            .Select(part => (Kind: "OUTLINE", part.Points))
            .Concat((floor.Holes ?? []).Select(hole => ("HOLE", hole.Points)))
            .Concat((floor.Areas ?? []).Select(area => ("AREA", area.Points)))
            .Concat(
                (floor.Zones ?? []).Select(zone => ($"ZONE-{Names.Kebab(zone.Kind).ToUpperInvariant()}", zone.Points))
            );
        foreach (var (kind, points) in polygons)
        {
            text.Begin("POLYLINE", $"{level}-{kind}").Add(66, 1).Point(10, [0, 0]).Add(70, 1);
            foreach (var point in points)
            {
                text.Begin("VERTEX", $"{level}-{kind}").Point(10, point);
            }

            text.Begin("SEQEND", $"{level}-{kind}");
        }
    }

    /// <summary>A circle for each place, with a line of text for each radio there, and a stroke for its aim.</summary>
    private static void AddRadios(DxfText text, string level, IEnumerable<Transmitter> radios)
    {
        var layer = $"{level}-RADIO";
        foreach (var place in radios.GroupBy(radio => (radio.X, radio.Y)))
        {
            var (x, y) = place.Key;
            text.Begin("CIRCLE", layer).Point(10, [x, y]).Add(40, SymbolM);
            foreach (var (row, radio) in place.Index())
            {
                var channel = radio.Channel is { } number
                    ? $"channel {number}"
                    : FormattableString.Invariant($"{radio.FrequencyMhz} MHz");
                text.Begin("TEXT", $"{layer}-TEXT")
                    .Point(10, [x + (1.5 * SymbolM), y - (1.5 * SymbolM * row)])
                    .Add(40, SymbolM);
                text.Add(
                    1,
                    FormattableString.Invariant($"{Names.Shorten(radio.Id!)}, {channel}, {radio.PowerDbm} dBm")
                );
                if (Designs.Radios.IsDirectional(radio.Antenna))
                {
                    var (east, north) = double.SinCosPi((radio.Antenna!.AzimuthDeg ?? 0) / 180);
                    text.Begin("LINE", layer)
                        .Point(10, [x, y])
                        .Point(11, [x + (3 * SymbolM * east), y + (3 * SymbolM * north)]);
                }
            }
        }
    }

    [GeneratedRegex("[^A-Z0-9]+")]
    private static partial Regex NotInLayerName();

    /// <summary>Lines of group codes and values, and the layers that they have used.</summary>
    private sealed class DxfText
    {
        private readonly StringBuilder text = new();

        public SortedSet<string> Layers { get; } = new(StringComparer.Ordinal);

        public DxfText Begin(string type, string layer)
        {
            Layers.Add(layer);
            return Add(0, type).Add(8, layer);
        }

        public DxfText Point(int xCode, double[] point) =>
            Add(xCode, point[0]).Add(xCode + 10, point[1]).Add(xCode + 20, 0);

        public DxfText Add(int code, double value) => Add(code, value.ToString("0.####", CultureInfo.InvariantCulture));

        /// <summary>Anything but plain ASCII is escaped, and so are the characters that start a format code.</summary>
        public DxfText Add(int code, string value)
        {
            var escaped = value.Select(c => c is < ' ' or > '~' or '\\' or '%' or '^' ? $"\\U+{(int)c:X4}" : $"{c}");
            var paddedCode = code.ToString(CultureInfo.InvariantCulture).PadLeft(3);
            text.Append(CultureInfo.InvariantCulture, $"{paddedCode}\r\n{string.Concat(escaped)}\r\n");
            return this;
        }

        public override string ToString() => text.ToString();
    }
}
