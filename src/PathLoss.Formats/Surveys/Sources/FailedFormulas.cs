using System.Globalization;
using System.IO.Compression;
using System.Xml;
using PathLoss.Formats.Surveys.Tables;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>
/// Finds a workbook's cells that hold an error, or a formula that no spreadsheet has worked out. ExcelDataReader
/// shows them as empty or 0, which would pass for points with no signal.
/// </summary>
internal sealed class FailedFormulas
{
    // Under worksheet, sheetData, row and c. Conditional formats have formulas too, at other depths.
    private const int CellContentDepth = 4;

    private readonly ZipArchive archive;
    private readonly Dictionary<string, string> partsBySheet = [];
    private readonly HashSet<string> partsRead = [];

    // Writers that store 0 for every result also ask for the workbook to be calculated when it is opened.
    private readonly bool zeroIsUnsaved;

    public FailedFormulas(ZipArchive archive)
    {
        this.archive = archive;
        var targets = new Dictionary<string, string>();
        foreach (var link in Elements("xl/_rels/workbook.xml.rels"))
        {
            targets[link.GetAttribute("Id") ?? ""] = link.GetAttribute("Target") ?? "";
        }

        foreach (var element in Elements("xl/workbook.xml"))
        {
            zeroIsUnsaved |= element.GetAttribute("fullCalcOnLoad") is "1" or "true";
            if (element.LocalName == "sheet" && targets.TryGetValue(element.GetAttribute("r:id") ?? "", out var target))
            {
                partsBySheet[element.GetAttribute("name") ?? ""] = target.StartsWith('/')
                    ? target[1..]
                    : $"xl/{target}";
            }
        }
    }

    /// <summary>A sheet's such cells by row number, each with its column from 0 and the text to show.</summary>
    public ILookup<int, (int Column, string Text)> Of(string sheet)
    {
        var part = partsBySheet.GetValueOrDefault(sheet, "");
        var cells = new List<(int Row, int Column, string Text)>();
        var row = 0;
        var column = -1;
        string? type = null;
        var isFormula = false;
        foreach (var element in partsRead.Add(part) ? Elements(part) : [])
        {
            switch (element.LocalName)
            {
                case "row":
                    row = int.TryParse(element.GetAttribute("r"), CultureInfo.InvariantCulture, out var stated)
                        ? stated
                        : row + 1;
                    column = -1;
                    break;
                case "c":
                    column = ColumnOf(element.GetAttribute("r")) ?? column + 1;
                    type = element.GetAttribute("t");
                    isFormula = false;
                    break;
                case "v" when type == "e" && element.Read():
                    cells.Add((row, column, element.Value));
                    break;
                case "f" when element.Depth == CellContentDepth && type != "e":
                    isFormula = true;
                    cells.Add((row, column, Row.UnsavedFormula));
                    break;
                case "v" or "is" when isFormula && (type == "str" || element.LocalName == "is" || HasValue(element)):
                    isFormula = false;
                    cells.RemoveAt(cells.Count - 1);
                    break;
            }
        }

        return cells.ToLookup(cell => cell.Row, cell => (cell.Column, cell.Text));
    }

    private static int? ColumnOf(string? reference) =>
        reference is [>= 'A' and <= 'Z', ..]
            ? reference
                .TakeWhile(char.IsAsciiLetterUpper)
                .Take(3)
                .Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1
            : null;

    private bool HasValue(XmlReader value) =>
        !value.IsEmptyElement
        && value.Read()
        && value.NodeType == XmlNodeType.Text
        && !(zeroIsUnsaved && value.Value == "0");

    private IEnumerable<XmlReader> Elements(string part)
    {
        using var stream = archive.GetEntry(part)?.Open();
        using var reader = stream is null ? null : XmlReader.Create(stream);
        while (reader?.Read() == true)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }
}
