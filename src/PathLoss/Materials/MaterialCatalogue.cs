using System.Collections.Frozen;
using PathLoss.Text;
using static PathLoss.Materials.WallWeight;

namespace PathLoss.Materials;

/// <summary>The one list of wall and floor materials that every model and plan uses.</summary>
public static class MaterialCatalogue
{
    /// <summary>
    /// The loss in dB that is assumed for a wall of unknown material: between a light and a heavy one.
    /// </summary>
    public static double UnknownWallLossDb => 4.5;

    internal static readonly Material Concrete = new("concrete", "Solid concrete wall, or a floor slab", Heavy, 0.2)
    {
        Aliases = ["reinforced-concrete"],
        Electrical = ItuP2040.Concrete,
        WallFigures = Nist("102 mm, middle of the mixes", 12, 15.5, 22.5, 24),
        SampleThicknessM = 0.102,
        FloorFigures =
        [
            Cost231(900, 14.8),
            Cost231(1800, 18.3),
            new(5200, 20, FigureKind.Planning, "ITU-R P.1238-13, reinforced concrete floor"),
        ],
        InBuildingLossDb = 6.9,

        // 12.9 and 16.2 dB in Seidel and Rappaport 1992, 14 to 16 in ITU-R P.1238, 14.8 and 18.3 in COST 231.
        FloorInBuildingLossDb = 15,
    };

    /// <summary>Every material.</summary>
    public static IReadOnlyList<Material> All { get; } =
    [
        Concrete,
        new("brick", "Single leaf of brick", Heavy, 0.09)
        {
            Electrical = ItuP2040.Brick,
            WallFigures = Nist("90 mm", 3.4, 5.4, 15.4, 15.6),

            // The row for 1 to 40 GHz hardly rises, though the measured loss triples between 2 and 5 GHz.
            Growth = ItuP2040.Brick.HigherRows[0],
            InBuildingLossDb = 5,
        },
        new("hollow-block", "Hollow concrete block", Heavy, 0.1)
        {
            Aliases = ["cinder-block"],
            Electrical = ItuP2040.Concrete,
            WallFigures = [Nist(900, 11.4, "203 mm"), Nist(5000, 15.3, "203 mm"), Nist(6500, 16.3, "203 mm")],
            InBuildingLossDb = 5,
        },
        new("plasterboard", "Stud wall with a board on each face", Light, 0.025)
        {
            Aliases = ["drywall"],
            Electrical = ItuP2040.Plasterboard,
            WallFigures = [Cost231(900, 1.9), Cost231(1800, 3.4)],
            InBuildingLossDb = 3,
        },
        new("wood", "Timber wall, or a timber floor", Light, 0.038)
        {
            Aliases = ["timber"],
            Electrical = ItuP2040.Wood,
            WallFigures = Nist("38 mm", 2.8, 3.3, 3.4, 3.8),
            FloorFigures =
            [
                new(2400, 5, FigureKind.Planning, "ITU-R P.1238-10, floor of a house"),
                new(5200, 7, FigureKind.Planning, "ITU-R P.1238-10, floor of a house"),
            ],
            InBuildingLossDb = 2.5,
        },
        new("wooden-door", "Wooden door", Light, 0.044)
        {
            Electrical = ItuP2040.Wood,
            WallFigures =
            [
                Laboratory(2400, 1, "Muqaibel"),
                Laboratory(5000, 2.2, "Muqaibel"),
                Laboratory(6500, 2.6, "Muqaibel"),
            ],
            InBuildingLossDb = 1.5,
        },
        new("glass", "Plain glass", Light, 0.006)
        {
            Electrical = ItuP2040.Glass,
            WallFigures = Nist("6 mm", 0.7, 1.4, 1.0, 1.2),
            InBuildingLossDb = 2,
        },
        new("low-e-glass", "Metal-coated, infrared-reflecting glass", Heavy, 0.006)
        {
            Aliases = ["irr-glass"],
            Electrical = ItuP2040.Glass,
            WallFigures =
            [
                new(500, 25.455, FigureKind.Planning, "3GPP TR 38.901 V19, 25.4 + 0.11 f"),
                new(100_000, 36.4, FigureKind.Planning, "3GPP TR 38.901 V19, 25.4 + 0.11 f"),
            ],
            InBuildingLossDb = 20,
        },
        new("metal", "Steel door or sheet-metal wall", Heavy, 0.002)
        {
            Aliases = ["steel"],
            Electrical = ItuP2040.Metal,
            WallFigures =
            [
                new(2400, 19, FigureKind.Planning, "Ekahau, steel door, no band stated"),
                Laboratory(6750, 43.2, "Shakya, steel door"),
            ],
            InBuildingLossDb = 13,
        },
        new("soft-partition", "Cloth-covered office divider", Light, 0.025)
        {
            Aliases = ["cubicle"],
            Electrical = ItuP2040.Wood,
            WallFigures = [Seidel(1.39)],
            InBuildingLossDb = 1.4,
        },
        new("column", "Concrete column", Heavy, 0.05)
        {
            Electrical = ItuP2040.Concrete,
            WallFigures = [Seidel(2.38)],
            InBuildingLossDb = 3,
        },
        new("elevator", "Lift shaft", Heavy, 0.2)
        {
            Aliases = ["lift"],
            Electrical = ItuP2040.Concrete,
            WallFigures =
            [
                new(2400, 30, FigureKind.Planning, "Ekahau, elevator shaft"),
                new(6000, 30, FigureKind.Planning, "Ekahau, elevator shaft"),
            ],
            InBuildingLossDb = 6,
        },
        Computed(ItuP2040.CeilingBoard, "Suspended ceiling tile", Light, 0.015),
        Computed(ItuP2040.Chipboard, "Chipboard panel", Light, 0.018),
        Computed(ItuP2040.Plywood, "Plywood panel", Light, 0.018),
        Computed(ItuP2040.Marble, "Marble cladding", Heavy, 0.03),
        Computed(ItuP2040.Floorboard, "Floorboard", Light, 0.022),
        Computed(ItuP2040.Acrylic, "Clear acrylic sheet", Light, 0.006),
        Computed(ItuP2040.VinylTile, "Vinyl floor tile", Light, 0.003),
        Computed(ItuP2040.CarpetTile, "Carpet tile", Light, 0.006),
        Computed(ItuP2040.Asphalt, "Asphalt concrete", Heavy, 0.05),
    ];

