using PathLoss.Coverage;
using PathLoss.PlaneGeometry;
using PathLoss.Plans;
using PathLoss.Scenes;
using PathLoss.Solvers;

namespace PathLoss.Design.Placing;

/// <summary>A place on the ceiling where an access point may go.</summary>
internal readonly record struct MountingSite(double X, double Y, int Level, double HeightM);

/// <summary>
/// Lays a grid of candidate sites over every floor: inside the building, clear of walls, and outside holes, shafts
/// and no-mounting zones.
/// </summary>
internal sealed class MountingSites(PlanJob job, double heightM)
{
    private const double UsualSpacingM = 2;
    private const double FinestSpacingM = 0.5;
    private const int FewestSites = 300;
    private const int MostSites = 3000;
    private const double UnderCeilingM = 0.1;
    private const double ClearOfWalls = 0.25 * Vertex.UnitsPerM;

    // A shaft is a small space with heavy walls on nearly every side.
    private const double ShaftReach = 3.5 * Vertex.UnitsPerM;
    private const double ShaftWallDb = 10;
    private const int Directions = 8;
    private const int ShaftSides = 7;

    /// <summary>Where a grid point will not do, these shares of the spacing are tried.</summary>
    private static readonly (double East, double North)[] Nudges =
    [
        (0, 0),
        (0.25, 0.25),
        (-0.25, -0.25),
        (0.25, -0.25),
        (-0.25, 0.25),
    ];

    public List<MountingSite> Find()
    {
        var floors = job.Project.Plan.Floors.OrderBy(floor => floor.Level).ToList();
        var areaM2 = floors.Sum(floor => AreaM2(floor.Level));
        var spacingM = Math.Clamp(
            UsualSpacingM,
            Math.Sqrt(areaM2 / MostSites),
            Math.Max(Math.Sqrt(areaM2 / FewestSites), FinestSpacingM)
        );
        return [.. floors.SelectMany(floor => On(floor, Math.Max(spacingM, FinestSpacingM)))];
    }

    private double AreaM2(int level)
    {
        var extent = GridFitter.ExtentOf(job.Project, level);
        var outlineM2 = job.Scene.StoreyAt(level).Outline?.Rings.Sum(Region.SignedArea) / Math.Pow(Vertex.UnitsPerM, 2);

        // The floor of a sparse campus is a small part of its rectangle, which the grid must still cross.
        return Math.Max(outlineM2 ?? extent.WidthM * extent.DepthM, extent.WidthM * extent.DepthM / 200);
    }

    private IEnumerable<MountingSite> On(PlanFloor floor, double spacingM)
    {
        var scene = job.Scene;
        var storey = scene.StoreyAt(floor.Level);
        var zones = new ZoneFinder(scene, floor.Level);
        var mountM = Math.Min(heightM, floor.HeightM - UnderCeilingM);
        var z = Vertex.Snap(scene.ElevationM(floor.Level) + mountM);
        var inside = storey.Outline ?? (zones.Required.Count > 0 ? zones.All(ZoneKind.Required) : null);
        var above = floor.Level < scene.Storeys[^1].Level ? scene.StoreyAt(floor.Level + 1).Holes : null;
        Region?[] barred = [zones.All(ZoneKind.NoMounting), storey.Holes, above];
        var walls = storey.Obstacles.Walls;
        var walker = new SegmentWalker(walls);
        var areas = new AreaWalker(scene, storey.Obstacles.AreaEdges);
        bool IsHeavy(int wall) =>
            scene.WallMaterials.WeightOf(walls.Segments[wall].Kind) >= ShaftWallDb && walls.Segments[wall].Top > z;

        bool IsShaft(Vertex at) =>
            Enumerable
                .Range(0, Directions)
                .Select(i => double.SinCosPi((2.0 * i + 0.1) / Directions))
                .Count(way =>
                    walker
                        .Met(
                            at,
                            new Vertex(at.X + (long)(ShaftReach * way.CosPi), at.Y + (long)(ShaftReach * way.SinPi))
                        )
                        .ToArray()
                        .Any(IsHeavy)
                ) >= ShaftSides;

        bool Suits(MountingSite site) =>
            scene.Snap(site.X, site.Y) is var at
            && inside?.Contains(at.X, at.Y) != false
            && !barred.Any(region => region?.Contains(at.X, at.Y) == true)
            && !walls.Within(at, ClearOfWalls).Any()
            && areas.StartDbPerM(new Point3(at, z), z) < ShaftWallDb / 2
            && !IsShaft(at);

        var extent = GridFitter.ExtentOf(job.Project, floor.Level);
        var grid = GridFitter.GridOver(extent, spacingM);
        for (var cell = 0; cell < grid.Columns * grid.Rows; cell++)
        {
            var (row, column) = Math.DivRem(cell, grid.Columns);
            var tries = Nudges
                .Select(nudge => new MountingSite(
                    Math.Round(grid.X(column) + (nudge.East * spacingM), 2),
                    Math.Round(grid.Y(row) + (nudge.North * spacingM), 2),
                    floor.Level,
                    mountM
                ))
                .Where(site => site.X < extent.MaxX && site.Y < extent.MaxY);
            foreach (var site in tries.Where(Suits).Take(1))
            {
                yield return site;
            }
        }
    }
}
