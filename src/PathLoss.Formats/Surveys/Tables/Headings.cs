using System.Text.RegularExpressions;

namespace PathLoss.Formats.Surveys.Tables;

/// <summary>What a column holds: a quantity by its own name, and the unit that its cells are in.</summary>
internal sealed record Meaning(string Name, string? Unit = null, double Scale = 1)
{
    /// <summary>True where the heading stated no unit, and the quantity has more than one.</summary>
    public bool UnitIsAssumed { get; init; }

    public bool IsWalls => Name.StartsWith(Headings.WallsPrefix, StringComparison.Ordinal);

    public bool IsText => Name is "tx_id" or "group" or "floor_material" or "space" or "scenario";
}

/// <summary>Recognises the headings that people and survey tools write.</summary>
internal static partial class Headings
{
    public const string WallsPrefix = "walls_";
    public const string RxLev = "rxlev";

    private static readonly Dictionary<string, double> Lengths = new()
    {
        ["m"] = 1,
        ["metres"] = 1,
        ["meters"] = 1,
        ["metre"] = 1,
        ["meter"] = 1,
        ["km"] = 1000,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
        ["ft"] = 0.3048,
        ["feet"] = 0.3048,
        ["foot"] = 0.3048,
        ["in"] = 0.0254,
        ["inches"] = 0.0254,
        ["yd"] = 0.9144,
        ["mi"] = 1609.344,
        ["miles"] = 1609.344,
    };

    private static readonly Dictionary<string, double> Frequencies = new()
    {
        ["mhz"] = 1,
        ["ghz"] = 1000,
        ["khz"] = 1e-3,
        ["hz"] = 1e-6,
    };
    private static readonly Dictionary<string, double> Decibels = new() { ["db"] = 1 };
    private static readonly Dictionary<string, double> Levels = new() { ["dbm"] = 1, ["db"] = 1 };
    private static readonly Dictionary<string, double> Degrees = new() { ["deg"] = 1, ["degrees"] = 1 };
    private static readonly Dictionary<string, double> Areas = new() { ["m2"] = 1, ["ft2"] = 0.09290304 };
    private static readonly Dictionary<string, double> None = [];

    private static readonly Quantity[] Quantities =
    [
        new(
            "distance_m",
            Lengths,
            "distance dist d range separation distance3d 3ddistance txrxdistance trseparation distancetoap entfernung abstand distancia"
        ),
        new(
            "frequency_mhz",
            Frequencies,
            "frequency freq f fc carrier carrierfrequency centerfrequency centrefrequency frequenz"
        ),
        new("path_loss_db", Decibels, "pathloss pl loss measuredloss measuredpathloss measuredpl attenuation"),
        new(
            "rssi_dbm",
            Levels,
            "rssi rss prx pr rxpower receivedpower received receivedlevel rxlevel signal signalstrength signallevel rsrp ssrsrp rscp rxlev rx indoor indoorlevel indoorrxlev indoorrssi"
        ),
        new("outdoor_dbm", Levels, "outdoorlevel outdoorrssi outdoorrxlev outdoorsignal outdoor outside outsidelevel"),
        new("eirp_dbm", Levels, "eirp"),
        new("floors", None, "floors floorscrossed numfloors nfloors numberoffloors"),
        new("level", None, "level floor storey story floorlevel floornumber rxfloor"),
        new("tx_level", None, "txlevel txfloor"),
        new("line_of_sight", None, "lineofsight los islos losnlos"),
        new("tx_id", None, "txid tx transmitter transmitterid ap apid apname accesspoint bssid mac cellid pci"),
        new("group", None, "group"),
        new("tx_x", Lengths, "txx xtx apx"),
        new("tx_y", Lengths, "txy ytx apy"),
        new("tx_z", Lengths, "txz ztx apz"),
        new("rx_x", Lengths, "rxx xrx x"),
        new("rx_y", Lengths, "rxy yrx y"),
        new("rx_z", Lengths, "rxz zrx z"),
        new("latitude", Degrees, "latitude lat currentlatitude rxlatitude rxlat gpslatitude"),
        new("longitude", Degrees, "longitude lon lng long currentlongitude rxlongitude rxlon gpslongitude"),
        new("tx_latitude", Degrees, "txlatitude txlat"),
        new("tx_longitude", Degrees, "txlongitude txlon txlng"),
        new("tx_height_m", Lengths, "txheight"),
        new("rx_height_m", Lengths, "rxheight"),
        new("indoor_distance_m", Lengths, "indoordistance"),
        new("first_wall_m", Lengths, "firstwall"),
        new("incidence_deg", Degrees, "incidence"),
        new("elevation_deg", Degrees, "elevationangle"),
        new("outdoor_loss_db", Decibels, "outdoorloss outdoorpathloss"),
        new("outdoor_sigma_db", Decibels, "outdoorsigma"),
        new("extra_loss_db", Decibels, "extraloss"),
        new("floor_loss_db", Decibels, "floorloss"),
        new("floor_material", None, "floormaterial"),
        new("area_m2", Areas, "floorarea"),
        new("rooms", None, "rooms"),
        new("sides_in_sight", None, "sidesinsight"),
        new("sight", None, "sight"),
        new("space", None, "space"),
        new("scenario", None, "scenario"),
    ];

