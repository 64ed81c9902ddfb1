using PathLoss.Plans.Geometry;
using PathLoss.Rays;

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>An arc, anticlockwise where its sweep is positive.</summary>
internal readonly record struct Arc(Point2 Centre, double Radius, double StartRad, double SweepRad);

/// <summary>
/// Cuts arcs into chords. Arcs about one centre are all cut where any of them ends, so that the chords of a curved
/// wall's two faces are parallel and can be paired. That takes two passes over a drawing.
/// </summary>
internal sealed class ArcChords
{
    private const double ChordRad = Math.PI / 12;
    private const double SameRad = 1e-6;
    private const int MaxEndsPerCentre = 100;
    private const int MaxCentres = 50_000;

    private readonly Dictionary<(string Layer, double X, double Y), HashSet<double>> endsRad = [];

    /// <summary>False on the first pass, which only notes where arcs end.</summary>
    public bool HasSeenAll { get; set; }

    public List<Point2> Of(Arc arc, string layer)
    {
        var key = (layer, Math.Round(arc.Centre.X, 2), Math.Round(arc.Centre.Y, 2));
        var ends = endsRad.GetValueOrDefault(key) ?? [];
        if (!HasSeenAll && ends.Count < MaxEndsPerCentre && endsRad.Count < MaxCentres)
        {
            endsRad[key] = ends;
            ends.Add(Math.Round(Junction.Turn(arc.StartRad), 7));
            ends.Add(Math.Round(Junction.Turn(arc.StartRad + arc.SweepRad), 7));
        }

        var way = arc.SweepRad < 0 ? -1 : 1;
        var sweepRad = Math.Abs(arc.SweepRad);
        var cutsRad = (HasSeenAll ? ends : [])
            .Select(endRad => Junction.Turn(way * (endRad - arc.StartRad)))
            .Where(cutRad => cutRad > SameRad && cutRad < sweepRad - SameRad)
            .Order()
            .Prepend(0)
            .Append(sweepRad)
            .ToList();
        return
        [
            .. cutsRad
                .Zip(cutsRad.Skip(1), Steps)
                .SelectMany(steps => steps)
                .Prepend(0)
                .Select(alongRad => Math.SinCos(arc.StartRad + (way * alongRad)))
                .Select(angle => arc.Centre + (new Point2(angle.Cos, angle.Sin) * arc.Radius)),
        ];
    }

    private static IEnumerable<double> Steps(double fromRad, double toRad)
    {
        var chords = (int)Math.Clamp(Math.Ceiling(((toRad - fromRad) / ChordRad) - 1e-5), 1, 24);
        return Enumerable.Range(1, chords).Select(i => double.Lerp(fromRad, toRad, (double)i / chords));
    }
}
