using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Ifc.Shapes;
using PathLoss.Formats.Plans.Ifc.Step;
using PathLoss.Formats.Plans.Ifc.Walls;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ifc.Floors;

/// <summary>Works out a model's storeys, from the lowest up: their elevations, heights and levels.</summary>
internal sealed class Storeys(IfcModel model, List<Slab> slabs, ImportJob job)
{
    private const int MaxStoreys = 3000;
    private const int MaxFloors = 300;
    private const int DeepestLevel = -20;
    private const double TallestM = 100;

    public List<Storey> Read(List<(StepEntity Container, WallLine Line)> walls, List<Column> columns)
    {
        var entities = model.All("IFCBUILDINGSTOREY").Take(MaxStoreys + 1).ToList();
        if (entities.Count > MaxStoreys)
        {
            throw UserFile.Fault($"The IFC model has over the limit of {MaxStoreys} storeys.");
        }

        // Of two storeys at one height, the one that lists more walls gives the name.
        var listed = walls.ToLookup(wall => wall.Container, wall => wall.Line);
        entities = [.. entities.OrderByDescending(entity => listed[entity].Count())];
        var standing = walls.ConvertAll(wall => (wall.Line.Heights, Weight: wall.Line.Along.Length));
        standing.AddRange(columns.Select(column => (column.Heights, Weight: 1.0)));
        var (stated, groundM) = Stated(entities);
        if (
            stated.Count != 1
            && !Differ(stated)
            && Inferred(entities, listed) is var inferred
            && (Differ(inferred) || stated.Count == 0)
        )
        {
            job.Assume("The model does not say how high its storeys lie. Each is put where its walls start.");
            stated = inferred;
        }

        var storeys = Used(Merged(stated, standing), standing);
        if (storeys.Count > MaxFloors)
        {
            throw UserFile.Fault($"The IFC model has storeys at over the limit of {MaxFloors} elevations.");
        }

        var ground = storeys.IndexOf(storeys.MinBy(storey => Math.Abs(storey.ElevationM - groundM))!);
        return
        [
            .. storeys.Select(
                (storey, i) =>
                    storey with
                    {
                        Level = i - Math.Min(ground, -DeepestLevel),
                        HeightM = Height(
                            storey,
                            i + 1 < storeys.Count ? storeys[i + 1].ElevationM : Top(storey, standing)
                        ),
                    }
            ),
        ];
    }

    private static bool Differ(IEnumerable<Storey> storeys) =>
        Extent.Around(storeys.Select(storey => storey.ElevationM)).Length > 0.01;

    private static double Height(Storey storey, double topM) =>
        Math.Clamp(Math.Round(topM - storey.ElevationM, 3), Storey.LowestM, TallestM);

    private static string NameOf(StepEntity storey) => storey[2].Text ?? storey[7].Text ?? "";

    /// <summary>
    /// The storeys where their placements put them, or else their stated elevations; and ground level.
    /// </summary>
    private (List<Storey> Storeys, double GroundM) Stated(List<StepEntity> entities)
    {
        var placed = new List<Storey>();
        var declared = new List<Storey>();
        foreach (var entity in entities)
        {
            model.Try(entity, "storey", () =>
            {
                var elevationM = entity[9].NumberOr(double.NaN) * model.Units.Metres;
                var storey = new Storey(NameOf(entity), model.Shapes.Placements.Of(entity).Origin.Z);
                placed.Add(Math.Abs(storey.ElevationM) < Mesh.MaxCoordinateM ? storey : throw entity.Unsupported());
                declared.Add(double.IsNaN(elevationM) ? storey : storey with { ElevationM = elevationM });
            });
        }

        return Differ(placed) || !Differ(declared)
            ? (placed, placed.Count > 0 ? placed[0].ElevationM - declared[0].ElevationM : 0)
            : (
                declared.ConvertAll(one => one with { ElevationM = one.ElevationM + placed[0].ElevationM }),
                placed[0].ElevationM
            );
    }

