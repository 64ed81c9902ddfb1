namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>How often ribbons of each look are long in one drawing. Walls often are; furniture and text are not.</summary>
internal sealed class WallLooks
{
    private const double LongerThanFurnitureM = 2.5;

    private readonly Dictionary<Look, (double LongM, double AllM)> lengths = [];
    private readonly Dictionary<Look, (double LongM, double AllM)> alike = [];
    private readonly double grainM;
    private readonly double allLongM;

    public WallLooks(List<Ribbon> ribbons, Func<Ribbon, bool> isSurelyWall, double grainM)
    {
        this.grainM = grainM;
        foreach (var ribbon in ribbons)
        {
            var look = LookOf(ribbon);
            var sum = lengths.GetValueOrDefault(look);
            lengths[look] = (sum.LongM + (isSurelyWall(ribbon) ? ribbon.LengthM : 0), sum.AllM + ribbon.LengthM);
        }

        allLongM = lengths.Values.Sum(sum => sum.LongM);
    }

    public static double LongM(double grainM) => Math.Max(LongerThanFurnitureM, 40 * grainM);

    /// <summary>The share of the length of ribbons like this one that is in long ribbons.</summary>
    public double TrustIn(Ribbon ribbon) => Like(ribbon).LongM / Like(ribbon).AllM;

    /// <summary>False where the few long ribbons of this look are likely to be chance ones.</summary>
    public bool IsCommon(Ribbon ribbon) => Like(ribbon).LongM > 0.03 * allLongM && TrustIn(ribbon) > 0.15;

    private (double LongM, double AllM) Like(Ribbon ribbon)
    {
        var look = LookOf(ribbon);
        if (!alike.TryGetValue(look, out var sum))
        {
            var similar = lengths.Where(other => look.IsLike(other.Key)).Select(other => other.Value).ToList();
            alike[look] = sum = (similar.Sum(other => other.LongM), similar.Sum(other => other.AllM));
        }

        return sum;
    }

    private Look LookOf(Ribbon ribbon)
    {
        // Steps of about a tenth. A pixel is added, since a thin ribbon's thickness is unsure by that much.
        static int Step(double value) => (int)Math.Round(10 * Math.Log(value));
        var section = ribbon.Section;
        return new Look(Step(section.ThicknessM + (2 * grainM)), Step(section.Density + 20), Step(section.Tone + 20));
    }

    private readonly record struct Look(int Thickness, int Density, int Tone)
    {
        public bool IsLike(Look other) =>
            Math.Abs(Thickness - other.Thickness) <= 1
            && Math.Abs(Density - other.Density) <= 2
            && Math.Abs(Tone - other.Tone) <= 4;
    }
}
