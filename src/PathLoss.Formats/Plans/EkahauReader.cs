using System.IO.Compression;
using System.Text.Json;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans;

/// <summary>Reads an Ekahau .esx project: a zip of JSON collections, in pixels with y down.</summary>
internal sealed class EkahauReader
{
    private static readonly string[] Collections =
    [
        "floorPlans",
        "buildingFloors",
        "floorTypes",
        "wallPoints",
        "wallSegments",
        "wallTypes",
        "attenuationAreas",
        "attenuationAreaTypes",
        "accessPoints",
        "simulatedRadios",
        "antennaTypes",
    ];

    private static readonly Dictionary<string, double> BandsMhz = new()
    {
        ["TWO"] = Radios.Band2Mhz,
        ["FIVE"] = Radios.Band5Mhz,
        ["SIX"] = Radios.Band6Mhz,
    };

    private readonly Dictionary<string, JsonDocument> documents;
    private readonly ImportJob job;
    private readonly MaterialTable materials = new();
    private readonly Dictionary<string, Sheet> sheets = [];

    private EkahauReader(Dictionary<string, JsonDocument> documents, ImportJob job)
    {
        this.documents = documents;
        this.job = job;
    }

    public static ImportedPlan Read(List<ZipArchiveEntry> entries, ImportJob job)
    {
        var wanted = Collections
            .Select(name =>
                (
                    Name: name,
                    Entry: entries.Find(entry => entry.Name.Equals($"{name}.json", StringComparison.OrdinalIgnoreCase))
                )
            )
            .Where(pair => pair.Entry is not null)
            .ToList();
        UserFile.RequireExpandable(wanted.Select(pair => pair.Entry!), job.Limits);
        var documents = wanted.ToDictionary(
            pair => pair.Name,
            pair => Json.Parse(UserFile.Extract(pair.Entry!), $"{pair.Name}.json")
        );
        try
        {
            if (entries.Exists(entry => entry.Name == "exclusionAreas.json"))
            {
                job.Warn(
                    WarningCodes.InputIgnored,
                    "Left out: the project's exclusion areas, so a map's summary counts them too."
                );
            }

            return new EkahauReader(documents, job).Read();
        }
        finally
        {
            documents.Values.ToList().ForEach(document => document.Dispose());
        }
    }

    private IEnumerable<JsonElement> All(string name) =>
        documents.TryGetValue(name, out var document) ? document.RootElement.Items(name) : [];

