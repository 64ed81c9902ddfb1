using PathLoss.Design;
using PathLoss.Formats.Reports.Layout;
using PathLoss.Models;
using PathLoss.Plans;
using PathLoss.Text;
using static PathLoss.Formats.Images.Palettes;
using static PathLoss.Formats.Reports.ReportedDesign;

namespace PathLoss.Formats.Reports;

/// <summary>What the verdict rests on: the requirement and the model.</summary>
internal static class BasisSections
{
    private const int MaxZones = 200;

    /// <summary>The criteria in a client's words. One that is not listed is described as its layer is.</summary>
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["primaryDbm"] = "The signal from the strongest access point.",
        ["secondaryDbm"] = "The signal from a second one, for roaming and in case one fails.",
        ["tertiaryDbm"] = "The signal from a third one, for locating a device.",
        ["snrDb"] = "How far the signal stands above the noise.",
        ["sinrDb"] = "How far it stands above the noise and the other radios on its channel.",
        ["dataRateMbps"] = "The fastest rate of one Wi-Fi stream. Throughput is lower.",
        ["maxCoChannel"] = "The radios that share the channel, the serving one included.",
    };

    public static void WriteRequirement(ReportPages pages, ReportedDesign design)
    {
        var assessment = design.Assessment;
        var requirement = assessment.Requirement;
        var profile = RequirementProfile
            .In(design.Radios[0].Radio.FrequencyMhz)
            .FirstOrDefault(one => one.Id == requirement.Profile);
        var heard = requirement is { MaxCoChannel: not null, CoChannelDbm: { } dbm }
            ? $" A radio counts as sharing the channel where it is heard at {Number(dbm)} dBm or more."
            : "";
        var where = assessment.Zones.Count == 0 ? "At least" : "In the largest part of the scope, at least";
        pages.Heading("The requirement");
        pages.Paragraph(
            $"{where} {Percent(requirement.Share!.Value)} of {design.Whole} must meet all the criteria at once.{heard}"
                + (profile is null ? "" : $" It is based on the profile {Quoted(profile.Name)}. {profile.Description}")
        );
        pages.Table(
            assessment.Criteria,
            new("Criterion", criterion => LayerOf(criterion.Name).Title),
            new("What it is", criterion =>
                Meanings.GetValueOrDefault(criterion.Name, LayerOf(criterion.Name).Description)
            ),
            new("Required", Limit),
            new("Met over", criterion => Percent(criterion.Share), IsNumber: true)
        );
        if (assessment.Zones.Count > 0)
        {
            WriteZones(pages, design);
        }
    }

    public static void WriteModel(ReportPages pages, ReportedDesign design)
    {
        var (request, assessment) = (design.Request, design.Assessment);
        var card = request.CustomModel is null ? ModelCatalogue.BuiltIn.Find(assessment.Model)?.Card : null;
        var name = card is null ? Quoted(assessment.Model) : $"{Quoted(card.Name)} ({card.Id})";
        var way = request.Method switch
        {
            PathMethod.DominantPath => "along the easiest route, through walls or round them",
            PathMethod.RayTracing => "along rays that pass through walls, reflect and bend round edges",
            _ => "along the straight line, with the walls and floors that it crosses",
        };
        var preset = request.Preset is null ? "" : $" with the preset {Quoted(request.Preset)}";
        var changes = request.Parameters is { Count: > 0 } own
            ? $" Its coefficients were changed: {string.Join(", ", own.Select(one => $"{one.Key} = {Number(one.Value)}"))}."
            : "";
        pages.Heading("The model");
        pages.Paragraph($"Signals are predicted by the model {name}{preset}, {way}.{changes}");
        pages.Paragraph(assessment.IsCalibrated ? Calibration(request) : NoCalibration);
    }

    private static string NoCalibration =>
        "The model was not calibrated: no measurement from this building went into it. A short survey of a few radios "
        + "on site would show how this building's walls really behave, and make the result more certain.";

    private static string Calibration(AssessmentRequest request) =>
        request.CustomModel is not { } model
            ? "The model was calibrated to a survey. It is right for this building only if that survey was made here."
            : $"The model was calibrated to {(model.Readings > 0 ? Names.Count(model.Readings, "reading") : "the readings")} of a "
                + $"survey, which scatter about it by {Tenths(model.SigmaDb)} dB (one standard deviation)."
                + (model.Spatial is null ? "" : " It also uses where in the building each reading was made.");

    private static void WriteZones(ReportPages pages, ReportedDesign design)
    {
        var zones = design.Assessment.Zones;
        static string Criteria(AreaAssessment zone) =>
            string.Join(
                "; ",
                zone.Criteria.Select(one => $"{LayerOf(one.Name).Title} {Limit(one)} ({Percent(one.Share)})")
            );
        pages.Heading("Zones with their own requirement", 11);
        pages.Table(
            [.. zones.OrderBy(zone => zone.Passes).Take(MaxZones)],
            new("Zone", zone => zone.Name ?? "Unnamed"),
            new("Floor", zone => design.FloorName(zone.Level)),
            new("Criteria, and how much meets each", Criteria),
            new("Area", zone => design.IsOfReceivers ? "" : Area(zone.AreaM2), IsNumber: true),
            new("Meets all", zone => Percent(zone.Share), IsNumber: true),
            new("Result", zone => Result(zone.Passes), IsNumber: true)
        );
        pages.NoteOfMore(zones.Count - MaxZones, "zone");
    }
}
