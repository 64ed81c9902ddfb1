using NetTopologySuite.Geometries;
using PathLoss.Formats.Plans.Ifc.Walls;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ifc.Floors;

/// <summary>Shares walls, columns and slabs among the storeys by their heights, whichever storey lists them.</summary>
internal sealed class FloorBuilder(IfcModel model, List<WallLine> walls, List<Column> columns, ImportJob job)
{
    private const double HeadroomM = 1.8;

    private int pieces;

    public List<PlanFloor> Build(List<Storey> storeys, FloorOutlines outlines)
    {
        var floors = new List<PlanFloor>();
        var unbounded = new List<string>();
        Geometry below = Polygon.Empty;
        foreach (var storey in storeys)
        {
            var slab = outlines.Of(storey, below, walls);
            var areas = columns.Select(column => column.On(storey)).OfType<PlanArea>().ToList();
            job.RequireWalls(pieces += areas.Count);
            var floor = new PlanFloor
            {
                Level = storey.Level,
                Name = storey.Name.Length > 0 ? Names.Shorten(storey.Name) : null,
                HeightM = storey.HeightM,
                Slab = slab.Material,
                Roof = storey == storeys[^1] ? outlines.RoofOver(storey) : null,
                Walls = [.. walls.SelectMany(wall => Pieces(wall, storey))],
                Areas = areas.Count > 0 ? areas : null,
                Outline = outlines.ToPolygons(slab.Outline),
                Holes = outlines.ToPolygons(slab.Holes),
            };
            floors.Add(storeys.Count > 1 ? OutOfScopeIfUnoccupied(floor, storey == storeys[^1]) : floor);
            unbounded.AddRange(floor.Outline is null ? [floor.Name ?? $"level {floor.Level}"] : []);
            below = slab.Outline;
        }

        var ceilingM = storeys[^1].ElevationM + storeys[^1].HeightM;
        job.LeftOut(
            walls.Count(wall => wall.Heights.From > ceilingM - 0.5 && wall.Heights.Length > HeadroomM),
            "wall",
            "above the top storey's ceiling"
        );
        if (unbounded.Count > 0)
        {
            job.Assume(
                $"The slabs of {Names.Some(unbounded)} are missing or carry only some of the walls. "
                    + "The outline is taken from the walls."
            );
        }

        return floors;
    }

    private List<PlanWall> Pieces(WallLine wall, Storey storey)
    {
        List<PlanWall> found = [.. WallPieces.Of(wall, storey, model.File.Budget)];
        job.RequireWalls(pieces += found.Count);
        return found;
    }

    /// <summary>Foundations and roofs are storeys in a model, and nobody needs coverage there.</summary>
    private PlanFloor OutOfScopeIfUnoccupied(PlanFloor floor, bool isTop)
    {
        var isRoof =
            isTop
            && floor is { Roof: null, Areas: null }
            && floor.Walls!.All(wall => wall.TopM < HeadroomM || floor.HeightM < HeadroomM);
        var points = floor.Walls!.Select(wall => wall.From).Concat(floor.Walls!.Select(wall => wall.To));
        var box = new Envelope(
            points.Concat(floor.Outline?.SelectMany(part => part.Points) ?? []).Select(p => new Coordinate(p[0], p[1]))
        );
        if (box.Area == 0 || !(isRoof || floor.HeightM < HeadroomM))
        {
            return floor;
        }

        var what = isRoof ? "a roof" : "too low to stand in";
        job.Assume($"Level {floor.Level} is {what}, so a zone excludes it from assessments.");
        var corners = FloorOutlines.Corners((Polygon)GeometryFactory.Default.ToGeometry(box));
        return floor with
        {
            Zones =
            [
                new PlanZone
                {
                    Name = what,
                    Kind = ZoneKind.Excluded,
                    Points = corners,
                },
            ],
        };
    }
}
