using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>Reads an Ekahau .esx project.</summary>
internal sealed class EkahauReader(PlanFile archive, EkahauProject project, ImportJob job)
{
    private readonly MaterialTable materials = new();

    public ImportedPlan Read()
    {
        new EkahauFloors(project, materials, job).Read();
        ReadWalls();
        ReadAreas();
        var radios = Radios.Named(new EkahauRadios(project, job).Read());

        // Requirements differ by band, and a project can hold those of one.
        var isOneBand = radios.DistinctBy(radio => FrequencyBand.NameOf(radio.FrequencyMhz)).Count() == 1;
        var bandMhz = job.Options.BandMhz ?? (isOneBand ? radios[0].FrequencyMhz : Radios.Band5Mhz);
        var requirement = new EkahauZones(project, bandMhz, job).Read();
        var images = new SheetImages(job, project.Sheets.Count);
        var floors = project.Sheets.Values.Select(sheet => Finish(sheet, radios, images)).ToList();
        job.CheckSize(floors, "Check the project's scale.");
        return new ImportedPlan
        {
            Name = project.Name is { } name ? Names.Shorten(name) : null,
            Plan = new Plan { Materials = materials.Materials, Floors = [.. floors.OrderBy(floor => floor.Level)] },
            Transmitters = radios,
            Requirement = requirement,
        };
    }

    private PlanFloor Finish(EkahauSheet drawn, List<Transmitter> radios, SheetImages images)
    {
        var sheet = drawn.Sheet;
        var floor = drawn.Floor with
        {
            Walls = drawn.Walls,
            Areas = drawn.Areas,
            Zones = drawn.Zones.Count > 0 ? drawn.Zones : null,
            Holes = drawn.Holes.Count > 0 ? drawn.Holes : null,
            Image =
                drawn.ImageId is { } id && sheet.WidthM > 0 ? images.Read(archive.Find($"image-{id}"), sheet) : null,
        };
        return sheet.WithOutline(job.Fitted(floor, radios), radios, job);
    }

    private void ReadWalls()
    {
        var points = project.All("wallPoints").By("id");
        var types = project.Types("wallTypes");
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
                || sheet != other
            )
            {
                lost++;
                continue;
            }

            var type = types.Of(segment.Text("wallTypeId"));
            var material = materials.Add(segment.Text("wallTypeId") ?? "", type.Text("name"), () =>
                type.Number("totalAttenuation") is { } lossDb && !type.Items("propagationProperties").Any()
                    ? new PlanMaterial { LossDb = lossDb }
                    : EkahauLosses.Of(type, type.Number("thickness")) ?? MaterialTable.Guessed(type.Text("name"), job)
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
        var types = project.Types("attenuationAreaTypes");
        var bandMhz = job.Options.BandMhz ?? Radios.Band5Mhz;
        var lost = 0;
        foreach (var area in project.All("attenuationAreas"))
        {
            var type = types.Of(area.Text("attenuationAreaTypeId"));
            if (project.SheetOf(area) is not { } sheet || EkahauLosses.Of(type, 1) is not { } perMetre)
            {
                lost++;
                continue;
            }

            var name = Names.Shorten(type.Text("name") ?? "");
            if (perMetre.Bands is not null)
            {
                job.Assume(
                    $"The area type '{name}' differs by band: the figure nearest bandMhz, else 5 GHz, is used.",
                    "bandMhz"
                );
            }

            sheet.Areas.Add(
                new PlanArea
                {
                    Name = name,
                    Points = job.Counted(sheet.CornersOf(area)),
                    LossDbPerM = perMetre.LossDb
                        ?? perMetre.Bands!.MinBy(band => Math.Abs(band.FrequencyMhz - bandMhz))!.LossDb,
                    BottomM = type.Positive("lowerEdge"),
                    TopM = type.Number("upperEdge"),
                }
            );
        }

        job.LeftOut(lost, "attenuating area", "with no floor or no loss");
    }
}