    private static readonly FrozenDictionary<string, Material> ByName = All.SelectMany(
            material => material.Aliases.Prepend(material.Id),
            KeyValuePair.Create
        )
        .ToFrozenDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);

    /// <summary>The material with this id or alias, in any letter case; null where there is none.</summary>
    public static Material? Find(string? name) => name is null ? null : ByName.GetValueOrDefault(name);

    internal static string Unknown(string name) => Names.Unknown("material", name, ByName.Keys);

    private static Material Computed(
        ElectricalConstants row,
        string description,
        WallWeight weight,
        double thicknessM
    ) => new(row.Row, description, weight, thicknessM) { Electrical = row, InBuildingLossDb = weight == Heavy ? 4 : 2 };

    private static LossFigure[] Nist(string sample, double at900, double at2000, double at5000, double at6500) =>
        [Nist(900, at900, sample), Nist(2000, at2000, sample), Nist(5000, at5000, sample), Nist(6500, at6500, sample)];

    private static LossFigure Nist(double frequencyMhz, double lossDb, string sample) =>
        Laboratory(frequencyMhz, lossDb, $"NISTIR 6055, {sample}");

    private static LossFigure Laboratory(double frequencyMhz, double lossDb, string source) =>
        new(frequencyMhz, lossDb, FigureKind.Laboratory, source);

    private static LossFigure Cost231(double frequencyMhz, double lossDb) =>
        new(frequencyMhz, lossDb, FigureKind.Fitted, "COST 231 final report, Table 4.7.2");

    private static LossFigure Seidel(double lossDb) =>
        new(914, lossDb, FigureKind.Fitted, "Seidel and Rappaport 1992, eq. 8");
}
