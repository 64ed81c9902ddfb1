using System.Text.Json;
using PathLoss.Materials;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads the walls and attenuating areas of a floor, and their materials.</summary>
internal sealed class OpenIntentWalls(JsonElement root, MaterialTable materials, ImportJob job)
{
    private readonly Dictionary<string, JsonElement> wallTypes = root.Items("wall_materials").By("name");
    private readonly Dictionary<string, JsonElement> areaTypes = root.Items("area_materials").By("name");
    private readonly Dictionary<string, WallTypeExtras?> extras = [];
    private int wallCount;

    public List<PlanWall> Walls(OpenIntentSheet sheet)
    {
        var segments = sheet.Json.Items("wall_segments").ToList();
        job.RequireWalls(wallCount += segments.Count);
        var walls = segments.Select(segment => Wall(segment, sheet)).OfType<PlanWall>().ToList();
        job.LeftOut(segments.Count - walls.Count, "wall", "with an end missing");
        return walls;
    }

    public List<PlanArea> Areas(OpenIntentSheet sheet)
    {
        var outlines = sheet.Json.Items("attenuation_areas").ToList();
        var areas = outlines.Select(area => Area(area, sheet)).OfType<PlanArea>().ToList();
        job.LeftOut(outlines.Count - areas.Count, "attenuating area", "with no loss or no corners");
        return areas;
    }

    private PlanWall? Wall(JsonElement segment, OpenIntentSheet sheet)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        if (
            sheet.ToMetres(segment.Get("start_point")) is not { } from
            || sheet.ToMetres(segment.Get("end_point")) is not { } to
        )
        {
            return null;
        }

        var name = segment.Text("wall_type") ?? "";
        var type = wallTypes.Of(name);
        var own = Extras(name, type);
        var platformM = sheet.PlatformM(segment);
        var bottomM = type.Positive("bottom_height") ?? segment.Positive("bottom_height");
        return new PlanWall
        {
            From = from,
            To = to,
            Material = own is null ? Material(name, type, segment) : own.Material,
            LossDb = own?.LossDb,
            BottomM = platformM is null ? bottomM : platformM + (bottomM ?? 0),
            TopM = (type.Positive("top_height") ?? segment.Positive("height")) + (platformM ?? 0),
        };
    }

    private WallTypeExtras? Extras(string name, JsonElement type)
    {
        if (!extras.TryGetValue(name, out var own))
        {
            own = OpenIntentExtras.Read<WallTypeExtras>(type, job);
            extras[name] = own = own?.WrittenDb == type.Get("rf_properties").Number("attenuation_flat") ? own : null;
        }

        return own;
    }

    private string Material(string name, JsonElement type, JsonElement segment)
    {
        // A file may give both losses; they are two ways of saying one thing, and are never added.
        var flatDb = type.Get("rf_properties").Number("attenuation_flat");
        var perMetreDb = type.Get("rf_properties").Number("attenuation_per_m");
        var constants = MaterialCatalogue.Find(ItuName(type.Text("itu_material_type")));
        var usesSegment =
            flatDb is null && type.Positive("thickness_m") is null && (perMetreDb is not null || constants is not null);
        var ownM = usesSegment && segment.Positive("thickness") is { } drawnM ? Math.Round(drawnM, 3) : (double?)null;
        var thicknessM = type.Positive("thickness_m") ?? ownM;
        var label = ownM is null ? name : FormattableString.Invariant($"{name}, {ownM} m");
        return materials.Add($"{name}\n{ownM}", label, () => (flatDb ?? perMetreDb * thicknessM) is { } lossDb
                ? new() { LossDb = Rounding.Decibels(lossDb) }
            : perMetreDb is not null ? AtUsualThickness(name, perMetreDb.Value)
            : constants is not null ? new() { Base = constants.Id, ThicknessM = thicknessM }
            : MaterialTable.Guessed(name, job));
    }

    private PlanMaterial AtUsualThickness(string name, double perMetreDb)
    {
        const double UsualThicknessM = 0.15;
        job.Assume(
            $"The wall type {Names.Quote(name)} has a loss per metre and no thickness: {UsualThicknessM} m is assumed."
        );
        return new PlanMaterial { LossDb = Rounding.Decibels(perMetreDb * UsualThicknessM) };
    }

    /// <summary>The catalogue's name for a material of ITU-R P.2040, such as <c>ITU_R_CONCRETE</c>.</summary>
    private static string? ItuName(string? type) =>
        type?.Replace("_BOARD", "", StringComparison.OrdinalIgnoreCase).Split('_')[^1];

    private PlanArea? Area(JsonElement area, OpenIntentSheet sheet)
    {
        var given = area.Get("area_material");
        var name = given.Text("name") ?? given.Text() ?? "";
        var material = given.Get("rf_properties").IsGiven() ? given : areaTypes.Of(name);
        var corners = job.Counted(sheet.CornersOf(area));
        var losses = material.Get("rf_properties");
        var perMetreDb = losses.Number("attenuation_per_m");
        if (
            perMetreDb is null or 0
            && losses.Positive("attenuation_flat") is { } flatDb
            && Polygons.Through(corners) is { Area: > 0 } shape
        )
        {
            // The mean chord of a convex shape is π × area / perimeter (Cauchy).
            perMetreDb = Math.Min(Rounding.Decibels(flatDb * shape.Length / (Math.PI * shape.Area)), 1000);
            job.Assume(
                $"The area type {Names.Quote(name)} has one flat loss, which is spread over an average crossing."
            );
        }

        return perMetreDb is null || corners.Count < 3
            ? null
            : new PlanArea
            {
                Name = Names.Shorten(name),
                Points = corners,
                LossDbPerM = perMetreDb.Value,
                BottomM = given.Positive("bottom_height") ?? material.Positive("bottom_height"),
                TopM = given.Positive("top_height") ?? material.Positive("top_height"),
            };
    }
}
