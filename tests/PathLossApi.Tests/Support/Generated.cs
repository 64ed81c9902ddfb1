namespace PathLossApi.Tests;

/// <summary>Files that are made from the code and kept in the repository.</summary>
internal static class Generated
{
    private const string Setting = "PATHLOSS_UPDATE";

    public static void AssertCurrent(string name, string text)
    {
        var path = SampleFiles.InRepository(name);
        text = text.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (Environment.GetEnvironmentVariable(Setting) == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.True(File.ReadAllText(path) == text, $"{name} has drifted. Run: dotnet test -e {Setting}=1");
    }
}