    private static readonly Dictionary<string, Quantity> ByWords = Quantities
        .SelectMany(
            quantity => quantity.Words.Split(' ').Append(quantity.Name.Replace("_", "")).Distinct(),
            (quantity, word) => (quantity, word)
        )
        .ToDictionary(pair => pair.word, pair => pair.quantity);

    private static readonly HashSet<string> Counting =
    [
        "num",
        "number",
        "of",
        "no",
        "n",
        "count",
        "crossed",
        "wall",
        "walls",
    ];
    private static readonly HashSet<string> NotCounts =
    [
        "loss",
        "db",
        "thickness",
        "type",
        "material",
        "distance",
        "attenuation",
        "m",
        "id",
    ];

    public static IEnumerable<string> OwnNames =>
        Quantities.Select(quantity => quantity.Name).Append(WallsPrefix + "<material>");

    /// <summary>The meaning of a heading; its scale is NaN where the quantity is known and its unit is not.</summary>
    public static Meaning? Read(string heading)
    {
        if (heading.Length > 100)
        {
            return null;
        }

        var bracket = Bracketed().Match(heading);
        var words = Words(bracket.Success ? heading.Remove(bracket.Index, bracket.Length) : heading);
        var unit = bracket.Success ? string.Concat(Words(bracket.Groups[1].Value.Replace('²', '2'))) : null;
        var joined = string.Concat(words);
        if (ByWords.TryGetValue(joined, out var quantity))
        {
            return Mean(
                quantity,
                joined,
                unit ?? (joined == quantity.Name.Replace("_", "") ? quantity.Units.Keys.FirstOrDefault() : null)
            );
        }

        // The unit may be the last word, with or without "in" before it, or be run together with the name.
        foreach (
            var suffix in Quantities
                .SelectMany(known => known.Units.Keys)
                .Distinct()
                .Where(known => joined.EndsWith(known, StringComparison.Ordinal))
        )
        {
            var stem = joined[..^suffix.Length];
            stem = words is [.., "in", _] ? stem[..^Math.Min(2, stem.Length)] : stem;
            if (
                (words.Count > 1 || stem.Length > 3)
                && ByWords.TryGetValue(stem, out quantity)
                && (quantity.Units.ContainsKey(suffix) || (stem == "level" && suffix == "dbm"))
            )
            {
                return Mean(quantity, stem, suffix);
            }
        }

        return Walls(words);
    }

    private static Meaning Mean(Quantity quantity, string word, string? unit)
    {
        if (word == "level" && unit == "dbm")
        {
            return new Meaning("rssi_dbm", unit);
        }

        if (word.EndsWith(RxLev, StringComparison.Ordinal) && unit != "dbm")
        {
            return new Meaning(quantity.Name, RxLev);
        }

        return unit is null or "" || quantity.Units.Count == 0
            ? new Meaning(quantity.Name, quantity.Units.Keys.FirstOrDefault())
            {
                UnitIsAssumed = quantity.Units.Count > 2,
            }
            : new Meaning(
                quantity.Name,
                unit,
                quantity.Units.GetValueOrDefault(unit, quantity.Units == Degrees ? 1 : double.NaN)
            );
    }

    private static Meaning? Walls(List<string> words)
    {
        var rest = words.FindAll(word => !Counting.Contains(word));
        var name = string.Join('-', rest);
        var material = MaterialCatalogue.Find(name)
            ?? MaterialCatalogue.Find(name.TrimEnd('s'))
            ?? (name is "dry" or "gypsum" ? MaterialCatalogue.Find("drywall") : null);
        var saysWalls = words.Contains("walls") || (words.Contains("wall") && (words[0] != "wall" || rest.Count > 0));
        return material is not null ? new Meaning(WallsPrefix + material.Id)
            : saysWalls && !rest.Exists(NotCounts.Contains)
                ? new Meaning(WallsPrefix + (name.Length == 0 ? "other" : name))
            : null;
    }

    private static List<string> Words(string text) =>
        [.. Word().Matches(text).Select(match => match.Value.ToLowerInvariant())];

    [GeneratedRegex(@"[(\[]([^)\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"dBm?|[kMG]Hz|\p{Lu}+(?!\p{Ll})\p{Nd}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Nd}]+")]
    private static partial Regex Word();

    private sealed record Quantity(string Name, Dictionary<string, double> Units, string Words);
}
