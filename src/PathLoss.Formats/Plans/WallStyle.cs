namespace PathLoss.Formats.Plans;

/// <summary>How the walls of a picture are drawn.</summary>
public enum WallStyle
{
    /// <summary>As its longest walls show.</summary>
    Auto,

    /// <summary>Filled with black, grey or a colour.</summary>
    Solid,

    /// <summary>Two lines with nothing between them.</summary>
    DoubleLine,

    /// <summary>Two lines with hatching between them.</summary>
    Hatched,

    /// <summary>One thin line, as on a visitors' map.</summary>
    SingleLine,
}
