using SkiaSharp;
using static PathLoss.Formats.Images.Palettes;

namespace PathLoss.Formats.Images;

/// <summary>One class of a legend; with no label, it is not listed.</summary>
internal sealed record Swatch(SKColor Colour, string? Label);

/// <summary>How values become colours: a title, the classes in the order listed, and each value's class.</summary>
internal sealed record Legend(string Title, IReadOnlyList<Swatch> Swatches, Func<float, int> ClassOf)
{
    /// <summary>The colour where there is no value, and what that means.</summary>
    public Swatch Missing { get; init; } = new(Unknown, "no value");

    /// <summary>Classes of one step, open at both ends. Colours run from 0 at the top to 1.</summary>
    public static Legend Stepped(string title, double top, double step, int classes, Func<double, SKColor> colourAt)
    {
        string Edge(int i) => Number(top - (i * step));
        var swatches = Enumerable
            .Range(0, classes)
            .Select(i => new Swatch(
                colourAt((double)i / (classes - 1)),
                i == 0 ? $"{Edge(0)} and above"
                    : i == classes - 1 ? $"below {Edge(i - 1)}"
                    : $"{Edge(i)} to {Edge(i - 1)}"
            ));
        return new Legend(title, [.. swatches], value =>
            (int)Math.Clamp(Math.Ceiling(((top - value) / step) - 1e-5), 0, classes - 1)
        );
    }

    /// <summary>Steps that start exactly at the least value that passes, with two greys below it.</summary>
    public static Legend AtLeast(string title, double least, double step, int passingClasses)
    {
        var stepped = Stepped(title, least + ((passingClasses - 1) * step), step, passingClasses + 2, _ => default);
        Swatch Coloured(Swatch swatch, int i) =>
            i < passingClasses
                ? swatch with
                {
                    Colour = Passing(1 - ((double)i / (passingClasses - 1))),
                }
                : new Swatch(i == passingClasses ? NearMiss : Failure, $"{swatch.Label}: fails");
        return stepped with { Swatches = [.. stepped.Swatches.Select(Coloured)], Missing = new(Failure, null) };
    }

    public SKColor ColourOf(float value) => (float.IsNaN(value) ? Missing : Swatches[ClassOf(value)]).Colour;
}
