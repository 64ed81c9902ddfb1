using PathLoss.Descriptors;

namespace PathLoss.Calibration.Transmitters;

/// <summary>A place on a floor, and the root mean square of its error.</summary>
internal readonly record struct PositionEstimate(double X, double Y, double ErrorM);

/// <summary>
/// Finds where a transmitter stands: the mean of a posterior on a grid. The single best-fitting point is worse, since
/// a walk along a corridor fits a transmitter on either side of it.
/// </summary>
internal static class TransmitterLocator
{
    public const int FewestPlaces = 4;

    private const int MaxPlaces = 100;
    private const int GridSide = 25;
    private const int Zooms = 4;
    private const double AboveReceiversM = 1.2;

    // Weak readings have met more walls, so their scatter doubles over this many dB under the strongest.
    private const double ScatterDoublesDb = 15;

    // Neighbouring readings share their errors, so all of them are worth no more than this many independent ones.
    private const double MostIndependent = 25;
    private const double LeastReachM = 6;

    // No law of distance fits a real room, however many readings there are.
    private const double LeastErrorM = 1.2;

    // The scatter of the strongest readings, and how many readings that belief counts for.
    private const double ScatterDb = 3;
    private const double ScatterReadings = 4;

    private static readonly Prior Exponent = new(2.3, 0.45);

    /// <summary>From heard readings on one floor; null where they are at too few places.</summary>
    public static PositionEstimate? FromLevels(IReadOnlyList<Reading> readings)
    {
        var cellM = Math.Max(0.5, ExtentM(readings) / 100);
        var places = readings
            .GroupBy(one => (Math.Round(one.Link.RxPosition!.X / cellM), Math.Round(one.Link.RxPosition.Y / cellM)))
            .Select(cell => new Place(
                cell.Average(one => one.Link.RxPosition!.X),
                cell.Average(one => one.Link.RxPosition!.Y),
                cell.Average(one => one.LossDb)
            ))
            .OrderBy(place => (place.Value, place.X, place.Y))
            .Take(MaxPlaces)
            .ToArray();
        if (places.Length < FewestPlaces)
        {
            return null;
        }

        var best = places[0];
        var reachM = Math.Max(LeastReachM, Math.Sqrt(places.Average(place => place.SquareM(best.X, best.Y))) / 2);
        var found = Posterior(new PositionEstimate(best.X, best.Y, reachM), (x, y) =>
            LogLikelihood(places, x, y) - (best.SquareM(x, y) / (2 * reachM * reachM))
        );
        return found with { ErrorM = Physics.Quadrature(found.ErrorM, LeastErrorM) };
    }

    /// <summary>From the distances that the readings state; null where those leave it in doubt.</summary>
    public static PositionEstimate? FromDistances(IReadOnlyList<Reading> readings)
    {
        const double SureWithinM = 1;
        var all = readings
            .Select(one => new Place(one.Link.RxPosition!.X, one.Link.RxPosition.Y, one.Link.DistanceM!.Value))
            .Distinct()
            .OrderBy(place => (place.Value, place.X, place.Y))
            .ToArray();
        var places = all.Where((_, i) => i % (1 + (all.Length / MaxPlaces)) == 0).ToArray();

        // The height above the receivers is unknown, and adds the same to every squared distance.
        double MisfitM(double x, double y)
        {
            var riseSquare = Math.Max(
                places.Take(FewestPlaces).Average(one => (one.Value * one.Value) - one.SquareM(x, y)),
                0
            );
            return Math.Sqrt(places.Average(one => Math.Pow(Math.Sqrt(one.SquareM(x, y) + riseSquare) - one.Value, 2)));
        }

        var start = new PositionEstimate(places[0].X, places[0].Y, places[0].Value / 2);
        var found = Posterior(start, (x, y) => -MostIndependent * Math.Log(MisfitM(x, y) + 0.1));
        return places.Length >= FewestPlaces && found.ErrorM + MisfitM(found.X, found.Y) < SureWithinM ? found : null;
    }

    private static double ExtentM(IReadOnlyList<Reading> readings) =>
        Math.Max(
            readings.Max(one => one.Link.RxPosition!.X) - readings.Min(one => one.Link.RxPosition!.X),
            readings.Max(one => one.Link.RxPosition!.Y) - readings.Min(one => one.Link.RxPosition!.Y)
        );

    /// <summary>The mean and spread on a grid, which closes in on where the last one had its weight.</summary>
    private static PositionEstimate Posterior(PositionEstimate start, Func<double, double, double> logDensity)
    {
        var estimate = start;
        for (var zoom = 0; zoom < Zooms; zoom++)
        {
            var (centreX, centreY, spreadM) = estimate;
            var stepM = 6 * spreadM / (GridSide - 1);
            var points = Enumerable
                .Range(0, GridSide * GridSide)
                .Select(i =>
                    (
                        X: centreX + (stepM * ((i % GridSide) - (GridSide / 2))),
                        Y: centreY + (stepM * ((i / GridSide) - (GridSide / 2)))
                    )
                )
                .Select(at => new Place(at.X, at.Y, logDensity(at.X, at.Y)))
                .ToList();
            var peak = points.Max(point => point.Value);
            points = points.ConvertAll(point => point with { Value = Math.Exp(point.Value - peak) });
            double Mean(Func<Place, double> read) =>
                points.Sum(one => one.Value * read(one)) / points.Sum(one => one.Value);
            var x = Mean(point => point.X);
            var y = Mean(point => point.Y);
            estimate = new PositionEstimate(x, y, Math.Sqrt(Mean(point => point.SquareM(x, y)) + (stepM * stepM / 6)));
            if (estimate.ErrorM > 2 * stepM)
            {
                break;
            }
        }

        return estimate;
    }

    /// <summary>Of a log-distance law about a point, with its power, exponent and scatter integrated out.</summary>
    private static double LogLikelihood(Place[] places, double x, double y)
    {
        var tempering = Math.Min(MostIndependent / places.Length, 1);
        var weights = 0.0;
        var sumX = 0.0;
        var sumY = 0.0;
        var xx = 0.0;
        var xy = 0.0;
        var yy = 0.0;
        foreach (var place in places)
        {
            var underDb = place.Value - places[0].Value;
            var weight = tempering / Math.Pow(1 + (underDb / ScatterDoublesDb), 2);
            var distanceDb = 5 * Math.Log10(place.SquareM(x, y) + (AboveReceiversM * AboveReceiversM));
            var restDb = underDb - (Exponent.Mean * distanceDb);
            weights += weight;
            sumX += weight * distanceDb;
            sumY += weight * restDb;
            xx += weight * distanceDb * distanceDb;
            xy += weight * distanceDb * restDb;
            yy += weight * restDb * restDb;
        }

        var slopePrecision = xx - (sumX * sumX / weights) + Math.Pow(ScatterDb / Exponent.Deviation, 2);
        var squares = yy - (sumY * sumY / weights) - (Math.Pow(xy - (sumX * sumY / weights), 2) / slopePrecision);
        var count = (tempering * places.Length) + ScatterReadings - 1;
        return -((count * Math.Log(squares + (ScatterReadings * ScatterDb * ScatterDb))) + Math.Log(slopePrecision))
            / 2;
    }

    /// <summary>A point with a loss, a distance or a weight.</summary>
    private readonly record struct Place(double X, double Y, double Value)
    {
        public double SquareM(double x, double y) => ((X - x) * (X - x)) + ((Y - y) * (Y - y));
    }
}
