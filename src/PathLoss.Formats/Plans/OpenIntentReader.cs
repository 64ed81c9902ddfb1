using System.Text.Json;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans;

/// <summary>Reads an OpenIntent document: y up, and wall points in the pixels of each floor's image.</summary>
internal sealed class OpenIntentReader(JsonElement root, ImportJob job)
{
    private const double MetresPerFoot = 0.3048;

    private readonly Dictionary<string, JsonElement> wallTypes = root.Items("wall_materials").By("name");
    private readonly MaterialTable materials = new();

    public static ImportedPlan Read(JsonElement root, ImportJob job) => new OpenIntentReader(root, job).Read();

    private ImportedPlan Read()
    {
        var sheets = root.Items("floorplans")
            .Take(301)
            .Select((floor, level) => new Sheet(floor, level, ScaleOf(floor)))
            .ToList();
        if (sheets.Count == 0)
        {
            throw UserFile.Fault("The OpenIntent file has no floor plan.");
        }

        var radios = Radios.Named(ReadRadios(sheets));
        var floors = sheets.ConvertAll(sheet => job.Fitted(ReadFloor(sheet), radios));
        job.CheckSize(floors, "Check the floor plan's dimensions.");
        if (floors.Count > 1)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "OpenIntent has no floor order or slabs: floors are stacked as listed, from level 0, "
                    + "with concrete between."
            );
        }

        return new ImportedPlan
        {
            Format = "openintent",
            Plan = new Plan { Materials = materials.Materials, Floors = floors },
            Transmitters = radios,
        };
    }

    private static double? Dimension(JsonElement floor, string unit, string name) =>
        floor.Items("dimensions").FirstOrDefault(size => size.Text("unit") == unit).Number(name) is > 0 and var value
            ? value
            : null;

    private static double? Metres(JsonElement floor, string name) =>
        Dimension(floor, "meters", name) ?? Dimension(floor, "feet", name) * MetresPerFoot;

    /// <summary>Metres per unit of a wall's points, which carry no unit of their own.</summary>
    private double ScaleOf(JsonElement floor)
    {
        var name = Names.Quote(floor.Text("name") ?? "");
        if (Metres(floor, "width") is not { } widthM)
        {
            throw UserFile.Fault(
                $"The OpenIntent floor {name} has no scale: its dimensions need a width in meters or feet."
            );
        }

        if (Dimension(floor, "pixels", "width") is { } pixels)
        {
            return widthM / pixels;
        }

        var isMetric = Dimension(floor, "meters", "width") is not null;
        job.Warn(
            WarningCodes.InputAssumed,
            $"The floor {name} has no size in pixels, so its walls are read in {(isMetric ? "metres" : "feet")}."
        );
        return isMetric ? 1 : MetresPerFoot;
    }

    private PlanFloor ReadFloor(Sheet sheet)
    {
        var segments = sheet.Json.Items("wall_segments").ToList();
        job.RequireWalls(segments.Count);
        var walls = segments.Select(segment => ReadWall(segment, sheet)).OfType<PlanWall>().ToList();
        job.LeftOut(segments.Count - walls.Count, "wall", "with an end missing");
        var outlines = sheet.Json.Items("attenuation_areas").ToList();
        var areas = outlines.Select(area => ReadArea(area, sheet)).OfType<PlanArea>().ToList();
        job.LeftOut(outlines.Count - areas.Count, "attenuating area", "with no loss per metre");
        job.LeftOut(sheet.Json.Items("coverage_areas").Count(), "coverage area", "that a plan has no place for");
        return new PlanFloor
        {
            Level = sheet.Level,
            Name = Names.Shorten(sheet.Json.Text("name") ?? ""),
            HeightM = Metres(sheet.Json, "height") is >= 1 and <= 100 and var heightM
                ? Rounding.Metres(heightM)
                : CommonTerms.DefaultStoreyM,
            Walls = walls,
            Areas = areas,
        };
    }

    private PlanWall? ReadWall(JsonElement segment, Sheet sheet)
    {
        if (
            sheet.ToMetres(segment.Get("start_point"), "pixels") is not { } from
            || sheet.ToMetres(segment.Get("end_point"), "pixels") is not { } to
        )
        {
            return null;
        }

        var name = segment.Text("wall_type");
        var type = wallTypes.Of(name);
        var radio = type.Get("rf_properties");

        // A file may give both losses; they are two ways of saying one thing, and are never added.
        var lossDb = radio.Number("attenuation_flat") ?? radio.Number("attenuation_per_m") * type.Number("thickness_m");
        return new PlanWall
        {
            From = from,
            To = to,
            Material = materials.Add(name ?? "", name, () =>
                lossDb is null ? MaterialTable.Guessed(name, job) : new() { LossDb = Rounding.Decibels(lossDb) }
            ),
            BottomM = Positive(type.Number("bottom_height") ?? segment.Number("bottom_height")),
            TopM = Positive(type.Number("top_height") ?? segment.Number("height")),
        };
    }

    private static PlanArea? ReadArea(JsonElement area, Sheet sheet)
    {
        var material = area.Get("area_material");
        return material.Get("rf_properties").Number("attenuation_per_m") is not { } dbPerM
            ? null
            : new PlanArea
            {
                Name = Names.Shorten(material.Text("name") ?? ""),
                Points =
                [
                    .. InOneUnit(area.Get("area"))
                        .Select(point => sheet.ToMetres(point, point.Text("unit")))
                        .OfType<double[]>(),
                ],
                LossDbPerM = dbPerM,
                BottomM = Positive(material.Number("bottom_height")),
                TopM = Positive(material.Number("top_height")),
            };
    }

    /// <summary>
    /// A list of coordinates may give each point once per unit; metres are taken where they are there.
    /// </summary>
    private static IEnumerable<JsonElement> InOneUnit(JsonElement owner) =>
        owner
            .Items("coordinates")
            .Select(coordinate => coordinate.Get("coordinate_xyz"))
            .Where(point => point.IsGiven())
            .GroupBy(point => point.Text("unit"))
            .MinBy(unit =>
                unit.Key switch
                {
                    "meters" => 0,
                    "feet" => 1,
                    _ => 2,
                }
            )
        ?? Enumerable.Empty<JsonElement>();

    private static double? Positive(double? value) => value > 0 ? value : null;

    private List<Transmitter> ReadRadios(List<Sheet> sheets)
    {
        var radios = new List<Transmitter>();
        var unplaced = 0;
        var idle = 0;
        foreach (var point in root.Items("accesspoints"))
        {
            var place = InOneUnit(point).FirstOrDefault();
            var sheet = sheets.Find(floor => floor.Json.Text("name") == point.Text("floorplan_name"));
            if (sheet?.ToMetres(place, place.Text("unit")) is not { } at)
            {
                unplaced++;
                continue;
            }

            var heightM = Positive(place.Number("z") * sheet.MetresPer(place.Text("unit"))) ?? 2.5;
            var site = new Transmitter
            {
                Id = point.Text("name"),
                X = at[0],
                Y = at[1],
                Level = sheet.Level,
                HeightM = Rounding.Metres(heightM),
                FrequencyMhz = 0,
            };
            var live = point.Items("dot11_radios").Select(radio => ReadRadio(radio, site)).ToList();
            idle += live.Count == 0 ? 1 : live.Count(radio => radio is null);
            radios.AddRange(live.OfType<Transmitter>());
        }

        job.LeftOut(unplaced, "access point", "not placed on a floor");
        job.LeftOut(idle, "radio", "switched off, only listening, or with no band");
        if (radios.Count > 0)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "OpenIntent names antennas without their patterns, so each is isotropic. "
                    + "Power is per chain in the file, and all chains are added."
            );
        }

        return radios;
    }

    private Transmitter? ReadRadio(JsonElement radio, Transmitter site)
    {
        var band = radio.Text("band") ?? "";
        var bandMhz =
            band.Contains('6') ? Radios.Band6Mhz
            : band.Contains('5') ? Radios.Band5Mhz
            : band.Contains('2') ? Radios.Band2Mhz
            : (double?)null;
        var frequencyMhz = radio.Number("channel") is > 0 and var channel
            ? Radios.CentreMhz(channel, bandMhz == Radios.Band6Mhz)
            : bandMhz;
        if (frequencyMhz is null || radio.Text("radio_function") is "DISABLED" or "MONITORING")
        {
            return null;
        }

        var powerDbm = radio.Number("transmit_eirp")
            ?? radio.Number("transmit_power") + (10 * Math.Log10(Positive(radio.Number("mimo_chains")) ?? 1));
        if (powerDbm is null)
        {
            job.Warn(WarningCodes.InputAssumed, $"Radios with no power in the file are given {site.PowerDbm} dBm.");
        }

        return site with
        {
            FrequencyMhz = frequencyMhz.Value,
            PowerDbm = Rounding.Decibels(powerDbm ?? site.PowerDbm),
        };
    }

    private sealed record Sheet(JsonElement Json, int Level, double MetresPerPixel)
    {
        public double MetresPer(string? unit) =>
            unit switch
            {
                "meters" => 1,
                "feet" => MetresPerFoot,
                _ => MetresPerPixel,
            };

        public double[]? ToMetres(JsonElement point, string? unit) =>
            point.Number("x") is { } x && point.Number("y") is { } y
                ? ImportJob.Point(x * MetresPer(unit), y * MetresPer(unit))
                : null;
    }
}
