using System.Globalization;
using System.Text;
using System.Xml;
using PathLoss.Formats.Files;
using PathLoss.Formats.Surveys.Tables;

namespace PathLoss.Formats.Surveys.Sources;

/// <summary>OpenDocument spreadsheets (ods), as LibreOffice saves them.</summary>
internal sealed class OpenDocumentWorkbook : IWorkbookFormat
{
    private const string ContentPart = "content.xml";
    private const string OfficeNamespace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string StyleNamespace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string TableNamespace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    public bool Recognises(UserFile file)
    {
        using var archive = file.IsZip ? file.OpenZip() : null;
        return archive?.GetEntry(ContentPart) is not null;
    }

    public List<Sheet> Read(UserFile file, FileLimits limits)
    {
        using var archive = file.OpenZip();
        var content = archive.GetEntry(ContentPart)!;
        UserFile.RequireExpandable([content], limits);
        try
        {
            using var xml = XmlReader.Create(UserFile.Extract(content).Open());
            return new ContentReader(xml).ReadSheets() is { Count: > 0 } sheets
                ? sheets
                : throw UserFile.Fault("The file is an OpenDocument file with no table in it.");
        }
        catch (XmlException)
        {
            throw UserFile.Fault("The file is an ods workbook that has a password or is damaged. Save it as CSV.");
        }
    }

    /// <summary>
    /// Runs of like rows and cells are stored once, and the empty ones reach to the sheet's far edge.
    /// </summary>
    private sealed class ContentReader(XmlReader xml)
    {
        private readonly List<Sheet> sheets = [];
        private readonly HashSet<string?> hiddenStyles = [];
        private long rowIndex;
        private long cellCount;

        public List<Sheet> ReadSheets()
        {
            string? style = null;
            while (xml.Read() && sheets.Count <= Sheet.MaxSheets)
            {
                switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
                {
                    case "style":
                        style = xml.GetAttribute("name", StyleNamespace);
                        break;
                    case "table-properties" when style is not null && Attribute("display") == "false":
                        hiddenStyles.Add(style);
                        break;
                    case "table":
                        var isHidden = hiddenStyles.Contains(Attribute("style-name"));
                        sheets.Add(new Sheet(Attribute("name") ?? "", [], []) { IsHidden = isHidden });
                        rowIndex = 0;
                        break;
                    case "table-row" when sheets.Count > 0:
                        ReadRows(sheets[^1]);
                        break;
                }
            }

            return sheets;
        }

        private void ReadRows(Sheet sheet)
        {
            var repeats = Count("number-rows-repeated");
            var cells = new List<string>();
            var column = 0L;
            foreach (var _ in Descendants().Where(_ => xml.LocalName is "table-cell" or "covered-table-cell"))
            {
                var width = Count("number-columns-repeated");
                var rowsSpanned = Count("number-columns-spanned") == 1 ? Count("number-rows-spanned") : 1;
                if (ReadCell() is { Length: > 0 } text)
                {
                    Sheet.RequireWithinLimits(rowIndex, column + width);
                    cells.AddRange(Enumerable.Repeat("", (int)column - cells.Count));
                    cells.AddRange(Enumerable.Repeat(text, width));
                    if (rowsSpanned > 1)
                    {
                        sheet.Merged.Add(new((int)column, (int)rowIndex, (int)rowIndex + rowsSpanned - 1));
                    }
                }

                column += width;
            }

            cellCount += (long)cells.Count * repeats;
            Sheet.RequireWithinLimits(cellCount, cells.Count);
            for (var i = 1; i <= repeats && cells.Count > 0; i++)
            {
                sheet.Rows.Add(new Row((int)rowIndex + i, [.. cells]));
            }

            rowIndex += repeats;
        }

        /// <summary>A number's own value, since its text is rounded and in the author's locale.</summary>
        private string ReadCell()
        {
            var isFormula = Attribute("formula") is not null;
            var type = xml.GetAttribute("value-type", OfficeNamespace);
            var value = type switch
            {
                "float" or "currency" => xml.GetAttribute("value", OfficeNamespace),
                "boolean" => xml.GetAttribute("boolean-value", OfficeNamespace),
                _ => null,
            };
            var paragraphDepth = xml.Depth + 1;
            var isInParagraph = false;
            var hasParagraph = false;
            var text = new StringBuilder();
            foreach (var node in Descendants(elementsOnly: false))
            {
                if (node == XmlNodeType.Element && xml.Depth == paragraphDepth)
                {
                    // A cell's comment has paragraphs too, further down.
                    isInParagraph = xml.LocalName == "p";
                    hasParagraph |= isInParagraph;
                    text.Append(' ');
                }
                else if (isInParagraph)
                {
                    text.Append(xml.LocalName is "s" or "tab" or "line-break" ? " " : xml.Value);
                }
            }

            var shown = Row.Trim(text.ToString());
            return isFormula && type is null && !hasParagraph ? Row.UnsavedFormula
                : isFormula && (shown.StartsWith('#') || shown.StartsWith("Err:", StringComparison.Ordinal)) ? shown
                : value ?? shown;
        }

        private IEnumerable<XmlNodeType> Descendants(bool elementsOnly = true)
        {
            var depth = xml.Depth;
            var isEmpty = xml.IsEmptyElement;
            while (!isEmpty && xml.Read() && xml.Depth > depth)
            {
                if (!elementsOnly || xml.NodeType == XmlNodeType.Element)
                {
                    yield return xml.NodeType;
                }
            }
        }

        private string? Attribute(string name) => xml.GetAttribute(name, TableNamespace);

        private int Count(string attribute) =>
            int.TryParse(Attribute(attribute), CultureInfo.InvariantCulture, out var count)
                ? Math.Clamp(count, 1, Sheet.MaxCells)
                : 1;
    }
}
