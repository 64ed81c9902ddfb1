namespace PathLoss.Formats.Surveys.Tables;

/// <summary>Something that a column can hold.</summary>
/// <param name="Name">Its own name.</param>
/// <param name="Units">What each unit is multiplied by; the first is that of its own name.</param>
/// <param name="Words">The other headings that mean it, each with its words run together.</param>
internal sealed record Quantity(string Name, Dictionary<string, double> Units, string Words)
{
    public string JoinedName { get; } = Name.Replace("_", "");
}

/// <summary>The quantities that tables hold, with their units and the names that people give them.</summary>
internal static class Quantities
{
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

    private static readonly Dictionary<string, double> LengthsOrPixels = new(Lengths)
    {
        [Meaning.Pixels] = 1,
        ["pixel"] = 1,
        ["pixels"] = 1,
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
    private static readonly Dictionary<string, double> Degrees = new()
    {
        ["deg"] = 1,
        ["degrees"] = 1,
        ["decimaldegrees"] = 1,
        ["rad"] = 180 / Math.PI,
        ["wgs84"] = 1,
        ["dd"] = 1,
    };
    private static readonly Dictionary<string, double> Areas = new() { ["m2"] = 1, ["ft2"] = 0.09290304 };
    private static readonly Dictionary<string, double> None = [];

    private static readonly Quantity[] All =
    [
        new(
            "distance_m",
            Lengths,
            "distance dist d range separation distance3d 3ddistance txrxdistance trseparation "
                + "distancetoap distancefromap distancetotx distancefromtx "
                + "distancefromtransmitter distancetotransmitter trseparationdistance separationdistance "
                + "distancetogw distancetogateway distancetobs distancefrombs distancetobasestation "
                + "distancefromrouter distancetorouter distancefromaccesspoint distanceap "
                + "trsep txrxsep txrxseparation trdistance trdist txrxdist linklength"
        ),
        new(
            "frequency_mhz",
            Frequencies,
            "frequency freq f fc carrier carrierfrequency centerfrequency centrefrequency"
        ),
        new(
            "path_loss_db",
            Decibels,
            "pathloss pl loss measuredloss measuredpathloss measuredpl attenuation propagationloss"
        ),
        new(
            "rssi_dbm",
            Levels,
            "rssi rss prx pr rxpower receivedpower received receivedlevel rxlevel signal "
                + "signalstrength signallevel rsrp ssrsrp rscp rxlev rx rsl rxlevsub rxlevfull "
                + "receivedsignal receivedsignalstrength receivedsignallevel receivedsignalpower "
                + "indoor indoorlevel indoorrxlev indoorrssi"
        ),
        new("outdoor_dbm", Levels, "outdoorlevel outdoorrssi outdoorrxlev outdoorsignal outdoor outside outsidelevel"),
        new("eirp_dbm", Levels, "eirp"),
        new("floors", None, "floorscrossed numfloors nfloors numberoffloors floorcount floordifference"),
        new("level", None, "level floor storey story floorlevel floornumber floorno rxfloor rxstorey"),
        new("tx_level", None, "txfloor apfloor transmitterfloor"),
        new("line_of_sight", None, "lineofsight los islos losnlos nlos isnlos nonlineofsight"),
        new("tx_id", None, "txid tx transmitter transmitterid ap apid apname accesspoint bssid mac cellid pci"),
        new("group", None, "group"),
        new("tx_x", LengthsOrPixels, "txx xtx apx"),
        new("tx_y", LengthsOrPixels, "txy ytx apy"),
        new("tx_z", Lengths, "txz ztx apz"),
        new("rx_x", LengthsOrPixels, "rxx xrx x easting posx xpos positionx xposition xcoordinate"),
        new("rx_y", LengthsOrPixels, "rxy yrx y northing posy ypos positiony yposition ycoordinate"),
        new("rx_z", Lengths, "rxz zrx z"),
        new("latitude", Degrees, "latitude lat currentlatitude rxlatitude rxlat gpslatitude"),
        new("longitude", Degrees, "longitude lon lng long currentlongitude rxlongitude rxlon gpslongitude"),
        new("tx_latitude", Degrees, "txlatitude txlat gwlat gwlatitude aplat aplatitude bslat bslatitude"),
        new("tx_longitude", Degrees, "txlongitude txlon txlng gwlon gwlongitude aplon aplongitude bslon bslongitude"),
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

    private static readonly Dictionary<string, Quantity> ByWords = All.SelectMany(
            quantity => quantity.Words.Split(' ').Append(quantity.JoinedName).Distinct(),
            (quantity, word) => (quantity, word)
        )
        .ToDictionary(pair => pair.word, pair => pair.quantity);

    /// <summary>Every unit that is read, and those that are known but cannot be converted.</summary>
    public static IReadOnlySet<string> Units { get; } =
        All.SelectMany(quantity => quantity.Units.Keys).Concat(["%", "percent", "mw"]).ToHashSet();

    public static IEnumerable<string> OwnNames =>
        All.Select(quantity => quantity.Name).Append(Meaning.WallsPrefix + "<material>");

    public static Quantity? Find(string joinedWords) => ByWords.GetValueOrDefault(joinedWords);
}
