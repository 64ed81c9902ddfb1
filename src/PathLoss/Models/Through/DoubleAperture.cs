using System.Numerics;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Uncertainty;

namespace PathLoss.Models.Through;

internal sealed class DoubleAperture : IPathLossModel
{
    // Fresnel's approximation needs rays near the axis.
    private const double MaxSlope = 0.4;

    public ModelCard Card { get; } =
        new()
        {
            Id = "double-aperture",
            Name = "Diffraction through two windows",
            Scenario = Scenario.Through,
            Equation = "FSPL − 20 log |Ex Ey|, each E a Fresnel integral over two slits in line",
            Source =
                "After Haslett, in the Eindhoven review (Vazquez Mejuto 1999), §4.1; derived from Fresnel diffraction",
            Notes =
                "Two opaque façades, each with one window, in line with the transmitter. It is a field at one point, "
                + "with peaks and nulls, not a local mean. A distant transmitter gives the review's plane wave.",
            Requires = [Input.FrequencyMhz, Input.Through, Input.DepthM, Input.Windows],
            Example = new()
            {
                Building = new()
                {
                    DepthM = 20,
                    Windows = new() { WidthM = 1.2, HeightM = 1.2 },
                },
                Link = new()
                {
                    FrequencyMhz = 3000,
                    Through = new() { BeforeM = 1000, BehindM = 20 },
                },
            },
        };

    public LossDistribution Predict(ModelContext context)
    {
        var ends = context.Link.Through ?? throw context.Lacks(Input.Through);
        var windows = context.Building.Windows ?? throw context.Lacks(Input.Windows);
        var depthM = context.Need(context.Building.DepthM, Input.DepthM);
        var wavelengthM = Physics.WavelengthM(context.FrequencyMhz);
        if (Math.Abs(ends.OffsetM) - (windows.WidthM / 2) > MaxSlope * ends.BehindM)
        {
            context.OutsideValidity(
                "link.through.offsetM",
                "is over 22° off the axis, too far for Fresnel's approximation."
            );
        }

        if (Math.Min(windows.WidthM, windows.HeightM) < wavelengthM)
        {
            context.OutsideValidity(
                Input.Windows.Path,
                "is smaller than a wavelength, too small for scalar diffraction."
            );
        }

        var screens = new Screens(ends.BeforeM, depthM, ends.BehindM, wavelengthM);
        var across = new Interval(-windows.WidthM / 2, windows.WidthM / 2);
        var upright = new Interval(-windows.HeightM / 2, windows.HeightM / 2);
        var field = screens.Field(across, across, ends.OffsetM) * screens.Field(upright, upright, 0);
        var lineM = Physics.Quadrature(ends.BeforeM + depthM + ends.BehindM, ends.OffsetM);
        context.Add("free space", Physics.FreeSpaceLossDb(lineM, context.FrequencyMhz));
        context.Add("diffraction at 2 windows", Slab.LossDb(field));
        return context.Normal(sigmaDb: null);
    }

    /// <summary>Two parallel screens between a source on the axis and a receiver.</summary>
    internal sealed record Screens(double BeforeM, double BetweenM, double BehindM, double WavelengthM)
    {
        private const int MaxPanels = 4000;

        /// <summary>The field behind one slit in each screen, relative to free space.</summary>
        public Complex Field(Interval firstSlitM, Interval secondSlitM, double offsetM)
        {
            // Completing the square in each screen's coordinate leaves a Fresnel integral about the straight ray.
            var toSecondM = BeforeM + BetweenM;
            var firstScale = Math.Sqrt(2 * toSecondM / (WavelengthM * BeforeM * BetweenM));
            var secondScale = Math.Sqrt(2 * (toSecondM + BehindM) / (WavelengthM * toSecondM * BehindM));
            var rayAtSecondM = offsetM * toSecondM / (toSecondM + BehindM);

            // The first slit's field is held constant over each panel of the second, whose own phase is integrated
            // exactly.
            var widthM = secondSlitM.Max - secondSlitM.Min;
            var panels = (int)Math.Clamp(40 * Math.Pow(widthM * firstScale, 2), 400, MaxPanels);
            var field = Complex.Zero;
            var previous = Fresnel.Integral((secondSlitM.Min - rayAtSecondM) * secondScale);
            for (var i = 1; i <= panels; i++)
            {
                var next = Fresnel.Integral((secondSlitM.Min + (widthM * i / panels) - rayAtSecondM) * secondScale);
                var rayAtFirstM = (secondSlitM.Min + (widthM * (i - 0.5) / panels)) * BeforeM / toSecondM;
                var first =
                    Fresnel.Integral((firstSlitM.Max - rayAtFirstM) * firstScale)
                    - Fresnel.Integral((firstSlitM.Min - rayAtFirstM) * firstScale);
                field += first * (next - previous);
                previous = next;
            }

            // An open screen integrates to 1 − j.
            return field / (new Complex(1, -1) * new Complex(1, -1));
        }
    }
}
