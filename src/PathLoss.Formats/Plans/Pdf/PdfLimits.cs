using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Pictures;
using PathLoss.Prediction;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>Counts what one page asks for, and refuses it before the work is done or the memory is taken.</summary>
internal sealed class PdfLimits(ImportJob job)
{
    public const int MaxPages = 5000;
    public const int MaxNesting = 32;

    public Allowance Operations { get; } = new(5_000_000, "drawing operations", job);

    /// <summary>The renderer holds each in memory. A dense A0 sheet has about 350,000.</summary>
    public Allowance Shapes { get; } = new(600_000, "paths, pictures and pieces of text", job);

    public Allowance Points { get; } = new(3_000_000, "points on its paths", job);

    public Allowance Lines { get; } = new(2_000_000, "visible lines", job);

    public Allowance ClipTests { get; } = new(200_000_000, "comparisons of a line with a clipping path", job);

    public Allowance Pixels { get; } = new(2 * PictureFile.MaxPixels, "pixels in its pictures", job);

    public Allowance Bytes { get; } = new(job.Limits.ExpandedBytes, "bytes when unpacked (ExpandedBytes)", job);

    public void WarnOfDamage() =>
        job.Warn(WarningCodes.LooksWrong, "Part of the PDF is damaged, so part of the drawing may be missing.");

    internal sealed class Allowance(long most, string what, ImportJob job)
    {
        private double spent;

        public void Spend(double amount)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            spent += amount;
            if (spent > most)
            {
                throw UserFile.Fault(
                    $"The PDF page has over the limit of {most} {what}. Save it as a PNG picture, or with less detail."
                );
            }
        }
    }
}
