using PathLoss.Plans;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.Pictures;

/// <summary>Makes a picture the floor's image, and traces its walls.</summary>
internal abstract class PictureReader : IPlanReader
{
    public abstract string Format { get; }

    public string Description => Format.ToUpperInvariant();

    public abstract IReadOnlyList<string> Extensions { get; }

    public IReadOnlyList<string> Options { get; } = [nameof(ImportOptions.MetresPerPixel), .. TracedFloor.Options];

    public bool IsTraced => true;

    public bool Recognises(PlanFile file) => PlanImages.TypeOf(file.Content.Bytes) == $"image/{Format}";

    public ImportedPlan Read(PlanFile file, ImportJob job)
    {
        using var stored = PictureFile.Open(file.Content.Bytes);
        var metresPerPixel = job.Options.MetresPerPixel
            ?? job.Options.WidthM / stored.Width
            ?? throw new InputException(
                "widthM",
                $"The picture needs a scale. Give widthM, the metres across all {stored.Width} pixels of its width, "
                    + "or metresPerPixel: a length that you know in metres, divided by that length in pixels."
            );
        var tracing = new TracedFloor(job);
        using var picture = stored.Decode(metresPerPixel, job.Cancellation);
        var image =
            stored.IsUpright && FloorImage.AsItIs(file.Content.Bytes, stored.Pixels, metresPerPixel) is { } whole
                ? whole
                : FloorImage.Of(picture);
        var floor = job.Options.ImageOnly == true ? new PlanFloor() : tracing.From(tracing.Trace(picture), picture);
        return new ImportedPlan { Plan = new Plan { Floors = [floor with { Image = image }] } };
    }
}

internal sealed class PngReader : PictureReader
{
    public override string Format => "png";

    public override IReadOnlyList<string> Extensions { get; } = [".png"];
}

internal sealed class JpegReader : PictureReader
{
    public override string Format => "jpeg";

    public override IReadOnlyList<string> Extensions { get; } = [".jpg", ".jpeg"];
}
