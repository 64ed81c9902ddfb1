using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Drawings;
using PathLoss.Plans;

namespace PathLoss.Formats.Plans;

/// <summary>Keeps the part of a project that is inside a box. Nothing is moved.</summary>
internal sealed class PlanCrop(Envelope box, ImportJob job)
{
    public ImportedPlan Apply(ImportedPlan whole)
    {
        var radios = whole.Transmitters ?? [];
        var inside = radios.Where(radio => box.Covers(radio.X, radio.Y)).ToList();
        job.LeftOut(radios.Count - inside.Count, "radio", "outside crop");
        return whole with
        {
            Plan = whole.Plan with { Floors = [.. whole.Plan.Floors.Select(Apply)] },
            Transmitters = inside,
        };
    }

    private PlanFloor Apply(PlanFloor floor) =>
        floor with
        {
            Walls = floor.Walls?.Select(Clip).OfType<PlanWall>().ToList(),
            Areas = Clip(floor.Areas, area => area.Points, (area, points) => area with { Points = points }),
            Zones = Clip(floor.Zones, zone => zone.Points, (zone, points) => zone with { Points = points }),
            Outline = Clip(floor.Outline, part => part.Points, (part, points) => part with { Points = points }),
            Holes = Clip(floor.Holes, hole => hole.Points, (hole, points) => hole with { Points = points }),
        };

    private PlanWall? Clip(PlanWall wall) =>
        new Stroke(new(wall.From[0], wall.From[1]), new(wall.To[0], wall.To[1]), "").Inside(box) is { } part
            ? wall with
            {
                From = part.From.ToPlan(),
                To = part.To.ToPlan(),
            }
            : null;

    private List<T>? Clip<T>(
        IReadOnlyList<T>? shapes,
        Func<T, IReadOnlyList<double[]>> cornersOf,
        Func<T, IReadOnlyList<double[]>, T> withCorners
    )
        where T : class
    {
        var parts = shapes
            ?.Select(shape => Polygons.Clip(cornersOf(shape), box) is { } corners ? withCorners(shape, corners) : null)
            .OfType<T>()
            .ToList();
        return parts is { Count: > 0 } ? parts : null;
    }
}
