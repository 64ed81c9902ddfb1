using PathLoss.Formats.Plans.Drawings;
using PathLoss.Formats.Plans.Pictures.Tracing;
using PathLoss.Materials;
using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.Pictures;

/// <summary>Traces a picture by an import's options, gives the walls materials, and warns of both.</summary>
internal sealed class TracedFloor(ImportJob job)
{
    /// <summary>Between the usual sizes of 0.15 and 0.2 m, so that an error of one pixel does not decide.</summary>
    private const double MasonryFromM = 0.175;

    /// <summary>With larger pixels than this, a partition cannot be told from a line.</summary>
    private const double CoarsePixelM = 0.1;

    private readonly TraceSettings settings = SettingsOf(job);
    private readonly string? material = MaterialOf(job.Options.WallMaterial);

    public static IReadOnlyList<string> Options { get; } =
    [
        nameof(ImportOptions.WidthM),
        nameof(ImportOptions.WallStyle),
        nameof(ImportOptions.MinThicknessM),
        nameof(ImportOptions.MaxThicknessM),
        nameof(ImportOptions.MinLengthM),
        nameof(ImportOptions.InkContrast),
        nameof(ImportOptions.WallMaterial),
        nameof(ImportOptions.ImageOnly),
    ];

    public List<Ribbon> Trace(ScaledPicture picture) => WallTracer.Trace(picture, settings, job.Cancellation);

    public PlanFloor From(List<Ribbon> walls, ScaledPicture picture)
    {
        var lengthM = Math.Round(walls.Sum(wall => wall.LengthM));
        job.Warn(
            WarningCodes.InputAssumed,
            $"Traced from a picture: {Names.Count(walls.Count, "wall")}, {lengthM} m in all. They need a look: check "
                + "them against the image, since furniture and stairs can be taken for walls, and walls can be missed. "
                + "To try again, set wallStyle, minThicknessM, maxThicknessM, minLengthM, inkContrast or crop.",
            "plan.floors[0].walls",
            new() { ["walls"] = walls.Count, ["lengthM"] = lengthM }
        );
        if (material is null && walls.Count > 0)
        {
            job.Assume(
                $"A picture does not say what walls are made of. Those of {MasonryFromM} m or thicker are taken as "
                    + "brick, and others as plasterboard; set one material with wallMaterial. Windows count as wall, "
                    + "doorways are gaps, and the floor is 3 m high.",
                "wallMaterial"
            );
        }

        if (picture.PixelM > CoarsePixelM)
        {
            job.Warn(
                WarningCodes.LooksWrong,
                $"One pixel is {picture.PixelM:0.##} m, which is too coarse to show thin walls. Is the scale right?",
                figures: new() { ["metresPerPixel"] = picture.PixelM }
            );
        }

        DrawnFloor.WarnOfSeparatePlans(walls.ConvertAll(wall => new Stroke(wall.From, wall.To, "")), job);
        var floor = new PlanFloor { Walls = walls.ConvertAll(WallOf) };
        job.CheckSize([floor], "Is the scale right?");
        return floor;
    }

    private static TraceSettings SettingsOf(ImportJob job)
    {
        var (options, usual) = (job.Options, new TraceSettings());
        var settings = new TraceSettings
        {
            Style = options.WallStyle ?? usual.Style,
            MinThicknessM = options.MinThicknessM ?? usual.MinThicknessM,
            MaxThicknessM = options.MaxThicknessM ?? usual.MaxThicknessM,
            MaxHollowM = options.MaxThicknessM ?? usual.MaxHollowM,
            MinLengthM = options.MinLengthM ?? usual.MinLengthM,
            InkContrast = options.InkContrast,
            Crop = job.Crop,
        };
        return options.MinThicknessM >= settings.MaxThicknessM
            ? throw new InputException("minThicknessM", $"Must be less than maxThicknessM, {settings.MaxThicknessM}.")
            : settings;
    }

    private static string? MaterialOf(string? name) =>
        name is null
            ? null
            : MaterialCatalogue.Find(name)?.Id
                ?? throw new InputException(
                    "wallMaterial",
                    Names.Unknown("material", name, MaterialCatalogue.All.Select(known => known.Id))
                );

    private PlanWall WallOf(Ribbon ribbon) =>
        new()
        {
            From = ribbon.From.ToPlan(),
            To = ribbon.To.ToPlan(),
            Material = material
                ?? (
                    ribbon.Style != WallStyle.SingleLine && ribbon.Section.WallM >= MasonryFromM
                        ? "brick"
                        : "plasterboard"
                ),
        };
}
