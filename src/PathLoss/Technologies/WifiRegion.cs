namespace PathLoss.Technologies;

/// <summary>
/// Where Wi-Fi's channels may be used indoors at ordinary power, from the Linux wireless regulatory database
/// (wireless-regdb, September 2026).
/// </summary>
public sealed class WifiRegion
{
    private const int NumbersPer20Mhz = 4;
    private const int FirstDfs = 52;
    private const int LastDfs = 144;

    private static readonly (int First, int Last)[] Usual5Ghz = [(36, 64), (100, 144), (149, 165)];

    private static readonly string[] EuMembers =
        "at be bg cy cz de dk ee es fi fr gr hr hu ie it lt lu lv mt nl pl pt ro se si sk".Split(' ');

    // Wider channels at 5 GHz are whole blocks counted from these.
    private static readonly int[] BlockStarts = [36, 100, 149];

    private readonly int last2400;
    private readonly (int First, int Last)[] ranges5Ghz;
    private readonly int last6Ghz;

    private WifiRegion(string id, string name, int last2400, (int, int)[] ranges5Ghz, int last6Ghz)
    {
        (Id, Name) = (id, name);
        (this.last2400, this.ranges5Ghz, this.last6Ghz) = (last2400, ranges5Ghz, last6Ghz);
    }

    /// <summary>Every region.</summary>
    public static IReadOnlyList<WifiRegion> All { get; } =
    [
        new("world", "Any region that has the band", 11, [(36, 64)], 93),
        new("us", "United States", 11, Usual5Ghz, 233),
        new("ca", "Canada", 11, Usual5Ghz, 233),
        new("eu", "European Union", 13, [(36, 64), (100, 140)], 93),
        new("uk", "United Kingdom", 13, Usual5Ghz, 93),
        new("au", "Australia", 13, [(36, 64), (100, 116), (132, 144), (149, 165)], 125),
        new("jp", "Japan", 13, [(36, 64), (100, 144)], 93),
        new("in", "India", 13, [(36, 64), (100, 144), (149, 173)], 93),
        new("cn", "China", 13, [(36, 64), (149, 165)], 0),
    ];

    /// <summary>What a request's `region` names.</summary>
    public string Id { get; }

    /// <summary>Its name for people.</summary>
    public string Name { get; }

    internal static IReadOnlyList<double> WidthsMhz { get; } = [20, 40, 80, 160, 320];

    internal static WifiRegion World => All[0];

    /// <summary>The region with this id, name or country code, in any letter case; null where there is none.</summary>
    public static WifiRegion? Find(string id)
    {
        var code = id.ToLowerInvariant();
        code =
            code == "gb" ? "uk"
            : EuMembers.Contains(code) ? "eu"
            : code;
        return All.FirstOrDefault(region =>
            region.Id == code || region.Name.Equals(id, StringComparison.OrdinalIgnoreCase)
        );
    }

    /// <summary>Its channels of one width in MHz, in every band. Those at 2.4 GHz are 20 MHz wide.</summary>
    public IReadOnlyList<WifiChannel> Channels(double widthMhz) =>
        [.. At2400Mhz(widthMhz == 20 ? Enumerable.Range(1, last2400) : []), .. Above5Ghz(widthMhz)];

    /// <summary>The same, but at 2.4 GHz only the three that do not overlap, whatever the width.</summary>
    internal IEnumerable<WifiChannel> ChannelsToPlan(double widthMhz) =>
        [.. At2400Mhz([1, 6, 11]), .. Above5Ghz(widthMhz)];

    private static IEnumerable<WifiChannel> At2400Mhz(IEnumerable<int> numbers) =>
        numbers.Select(number => new WifiChannel(number, 2407 + (WifiChannel.SpacingMhz * number), 20, Dfs: false));

    private static IEnumerable<(int First, int Last)> Blocks(int start, int span) =>
        Enumerable
            .Range(0, 233 / span + 1)
            .Select(i => (start + (i * span), start + ((i + 1) * span) - NumbersPer20Mhz));

    private IEnumerable<WifiChannel> Above5Ghz(double widthMhz)
    {
        if (!WidthsMhz.Contains(widthMhz))
        {
            return [];
        }

        WifiChannel Centred((int First, int Last) block, double baseMhz, bool dfs) =>
            new(
                (block.First + block.Last) / 2,
                baseMhz + (WifiChannel.SpacingMhz * (block.First + block.Last) / 2),
                widthMhz,
                dfs
            );

        var span = (int)(widthMhz / WifiChannel.SpacingMhz);
        var at5Ghz = ranges5Ghz.SelectMany(range =>
            Blocks(BlockStarts.Last(start => start <= range.First), span)
                .Where(block => block.First >= range.First && block.Last <= range.Last)
        );
        return at5Ghz
            .Select(block => Centred(block, 5000, block.Last >= FirstDfs && block.First <= LastDfs))
            .Concat(
                Blocks(1, span).Where(block => block.Last <= last6Ghz).Select(block => Centred(block, 5950, dfs: false))
            );
    }
}
