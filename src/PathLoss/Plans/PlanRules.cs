using PathLoss.Antennas;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Plans;

/// <summary>The checks on a plan, and on what stands on it, that involve more than one member.</summary>
internal static class PlanRules
{
    /// <summary>Keeps every cross product of lattice coordinates inside 64 bits.</summary>
    public const double MaxSpanM = 50_000;

    public static void Check(Plan? plan, List<InputFault> faults)
    {
        if (plan?.Floors is null)
        {
            return;
        }

        var start = faults.Count;
        if (plan.FormatVersion != Plan.CurrentFormatVersion)
        {
            faults.Add(
                new("formatVersion", $"Is {plan.FormatVersion}; this version reads {Plan.CurrentFormatVersion}.")
            );
        }

        if (plan.Floors.Count == 0)
        {
            faults.Add(new("floors", "Must hold at least one floor."));
        }

        var own = CheckMaterials(plan, faults);
        var levels = new HashSet<int>();
        for (var i = 0; i < plan.Floors.Count; i++)
        {
            var floorStart = faults.Count;
            if (plan.Floors[i] is { } floor)
            {
                if (!levels.Add(floor.Level))
                {
                    faults.Add(new("level", $"Two floors have the level {floor.Level}."));
                }

                CheckFloor(floor, own, faults);
            }

            MemberRules.Nest(faults, floorStart, $"floors[{i}]");
        }

        MemberRules.Nest(faults, start, "plan");
    }

    /// <summary>The walls of a floor, and the corners of its polygons.</summary>
    public static int CountCorners(PlanFloor? floor) =>
        (floor?.Walls?.Count ?? 0)
        + (floor?.Areas?.Sum(area => area?.Points?.Count) ?? 0)
        + (floor?.Outline?.Sum(polygon => polygon?.Points?.Count) ?? 0)
        + (floor?.Holes?.Sum(polygon => polygon?.Points?.Count) ?? 0)
        + (floor?.Zones?.Sum(zone => zone?.Points?.Count) ?? 0);

    /// <summary>A project's own members, its plan and transmitters apart.</summary>
    public static void CheckProject(Project project, List<InputFault> faults)
    {
        if (project.FormatVersion != Project.CurrentFormatVersion)
        {
            faults.Add(
                new("formatVersion", $"Is {project.FormatVersion}; this version reads {Project.CurrentFormatVersion}.")
            );
        }

        RequirementProfile.Check(project.Requirement, "requirement", faults);
    }

    public static void CheckLevel(Plan? plan, int level, string path, List<InputFault> faults)
    {
        if (
            plan?.Floors is { Count: > 0 } floors
            && faults.Count < MemberRules.MaxFaults
            && floors.All(floor => floor?.Level != level)
        )
        {
            faults.Add(
                new(
                    path,
                    $"The plan has no level {level}; "
                        + $"it has {string.Join(", ", floors.Take(20).Select(floor => floor?.Level))}."
                )
            );
        }
    }

    public static void CheckTransmitter(Plan? plan, Transmitter? transmitter, string path, List<InputFault> faults)
    {
        if (transmitter is null)
        {
            return;
        }

        CheckLevel(plan, transmitter.Level, $"{path}.level", faults);
        CheckAntenna(transmitter.Antenna, path, faults);
    }

    public static void CheckAntenna(Antenna? antenna, string path, List<InputFault> faults)
    {
        if (antenna is { FrontToBackDb: not null, BeamwidthDeg: null, Pattern: null })
        {
            faults.Add(new($"{path}.antenna.beamwidthDeg", "Is required with frontToBackDb."));
        }

        if (
            antenna is { Pattern: not null }
            && (antenna.BeamwidthDeg ?? antenna.VerticalBeamwidthDeg ?? antenna.FrontToBackDb) is not null
        )
        {
            faults.Add(
                new(
                    $"{path}.antenna.pattern",
                    "Takes the place of the beamwidths and frontToBackDb: send one or the other."
                )
            );
        }
    }

    private static HashSet<string> CheckMaterials(Plan plan, List<InputFault> faults)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, material) in plan.Materials ?? new Dictionary<string, PlanMaterial>())
        {
            var path = $"materials.{Names.Shorten(name)}";
            if (!names.Add(name) || name.Length > 200)
            {
                faults.Add(new(path, "A name must be unique in any letter case, and at most 200 characters long."));
            }

            if (material is { LossDb: null, Base: null, Bands: null or [] })
            {
                faults.Add(new(path, "Needs a lossDb, or a base from the catalogue."));
            }
            else if (material?.Base is { } made && MaterialCatalogue.Find(made) is null)
            {
                faults.Add(new($"{path}.base", MaterialCatalogue.Unknown(made)));
            }
        }

        return names;
    }

    private static void CheckFloor(PlanFloor floor, HashSet<string> own, List<InputFault> faults)
    {
        CheckMaterial("slab", floor.Slab);
        CheckMaterial("roof", floor.Roof);
        PolygonRules.Check(floor, faults);
        for (var i = 0; i < floor.Walls?.Count && faults.Count < MemberRules.MaxFaults; i++)
        {
            var start = faults.Count;
            if (floor.Walls[i] is { } wall)
            {
                CheckPoint("from", wall.From);
                CheckPoint("to", wall.To);
                CheckHeights(wall.BottomM, wall.TopM);
                CheckMaterial("material", wall.LossDb is null ? wall.Material : null);
                if (wall is { Material: null, LossDb: null })
                {
                    faults.Add(new("material", "A wall needs a material or a lossDb."));
                }
            }

            if (faults.Count > start)
            {
                MemberRules.Nest(faults, start, $"walls[{i}]");
            }
        }

        for (var i = 0; i < floor.Areas?.Count && faults.Count < MemberRules.MaxFaults; i++)
        {
            var start = faults.Count;
            if (floor.Areas[i] is { Points: not null } area)
            {
                CheckHeights(area.BottomM, area.TopM);
                if (area.Points.Count < 3 || !area.Points.All(IsPoint))
                {
                    faults.Add(new("points", "Must be three or more points, each [x, y] in metres."));
                }
            }

            MemberRules.Nest(faults, start, $"areas[{i}]");
        }

        void CheckPoint(string path, double[]? point)
        {
            if (point is not null && !IsPoint(point))
            {
                faults.Add(new(path, $"Must be [x, y] in metres, each within ±{Physics.MaxCoordinateM}."));
            }
        }

        void CheckHeights(double? bottomM, double? topM)
        {
            if ((bottomM ?? 0) >= Math.Min(topM ?? floor.HeightM, floor.HeightM))
            {
                faults.Add(
                    new(
                        topM is null ? "bottomM" : "topM",
                        "The lower edge must be below the upper edge and the ceiling."
                    )
                );
            }
        }

        void CheckMaterial(string path, string? name)
        {
            if (name is not null && !own.Contains(name) && MaterialCatalogue.Find(name) is null)
            {
                faults.Add(
                    new(
                        path,
                        Names.Unknown("material", name, own.Concat(MaterialCatalogue.All.Select(known => known.Id)))
                    )
                );
            }
        }
    }

    public static bool IsPoint(double[]? point) =>
        point is [var x, var y] && Math.Abs(x) <= Physics.MaxCoordinateM && Math.Abs(y) <= Physics.MaxCoordinateM;
}
