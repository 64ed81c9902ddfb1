using PathLoss.Formats.Images.Lettering;

namespace PathLoss.Formats.Images;

/// <summary>The system's fonts, which pictures and reports are lettered in.</summary>
public static class Fonts
{
    /// <summary>Whether there is any. With none, pictures and reports have no text.</summary>
    public static bool AreInstalled => Face.Main(isBold: false).Typeface.GlyphCount > 0;
}
