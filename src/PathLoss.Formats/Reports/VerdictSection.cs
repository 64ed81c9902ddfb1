using PathLoss.Design;
using PathLoss.Formats.Images.Lettering;
using PathLoss.Formats.Reports.Layout;
using PathLoss.Text;
using SkiaSharp;
using static PathLoss.Formats.Images.Palettes;
using static PathLoss.Formats.Reports.Layout.ReportPages;
using static PathLoss.Formats.Reports.ReportedDesign;

namespace PathLoss.Formats.Reports;

/// <summary>The start of a report: whether the design passes, why, and how sure that is.</summary>
internal static class VerdictSection
{
    /// <summary>A pass that is less likely than this to be confirmed on site is not shown as a plain one.</summary>
    private const double SafeProbability = 0.8;

    public static void Write(ReportPages pages, ReportedDesign design)
    {
        var assessment = design.Assessment;
        pages.Paragraph("Radio coverage assessment", new TextStyle(22, Ink, IsBold: true));
        if (!string.IsNullOrWhiteSpace(design.Request.Name))
        {
            pages.Paragraph(design.Request.Name, new TextStyle(14, Faint));
        }

        WriteBanner(pages, assessment);
        pages.Paragraph(string.Join(' ', Reasons(design)));
        pages.Heading("How sure this is", 11);
        pages.Paragraph(Certainty(design));
        WriteScale(pages, assessment);
        pages.Table(
            assessment.Floors,
            new("Floor", floor => design.FloorName(floor.Level)),
            new("Area in scope", floor => design.IsOfReceivers ? "" : Area(floor.AreaM2), IsNumber: true),
            new("Access points", floor => Number(design.AccessPointCount(floor.Level)), IsNumber: true),
            new("Meets every criterion", floor => Percent(floor.Share), IsNumber: true),
            new(
                assessment.Floors.Count > 1 ? "Judged by itself" : "Result",
                floor => Result(floor.Passes),
                IsNumber: true
            )
        );
    }

    private static void WriteBanner(ReportPages pages, Assessment assessment)
    {
        const float Height = 38;
        var (text, colour) = assessment switch
        {
            { Passes: false } => ("Fail: the design does not meet its requirement", "#B3261E"),
            { PassProbability: < SafeProbability } => ("Pass as predicted, but a survey may not confirm it", "#9A5B00"),
            _ => ("Pass: the design meets its requirement", "#1B6E3C"),
        };
        pages.Pen.Box(SKRect.Create(Left, pages.Y + 4, Width, Height), SKColor.Parse(colour), 4);
        new TextStyle(14, SKColors.White, IsBold: true).Draw(pages.Pen.Canvas, text, new(Left + 14, pages.Y + 28));
        pages.Y += Height + 14;
    }

    private static IEnumerable<string> Reasons(ReportedDesign design)
    {
        var assessment = design.Assessment;
        var scope = design.IsOfReceivers
            ? Names.Count(assessment.Receivers!.Count, "receiver")
            : $"{Area(assessment.AreaM2)} in scope";
        yield return $"With {Names.Count(design.AccessPointCount(), "access point")}, {Percent(assessment.Share)} of the "
            + $"{scope} is predicted to meet every criterion.";
        yield return assessment.Zones.Count == 0
            ? $"{Percent(assessment.Requirement.Share!.Value)} is required."
            : "Each zone that has its own requirement must reach its own share, and so must the rest.";
        if (
            assessment.Criteria.MinBy(criterion => criterion.Share) is { Share: < 1 } weakest
            && assessment.Criteria.Count > 1
        )
        {
            yield return $"The weakest criterion is {Quoted(LayerOf(weakest.Name).Title)} ({Limit(weakest)}), "
                + $"which is met for {Percent(weakest.Share)}{(assessment.Zones.Count > 0 ? " of where it applies" : "")}.";
        }

        if (assessment.Zones.Count(zone => !zone.Passes) is > 0 and var failing)
        {
            yield return $"The requirement is missed in {Names.Count(failing, "zone")} of {assessment.Zones.Count}.";
        }
    }

    private static string Certainty(ReportedDesign design)
    {
        var assessment = design.Assessment;
        var required = assessment.Requirement.Confidence is { } confidence
            ? $" A chance of at least {Percent(confidence)} is required."
            : "";
        if (assessment is not { ShareBand: { } band, PassProbability: { } probability })
        {
            return "That is not known: the model gives no measure of its own error. The shares in this report are by "
                + $"predicted levels alone, and a survey may find less.{required}";
        }

        var chance = probability switch
        {
            < 0.01 => "under 1\u00A0%",
            > 0.99 => "over 99\u00A0%",
            _ => Percent(Math.Floor((100 * probability) + 1e-6) / 100),
        };
        return $"The chance that the design passes a survey on site is {chance}.{required} Real signals differ from "
            + $"predicted ones, so a survey is expected to find that {Percent(assessment.ExpectedShare!.Value)} of "
            + $"{design.Whole} meets every criterion. {Number(10 * band.Confidence)} times in 10 it would find between "
            + $"{Percent(band.Lower)} and {Percent(band.Upper)}."
            + (
                assessment.Share > band.Upper
                    ? " That is less than predicted, because many places pass by only a small margin."
                    : ""
            );
    }

    /// <summary>The predicted share, the survey's range and the required share on one scale.</summary>
    private static void WriteScale(ReportPages pages, Assessment assessment)
    {
        const float Inset = 16;
        pages.Need(66);
        var y = pages.Y + 22;
        var required = assessment.Requirement.Share!.Value;
        var least = Math.Min(Math.Min(assessment.Share, required), assessment.ShareBand?.Lower ?? 1);
        var start = least >= 0.55 ? 0.5 : 0;
        float X(double share) => Left + Inset + (float)((share - start) / (1 - start) * (Width - (2 * Inset)));
        void Write(string text, double share, float baseline) =>
            Small.Draw(
                pages.Pen.Canvas,
                text,
                new(Math.Clamp(X(share) - (Small.Width(text) / 2), Left, Left + Width - Small.Width(text)), baseline)
            );
        pages.Pen.Box(new SKRect(X(start), y - 5, X(1), y + 5), Mix(Rule, SKColors.White, 0.5), 2);
        if (assessment.ShareBand is { } band)
        {
            pages.Pen.Box(new SKRect(X(band.Lower) - 1, y - 5, X(band.Upper) + 1, y + 5), SKColor.Parse("#7FB2DD"), 2);
        }

        pages.Pen.Line([new(X(required), y - 9), new(X(required), y + 6)], Accent, 1.5f);
        pages.Pen.Dot(new(X(assessment.Share), y), Ink, 3);
        Write($"required: {Percent(required)}", required, y - 12);
        for (var tenths = (int)(10 * start); tenths <= 10; tenths++)
        {
            Write(Percent(tenths / 10.0), tenths / 10.0, y + 16);
        }

        pages.Y = y + 22;
        var range = assessment.ShareBand is null ? "" : " The blue bar is the range that a survey would find.";
        pages.Paragraph($"The dot is the predicted share.{range}", Small);
        pages.Y += 4;
    }
}
