using System.IO.Compression;
using System.Security;

namespace PathLoss.Tests.Formats;

/// <summary>Builds zip archives, and the parts of xlsx workbooks.</summary>
internal static class Archives
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"{Schemas}/spreadsheetml/2006/main";
    private const string Links = $"{Schemas}/officeDocument/2006/relationships";

    public static byte[] Zip(params IEnumerable<(string Name, string Text)> parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>An archive with one more file, which is not text.</summary>
    public static byte[] With(this byte[] zip, string name, byte[] content)
    {
        using var bytes = new MemoryStream();
        bytes.Write(zip);
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using var entry = archive.CreateEntry(name).Open();
            entry.Write(content);
        }

        return bytes.ToArray();
    }

    /// <summary>A workbook whose sheets are named Sheet1, Sheet2 and so on.</summary>
    public static List<(string Name, string Text)> Workbook(string[] sheets, string settings = "")
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var names = numbers.Select(n => $"<sheet name='Sheet{n}' sheetId='{n}' r:id='r{n}'/>");
        var links = numbers.Select(n =>
            $"<Relationship Id='r{n}' Type='{Links}/worksheet' Target='worksheets/s{n}.xml'/>"
        );
        var book = $"<sheets>{string.Concat(names)}</sheets>{settings}";
        return
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'>{book}</workbook>"),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{string.Concat(links)}</Relationships>"
            ),
            .. numbers.Select(n => ($"xl/worksheets/s{n}.xml", Sheet(sheets[n - 1]))),
        ];
    }

    public static byte[] Xlsx(params string[] sheets) => Zip(Workbook(sheets));

    private static string Sheet(string csv)
    {
        var rows = csv.Split('\n')
            .Select(
                (line, row) =>
                {
                    var cells = line.Split(',')
                        .Select((cell, column) => Cell($"{(char)('A' + column)}{row + 1}", cell));
                    return $"<row r='{row + 1}'>{string.Concat(cells)}</row>";
                }
            );
        return $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>";
    }

    /// <summary>A formula is written "=A1→saved value", and an error starts with #.</summary>
    private static string Cell(string at, string text) =>
        text switch
        {
            "" => "",
            ['#', ..] => $"<c r='{at}' t='e'><f>A1</f><v>{text}</v></c>",
            ['=', .., '"'] => $"<c r='{at}' t='str'><f>A1</f><v></v></c>",
            ['=', .. var formula] => $"<c r='{at}'><f>A1</f><v>{formula.Split('→').ElementAtOrDefault(1)}</v></c>",
            _ when double.TryParse(text, CultureInfo.InvariantCulture, out _) => $"<c r='{at}'><v>{text}</v></c>",
            _ => $"<c r='{at}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        };
}
