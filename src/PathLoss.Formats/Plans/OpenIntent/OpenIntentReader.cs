using System.Text.Json;
using PathLoss.Formats.Files;
using PathLoss.Materials;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads the floors, walls and attenuating areas of an OpenIntent document.</summary>
internal sealed class OpenIntentReader(JsonElement root, ImportJob job)
{
    private readonly Dictionary<string, JsonElement> wallTypes = root.Items("wall_materials").By("name");
    private readonly MaterialTable materials = new();

    public static ImportedPlan Read(JsonElement root, ImportJob job) => new OpenIntentReader(root, job).Read();

    private ImportedPlan Read()
    {
        var sheets = ReadSheets();
        var radios = Radios.Named(new OpenIntentRadios(sheets, job).Read(root.Items("accesspoints")));
        var floors = sheets.ConvertAll(sheet => job.Fitted(ReadFloor(sheet), radios));
        job.CheckSize(floors, "Check the floor plan's dimensions.");
        if (floors.Count > 1)
        {
            job.Warn(
                WarningCodes.InputAssumed,
                "OpenIntent has no levels or slabs: floors are stacked from level 0, with concrete between, "
                    + "as listed unless every floor_id is a number."
            );
        }

        return new ImportedPlan
        {
            Plan = new Plan { Materials = materials.Materials, Floors = floors },
            Transmitters = radios,
        };
    }

    private List<OpenIntentSheet> ReadSheets()
    {
        var floors = root.Items("floorplans").Take(301).ToList();
        var isNumbered = floors.TrueForAll(floor => floor.Number("floor_id") is not null);
        var sheets = floors
            .OrderBy(floor => isNumbered ? floor.Number("floor_id") : 0)
            .Select((floor, level) => OpenIntentSheet.Of(floor, job) is { } sheet ? sheet with { Level = level } : null)
            .OfType<OpenIntentSheet>()
            .ToList();
        return sheets.Count > 0
            ? sheets
            : throw UserFile.Fault(
                "The OpenIntent file has no floor plan, or no scale: dimensions need a width in meters or feet."
            );
    }

    private PlanFloor ReadFloor(OpenIntentSheet sheet)
    {
        var segments = sheet.Json.Items("wall_segments").ToList();
        job.RequireWalls(segments.Count);
        var walls = segments.Select(segment => ReadWall(segment, sheet)).OfType<PlanWall>().ToList();
        job.LeftOut(segments.Count - walls.Count, "wall", "with an end missing");
        var outlines = sheet.Json.Items("attenuation_areas").ToList();
        var areas = outlines.Select(area => ReadArea(area, sheet)).OfType<PlanArea>().ToList();
        job.LeftOut(outlines.Count - areas.Count, "attenuating area", "with no loss per metre");
        job.LeftOut(sheet.Json.Items("coverage_areas").Count(), "coverage area", "that a plan has no place for");
        job.LeftOut(
            sheet.Json.Items("holes_in_floor").Count(),
            "hole",
            "in a floor, so links there are charged its slab"
        );
        return new PlanFloor
        {
            Level = sheet.Level,
            Name = Names.Shorten(sheet.Json.Text("name") ?? ""),
            HeightM = sheet.HeightM is >= 1 and <= 100 and var heightM
                ? Rounding.Metres(heightM)
                : CommonTerms.DefaultStoreyM,
            Walls = walls,
            Areas = areas,
        };
    }

    private PlanWall? ReadWall(JsonElement segment, OpenIntentSheet sheet)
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
                lossDb is null
                    ? ByConstants(type) ?? MaterialTable.Guessed(name, job)
                    : new() { LossDb = Rounding.Decibels(lossDb) }
            ),
            BottomM = type.Positive("bottom_height") ?? segment.Positive("bottom_height"),
            TopM = type.Positive("top_height") ?? segment.Positive("height"),
        };
    }

    /// <summary>A material that is named as in ITU-R P.2040, such as `ITU_R_CONCRETE`.</summary>
    private static PlanMaterial? ByConstants(JsonElement type) =>
        MaterialCatalogue.Find(type.Text("itu_material_type")?.Split('_')[^1]) is { } known
            ? new() { Base = known.Id, ThicknessM = type.Positive("thickness_m") }
            : null;

    private static PlanArea? ReadArea(JsonElement area, OpenIntentSheet sheet)
    {
        var material = area.Get("area_material");
        return material.Get("rf_properties").Number("attenuation_per_m") is not { } dbPerM
            ? null
            : new PlanArea
            {
                Name = Names.Shorten(material.Text("name") ?? ""),
                Points =
                [
                    .. OpenIntentSheet
                        .PointsOf(area.Get("area"))
                        .Select(point => sheet.ToMetres(point, point.Text("unit")))
                        .OfType<double[]>(),
                ],
                LossDbPerM = dbPerM,
                BottomM = material.Positive("bottom_height"),
                TopM = material.Positive("top_height"),
            };
    }
}
