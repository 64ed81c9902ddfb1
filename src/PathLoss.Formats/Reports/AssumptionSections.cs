using PathLoss.Formats.Images;
using PathLoss.Formats.Reports.Layout;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Technologies;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Reports;

/// <summary>The end of a report: what was assumed, and what the assessment warns of.</summary>
internal static class AssumptionSections
{
    private const int MaxMaterials = 40;
    private const string Other = "The planner should know of the following.";

    /// <summary>What each kind of warning means to a client. Its details follow, for the planner.</summary>
    private static readonly Dictionary<string, string> Meanings = new()
    {
        [WarningCodes.OutsideValidity] =
            "In places the model is used outside the range that it was made for. Trust it less there.",
        [WarningCodes.BelowFreeSpace] =
            "In places the predicted signal is stronger than in the open air, which may be optimistic.",
        [WarningCodes.NoSigma] = "The model does not say how far out it may be, so no chance of passing can be given.",
        [WarningCodes.InputAssumed] = "Some things were not stated, and were assumed.",
        [WarningCodes.InputIgnored] = "Some things that were stated could not be used.",
        [WarningCodes.DoubtfulSource] = "Some of the published figures behind the model are in doubt.",
        [WarningCodes.LooksWrong] = "Something in the design looks wrong. Check it before you rely on this report.",
    };

    public static void Write(ReportPages pages, ReportedDesign design)
    {
        pages.Heading("Assumptions", followedBy: 120);
        pages.Bullets(Assumptions(design));
        WriteWalls(pages, design);
        pages.Heading("Warnings");
        if (design.Assessment.Warnings.Count == 0)
        {
            pages.Paragraph("The assessment gave no warning.");
        }

        foreach (
            var kind in design.Assessment.Warnings.GroupBy(warning => Meanings.GetValueOrDefault(warning.Code, Other))
        )
        {
            pages.Bullets([kind.Key]);
            foreach (var message in kind.Select(warning => warning.Message).Distinct())
            {
                pages.Paragraph(message, ReportPages.Small, indent: 13);
                pages.Y -= 3;
            }

            pages.Y += 5;
        }
    }

    private static IEnumerable<string> Assumptions(ReportedDesign design)
    {
        var request = design.Request;
        var bands = request
            .Transmitters!.Where(radio => CoveragePicture.IsInBand(radio, request))
            .Select(radio => radio.FrequencyMhz)
            .Order()
            .Select(FrequencyBand.NameOf)
            .Distinct()
            .ToList();
        yield return bands.Count == 1
            ? $"Only the {bands[0]} band is assessed."
            : $"Radios in several bands ({string.Join(", ", bands.Take(10))}) are assessed together.";
        yield return $"The client device is {Number(request.RxHeightM)} m above the floor"
            + (design.IsOfReceivers ? ", unless a receiver states its own height" : "")
            + $". Its antenna gain is {Number(request.RxGainDbi)} dBi and its noise "
            + $"figure {Number(request.NoiseFigureDb)} dB. "
            + "A phone in the hand often receives several decibels less than a survey meter.";
        yield return "Maps and shares are by median levels: at any one spot, the real level is as likely to be lower as higher.";
        yield return "Only the signal from the access points to the client is assessed. The way back, and the number of "
            + "users that the network can carry, are not.";
        yield return "The only interference is from this design's own radios. Neighbours' networks and other equipment are not known.";
        yield return "The building is as the plan draws it. Furniture, stock and people count only where they are drawn as areas"
            + (design.Assessment.IsCalibrated ? ", or were there during the survey." : ".");
        if (!design.IsOfReceivers)
        {
            yield return "A floor's scope is its required zones, or else its whole outline, less holes and excluded zones.";
        }

        yield return "Positions are in the plan's own metres, with x to the right and y up the drawing. "
            + "Azimuth is clockwise from the top of the drawing, and tilt is downwards.";
    }

    private static void WriteWalls(ReportPages pages, ReportedDesign design)
    {
        var plan = design.Request.Plan;
        var kinds = plan
            .Floors.SelectMany(floor => floor.Walls ?? [])
            .GroupBy(wall => (wall.Material, wall.LossDb))
            .Select(kind => (kind.Key.Material, kind.Key.LossDb, Pieces: kind.Count()))
            .OrderByDescending(kind => kind.Pieces)
            .ToList();
        if (kinds.Count == 0)
        {
            pages.Paragraph("The plan has no walls.");
            return;
        }

        var own = (plan.Materials ?? new Dictionary<string, PlanMaterial>()).ToDictionary(
            StringComparer.OrdinalIgnoreCase
        );
        pages.Heading("Walls", 11);
        if (design.Assessment.IsCalibrated)
        {
            pages.Paragraph("Where the survey measured a kind of wall, its figure is used in place of the plan's.");
        }

        pages.Table(
            kinds[..Math.Min(kinds.Count, MaxMaterials)],
            new("Kind of wall", kind => kind.Material ?? "Unnamed"),
            new("Loss in the plan", kind =>
                kind.LossDb is { } lossDb ? Decibels(lossDb) : Loss(own.GetValueOrDefault(kind.Material!))
            ),
            new("Pieces", kind => Number(kind.Pieces), IsNumber: true)
        );
        pages.NoteOfMore(kinds.Count - MaxMaterials, "kind");
    }

    private static string Decibels(double lossDb) => $"{Number(Math.Round(lossDb, 1))}\u00A0dB";

    private static string Loss(PlanMaterial? material) =>
        material switch
        {
            { Bands: { Count: > 0 } bands } when bands.DistinctBy(band => band.LossDb).Count() == 1 => Decibels(
                bands[0].LossDb
            ),
            { Bands: { Count: > 0 } bands } => string.Join(
                ", ",
                bands.Select(band => $"{Decibels(band.LossDb)} at {FrequencyBand.NameOf(band.FrequencyMhz)}")
            ),
            { LossDb: { } lossDb } => Decibels(lossDb),
            { ThicknessM: { } thicknessM } =>
                $"Worked out for {Number(1000 * thicknessM)} mm of {material.Base} (ITU-R P.2040)",
            { Base: { } name } => $"The model's usual figure for {name}",
            _ => "The model's usual figure",
        };
}
