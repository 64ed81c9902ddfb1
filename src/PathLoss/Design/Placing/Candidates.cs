using PathLoss.Descriptors;
using PathLoss.Plans;

namespace PathLoss.Design.Placing;

/// <summary>The sites to choose from, and the access points that are there already.</summary>
/// <param name="Sites">The candidates.</param>
/// <param name="Existing">The numbers of the existing access points in a <see cref="ReachMatrix"/>.</param>
/// <param name="FirstSite">The number there of the first site; the others follow in order.</param>
internal sealed record Candidates(IReadOnlyList<MountingSite> Sites, int[] Existing, int FirstSite)
{
    /// <summary>Two access points closer than this are no use as each other's second.</summary>
    public const double LeastApartM = 3;

    private const int Neighbours = 40;

    /// <summary>For each site, the nearest others on its floor.</summary>
    public int[][] Nearest { get; } =
    [
        .. Sites.Select(site =>
            Enumerable
                .Range(0, Sites.Count)
                .Where(i => Sites[i].Level == site.Level)
                .OrderBy(i => Apart(site, Sites[i]))
                .Take(Neighbours)
                .ToArray()
        ),
    ];

    /// <summary>For each site, those of its neighbours that are nearer than a distance, itself included.</summary>
    public int[][] Within(double distanceM) =>
        [.. Nearest.Select((near, site) => Array.FindAll(near, other => Apart(Sites[site], Sites[other]) < distanceM))];

    /// <summary>How far apart the chosen sites must be.</summary>
    public double ApartM { get; init; } = LeastApartM;

    /// <summary>The sites that are too near an existing access point.</summary>
    public int[] Taken { get; init; } = [];

    public static int[] TakenBy(IEnumerable<Transmitter> existing, IReadOnlyList<MountingSite> sites) =>
        [
            .. Enumerable
                .Range(0, sites.Count)
                .Where(i =>
                    existing.Any(radio =>
                        radio.Level == sites[i].Level
                        && Apart(sites[i], new(radio.X, radio.Y, radio.Level, 0)) < LeastApartM
                    )
                ),
        ];

    private static double Apart(MountingSite one, MountingSite other) =>
        Physics.Quadrature(one.X - other.X, one.Y - other.Y);
}
