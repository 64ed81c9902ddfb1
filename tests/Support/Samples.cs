namespace PathLoss.Testing;

internal static class Samples
{
    /// <summary>The full path of a sample file or folder. The test skips where it is absent.</summary>
    public static string Need(string name)
    {
        var path = Path.Combine(SampleFiles.Folder, name);
        Assert.SkipUnless(Path.Exists(path), $"Needs the sample '{name}': set {SampleFiles.Setting} to its folder.");
        return path;
    }

    /// <summary>Skips a test that reads the text of a plot, on a machine where plots have none.</summary>
    public static void NeedFont() =>
        Assert.SkipUnless(Formats.Images.Fonts.AreInstalled, "Needs a system font, such as fonts-dejavu-core.");
}
