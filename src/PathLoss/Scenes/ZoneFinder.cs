using PathLoss.PlaneGeometry;
using PathLoss.Plans;

namespace PathLoss.Scenes;

/// <summary>A floor's zones as regions.</summary>
internal sealed class ZoneFinder(Scene scene, int level)
{
    private readonly IReadOnlyList<PlanZone> zones = scene.StoreyAt(level).Floor.Zones ?? [];

    /// <summary>
    /// The required zones, each with its mark in a scope. Where they overlap the later one wins: one with a requirement
    /// of its own, and of two such the smaller.
    /// </summary>
    public IReadOnlyList<(Region Region, short Mark)> Required =>
        field ??= [
            .. zones
                .Index()
                .Where(zone => zone.Item.Kind == ZoneKind.Required)
                .Select(zone =>
                    (
                        Region: RegionOf(zone.Item),
                        Mark: zone.Item.Requirement is null ? Scope.Ordinary : (short)zone.Index
                    )
                )
                .OrderBy(zone => zone.Mark != Scope.Ordinary)
                .ThenByDescending(zone => Region.SignedArea(zone.Region.Rings[0])),
        ];

    /// <summary>All the zones of one kind, as one region.</summary>
    public Region All(ZoneKind kind) =>
        new(zones.Where(zone => zone.Kind == kind).Select(zone => scene.Snap(zone.Points)));

    public short OwnerOf(Vertex point) =>
        Required
            .LastOrDefault(
                zone => zone.Region.SpansAt(point.Y).Exists(span => point.X >= span.From && point.X < span.To),
                (null!, Scope.Ordinary)
            )
            .Item2;

    public Requirement? RequirementOf(short mark) => mark < 0 ? null : zones[mark].Requirement;

    private Region RegionOf(PlanZone zone) => new([scene.Snap(zone.Points)]);
}
