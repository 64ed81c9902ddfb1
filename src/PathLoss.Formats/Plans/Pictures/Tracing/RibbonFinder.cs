using PathLoss.Formats.Plans.Drawings;

namespace PathLoss.Formats.Plans.Pictures.Tracing;

/// <summary>
/// Starts a ribbon behind each edge of the ink, and follows it both ways for as long as it looks the same.
/// </summary>
internal sealed class RibbonFinder(InkMap ink, TraceSettings settings)
{
    /// <summary>Bounds the work on a picture of noise. The longest edges are used, and a plan has far fewer.</summary>
    private const int MostSeeds = 60_000;

    private const int MostDirections = 24;

    private readonly SectionReader sections = new(ink, settings);
    private readonly RibbonIndex found = new(Math.Max(0.3, 8 * ink.PixelM));
    private readonly List<Point2> directions = [];
    private readonly double seedM = Math.Max(1, 16 * ink.GrainM);

    private enum Sight
    {
        Same,

        /// <summary>Something else lies over the ribbon here, or another wall opens into it.</summary>
        Hidden,
        Gone,
    }

    public List<Ribbon> Find(CancellationToken cancellation)
    {
        var edges = new InkEdges(ink, Math.Max(0.7 * settings.MinLengthM, 4 * ink.GrainM)).Find(cancellation);
        var seeds = edges.OrderByDescending(edge => edge.LengthM).Select(Aligned).SelectMany(Pieces);
        foreach (var seed in seeds.Take(MostSeeds))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var start in sections.Read(seed).Where(IsNew))
            {
                var middleM = start.LengthM / 2;
                var ribbon = start.Part(middleM - Reach(start.Reversed()), middleM + Reach(start));
                if (ribbon.LengthM >= Math.Max(settings.MinLengthM, 0.8 * ribbon.ThicknessM))
                {
                    found.Add(ribbon);
                }
            }
        }

        return [.. found.All.Select(new RibbonSurvey(ink).Measure).OfType<Ribbon>().Where(IsThinEnough)];
    }

    /// <summary>
    /// A short edge's direction is unsure, so it takes that of a long one where it could be the same.
    /// </summary>
    private Edge Aligned(Edge edge)
    {
        var doubt = 1.2 * ink.GrainM / edge.LengthM;
        foreach (var known in directions.Where(known => Math.Abs(known.Cross(edge.Direction)) < doubt))
        {
            var direction = known * Math.Sign(known.Dot(edge.Direction));
            return new Edge(edge.At(edge.LengthM / 2) - (direction * (edge.LengthM / 2)), direction, edge.LengthM);
        }

        if (directions.Count < MostDirections && edge.LengthM > 60 * ink.GrainM)
        {
            directions.AddRange([edge.Direction, new Point2(-edge.Direction.Y, edge.Direction.X)]);
        }

        return edge;
    }

    private IEnumerable<Edge> Pieces(Edge edge)
    {
        var count = (int)Math.Ceiling(edge.LengthM / seedM);
        var pieceM = edge.LengthM / count;
        return Enumerable.Range(0, count).Select(i => new Edge(edge.At(i * pieceM), edge.Direction, pieceM));
    }

    private bool IsNew(Ribbon start) =>
        !found
            .Near(start.Middle)
            .Exists(ribbon =>
                ribbon.Style == start.Style
                && Math.Abs(ribbon.ThicknessM - start.ThicknessM) < 1.5 * ink.GrainM
                && ribbon.DistanceTo(start.From) < 1.5 * ink.GrainM
                && ribbon.DistanceTo(start.To) < 1.5 * ink.GrainM
            );

    /// <summary>How far a ribbon goes on beyond its middle.</summary>
    private double Reach(Ribbon ribbon)
    {
        var longestHiddenM = Math.Max(settings.MaxHollowM, 6 * ink.GrainM);
        var middleM = ribbon.LengthM / 2;
        var (sameM, seenM) = (middleM, middleM);
        for (var atM = middleM; atM - seenM <= 2.5 * ink.PixelM && atM - sameM <= longestHiddenM; atM += ink.PixelM)
        {
            var sight = Look(ribbon, atM);
            seenM = sight == Sight.Gone ? seenM : atM;
            sameM = sight == Sight.Same ? atM : sameM;
        }

        return sameM - middleM;
    }

    private Sight Look(Ribbon ribbon, double alongM)
    {
        var section = ribbon.Section;
        var half = section.Tone / 2;
        double At(double acrossM) => ink.At(ribbon.At(alongM, acrossM));
        bool HasLine(double acrossM) => ink.LineAt(ribbon, alongM, acrossM) > half;

        var faceM = section.FaceOffsetM(ink.GrainM);
        var faces = (HasLine(faceM) ? 1 : 0) + (HasLine(-faceM) ? 1 : 0);
        if (faces < 2)
        {
            return faces == 0 ? Sight.Gone : Sight.Hidden;
        }

        var outsideM = (section.ThicknessM / 2) + (1.5 * ink.GrainM);
        var middle = At(0);
        var isSameInside = section.Style switch
        {
            WallStyle.DoubleLine => middle < half,
            WallStyle.Solid => middle > 0.55 * section.Fill && middle < (1.6 * section.Fill) + ink.Faintest,
            _ => true,
        };

        // A thin stroke must not run on inside a thick one.
        bool IsSameInk(double acrossM) => Math.Abs(At(acrossM) - section.Tone) < half / 2;
        bool SpreadsTo(int side) => IsSameInk(side * outsideM) && IsSameInk(side * (outsideM + ink.GrainM));
        var isThicker = !section.HasTwoLines && (SpreadsTo(1) || SpreadsTo(-1));
        return isSameInside && !isThicker && (At(outsideM) < half || At(-outsideM) < half) ? Sight.Same : Sight.Hidden;
    }

    private bool IsThinEnough(Ribbon ribbon) =>
        ribbon.Section.WallM <= (ribbon.Style == WallStyle.DoubleLine ? settings.MaxHollowM : settings.MaxThicknessM);
}
