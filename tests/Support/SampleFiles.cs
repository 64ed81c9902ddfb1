namespace PathLoss.Testing;

/// <summary>Where the checkout is, and the folder of other people's surveys, plans and reference values.</summary>
internal static class SampleFiles
{
    public const string Setting = "PATHLOSS_SAMPLES";

    public static string Repository { get; } = FindRepository();

    /// <summary>These files are not the project's to publish, so they live outside the checkout.</summary>
    public static string Folder { get; } =
        Environment.GetEnvironmentVariable(Setting) ?? Path.GetFullPath(Path.Combine(Repository, "..", "shared"));

    public static string InRepository(string path) => Path.Combine(Repository, path);

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "PathLossApi.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("Run this from a checkout.");
    }
}
