using PathLoss.Formats.Plans.Drawings;
using End = (double Radius, double AngleRad);

namespace PathLoss.Formats.Plans.Dxf;

/// <summary>An arc, anticlockwise where its sweep is positive.</summary>
internal readonly record struct Arc(Point2 Centre, double Radius, double StartRad, double SweepRad)
{
    /// <summary>An angle brought into one turn, from 0.</summary>
    public static double Turn(double angleRad) => angleRad - (Math.Tau * Math.Floor(angleRad / Math.Tau));
}

/// <summary>
/// Cuts arcs into chords. Arcs about one centre and of like radius are all cut where any of them ends, so that the
/// chords of a curved wall's two faces are parallel and can be paired. That takes two passes over a drawing.
/// </summary>
internal sealed class ArcChords
{
    private const double ChordRad = Math.PI / 12;
    private const double SameRad = 1e-6;
    private const int MaxEndsPerCentre = 400;
    private const int MaxCentres = 50_000;

    /// <summary>Radii further apart than this ratio are not one wall's, and would cut its chords too short.</summary>
    private const double OneWallRatio = 1.35;

    private readonly Dictionary<(string Layer, double X, double Y), SortedSet<End>> endsByCentre = [];

    /// <summary>False on the first pass, which only notes where arcs end.</summary>
    public bool HasSeenAll { get; set; }

    public List<Point2> Of(Arc arc, string layer)
    {
        var key = (layer, Math.Round(arc.Centre.X, 2), Math.Round(arc.Centre.Y, 2));
        var ends = endsByCentre.GetValueOrDefault(key) ?? [];
        if (!HasSeenAll && ends.Count < MaxEndsPerCentre && endsByCentre.Count < MaxCentres)
        {
            endsByCentre[key] = ends;
            ends.Add((arc.Radius, Math.Round(Arc.Turn(arc.StartRad), 7)));
            ends.Add((arc.Radius, Math.Round(Arc.Turn(arc.StartRad + arc.SweepRad), 7)));
        }

        var way = arc.SweepRad < 0 ? -1 : 1;
        var sweepRad = Math.Abs(arc.SweepRad);
        var cutsRad = (HasSeenAll ? EndsNearRad(ends, arc.Radius) : [])
            .Select(endRad => Arc.Turn(way * (endRad - arc.StartRad)))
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

    /// <summary>The ends in the run of like radii that holds this one: the same run for each arc in it.</summary>
    private static HashSet<double> EndsNearRad(SortedSet<End> ends, double radius)
    {
        var run = new HashSet<double>();
        var lastRadius = 0.0;
        foreach (var end in ends)
        {
            if (end.Radius > lastRadius * OneWallRatio)
            {
                if (lastRadius >= radius)
                {
                    break;
                }

                run.Clear();
            }

            run.Add(end.AngleRad);
            lastRadius = end.Radius;
        }

        return run;
    }

    private static IEnumerable<double> Steps(double fromRad, double toRad)
    {
        var chords = (int)Math.Clamp(Math.Ceiling(((toRad - fromRad) / ChordRad) - 1e-5), 1, 24);
        return Enumerable.Range(1, chords).Select(i => double.Lerp(fromRad, toRad, (double)i / chords));
    }
}
