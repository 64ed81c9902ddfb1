namespace PathLoss.Formats.Plans.Drawings;

internal static class DrawingUnits
{
    public static double Metres(this DrawingUnit unit) =>
        unit switch
        {
            DrawingUnit.Mm => 0.001,
            DrawingUnit.Cm => 0.01,
            DrawingUnit.In => 0.0254,
            DrawingUnit.Ft => 0.3048,
            _ => 1,
        };
}
