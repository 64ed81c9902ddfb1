using System.Text;

namespace PathLoss.Tests.Formats;

/// <summary>Writes a one-sheet xls file: BIFF8 records ([MS-XLS]) in a compound file ([MS-CFB]).</summary>
internal static class OldWorkbook
{
    private const int SectorBytes = 512;

    // A shorter stream would have to go in the compound file's mini stream.
    private const int StreamSectors = 8;
    private const int EndOfChain = -2;

    public static byte[] Of(string csv)
    {
        var globalsBytes = Globals(0).Length;
        byte[] stream =
        [
            .. Globals(globalsBytes),
            .. Begin(0x10),
            .. csv.Split('\n').SelectMany(Cells),
            .. Record(0x0A),
        ];

        // Sector 0 is the allocation table, sector 1 the directory, and the stream follows.
        int[] table = [-3, EndOfChain, .. Enumerable.Range(3, StreamSectors - 1), EndOfChain];
        byte[] header =
        [
            .. Padded([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], 24),
            .. Shorts(0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0),
            .. Ints(0, 1, 1, 0, StreamSectors * SectorBytes, EndOfChain, 0, EndOfChain, 0, 0),
        ];
        return
        [
            .. Padded(header, SectorBytes, 0xFF),
            .. Padded(Ints(table), SectorBytes, 0xFF),
            .. Padded(
                [.. Entry("Root Entry", 5, 1, EndOfChain, 0), .. Entry("Workbook", 2, -1, 2, StreamSectors)],
                SectorBytes
            ),
            .. Padded(stream, StreamSectors * SectorBytes),
        ];
    }

    private static byte[] Globals(int sheetAt) =>
        [.. Begin(0x05), .. Record(0x85, [.. Ints(sheetAt), 0, 0, 1, 0, (byte)'S']), .. Record(0x0A)];

    private static byte[] Begin(int kind) => Record(0x809, Shorts(0x600, kind, 0, 0, 0, 0, 0, 0));

    private static IEnumerable<byte> Cells(string line, int row) =>
        line.Split(',')
            .SelectMany(
                (cell, column) =>
                    double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
                        ? Record(0x203, [.. Shorts(row, column, 0), .. BitConverter.GetBytes(number)])
                        : Record(0x204, [.. Shorts(row, column, 0, cell.Length), 0, .. Encoding.ASCII.GetBytes(cell)])
            );

    private static byte[] Entry(string name, byte kind, int child, int firstSector, int sectors) =>
        [
            .. Padded(Encoding.Unicode.GetBytes(name), 64),
            .. Shorts(2 * (name.Length + 1)),
            .. Padded([kind, 1, .. Ints(-1, -1, child)], 50),
            .. Ints(firstSector, sectors * SectorBytes, 0),
        ];

    private static byte[] Record(int id, params byte[] body) => [.. Shorts(id, body.Length), .. body];

    private static byte[] Shorts(params int[] values) =>
        [.. values.SelectMany(value => BitConverter.GetBytes((ushort)value))];

    private static byte[] Ints(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static byte[] Padded(byte[] bytes, int length, byte filler = 0) =>
        [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];
}
