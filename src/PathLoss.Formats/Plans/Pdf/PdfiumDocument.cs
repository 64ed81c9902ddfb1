using System.Diagnostics;
using System.Runtime.InteropServices;
using PathLoss.Formats.Files;
using SkiaSharp;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>A file that is open in PDFium, which serves one thread at a time.</summary>
internal sealed class PdfiumDocument : IDisposable
{
    private const int MaxSeconds = 30;

    private static readonly SemaphoreSlim Turn = new(1);
    private static bool isStarted;

    private readonly SKData bytes;

    // Null where the file cannot be opened. PDFium's functions take a null handle, and answer with one or a failure.
    private readonly nint handle;

    private PdfiumDocument(UserFile file, CancellationToken cancellation)
    {
        Turn.Wait(cancellation);
        try
        {
            if (!isStarted)
            {
                Pdfium.Start();
                isStarted = true;
            }

            bytes = SKData.CreateCopy(file.Bytes.AsSpan());
            handle = Pdfium.OpenDocument(bytes.Data, (int)bytes.Size, 0);
        }
        catch (Exception exception)
        {
            Turn.Release();
            if (exception is DllNotFoundException)
            {
                throw UserFile.Fault("This server has no PDFium library, so it cannot read a PDF. Send a PNG picture.");
            }

            throw;
        }
    }

    /// <summary>A plain copy of a file that is encrypted, but opens with no password.</summary>
    public static Memory<byte> Decrypt(UserFile file, CancellationToken cancellation)
    {
        using var document = new PdfiumDocument(file, cancellation);
        if (document.handle == 0 && Pdfium.LastError().Value == Pdfium.WrongPassword)
        {
            throw UserFile.Fault("The PDF needs a password. Save a copy without one.");
        }

        using var copy = new MemoryStream();
        Pdfium.WriteBlock write = (_, start, length) =>
        {
            var block = new byte[length.Value];
            Marshal.Copy(start, block, 0, block.Length);
            copy.Write(block);
            return 1;
        };
        var isSaved = Pdfium.SaveCopy(document.handle, Pdfium.Callback.To(write), new(Pdfium.RemoveSecurity)) != 0;
        GC.KeepAlive(write);
        return isSaved ? copy.ToArray() : throw PdfFile.Damaged();
    }

    /// <summary>Paints a page that is within the limits as a viewer would, without comments and form fields.</summary>
    public static SKBitmap Render(UserFile file, PageView view, CancellationToken cancellation)
    {
        using var document = new PdfiumDocument(file, cancellation);
        var clock = Stopwatch.StartNew();
        bool IsLate() => clock.Elapsed.TotalSeconds > MaxSeconds;
        var bitmap = new SKBitmap(view.Size.Width, view.Size.Height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        bitmap.Erase(SKColors.White);
        if (document.TryPaint(view, bitmap, _ => cancellation.IsCancellationRequested || IsLate() ? 1 : 0))
        {
            return bitmap;
        }

        bitmap.Dispose();
        cancellation.ThrowIfCancellationRequested();
        throw IsLate()
            ? UserFile.Fault($"The PDF page takes over the limit of {MaxSeconds} s to draw. Save it as a PNG picture.")
            : PdfFile.Damaged();
    }

    public void Dispose()
    {
        Pdfium.CloseDocument(handle);
        bytes.Dispose();
        Turn.Release();
    }

    private bool TryPaint(PageView view, SKBitmap bitmap, Pdfium.NeedsPause needsPause)
    {
        const int Flags = Pdfium.RedFirst | Pdfium.LimitImageCache;
        var (width, height) = (bitmap.Width, bitmap.Height);
        var opened = Pdfium.CountPages(handle) == view.Page.Count ? Pdfium.OpenPage(handle, view.Page.Number - 1) : 0;
        for (var i = 0; view.ShowsOnlyPictures && i < Pdfium.CountObjects(opened); i++)
        {
            var shape = Pdfium.ObjectAt(opened, i);
            _ = Pdfium.SetActive(shape, Pdfium.KindOf(shape) is Pdfium.TextObject or Pdfium.PathObject ? 0 : 1);
        }

        var target = Pdfium.WrapBitmap(width, height, Pdfium.FourBytePixels, bitmap.GetPixels(), bitmap.RowBytes);
        var status = Pdfium.StartRendering(
            target,
            opened,
            0,
            0,
            width,
            height,
            0,
            Flags,
            Pdfium.Callback.To(needsPause)
        );
        GC.KeepAlive(needsPause);
        Pdfium.EndRendering(opened);
        Pdfium.CloseBitmap(target);
        Pdfium.ClosePage(opened);
        return status == Pdfium.Done;
    }
}
