using PathLoss.Descriptors;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Within;

internal sealed class ItuP1238Floors : IPathLossModel
{
    private static readonly ModelParameter Slope = ModelParameter.Loss(
        "distanceDbPerDecade",
        "N, in place of the table's."
    );

    private static readonly Interval Ghz09 = Near(900),
        Ghz12 = new(1200, 1300),
        Ghz19 = new(1800, 2000);
    private static readonly Interval Ghz24 = Near(2400),
        Ghz35 = Near(3500),
        Ghz4 = Near(4000);
    private static readonly Interval Ghz52 = Near(5200),
        Ghz58 = Near(5800),
        Ghz60 = Near(60_000);

    // Between the Wi-Fi bands that the 5.2 and 5.8 GHz rows stand for, an office's figures are interpolated.
    private static readonly Interval Between52And58 = new(5250, 5725);

    private static readonly Cell Office52 = new(Ghz52, 31, [16], 12);
    private static readonly Cell Office58 = new(Ghz58, 24, [22, 28], 17);

    private static readonly Cell[] Office =
    [
        new(Ghz09, 33, [9, 19, 24]),
        new(Ghz12, 32, []),
        new(Ghz19, 30, [15], 10),
        new(Ghz24, 30, [14]),
        new(Ghz35, 27, [18, 26]),
        new(Ghz4, 28, []),
        Office52,
        Office58,
        new(Ghz60, 22, []),
    ];

    private static readonly Column Offices = new(Office, FurtherFloorDb: 4);
    private static readonly Column Flats = Homes([new(Ghz19, 28, [4], 8), new(Ghz24, 28, [10]), new(Ghz52, 30, [13])]);
    private static readonly Column Houses = Homes([new(Ghz19, 28, [4], 8), new(Ghz24, 28, [5]), new(Ghz52, 28, [7])]);
    private static readonly Column Shops = new(
        [new(Ghz09, 20, []), new(Ghz12, 22, []), new(Ghz19, 22, [6], 10), new(Ghz4, 22, []), new(Ghz60, 17, [])],
        FurtherFloorDb: 3
    );

    public ModelCard Card { get; } =
        new()
        {
            Id = "itu-p1238-floors",
            Name = "ITU-R P.1238, with floors",
            Scenario = Scenario.Within,
            IsAdditive = true,
            Equation = "20 log f_MHz + N log d + Lf(floors) − 28",
            Source = "ITU-R P.1238-10 (2019), Tables 2 to 4",
            Notes =
                "The nearest band's row is used. Where it has no floor loss, the nearest that has one stands in, and "
                + "floors past those listed add the 1.8–2 GHz step; both are warned of. σ is given at 1.8–2 GHz "
                + "(homes 8, others 10) and for offices at 5.2 GHz (12) and 5.8 GHz (17). So that there is no step "
                + "inside a Wi-Fi band, offices are interpolated from 5250 to 5725 MHz, and homes keep their 5.2 GHz "
                + "row.",
            Parameters = [Slope],
            Presets =
            [
                new("office", "Offices", [], null),
                new("residential", "A block of flats", [], null),
                new("house", "A house", [], null),
                new("commercial", "Shops", [], null),
            ],
            Accepts = [Input.BuildingType, Input.FloorsCrossed, Input.FloorLossDb],
            Validity = new() { FrequencyMhz = new(Ghz09.Min, Ghz60.Max), DistanceM = new(1, 1000) },
            Preference = 20,
            Example = new()
            {
                Preset = "office",
                Link = new()
                {
                    FrequencyMhz = 1900,
                    DistanceM = 30,
                    FloorsCrossed = 2,
                },
            },
        };

    public string? ChoosePreset(ModelContext context)
    {
        if (context.Building.Type is null)
        {
            context.Assume(Input.BuildingType, "an office is assumed.");
        }
        else if (context.Building.Type == BuildingType.Industrial)
        {
            context.OutsideValidity(Input.BuildingType.Path, "is industrial, which has no column: commercial is used.");
        }

        return context.Building.Type switch
        {
            null or BuildingType.Office => "office",
            BuildingType.Residential => "residential",
            BuildingType.House => "house",
            _ => "commercial",
        };
    }

