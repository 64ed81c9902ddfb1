using PathLoss.Formats.Plans.Ifc.Step;

namespace PathLoss.Formats.Plans.Ifc.Shapes;

/// <summary>The size of a model's units of length and of angle.</summary>
internal sealed record ModelUnits(double Metres, double Radians)
{
    private const int MaxConversions = 8;

    private static readonly Dictionary<string, double> Prefixes = new()
    {
        ["KILO"] = 1e3,
        ["HECTO"] = 1e2,
        ["DECA"] = 10,
        ["DECI"] = 0.1,
        ["CENTI"] = 1e-2,
        ["MILLI"] = 1e-3,
        ["MICRO"] = 1e-6,
    };

    /// <summary>The size in SI units of the project's LENGTHUNIT or PLANEANGLEUNIT, if it states one.</summary>
    public static double? Stated(StepFile file, string unitType) =>
        file.All("IFCPROJECT")
            .Where(project => project[8].IsGiven)
            .SelectMany(project => project[8].Entity[0].Entities)
            .Where(unit => unit[1].Word == unitType)
            .Select(unit => (double?)Size(unit, 0))
            .FirstOrDefault();

    private static double Size(StepEntity unit, int depth)
    {
        if (unit.Type == "IFCSIUNIT")
        {
            return Prefixes.GetValueOrDefault(unit[2].Word, 1);
        }

        var measure = depth < MaxConversions ? unit[3].Entity : throw unit.Unsupported();
        return measure[0].Number * Size(measure[1].Entity, depth + 1);
    }
}
