using System.IO.Compression;
using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Scenes;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Reads the floors, walls and attenuating areas of an Ekahau .esx project.</summary>
internal sealed class EkahauReader(EkahauProject project, ImportJob job)
{
    private const int MaxFloors = 300;

    private static readonly Dictionary<string, double> BandsMhz = new()
    {
        ["TWO"] = Radios.Band2Mhz,
        ["FIVE"] = Radios.Band5Mhz,
        ["SIX"] = Radios.Band6Mhz,
    };

    private readonly MaterialTable materials = new();

    public static ImportedPlan Read(List<ZipArchiveEntry> entries, ImportJob job)
    {
        using var project = new EkahauProject(entries, job.Limits);
        if (entries.Exists(entry => entry.Name == "exclusionAreas.json"))
        {
            job.Warn(
                WarningCodes.InputIgnored,
                "Left out: the project's exclusion areas, so a map's summary counts them too."
            );
        }

        return new EkahauReader(project, job).Read();
    }

    private ImportedPlan Read()
    {
        ReadSheets();
        ReadWalls();
        ReadAreas();
        var radios = Radios.Named(new EkahauRadios(project, job).Read());
        var floors = project
            .Sheets.Values.Select(sheet =>
                job.Fitted(sheet.Floor with { Walls = sheet.Walls, Areas = sheet.Areas }, radios)
            )
            .ToList();
        job.CheckSize(floors, "Check the project's scale.");
        var plan = new Plan { Materials = materials.Materials, Floors = [.. floors.OrderBy(floor => floor.Level)] };
        return new ImportedPlan { Plan = plan, Transmitters = radios };
    }

    private void ReadSheets()
    {
        var storeys = project.All("buildingFloors").By("floorPlanId");
        var types = project.All("floorTypes").By("id");
        var images = project.All("floorPlans").By("id");
        var levels = new EkahauLevels(job, isOnlyFloor: images.Count == 1);
        job.LeftOut(images.Count - MaxFloors, "floor", $"past the limit of {MaxFloors}");
        var buildings = images
            .Keys.Take(MaxFloors)
            .OrderBy(id => !storeys.ContainsKey(id))
            .GroupBy(id => storeys.Of(id).Text("buildingId"))
            .Select(building =>
                building.OrderBy(id => storeys.Of(id).Number("floorNumber") ?? double.MaxValue).ToList()
            )
            .ToList();
        foreach (var id in buildings.SelectMany(building => building))
        {
            var image = images[id];
            var name = Names.Shorten(image.Text("name") ?? "");
            if (image.Number("metersPerUnit") is not (> 0 and var scale) || image.Number("height") is not { } height)
            {
                job.Warn(WarningCodes.InputIgnored, $"Left out: the floor {Names.Quote(name)}, which has no scale.");
                continue;
            }

            var storey = storeys.Of(id);
            var type = types.Of(storey.Text("floorTypeId"));
            var slab = Stated(type, storey.Number("thickness"));
            var floor = new PlanFloor
            {
                Level = levels.Take(storey, name),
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
            project.Sheets[id] = new EkahauSheet(floor, scale, height);
        }

        if (project.Sheets.Count == 0)
        {
            throw UserFile.Fault(
                "The Ekahau project has no floor plan with a scale. Set the scale in Ekahau, and save it again."
            );
        }

        Align(buildings);
    }

    private void Align(List<List<string>> buildings)
    {
        foreach (var floorIds in buildings.Select(building => building.FindAll(project.Sheets.ContainsKey)))
        {
            EkahauAlignment.Apply(project, floorIds, job);
        }
    }

    private void ReadWalls()
    {
        var points = project.All("wallPoints").By("id");
        var types = project.All("wallTypes").By("id");
        var lost = 0;
        var count = 0;
        foreach (var segment in project.All("wallSegments"))
        {
            job.RequireWalls(++count);
            var ids = segment.Items("wallPoints").Select(id => id.Text()).ToList();
            ids = ids.Count == 2 ? ids : [segment.Text("point1Id"), segment.Text("point2Id")];
            if (
                project.Place(points.Of(ids[0])) is not ({ } sheet, { } from)
                || project.Place(points.Of(ids[1])) is not ({ } other, { } to)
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
                    : Stated(type, type.Number("thickness")) ?? MaterialTable.Guessed(type.Text("name"), job)
            );
            sheet.Walls.Add(
                new PlanWall
                {
                    From = from,
                    To = to,
                    Material = material,
                    BottomM = type.Positive("lowerEdge"),
                    TopM = type.Number("upperEdge"),
                }
            );
        }

        job.LeftOut(lost, "wall", "with an end that is on no floor");
    }

    private void ReadAreas()
    {
        var types = project.All("attenuationAreaTypes").By("id");
        var lost = 0;
        var corners = 0;
        foreach (var area in project.All("attenuationAreas"))
        {
            var type = types.Of(area.Text("attenuationAreaTypeId"));
            if (
                project.Sheets.GetValueOrDefault(area.Text("floorPlanId") ?? "") is not { } sheet
                || Stated(type, 1) is not { } perMetre
            )
            {
                lost++;
                continue;
            }

            if (perMetre.Bands is not null)
            {
                job.Warn(
                    WarningCodes.InputAssumed,
                    $"The area type {Names.Quote(type.Text("name") ?? "")} differs by band: "
                        + "the figure nearest bandMhz, else 5 GHz, is used."
                );
            }

            corners += area.Items("area").Count();
            job.RequireWalls(corners);
            sheet.Areas.Add(
                new PlanArea
                {
                    Name = Names.Shorten(type.Text("name") ?? ""),
                    Points = [.. area.Items("area").Select(sheet.ToMetres).OfType<double[]>()],
                    LossDbPerM = new SceneMaterial("", null, perMetre)
                        .StatedLossDb(job.Options.BandMhz ?? Radios.Band5Mhz)!
                        .Value,
                    BottomM = type.Positive("lowerEdge"),
                    TopM = type.Number("upperEdge"),
                }
            );
        }

        job.LeftOut(lost, "attenuating area", "with no floor or no loss");
    }

    /// <summary>Ekahau states dB per metre, by band or (in older files) once.</summary>
    private static PlanMaterial? Stated(JsonElement type, double? thicknessM)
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
        var olderDbPerM = type.Number("attenuationPerMeter") ?? type.Number("attenuation");
        var lossDb = bands.Count > 0 ? bands[0].LossDb : Rounding.Decibels(olderDbPerM * thicknessM);
        return lossDb is null ? null
            : bands.TrueForAll(band => band.LossDb == lossDb) ? new() { LossDb = lossDb }
            : new() { Bands = bands };
    }
}