    /// <summary>Each storey at the median height, by length, of the feet of its walls.</summary>
    private static List<Storey> Inferred(List<StepEntity> entities, ILookup<StepEntity, WallLine> listed)
    {
        static double? Foot(IEnumerable<WallLine> lines)
        {
            var leftM = lines.Sum(line => line.Along.Length) / 2;
            var rising = lines.OrderBy(line => line.Heights.From);
            return rising.FirstOrDefault(line => (leftM -= line.Along.Length) <= 0)?.Heights.From;
        }

        List<Storey> storeys =
        [
            .. from entity in entities
            let footM = Foot(listed[entity])
            where footM is not null
            select new Storey(NameOf(entity), footM.Value),
        ];
        return storeys.Count > 0 ? storeys : [.. FromFeet([.. listed.SelectMany(lines => lines)])];
    }

    /// <summary>With no storeys at all, each height on which a tenth of the walls start is one.</summary>
    private static IEnumerable<Storey> FromFeet(List<WallLine> lines)
    {
        var totalM = lines.Sum(line => line.Along.Length);
        return lines
            .GroupBy(line => Math.Round(line.Heights.From, 1))
            .Where(group => group.Sum(line => line.Along.Length) >= totalM / 10)
            .Select(group => new Storey("", group.Key))
            .DefaultIfEmpty(new Storey("", lines.Select(line => line.Heights.From).DefaultIfEmpty().Min()));
    }

    /// <summary>Storeys too close to be apart are one, at the elevation of the one that most walls start on.</summary>
    private List<Storey> Merged(List<Storey> storeys, List<(Extent Heights, double Weight)> standing)
    {
        double Carried(Storey storey) =>
            standing.Where(one => Math.Abs(one.Heights.From - storey.ElevationM) < 0.1).Sum(one => one.Weight);
        var kept = new List<Storey>();
        foreach (var storey in storeys.OrderByDescending(Carried))
        {
            var i = kept.FindIndex(other => Math.Abs(other.ElevationM - storey.ElevationM) < Storey.LowestM - 0.001);
            if (i < 0)
            {
                kept.Add(storey);
            }
            else if (kept[i].Name != storey.Name)
            {
                job.Assume(
                    $"The storey {Names.Quote(storey.Name)} is less than {Storey.LowestM} m from "
                        + $"{Names.Quote(kept[i].Name)}, and is made part of it."
                );
            }
        }

        return [.. kept.OrderBy(storey => storey.ElevationM)];
    }

    /// <summary>Drops the levels that only mark a height, such as that of a ceiling or of the sea.</summary>
    private List<Storey> Used(List<Storey> storeys, List<(Extent Heights, double Weight)> standing)
    {
        bool IsUsed(Storey storey) =>
            slabs.Exists(slab => slab.IsAt(storey))
            || standing.Exists(one => storey.FloorZone.Holds(one.Heights.From))
            || (
                storey == storeys[^1]
                && standing.Exists(one => one.Heights.Holds(storey.ElevationM + Storey.CutHeightM))
            );
        var used = storeys.Exists(IsUsed) ? storeys.FindAll(IsUsed) : storeys[..1];
        if (storeys.Except(used).Select(storey => storey.Name).ToList() is { Count: > 0 } unused)
        {
            job.Ignore($"Left out: the storeys {Names.Some(unused)}, which have no slab and on which no wall starts.");
        }

        // Walls that stand well below the lowest storey would be lost without a storey of their own.
        var lowest = used[0].ElevationM;
        var below = standing.FindAll(one => one.Heights.To < lowest + 0.3 && one.Heights.Length > 2);
        return below.Count == 0 ? used : [new Storey("", below.Min(one => one.Heights.From)), .. used];
    }

    /// <summary>The top storey ends at its flat roof, or else at its highest wall.</summary>
    private double Top(Storey storey, List<(Extent Heights, double Weight)> standing)
    {
        // A roof is often a slab with its covering as a second one on top.
        var above = slabs.FindAll(slab => slab.Heights.To > storey.ElevationM + 2);
        var largestM2 = above.Select(slab => slab.Area.Area).DefaultIfEmpty().Max();
        var roof = above.Where(slab => slab.Area.Area >= largestM2 / 2).MinBy(slab => slab.Heights.From);
        var highestM = standing.Select(one => one.Heights.To).DefaultIfEmpty(storey.ElevationM).Max();
        return roof is { IsFlat: true } ? Math.Min(roof.Heights.To, roof.Heights.From + 0.3)
            : highestM > storey.ElevationM + Storey.CutHeightM ? highestM
            : storey.ElevationM + storey.HeightM;
    }
}
