using PathLoss.Formats.Images.Lettering;
using PathLoss.Plans;
using PathLoss.Text;
using SkiaSharp;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>A picture of a floor as a PNG: a title, the figure, its key and a footnote.</summary>
internal static class PlanSheet
{
    private const float Margin = 40;
    private const float HeaderHeight = 96;
    private const float ScaleBarHeight = 44;
    private const float KeyWidth = 290;
    private const float MapWidth = 1300;
    private const float MapHeight = 1000;
    private const float LeastMapWidth = 660;
    private const float RowHeight = 26;
    private const float NoteHeight = 20;

    private static readonly TextStyle NoteStyle = new(14, Faint);

    public static string NameOf(PlanFloor floor) =>
        string.IsNullOrWhiteSpace(floor.Name)
            ? $"level {Number(floor.Level)}"
            : Names.Shorten(floor.Name) + TextRuns.LeftToRightMark;

    public static byte[] Draw(PlanFigure figure, string title, string subtitle, string footnote)
    {
        var map = SKRect.Create(new SKPoint(Margin, HeaderHeight), figure.SizeWithin(MapWidth, MapHeight));
        var width = Math.Max(map.Right, LeastMapWidth) + Margin + KeyWidth;

        // The height depends on the key and the notes, so the sheet is recorded first and sized afterwards.
        using var recorder = new SKPictureRecorder();
        var pen = new Pen(recorder.BeginRecording(SKRect.Create(width, 10 * MapHeight)));
        void Write(TextStyle style, string text, float x, float y) =>
            style.Fitted(text, width - x - (Margin / 2)).Draw(pen.Canvas, text, new SKPoint(x, y));

        using var drawing = FloorDrawing.Render(figure.Floor.Image, figure.Extent, map.Size);
        var view = new PlanView(pen, figure, map);
        view.Draw(drawing);
        Write(new TextStyle(26, Ink), title, Margin, 44);
        Write(new TextStyle(16, Faint), subtitle, Margin, 74);
        var bottom = map.Top + 16;
        Write(new TextStyle(16, Ink), figure.Heatmap?.Legend.Title ?? "", map.Right + Margin, bottom);
        foreach (var entry in view.Key)
        {
            bottom += RowHeight;
            entry.Draw(pen, new SKPoint(map.Right + Margin + 15, bottom));
            Write(new TextStyle(15, Ink), entry.Label, map.Right + Margin + 42, bottom + 5);
        }

        bottom = Math.Max(bottom, map.Bottom) + ScaleBarHeight;
        footnote += view.Unnamed == 0 ? "" : $" No room to name {Names.Count(view.Unnamed, "transmitter")}.";
        footnote += figure.Floor.Image is not null && drawing is null ? $" {FloorDrawing.Unreadable}" : "";
        foreach (var line in NoteStyle.Wrap(footnote, width - (2 * Margin)))
        {
            Write(NoteStyle, line, Margin, bottom += NoteHeight);
        }

        using var sheet = recorder.EndRecording();
        return Plans.PlanImages.Paint(
            new SKSizeI((int)width, (int)(bottom + NoteHeight)),
            SKEncodedImageFormat.Png,
            100,
            canvas => canvas.DrawPicture(sheet)
        )!;
    }
}
