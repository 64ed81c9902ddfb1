using PathLoss.Benchmarks.Accuracy;
using PathLoss.Benchmarks.Speed;

namespace PathLoss.Benchmarks;

internal static class Commands
{
    private static readonly Dictionary<string, Func<IEnumerable<Figure>>> Benchmarks = new()
    {
        ["library"] = LibrarySpeed.Measure,
        ["http"] = HttpSpeed.Measure,
        ["fits"] = FitSpeed.Measure,
        ["ifc"] = IfcSpeed.Measure,
        ["learning"] = LearningSpeed.Measure,
        ["maps"] = MapSpeed.Measure,
        ["rays"] = RaySpeed.Measure,
        ["pictures"] = PictureImports.Measure,
        ["design"] = DesignSpeed.Measure,
        ["whole"] = WholeDesignSpeed.Measure,
        ["traced-error"] = WholeDesignSpeed.MeasureTracedError,
    };

    public static int Main(string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        switch (args)
        {
            case ["accuracy", var folder]:
                File.WriteAllText(SampleFiles.InRepository("docs/accuracy.md"), AccuracyReport.Write(folder));
                Console.WriteLine("Wrote docs/accuracy.md.");
                return 0;
            case ["no-readings", var folder]:
                Console.WriteLine(NoReadings.Write(folder));
                return 0;
            case [EchoServer.Command, .. var options]:
                EchoServer.Run(options);
                return 0;
            case var names when names.All(Benchmarks.ContainsKey):
                return Time(names.Length == 0 ? Benchmarks.Keys : names) ? 0 : 1;
            default:
                Console.Error.WriteLine(
                    $"Usage: [{string.Join("] [", Benchmarks.Keys)}], or: accuracy <folder of surveys>"
                );
                return 2;
        }
    }

    /// <summary>Prints a table of figures; false where one missed its target or could not be measured.</summary>
    private static bool Time(IEnumerable<string> names)
    {
        var allMet = true;
        Console.WriteLine("| what | measured | target | |\n| --- | --- | --- | --- |");
        foreach (var name in names)
        {
            try
            {
                foreach (var figure in Benchmarks[name]())
                {
                    var verdict =
                        figure.Target.Length == 0 ? ""
                        : figure.IsMet ? "met"
                        : "**missed**";
                    Console.WriteLine($"| {figure.What} | {figure.Measured} | {figure.Target} | {verdict} |");
                    allMet &= figure.IsMet;
                }
            }
            catch (Exception exception) when (exception is IOException or System.ComponentModel.Win32Exception)
            {
                Console.WriteLine($"| {name} | not measured: {exception.Message} | | |");
                allMet = false;
            }
        }

        return allMet;
    }
}
