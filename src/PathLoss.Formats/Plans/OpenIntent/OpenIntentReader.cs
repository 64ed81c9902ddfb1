using System.Text.Json;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Reads an OpenIntent document, of version 1.0 to 2.0.2.</summary>
internal sealed class OpenIntentReader(PlanFile file, JsonElement root, ImportJob job)
{
    private readonly MaterialTable materials = new();

    /// <summary>Where we wrote the file: the project, less all that the standard members hold.</summary>
    private readonly Project? own = OpenIntentExtras.Read<Project>(root, job);

    public ImportedPlan Read()
    {
        materials.AddAll(own?.Plan.Materials);
        var sheets = OpenIntentLevels.Read(root, job);
        var radios = Radios.Named(new OpenIntentRadios(sheets, job).Read(root.Items("accesspoints")));
        var walls = new OpenIntentWalls(root, materials, job);
        var images = new SheetImages(job, sheets.Count);
        var floors = sheets.ConvertAll(sheet =>
        {
            var floor = Floor(sheet) with
            {
                Walls = walls.Walls(sheet),
                Areas = walls.Areas(sheet),
                Image = Image(sheet, images),
            };
            return own is null
                ? sheet.Sheet.WithOutline(job.Fitted(floor, radios), radios, job)
                : job.Fitted(floor, []);
        });
        job.CheckSize(floors, "Check the floor plan's dimensions.");
        if (floors.Count > 1 && own is null)
        {
            job.Assume("OpenIntent has no slabs, so concrete is assumed between floors.");
        }

        var plan = new Plan
        {
            Materials = materials.Materials,
            Floors = floors,
            Origin = own?.Plan.Origin,
        };
        var name = root.Get("building").Text("name") ?? sheets[0].Json.Text("project_name");
        var project = own ?? new Project { Plan = plan, Name = name is null ? null : Names.Shorten(name) };
        return new ImportedPlan(project) { Plan = plan, Transmitters = radios };
    }

    private static List<T>? NoneAsNull<T>(IEnumerable<T> items) => items.ToList() is { Count: > 0 } list ? list : null;

    private PlanFloor Floor(OpenIntentSheet sheet)
    {
        var name = sheet.Sheet.Name;
        var floor = own?.Plan.Floors.FirstOrDefault(one => one.Level == sheet.Level) ?? new PlanFloor { Name = name };
        job.LeftOut(sheet.Json.Items("survey_paths").Count(), "survey path", $"of the floor '{name}'");
        job.LeftOut(
            sheet.Json.Items("elevated_areas").Count(),
            "elevated area",
            $"(elevated_areas) of the floor '{name}'. What stands on one is raised, but clients stay at floor level"
        );
        if (sheet.HeightM is not (>= 1 and <= 100))
        {
            job.Assume($"Floors with no usable height in the file are given {floor.HeightM} m.");
        }

        // An inverted hole is everywhere but its area, which makes that area the outline.
        var holes = Shapes(sheet, "holes_in_floor", "hole")
            .ToLookup(hole => hole.Json.Text("inverted") == "true", hole => new PlanPolygon { Points = hole.Corners });
        var zones = Shapes(sheet, "coverage_areas", "coverage area").Select(area => Zone(area.Json, area.Corners));
        return floor with
        {
            Level = sheet.Level,
            HeightM = sheet.HeightM is >= 1 and <= 100 and var heightM ? Rounding.Metres(heightM) : floor.HeightM,
            Outline = NoneAsNull(holes[true]),
            Holes = NoneAsNull(holes[false]),
            Zones = NoneAsNull(zones.Concat(floor.Zones ?? [])),
        };
    }

    private PlanZone Zone(JsonElement area, List<double[]> corners)
    {
        var extras = OpenIntentExtras.Read<ZoneExtras>(area, job);
        return new PlanZone
        {
            Name = extras?.Name ?? (area.Text("name") is { } name ? Names.Shorten(name) : null),
            Points = corners,
            Kind = area.Text("exclusion") == "true" ? ZoneKind.Excluded : ZoneKind.Required,
            Requirement = extras?.Requirement,
        };
    }

    private List<(JsonElement Json, List<double[]> Corners)> Shapes(OpenIntentSheet sheet, string member, string noun)
    {
        var shapes = sheet
            .Json.Items(member)
            .Select(shape => (shape, Corners: job.Counted(sheet.CornersOf(shape))))
            .ToList();
        job.LeftOut(shapes.RemoveAll(shape => shape.Corners.Count < 3), noun, "with fewer than three corners");
        return shapes;
    }

    /// <summary>The image is looked for in the archive by its name. Nothing is ever fetched.</summary>
    private PlanImage? Image(OpenIntentSheet sheet, SheetImages images)
    {
        if (sheet.Json.Text("map_uri") is not { Length: > 0 } uri)
        {
            return null;
        }

        if (PlanImages.BytesOf(uri) is { } bytes)
        {
            return images.Read(bytes, sheet.Sheet);
        }

        string[] paths = [$"/{uri.Replace('\\', '/')}", $"/{Uri.UnescapeDataString(uri)}"];
        bool EndsIn(string name) => paths.Any(path => path.EndsWith($"/{name}", StringComparison.OrdinalIgnoreCase));
        var named = file.Siblings.Where(entry => EndsIn(entry.Name)).ToList();
        return images.Read(named.Find(entry => EndsIn(entry.FullName)) ?? named.FirstOrDefault(), sheet.Sheet);
    }
}
