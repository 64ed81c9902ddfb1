namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>How much of each look, in one drawing, is surely wall. Little of furniture's or text's is.</summary>
internal sealed class WallLooks
{
    private const double LongerThanFurnitureM = 2.5;
    private const int AnyThickness = 1000;

    private readonly Dictionary<Look, Lengths> lengths = [];
    private readonly Dictionary<Look, Lengths> alike = [];
    private readonly double grainM;
    private readonly double allSureM;

    public WallLooks(List<Ribbon> ribbons, Func<Ribbon, bool> isSurelyWall, double grainM)
    {
        this.grainM = grainM;
        foreach (var ribbon in ribbons)
        {
            var sureM = isSurelyWall(ribbon) ? ribbon.LengthM : 0;
            allSureM += sureM;
            foreach (var look in LooksOf(ribbon))
            {
                var sum = lengths.GetValueOrDefault(look);
                lengths[look] = new(sum.SureM + sureM, sum.AllM + ribbon.LengthM);
            }
        }
    }

    /// <summary>A ribbon this long is no furniture, and no word.</summary>
    public static double LongM(double grainM) => Math.Max(LongerThanFurnitureM, 40 * grainM);

    /// <summary>
    /// The share of the length of ribbons like this one that is surely wall; less where there are few.
    /// </summary>
    public double TrustIn(Ribbon ribbon) =>
        LooksOf(ribbon).Select(Like).Max(sum => sum.SureM / (sum.AllM + LongerThanFurnitureM));

    /// <summary>False where the few long ribbons of this look are likely to be chance ones.</summary>
    public bool IsCommon(Ribbon ribbon) =>
        LooksOf(ribbon).Select(Like).Any(sum => sum.SureM > Math.Max(0.03 * allSureM, 0.15 * sum.AllM));

    /// <summary>Steps of about a tenth.</summary>
    private static int Step(double value) => (int)Math.Round(10 * Math.Log(value));

    private Lengths Like(Look look)
    {
        if (!alike.TryGetValue(look, out var sum))
        {
            var similar = lengths.Where(other => look.IsLike(other.Key)).Select(other => other.Value).ToList();
            alike[look] = sum = new(similar.Sum(other => other.SureM), similar.Sum(other => other.AllM));
        }

        return sum;
    }

    /// <summary>
    /// A ribbon looks like others of its thickness; if it is filled, like others with that filling too.
    /// </summary>
    private Look[] LooksOf(Ribbon ribbon)
    {
        // Something is added to each figure, since a small one is unsure by that much.
        var section = ribbon.Section;
        var tone = Step(section.Tone + 20);
        var own = new Look(Step(section.ThicknessM + (2 * grainM)), Step(section.Density + 20), tone);
        return section is { Style: WallStyle.Solid or WallStyle.Hatched, WallM: > 0.09 }
            ? [own, new Look(AnyThickness * (int)section.Style, Step(section.Fill + 60), tone)]
            : [own];
    }

    private readonly record struct Lengths(double SureM, double AllM);

    private readonly record struct Look(int Thickness, int Density, int Tone)
    {
        public bool IsLike(Look other) =>
            Math.Abs(Thickness - other.Thickness) <= 1
            && Math.Abs(Density - other.Density) <= 2
            && Math.Abs(Tone - other.Tone) <= 4;
    }
}
