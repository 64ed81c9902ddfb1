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
}
