using System.Text.Json;
using PathLoss.Plans;
using PathLoss.Technologies;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>
/// Reads a project's requirements in one band, the areas where they hold, its exclusions and its holes.
/// </summary>
internal sealed class EkahauZones(EkahauProject project, double bandMhz, ImportJob job)
{
    private const int MaxCriteria = 100;

    private readonly Dictionary<string, JsonElement> stated = project.Types("requirements");
    private readonly Dictionary<string, Requirement?> read = [];

    /// <summary>Adds the zones and holes to the sheets, and gives the project's requirement.</summary>
    public Requirement? Read()
    {
        // A zone keeps a requirement only where it differs, so that changing the project's changes the design's.
        var areas = Drawn("areas");
        var used = areas.Select(area => area.Json.Text("requirementId")).Distinct().ToList();
        var usual = project.All("requirements").FirstOrDefault(one => one.Text("isDefault") == "true");
        var common = RequirementOf(used is [{ } only] ? only : usual.Text("id"));
        foreach (var (area, sheet, corners) in areas)
        {
            var own = RequirementOf(area.Text("requirementId"));
            sheet.Zones.Add(Zone(area, corners) with { Requirement = own == common ? null : own });
        }

        foreach (var (area, sheet, corners) in Drawn("exclusionAreas"))
        {
            sheet.Zones.Add(Zone(area, corners) with { Kind = ZoneKind.Excluded });
        }

        foreach (var (_, sheet, corners) in Drawn(project.HoleCollection))
        {
            sheet.Holes.Add(new PlanPolygon { Points = corners });
        }

        job.LeftOut(areas.Count(area => area.Json.Items("capacityItems").Any()), "capacity requirement", "of areas");
        return common;
    }

    private static string Words(JsonElement criterion) =>
        $"{criterion.Text("type")}".ToLowerInvariant().Replace('_', ' ');

    private static PlanZone Zone(JsonElement area, List<double[]> corners) =>
        new() { Name = area.Text("name") is { } name ? Names.Shorten(name) : null, Points = corners };

    private List<(JsonElement Json, EkahauSheet Sheet, List<double[]> Corners)> Drawn(string collection)
    {
        var all = project.All(collection).Select(area => (Json: area, Sheet: project.SheetOf(area)!)).ToList();
        var drawn = all.Where(area => area.Sheet is not null)
            .Select(area => (area.Json, area.Sheet, Corners: job.Counted(area.Sheet.CornersOf(area.Json))))
            .Where(area => area.Corners.Count >= 3)
            .ToList();
        job.LeftOut(
            all.Count - drawn.Count,
            "shape",
            $"of {Names.Shorten(collection)} with no floor or too few corners"
        );
        return drawn;
    }

    private Requirement? RequirementOf(string? id)
    {
        if (id is not null && !read.ContainsKey(id))
        {
            read[id] = Convert(stated.Of(id));
        }

        return read.GetValueOrDefault(id ?? "");
    }

    private Requirement? Convert(JsonElement source)
    {
        var name = $"The requirement {Names.Quote(source.Text("name") ?? "")}";
        var all = source.Items("criteria").Take(MaxCriteria).ToList();
        if (job.Options.BandMhz is null && all.Exists(criterion => !HoldsInBand(criterion)))
        {
            job.Assume($"{name} is read for {FrequencyBand.NameOf(bandMhz)}. Choose its band with bandMhz.", "bandMhz");
        }

        if (all.Select(Words).Except(all.Where(HoldsInBand).Select(Words)).ToList() is { Count: > 0 } elsewhere)
        {
            job.Ignore(
                $"{name} sets {Names.Some(elsewhere)} only in other bands than {FrequencyBand.NameOf(bandMhz)}."
            );
        }

        // A criterion of this band takes the place of one for every band.
        var criteria = all.Where(HoldsInBand)
            .OrderBy(criterion => criterion.Text("frequencyBand") is null)
            .DistinctBy(criterion => (criterion.Text("type"), criterion.Text("radioTechnology")));
        var requirement = new Requirement();
        var unread = new List<string>();
        foreach (var criterion in criteria)
        {
            if (With(requirement, criterion, name) is { } more)
            {
                requirement = more;
            }
            else
            {
                unread.Add(Words(criterion));
            }
        }

        if (source.Text("noiseType") is not (null or "AUTOMATIC"))
        {
            unread.Add("its own noise level");
        }

        if (unread.Count > 0)
        {
            job.Ignore($"{name} also has {Names.Some(unread)}, which no assessment checks.", "requirement");
        }

        return requirement == new Requirement() ? null : requirement;
    }

    private bool HoldsInBand(JsonElement criterion) =>
        criterion.Text("frequencyBand") is not { } band || EkahauLosses.IsBand(band, bandMhz);

    /// <summary>The requirement with one criterion more; null where it has no place for it.</summary>
    private Requirement? With(Requirement requirement, JsonElement criterion, string name)
    {
        var type = criterion.Text("type");
        var usualFunction = type == "CHANNEL_OVERLAP" ? "AT_MOST" : "AT_LEAST";
        if (
            criterion.Number("value") is not { } value
            || criterion.Text("radioTechnology") is not (null or "IEEE802_11")
            || (criterion.Text("function") ?? usualFunction) != usualFunction
        )
        {
            return null;
        }

        var limitDbm = criterion.Number("additionalLimit");
        if (type == "NUMBER_OF_ACCESS_POINTS" && value > 3 && limitDbm is not null)
        {
            job.Ignore(
                $"{name} asks for {value} access points at {limitDbm} dBm, and only three are checked.",
                "requirement.tertiaryDbm"
            );
        }

        return type switch
        {
            "SIGNAL_STRENGTH" => AtRank(requirement, 1, value),
            "SECONDARY_SIGNAL_STRENGTH" => AtRank(requirement, 2, value),
            "TERTIARY_SIGNAL_STRENGTH" => AtRank(requirement, 3, value),
            "NUMBER_OF_ACCESS_POINTS" when limitDbm is { } levelDbm => AtRank(requirement, value, levelDbm),
            "SIGNAL_TO_NOISE_RATIO" => requirement with { SnrDb = value },
            "DATA_RATE" => requirement with { DataRateMbps = value },
            "CHANNEL_OVERLAP" => requirement with { MaxCoChannel = Math.Max((int)value, 1), CoChannelDbm = limitDbm },
            _ => null,
        };
    }

    /// <summary>
    /// Asks for a level of the strongest, second or third access point. Of two such, the higher holds.
    /// </summary>
    private static Requirement AtRank(Requirement requirement, double rank, double levelDbm)
    {
        double Higher(double? askedDbm) => Math.Max(askedDbm ?? levelDbm, levelDbm);
        return rank switch
        {
            <= 1 => requirement with { PrimaryDbm = Higher(requirement.PrimaryDbm) },
            <= 2 => requirement with { SecondaryDbm = Higher(requirement.SecondaryDbm) },
            _ => requirement with { TertiaryDbm = Higher(requirement.TertiaryDbm) },
        };
    }
}
