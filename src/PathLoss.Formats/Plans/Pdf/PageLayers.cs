using System.Runtime.InteropServices;
using NetTopologySuite.Geometries;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>The visible lines of a page in points, grouped by how they are painted.</summary>
internal sealed class PageLayers(PdfLimits limits)
{
    private const int MostLayers = 500;
    private const string Overflow = "other styles";

    private readonly Dictionary<string, List<Segment>> strokes = [];
    private readonly Dictionary<string, List<Segment>> fills = [];
    private double picturePixels;

    /// <summary>Shapes filled with white, which hide what was painted before them.</summary>
    public List<Envelope> WhiteShapes { get; } = [];

    /// <summary>The area that pictures cover, in square points.</summary>
    public double PictureArea { get; private set; }

    /// <summary>The mean resolution of those pictures.</summary>
    public double PixelsPerPoint => Math.Sqrt(picturePixels / PictureArea);

    /// <summary>A picture fills the unit square of the current matrix.</summary>
    public void AddPicture(double pixels, GraphicsState state)
    {
        if (Math.Min(state.AreaScale, state.Clip.Box.Area) is > 0 and var shownArea)
        {
            PictureArea += shownArea;
            picturePixels += pixels * shownArea / state.AreaScale;
        }
    }

    public void Stroke(PdfPath path, GraphicsState state, string prefix) =>
        Add(strokes, prefix + state.StrokeStyle, state.Clip.Visible(path.Lines));

    public void Fill(PdfPath path, GraphicsState state, string prefix)
    {
        Add(fills, prefix + state.FillStyle, state.Clip.VisibleBorder(path));
        if (state.FillColour == GraphicsState.White && path.Box.Intersection(state.Clip.Box) is { IsNull: false } box)
        {
            WhiteShapes.Add(box);
        }
    }

    public Dictionary<string, List<Segment>> ByName() =>
        strokes
            .Select(layer => (layer.Key, layer.Value))
            .Concat(fills.Select(layer => (layer.Key, Value: WithoutSeams(layer.Value))))
            .Where(layer => layer.Value.Count > 0)
            .ToDictionary();

    /// <summary>CAD programs fill a shape as many triangles. An edge that two of them share is not drawn.</summary>
    private static List<Segment> WithoutSeams(List<Segment> edges)
    {
        static (int, int, int, int) Key(Segment edge) =>
            ((int)(edge.From.X * 100), (int)(edge.From.Y * 100), (int)(edge.To.X * 100), (int)(edge.To.Y * 100));

        var all = edges.Select(Key).ToHashSet();
        return edges.FindAll(edge => !all.Contains(Key(edge.Reversed())));
    }

    private void Add(Dictionary<string, List<Segment>> layers, string name, IEnumerable<Segment> lines)
    {
        if (layers.Count >= MostLayers && !layers.ContainsKey(name))
        {
            name = $"{(layers == fills ? "fill" : "stroke")} {Overflow}";
        }

        var layer = CollectionsMarshal.GetValueRefOrAddDefault(layers, name, out _) ??= [];
        foreach (var line in lines.Where(line => line.Length > 0))
        {
            limits.Lines.Spend(1);
            layer.Add(line);
        }
    }
}
