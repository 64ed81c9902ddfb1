using SkiaSharp;

namespace PathLoss.Formats.Images;

/// <summary>Colours a map of best servers so that no two whose cells touch are alike.</summary>
internal static class ServerColours
{
    private const int MaxListed = 14;

    /// <summary>Okabe and Ito's colours, full and then pale. Grey is kept for failure.</summary>
    private static readonly SKColor[] Palette =
    [
        .. new[] { 0.15, 0.6 }.SelectMany(paleness =>
            Palettes.Distinct[..^1].Select(hex => Palettes.Mix(SKColor.Parse(hex), SKColors.White, paleness))
        ),
    ];

    /// <summary>
    /// A few servers each have their own colour, and are listed. More share them, and are named on the map.
    /// </summary>
    public static Legend Of(string title, Raster servers, IReadOnlyList<string> labels)
    {
        var neighbours = Neighbours(servers);
        var isListed = neighbours.Count <= MaxListed;
        var uses = new int[isListed ? Palette.Length : Palette.Length / 2];
        var colours = new Dictionary<int, int>();

        // Welsh and Powell's order: those with the most neighbours choose first.
        foreach (var (server, others) in neighbours.OrderByDescending(pair => isListed ? 0 : pair.Value.Count))
        {
            var used = others.Where(colours.ContainsKey).Select(other => colours[other]).ToHashSet();
            var colour = Enumerable
                .Range(0, uses.Length + used.Count + 1)
                .Where(free => !used.Contains(free))
                .MinBy(free => free < uses.Length ? uses[free] : int.MaxValue);
            colours[server] = colour;
            if (colour < uses.Length)
            {
                uses[colour]++;
            }
        }

        var swatches = labels.Select(
            (label, i) =>
                colours.TryGetValue(i, out var colour)
                    ? new Swatch(At(colour), isListed ? label : null)
                    : new(At(0), null)
        );
        return new Legend(isListed ? title : $"{title} (colours repeat)", [.. swatches], value => (int)value);
    }

    /// <summary>Past the palette, hues a golden angle apart.</summary>
    private static SKColor At(int colour) =>
        colour < Palette.Length ? Palette[colour] : SKColor.FromHsl(colour * 137.508f % 360, 55, 62);

    private static SortedDictionary<int, HashSet<int>> Neighbours(Raster servers)
    {
        var neighbours = new SortedDictionary<int, HashSet<int>>();
        var values = servers.Values;
        for (var cell = 0; cell < values.Count; cell++)
        {
            var server = values[cell];
            var west = cell % servers.Columns > 0 ? values[cell - 1] : float.NaN;
            var south = cell >= servers.Columns ? values[cell - servers.Columns] : float.NaN;
            if (server >= 0 && (west != server || south != server))
            {
                neighbours.TryAdd((int)server, []);
                foreach (var other in (ReadOnlySpan<float>)[west, south])
                {
                    if (other >= 0 && other != server)
                    {
                        neighbours[(int)server].Add((int)other);
                        neighbours[(int)other].Add((int)server);
                    }
                }
            }
        }

        return neighbours;
    }
}
