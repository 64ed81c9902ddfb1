using MathNet.Numerics.Statistics;
using PathLoss.Descriptors;
using PathLoss.Validation;

namespace PathLoss.Calibration.Fitting;

/// <summary>Removes fast fading by the median over 20 wavelengths of track (Seidel and Rappaport 1992, §III).</summary>
internal static class LocalMedians
{
    private const double Wavelengths = 20;

    public static List<Reading> Of(IReadOnlyList<Reading> readings)
    {
        if (readings.Any(reading => reading.Link.FrequencyMhz is null))
        {
            throw new InputException("frequencyMhz", "Is required by localMedian, to know the wavelength.");
        }

        var medians = new List<Reading>();
        foreach (
            var track in readings.GroupBy(reading =>
                (reading.Link.TxId, reading.Link.FloorsCrossed, reading.Floor?.Level, reading.IsUnheard)
            )
        )
        {
            var run = new List<Reading>();
            foreach (var reading in track)
            {
                if (run.Count > 0 && !IsNear(run[0].Link, reading.Link))
                {
                    medians.Add(Median(run));
                    run.Clear();
                }

                run.Add(reading);
            }

            medians.Add(Median(run));
        }

        return [.. medians.OrderBy(reading => reading.Row)];
    }

    private static Reading Median(List<Reading> run) =>
        run[run.Count / 2] with
        {
            LossDb = run.Select(reading => reading.LossDb).Median(),
            IsOnFloor = 2 * run.Count(reading => reading.IsOnFloor) > run.Count,
        };

    private static bool IsNear(Link first, Link other)
    {
        var apartM = (first.RxPosition, other.RxPosition) is ({ } a, { } b)
            ? Physics.Quadrature(Physics.Quadrature(a.X - b.X, a.Y - b.Y), a.Z - b.Z)
            : Math.Abs(first.DistanceM - other.DistanceM ?? double.PositiveInfinity);
        return apartM < Wavelengths * Physics.WavelengthM(first.FrequencyMhz!.Value)
            && first.LineOfSight == other.LineOfSight
            && (first.Walls ?? []).SequenceEqual(other.Walls ?? [])
            && Math.Abs((first.FrequencyMhz / other.FrequencyMhz)!.Value - 1) < 0.1;
    }
}