    public LossDistribution Predict(ModelContext context)
    {
        var column = context.Preset!.Id switch
        {
            "office" => Offices,
            "residential" => Flats,
            "house" => Houses,
            _ => Shops,
        };
        var (low, high, share) = Rows(column, context);
        context.Add("loss at 1 m", (20 * (context.LogFrequencyGhz + 3)) - 28);
        context.AddDistance(context.Find(Slope) ?? double.Lerp(low.DbPerDecade, high.DbPerDecade, share));
        if (context.Floors > 0)
        {
            context.AddFloors(
                context.Link.FloorLossDb * context.Floors
                    ?? (
                        share == 0
                            ? FloorLossDb(column, low, context)
                            : double.Lerp(FloorLossDb(column, low, context), FloorLossDb(column, high, context), share)
                    )
            );
        }

        return share == 0
            ? context.Normal(low.SigmaDb)
            : context.Derived(low.SigmaDb + (share * (high.SigmaDb - low.SigmaDb)));
    }

    /// <summary>The rows on either side of the frequency, and how far it lies towards the higher.</summary>
    private static (Cell Low, Cell High, double Share) Rows(Column column, ModelContext context)
    {
        var share = (context.FrequencyMhz - Between52And58.Min) / (Between52And58.Max - Between52And58.Min);
        if (ReferenceEquals(column, Offices) && share is > 0 and < 1)
        {
            context.Extrapolated($"has no row of its own: it is interpolated between those for 5.2 and 5.8 GHz.");
            return (Office52, Office58, share);
        }

        var cell = Nearest(column.Cells, context, "distance law");
        return (cell, cell, 0);
    }

    private static double FloorLossDb(Column column, Cell cell, ModelContext context)
    {
        if (cell.FloorsDb.Length == 0)
        {
            cell = Nearest(column.WithFloors, context, "floor loss");
        }

        var further = context.Floors - cell.FloorsDb.Length;
        if (further <= 0)
        {
            return cell.FloorsDb[context.Floors - 1];
        }

        // Only the 1.8–2 GHz row is a formula for any number of floors.
        if (!ReferenceEquals(cell.BandMhz, Ghz19))
        {
            context.OutsideValidity(
                Input.FloorsCrossed.Path,
                $"is past the {cell.FloorsDb.Length} listed for this band: "
                    + $"each further floor adds {column.FurtherFloorDb} dB."
            );
        }

        return cell.FloorsDb[^1] + (further * column.FurtherFloorDb);
    }

    private static Cell Nearest(Cell[] cells, ModelContext context, string what)
    {
        var mhz = context.FrequencyMhz;
        var index = 0;

        // Bands rise, and the border between two is their geometric mean.
        while (index + 1 < cells.Length && mhz * mhz > cells[index].BandMhz.Max * cells[index + 1].BandMhz.Min)
        {
            index++;
        }

        if (!cells[index].BandMhz.Contains(mhz))
        {
            context.Extrapolated(
                $"has no row of its own: the {what} is extrapolated from the row for {cells[index].BandMhz} MHz."
            );
        }

        return cells[index];
    }

    /// <summary>A row for one frequency stands for 5 % either side of it.</summary>
    private static Interval Near(double frequencyMhz) => new(frequencyMhz * 0.95, frequencyMhz * 1.05);

    /// <summary>
    /// A missing residential N takes the office value, except in the band of the homes' own 5.2 GHz row.
    /// </summary>
    private static Column Homes(Cell[] own) =>
        new(
            [
                .. Office
                    .Except([Office58])
                    .Select(cell =>
                        own.FirstOrDefault(home => home.BandMhz == cell.BandMhz)
                        ?? new(cell.BandMhz, cell.DbPerDecade, [])
                    ),
            ],
            FurtherFloorDb: 4
        );

    private sealed record Cell(Interval BandMhz, double DbPerDecade, double[] FloorsDb, double? SigmaDb = null);

    private sealed record Column(Cell[] Cells, double FurtherFloorDb)
    {
        public Cell[] WithFloors { get; } = [.. Cells.Where(cell => cell.FloorsDb.Length > 0)];
    }
}
