using NetTopologySuite.Geometries;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>
/// A body in world metres. It is only ever asked where a vertical line is inside it, which makes cuts and clippings
/// arithmetic on intervals, with no meshes to intersect.
/// </summary>
internal abstract class Solid
{
    /// <summary>Points that span the body before anything is cut from it.</summary>
    public abstract IEnumerable<Vec3> Corners { get; }

    /// <summary>Edges at which, seen from above, the body may start, end or change height.</summary>
    public abstract IEnumerable<(Vec3 From, Vec3 To)> Edges { get; }

    /// <summary>The body before anything is cut from it.</summary>
    public virtual Solid Uncut => this;

    /// <summary>The heights at which the vertical through a point is inside the body, in order.</summary>
    public abstract List<Extent> HeightsAt(Vec3 point);

    /// <summary>The body seen from above.</summary>
    public abstract Geometry Footprint(Overlay overlay);

    /// <summary>From its lowest point to its highest, before anything is cut from it.</summary>
    public Extent Heights() => Extent.Around(Corners.Select(corner => corner.Z));
}

/// <summary>Several bodies as one.</summary>
internal sealed class SolidUnion(IReadOnlyList<Solid> parts) : Solid
{
    public override IEnumerable<Vec3> Corners => parts.SelectMany(part => part.Corners);

    public override IEnumerable<(Vec3 From, Vec3 To)> Edges => parts.SelectMany(part => part.Edges);

    public override Solid Uncut => new SolidUnion([.. parts.Select(part => part.Uncut)]);

    public override List<Extent> HeightsAt(Vec3 point) => Extent.Union(parts.SelectMany(part => part.HeightsAt(point)));

    public override Geometry Footprint(Overlay overlay) => overlay.Union(parts.Select(part => part.Footprint(overlay)));
}

/// <summary>What two bodies have in common.</summary>
internal sealed class SolidIntersection(Solid first, Solid second) : Solid
{
    public override IEnumerable<Vec3> Corners => first.Corners;

    public override IEnumerable<(Vec3 From, Vec3 To)> Edges => first.Edges.Concat(second.Edges);

    public override List<Extent> HeightsAt(Vec3 point)
    {
        var others = second.HeightsAt(point);
        return Extent.Union(first.HeightsAt(point).SelectMany(part => others.Select(part.Overlap)));
    }

    public override Geometry Footprint(Overlay overlay) =>
        overlay.Intersection(first.Footprint(overlay), second.Footprint(overlay));
}

/// <summary>A body with others cut from it.</summary>
internal sealed class SolidDifference(Solid body, IReadOnlyList<Solid> cuts) : Solid
{
    public override IEnumerable<Vec3> Corners => body.Corners;

    public override IEnumerable<(Vec3 From, Vec3 To)> Edges => body.Edges.Concat(cuts.SelectMany(cut => cut.Edges));

    public override Solid Uncut => body.Uncut;

    public override List<Extent> HeightsAt(Vec3 point) =>
        cuts.SelectMany(cut => cut.HeightsAt(point))
            .Aggregate(body.HeightsAt(point), (left, cut) => [.. left.SelectMany(part => part.Without(cut))]);

    public override Geometry Footprint(Overlay overlay)
    {
        var whole = body.Footprint(overlay);
        var through = cuts.SelectMany(cut => Overlay.Polygons(overlay.Intersection(whole, cut.Footprint(overlay))))
            .Where(IsCutThrough)
            .ToList();
        return through.Count == 0 ? whole : overlay.Difference(whole, overlay.Union(through));
    }

    /// <summary>A recess or a sloping cut leaves something at the middle of its area, or near a corner.</summary>
    private bool IsCutThrough(Polygon area)
    {
        const int CornersTried = 8;
        var middle = Vec3.From(area.InteriorPoint.Coordinate);
        return area
            .Shell.Coordinates.Take(CornersTried)
            .Select(corner => (Vec3.From(corner) * 0.9) + (middle * 0.1))
            .Where(point => area.Contains(new Point(point.ToCoordinate())))
            .Prepend(middle)
            .All(point => HeightsAt(point).Count == 0);
    }
}

/// <summary>Everything on the side of a plane that its normal points away from.</summary>
internal sealed class HalfSpace(Vec3 origin, Vec3 normal) : Solid
{
    /// <summary>Further than any building reaches.</summary>
    public const double ReachM = 5000;

    public override IEnumerable<Vec3> Corners => [];

    public override IEnumerable<(Vec3 From, Vec3 To)> Edges => IsUpright ? [(origin - Along, origin + Along)] : [];

    private bool IsUpright => Math.Abs(normal.Z) < 1e-4;

    private Vec3 Along => normal.Left * ReachM;

    public override List<Extent> HeightsAt(Vec3 point)
    {
        var outside = (point - origin).Flat.Dot(normal);
        if (IsUpright)
        {
            return outside < 0 ? [Extent.Everywhere] : [];
        }

        var z = origin.Z - (outside / normal.Z);
        return [normal.Z > 0 ? Extent.Everywhere with { To = z } : Extent.Everywhere with { From = z }];
    }

    public override Geometry Footprint(Overlay overlay)
    {
        var back = normal * ReachM;
        return overlay.Area([
            IsUpright
                ? [origin - Along, origin + Along, origin + Along - back, origin - Along - back]
                : Frame.Identity.Moved(origin).Points(Profiles.Rectangle(2 * ReachM, 2 * ReachM)),
        ]);
    }
}
