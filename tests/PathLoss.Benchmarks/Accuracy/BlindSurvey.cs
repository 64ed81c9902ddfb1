using PathLoss.Models.Within;

namespace PathLoss.Benchmarks.Accuracy;

/// <summary>
/// A link of a survey. Where nothing was heard, the loss is known only to be above the receiver's limit.
/// </summary>
internal sealed record BlindLink(Link Link, double? LossDb);

/// <summary>A surveyed building, for judging a model that has seen none of its readings.</summary>
/// <param name="Name">How the page names it.</param>
/// <param name="Folder">The folder of its links.csv, which has the service's own column names.</param>
internal sealed record BlindSurvey(string Name, string Folder)
{
    private const string WallsPrefix = "walls_";

    /// <summary>The rows to use, where one file holds several buildings or bands.</summary>
    public string? Group { get; init; }

    public IReadOnlyList<BlindLink> Links { get; private init; } = [];

    /// <summary>The most loss that the receiver heard, leaving out the last hundredth as luck.</summary>
    public double LimitDb { get; private init; }

    public static List<BlindSurvey> Load(string root, params BlindSurvey[] surveys) =>
        [.. surveys.Where(survey => File.Exists(survey.PathIn(root))).Select(survey => survey.Read(root))];

    /// <summary>
    /// What `typical-building` predicts for each link, or for each as <paramref name="change"/> makes it.
    /// </summary>
    public LossDistribution[] Predict(TypicalSpread spread, Func<Link, Link>? change = null)
    {
        var model = new TypicalBuilding(spread);
        var context = new ModelContext(model.Card, null);
        return
        [
            .. Links.Select(one =>
            {
                context.Bind(change?.Invoke(one.Link) ?? one.Link);
                context.StartAt(one.Link.DistanceM!.Value);
                return model.Predict(context);
            }),
        ];
    }

    private static BlindLink LinkOf(Dictionary<string, string> row)
    {
        double? Number(string column) =>
            row.GetValueOrDefault(column) is { Length: > 0 } cell
                ? double.Parse(cell, CultureInfo.InvariantCulture)
                : null;
        var walls = row
            .Keys.Where(column => column.StartsWith(WallsPrefix, StringComparison.Ordinal))
            .Select(column => new WallCrossing
            {
                Material = column[WallsPrefix.Length..],
                Count = (int)(Number(column) ?? 0),
            })
            .ToList();
        var link = new Link
        {
            FrequencyMhz = Number("frequency_mhz"),
            DistanceM = Number("distance_m"),
            FloorsCrossed = (int?)Number("floors"),
            LineOfSight = Number("line_of_sight") is { } seen ? seen == 1 : null,
            Walls = walls.Count > 0 ? walls : null,
        };
        return new BlindLink(link, Number("path_loss_db") ?? (Number("eirp_dbm") ?? 0) - Number("rssi_dbm"));
    }

    private string PathIn(string root) => Path.Combine(root, Folder, "links.csv");

    private BlindSurvey Read(string root)
    {
        var lines = File.ReadLines(PathIn(root)).Select(line => line.Split(',')).ToList();
        var rows = lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary());
        var links = rows.Where(row => Group is null || row["group"] == Group).Select(LinkOf).ToList();
        var heardDb = links.Select(link => link.LossDb).OfType<double>().Order().ToList();
        return this with { Links = links, LimitDb = heardDb[heardDb.Count * 99 / 100] };
    }
}