    private ImportedPlan Read()
    {
        ReadSheets();
        ReadWalls();
        ReadAreas();
        var radios = Radios.Named(ReadRadios());
        var floors = sheets
            .Values.Select(sheet => job.Fitted(sheet.Floor with { Walls = sheet.Walls, Areas = sheet.Areas }, radios))
            .ToList();
        job.CheckSize(Bounds.Around(floors.SelectMany(Bounds.PointsOf)), 2000, "Check the project's scale.");
        if (floors.Count > 1)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "The floors are stacked by the lower left corners of their images; alignment points are not applied."
            );
        }

        var plan = new Plan { Materials = materials.Materials, Floors = [.. floors.OrderBy(floor => floor.Level)] };
        return new ImportedPlan
        {
            Format = "ekahau",
            Plan = plan,
            Transmitters = radios,
        };
    }

    private void ReadSheets()
    {
        var (storeys, types) = (All("buildingFloors").By("floorPlanId"), All("floorTypes").By("id"));
        var levels = new HashSet<int>();
        var images = All("floorPlans").By("id");
        foreach (var (id, image) in images.OrderBy(pair => !storeys.ContainsKey(pair.Key)).Take(300))
        {
            var name = Names.Shorten(image.Text("name") ?? "");
            if (image.Number("metersPerUnit") is not (> 0 and var scale) || image.Number("height") is not { } height)
            {
                job.Warn(WarningCodes.InputIgnored, $"Left out: the floor {Names.Quote(name)}, which has no scale.");
                continue;
            }

            var storey = storeys.Of(id);
            var stated = (int?)storey.Number("floorNumber");
            var level = stated is { } number && !levels.Contains(number) ? number : levels.DefaultIfEmpty(-1).Max() + 1;
            if (level != stated && images.Count > 1)
            {
                job.Warn(
                    WarningCodes.InputAssumed,
                    $"The floor {Names.Quote(name)} has no level of its own in one building, and is put at level {level}."
                );
            }

            levels.Add(level);
            var type = types.Of(storey.Text("floorTypeId"));
            var slab = Stated(type, storey.Number("thickness"), "attenuationPerMeter");
            var floor = new PlanFloor
            {
                Level = level,
                Name = name,
                HeightM = storey.Number("height") is >= 1 and var heightM ? heightM : CommonTerms.DefaultStoreyM,
                Slab = slab is null
                    ? null
                    : materials.Add(
                        $"{type.Text("id")} {storey.Number("thickness")}",
                        $"Floor, {type.Text("name")}",
                        () => slab
                    ),
            };
            sheets[id] = new Sheet(floor, scale, height);
        }

        if (sheets.Count == 0)
        {
            throw UserFile.Fault(
                "The Ekahau project has no floor plan with a scale. Set the scale in Ekahau, and save it again."
            );
        }
    }

    private void ReadWalls()
    {
        var (points, types) = (All("wallPoints").By("id"), All("wallTypes").By("id"));
        var (lost, count) = (0, 0);
        foreach (var segment in All("wallSegments"))
        {
            job.RequireWalls(++count);
            var ids = segment.Items("wallPoints").Select(id => id.Text()).ToList();
            ids = ids.Count == 2 ? ids : [segment.Text("point1Id"), segment.Text("point2Id")];
            if (
                Place(points.Of(ids[0])) is not ({ } sheet, { } from)
                || Place(points.Of(ids[1])) is not ({ } other, { } to)
                || !ReferenceEquals(sheet, other)
            )
            {
                lost++;
                continue;
            }

            var type = types.Of(segment.Text("wallTypeId"));
            var material = materials.Add(segment.Text("wallTypeId") ?? "", type.Text("name"), () =>
                type.Number("totalAttenuation") is { } lossDb && !type.Get("propagationProperties").IsGiven()
                    ? new PlanMaterial { LossDb = lossDb }
                    : Stated(type, type.Number("thickness"), "") ?? MaterialTable.Guessed(type.Text("name"), job)
            );
            sheet.Walls.Add(
                new PlanWall
                {
                    From = from,
                    To = to,
                    Material = material,
                    BottomM = Lower(type),
                    TopM = type.Number("upperEdge"),
                }
            );
        }

        job.LeftOut(lost, "wall", "with an end that is on no floor");
    }

    private void ReadAreas()
    {
        var types = All("attenuationAreaTypes").By("id");
        var (lost, corners) = (0, 0);
        foreach (var area in All("attenuationAreas"))
        {
            var type = types.Of(area.Text("attenuationAreaTypeId"));
            if (
                sheets.GetValueOrDefault(area.Text("floorPlanId") ?? "") is not { } sheet
                || Stated(type, 1, "attenuationPerMeter") is not { } perMetre
            )
            {
                lost++;
                continue;
            }

            if (perMetre.Bands is not null)
            {
                job.Warn(
                    WarningCodes.InputAssumed,
                    $"The area type {Names.Quote(type.Text("name") ?? "")} differs by band: the figure nearest bandMhz, else 5 GHz, is used."
                );
            }

            job.RequireWalls(corners += area.Items("area").Count());
            sheet.Areas.Add(
                new PlanArea
                {
                    Name = Names.Shorten(type.Text("name") ?? ""),
                    Points = [.. area.Items("area").Select(sheet.ToMetres).OfType<double[]>()],
                    LossDbPerM = new Fabric("", null, perMetre)
                        .StatedLossDb(job.Options.BandMhz ?? Radios.Band5Mhz)!
                        .Value,
                    BottomM = Lower(type),
                    TopM = type.Number("upperEdge"),
                }
            );
        }

        job.LeftOut(lost, "attenuating area", "with no floor or no loss");
    }

    private List<Transmitter> ReadRadios()
    {
        var (points, antennas) = (All("accessPoints").By("id"), All("antennaTypes").By("id"));
        var radios = new List<Transmitter>();
        var (off, notWiFi, unplaced) = (0, 0, 0);
        foreach (var radio in All("simulatedRadios"))
        {
            var (point, antenna) = (points.Of(radio.Text("accessPointId")), antennas.Of(radio.Text("antennaTypeId")));
            var channels = radio
                .Items("channel")
                .Concat(radio.Items("channelByCenterFrequencyDefinedNarrowChannels"))
                .Select(Json.Number)
                .OfType<double>()
                .ToList();
            if (radio.Text("enabled") == "false" || radio.Number("transmitPower") is not { } powerDbm)
            {
                off++;
            }
            else if (channels.Count == 0)
            {
                notWiFi++;
            }
            else if (Place(point) is ({ } sheet, { } at))
            {
                radios.Add(
                    new Transmitter
                    {
                        Id = point.Text("name"),
                        X = at[0],
                        Y = at[1],
                        Level = sheet.Floor.Level,
                        HeightM = radio.Number("antennaHeight") ?? 2.4,
                        FrequencyMhz = channels.Average(channel =>
                            Radios.CentreMhz(channel, antenna.Text("frequencyBand") == "SIX")
                        ),
                        PowerDbm = Rounding.Decibels(powerDbm),
                        Antenna = AntennaOf(radio, antenna),
                    }
                );
            }
            else
            {
                unplaced++;
            }
        }

        job.LeftOut(off, "radio", "switched off");
        job.LeftOut(notWiFi, "radio", "with no Wi-Fi channel, such as Bluetooth");
        job.LeftOut(unplaced, "radio", "not placed on a floor");
        job.LeftOut(
            points.Keys.Except(All("simulatedRadios").Select(radio => radio.Text("accessPointId"))).Count(),
            "access point",
            "with no simulated radio"
        );
        return radios;
    }

    /// <summary>An omni gets its mean gain round the horizon, which is where its clients are; a directional one, a sector.</summary>
    private Antenna? AntennaOf(JsonElement radio, JsonElement type)
    {
        var gains = type.Get("hplane")
            .Items("gains")
            .Select(point => point.Number("gain"))
            .OfType<double>()
            .Take(720)
            .ToList();
        if (gains.Count == 0)
        {
            return type.Number("maxGain") is { } gainDbi ? new Antenna { GainDbi = gainDbi } : null;
        }

        job.Warn(
            WarningCodes.InputAssumed,
            "Antenna patterns are simplified: an omni to its mean gain round the horizon, a directional one to a sector."
        );
        var peakDbi = gains.Max();
        return type.Text("directional") != "true"
            ? new Antenna { GainDbi = Rounding.Decibels(10 * Math.Log10(gains.Average(Physics.PowerRatio))) }
            : new Antenna
            {
                GainDbi = type.Number("maxGain") ?? peakDbi,
                AzimuthDeg = Math.Round(radio.Number("antennaDirection") ?? 0, 1) % 360,
                TiltDeg = 0 - Math.Round(radio.Number("antennaTilt") ?? 0, 1),
                BeamwidthDeg = Math.Ceiling(360.0 * gains.Count(gain => gain >= peakDbi - 3) / gains.Count),
                FrontToBackDb = Math.Min(Rounding.Decibels(peakDbi - gains[gains.Count / 2]), 100),
            };
    }

    private (Sheet?, double[]?) Place(JsonElement item)
    {
        var sheet = sheets.GetValueOrDefault(item.Get("location").Text("floorPlanId") ?? "");
        return (sheet, sheet?.ToMetres(item.Get("location").Get("coord")));
    }

    private static double? Lower(JsonElement type) => type.Number("lowerEdge") is > 0 and var bottomM ? bottomM : null;

    /// <summary>Ekahau states dB per metre, by band or (in older files) once.</summary>
    private static PlanMaterial? Stated(JsonElement type, double? thicknessM, string olderMember)
    {
        var bands = type.Items("propagationProperties")
            .Select(band =>
                (
                    Mhz: BandsMhz.GetValueOrDefault(band.Text("band") ?? ""),
                    LossDb: band.Number("attenuationFactor") * thicknessM
                )
            )
            .Where(band => band is { Mhz: > 0, LossDb: not null })
            .Select(band => new BandLoss { FrequencyMhz = band.Mhz, LossDb = Rounding.Decibels(band.LossDb!.Value) })
            .OrderBy(band => band.FrequencyMhz)
            .ToList();
        var lossDb = bands.Count > 0 ? bands[0].LossDb : Rounding.Decibels(type.Number(olderMember) * thicknessM);
        return lossDb is null ? null
            : bands.TrueForAll(band => band.LossDb == lossDb) ? new() { LossDb = lossDb }
            : new() { Bands = bands };
    }

    private sealed record Sheet(PlanFloor Floor, double MetresPerPixel, double HeightPixels)
    {
        public List<PlanWall> Walls { get; } = [];

        public List<PlanArea> Areas { get; } = [];

        public double[]? ToMetres(JsonElement pixel) =>
            pixel.Number("x") is { } x && pixel.Number("y") is { } y
                ? ImportJob.Point(x * MetresPerPixel, (HeightPixels - y) * MetresPerPixel)
                : null;
    }
}
