using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PathLoss.Formats.Plans;
using PathLoss.Plans;
using PathLoss.Solvers;

namespace PathLoss.Tests.Architecture;

/// <summary>
/// The library's folders are its layers. There are no global usings, so a file's imports show what it needs.
/// </summary>
public partial class LayerTests
{
    /// <summary>From the bottom up. A folder may use only those before it.</summary>
    private static readonly string[] Layers =
    [
        "Validation",
        "Serialization",
        "Descriptors",
        "Materials",
        "Uncertainty",
        "Models",
        "Prediction",
        "Calibration",
        "Technologies",
        "PlaneGeometry",
        "Antennas",
        "Plans",
        "Scenes",
        "Solvers",
        "Reducers",
        "Paths",
        "Coverage",
        "Surveys",
        "Design",
    ];

    /// <summary>The uses that run upwards, each forced by a released type that keeps its name and namespace.</summary>
    private static readonly (string From, string To, string Why)[] Forced =
    [
        ("Materials", "Models", "A material's range of frequencies is a Models.Interval."),
        (
            "Models",
            "Prediction",
            "ModelCard.Example is a PredictionRequest, and a model writes each Warning and LossTerm."
        ),
        ("Models", "Calibration", "The card of a calibrated model keeps its CalibratedModel."),
        ("Prediction", "Calibration", "ModelOptions.CustomModel is a CalibratedModel."),
    ];

    private static readonly string Library = SampleFiles.InRepository("src/PathLoss");

    [Fact]
    public void EveryFolder_IsALayer_AndIsItsFilesNamespace()
    {
        Assert.Equal(Layers.Order(), Sources().Select(file => file.Layer).Distinct().Order());
        Assert.All(Sources(), file =>
            Assert.Contains($"namespace PathLoss.{file.Folder.Replace('/', '.')};", file.Text)
        );
    }

    [Fact]
    public void Dependencies_RunOneWay_ButForThoseThatReleasedTypesForce()
    {
        var upwards = Sources()
            .SelectMany(file =>
                Use().Matches(file.Text).Select(use => (From: file.Layer, To: use.Groups[1].Value, file.Name))
            )
            .Where(use => Array.IndexOf(Layers, use.To) > Array.IndexOf(Layers, use.From))
            .ToLookup(use => (use.From, use.To), use => use.Name);
        var unexplained = upwards.Where(use => !Forced.Any(known => (known.From, known.To) == use.Key));
        Assert.True(
            !unexplained.Any(),
            string.Join('\n', unexplained.Select(use => $"{use.Key}: {string.Join(' ', use.Distinct())}"))
        );
        Assert.All(Forced, known =>
            Assert.True(upwards.Contains((known.From, known.To)), $"No longer needed: {known.Why}")
        );
    }

    [Fact]
    public void NoProjectOfTheProduct_HasGlobalUsingsOfItsOwn()
    {
        var projects = Directory.GetFiles(SampleFiles.InRepository("src"), "*.csproj", SearchOption.AllDirectories);
        var files = projects
            .Append(SampleFiles.InRepository("Directory.Build.props"))
            .Append(SampleFiles.InRepository("src/Directory.Build.props"));
        Assert.All(files, file => Assert.DoesNotContain("<Using ", File.ReadAllText(file)));
        Assert.All(Sources(), file => Assert.DoesNotContain("global using", file.Text));
    }

    [Fact]
    public void Internals_AreVisibleOnlyToTestsAndBenchmarks()
    {
        var friends = new[] { typeof(Planner), typeof(PlanImporter) }.SelectMany(type =>
            type.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>()
        );
        Assert.All(friends, friend => Assert.Matches("(Tests|Benchmarks)$", friend.AssemblyName));
    }

    [Fact]
    public void EveryMethod_HasItsSolver() =>
        Assert.All(Enum.GetValues<PathMethod>(), method => Assert.Equal(method, Solver.Of(method).Method));

    private static IEnumerable<(string Layer, string Folder, string Name, string Text)> Sources() =>
        Directory
            .GetFiles(Library, "*.cs", SearchOption.AllDirectories)
            .Select(file =>
                (File: file, Folder: Path.GetRelativePath(Library, Path.GetDirectoryName(file)!).Replace('\\', '/'))
            )
            .Where(one => one.Folder.Split('/')[0] is not ("." or "bin" or "obj"))
            .Select(one =>
                (one.Folder.Split('/')[0], one.Folder, Path.GetFileName(one.File), File.ReadAllText(one.File))
            );

    // An import, or a type that is named with its folder, as in Calibration.CalibratedModel.
    [GeneratedRegex(@"(?:using PathLoss\.|(?<![\w.])(?=\w+\.[A-Z]\w+\??\s+\w+ \{))(\w+)")]
    private static partial Regex Use();
}
