namespace PathLoss.Descriptors;

/// <summary>Where the two ends of a link are.</summary>
public enum Scenario
{
    /// <summary>Both ends are inside one building.</summary>
    Within,

    /// <summary>The transmitter is outside and the receiver inside.</summary>
    Into,

    /// <summary>Both ends are outside, with a building between them.</summary>
    Through,

    /// <summary>Both ends are outside.</summary>
    Outdoor,
}

/// <summary>What a building is used for.</summary>
public enum BuildingType
{
    /// <summary>Offices.</summary>
    Office,

    /// <summary>A block of flats.</summary>
    Residential,

    /// <summary>A single house.</summary>
    House,

    /// <summary>A shop or shopping centre.</summary>
    Retail,

    /// <summary>A supermarket.</summary>
    Grocery,

    /// <summary>A factory or warehouse.</summary>
    Industrial,
}

/// <summary>The two classes of building in ITU-R P.2109.</summary>
public enum Construction
{
    /// <summary>Plain glass and masonry.</summary>
    Traditional,

    /// <summary>Metallised glass and foil-backed panels.</summary>
    ThermallyEfficient,
}

/// <summary>How closely the inside of a building is divided or cluttered.</summary>
public enum Layout
{
    /// <summary>Open plan, or sparse clutter.</summary>
    Open,

    /// <summary>Rooms and open areas.</summary>
    Mixed,

    /// <summary>Small rooms, or dense clutter.</summary>
    Dense,
}

/// <summary>The area round a building.</summary>
public enum Surroundings
{
    /// <summary>The centre of a large city.</summary>
    Metropolitan,

    /// <summary>A town or medium city.</summary>
    Urban,

    /// <summary>Low houses and trees.</summary>
    Suburban,

    /// <summary>Open country.</summary>
    Open,
}

/// <summary>The kind of space that a link lies in.</summary>
public enum Space
{
    /// <summary>Ordinary rooms.</summary>
    Room,

    /// <summary>A corridor.</summary>
    Corridor,

    /// <summary>A conference or lecture room.</summary>
    Conference,
}
