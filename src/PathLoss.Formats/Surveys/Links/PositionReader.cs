using PathLoss.Descriptors;
using PathLoss.Formats.Surveys.Tables;
using PathLoss.Plans;

namespace PathLoss.Formats.Surveys.Links;

/// <summary>The coordinates that a table's positions are given in.</summary>
/// <param name="Origin">The place on the Earth that is (0, 0); null where that is each link's transmitter.</param>
/// <param name="Pixels">As <see cref="PixelFrame.ByLevel"/> gives them.</param>
internal sealed record PositionFrame(PlanOrigin? Origin, IReadOnlyDictionary<int, PixelFrame> Pixels);

/// <summary>The two ends of a link, as far as its row gives them.</summary>
/// <param name="Transmitter">The transmitter.</param>
/// <param name="Receiver">The receiver.</param>
/// <param name="GroundM">The distance between them, seen from above.</param>
internal readonly record struct Ends(Position? Transmitter, Position? Receiver, double? GroundM = null);

/// <summary>Reads the two ends of a row's link, from x and y or from latitude and longitude.</summary>
internal sealed class PositionReader(CellReader cells, TableOptions options, PositionFrame frame)
{
    private const double NearestPoleDeg = 89;

    private readonly TangentPlane? earth = frame.Origin is null ? null : new TangentPlane(frame.Origin);

    /// <summary>The transmitter's z, where one is given.</summary>
    public double? TxZ => cells.Number("tx_z") ?? options.TxZ;

    /// <summary>The row's transmitter on the Earth, else its receiver; null where it has neither.</summary>
    public PlanOrigin? PlaceOnEarth() =>
        (TransmitterDegrees() ?? ReceiverDegrees()) is { } place
        && IsFix(place)
        && Math.Abs(place.Latitude) <= NearestPoleDeg
            ? new PlanOrigin { Latitude = place.Latitude, Longitude = Math.IEEERemainder(place.Longitude, 360) }
            : null;

    public Ends Read()
    {
        var (txZ, rxZ) = Heights();
        if (Point("rx_x", "rx_y", "level") is not { } receiver)
        {
            return FromDegrees(txZ, rxZ) ?? default;
        }

        if (Transmitter() is { } transmitter)
        {
            var groundM = double.Hypot(receiver.X - transmitter.X, receiver.Y - transmitter.Y);
            return new Ends(At(transmitter, txZ), At(receiver, rxZ), groundM);
        }

        return (TransmitterDegrees() is null ? null : FromDegrees(txZ, rxZ)) ?? new Ends(null, At(receiver, rxZ));
    }

    /// <summary>An end with no height is level with the other, unless only the options give one.</summary>
    public (double TxZ, double RxZ) Heights()
    {
        var rxZ = cells.Number("rx_z");
        if (TxZ is not { } txZ)
        {
            return (rxZ ?? 0, rxZ ?? 0);
        }

        return (txZ, rxZ ?? cells.Number("rx_height_m") ?? (cells.Has("tx_z") ? txZ : UsualHeights.ReceiverM));
    }

    private static bool IsFix((double Latitude, double Longitude) place) =>
        Math.Abs(place.Latitude) <= 90 && place != (0, 0);

    private static Position At((double X, double Y) point, double z) =>
        new()
        {
            X = point.X,
            Y = point.Y,
            Z = z,
        };

    private (double X, double Y)? Transmitter() =>
        Point("tx_x", "tx_y", "tx_level")
        ?? (
            (cells.Number("tx_x") ?? options.TxX, cells.Number("tx_y") ?? options.TxY) is ({ } x, { } y) ? (x, y) : null
        );

    private (double X, double Y)? Point(string xName, string yName, string levelName)
    {
        if (cells.Number(xName) is not { } x || cells.Number(yName) is not { } y)
        {
            return null;
        }

        return frame.Pixels.Count > 0 && cells.Find(xName)!.Meaning.Unit == Meaning.Pixels
            ? frame
                .Pixels.GetValueOrDefault(cells.Level(levelName) ?? int.MinValue, frame.Pixels[int.MinValue])
                .ToPlan(x, y)
            : (x, y);
    }

    private (double Latitude, double Longitude)? ReceiverDegrees() =>
        cells.Number("latitude") is { } latitude && cells.Number("longitude") is { } longitude
            ? (latitude, longitude)
            : null;

    private (double Latitude, double Longitude)? TransmitterDegrees() =>
        (cells.Number("tx_latitude") ?? options.TxLatitude) is { } latitude
        && (cells.Number("tx_longitude") ?? options.TxLongitude) is { } longitude
            ? (latitude, longitude)
            : null;

    private Ends? FromDegrees(double txZ, double rxZ)
    {
        var mast = TransmitterDegrees();
        if (ReceiverDegrees() is not { } place || (mast is null && earth is null))
        {
            return null;
        }

        if (!IsFix(place) || Math.Abs(mast?.Latitude ?? 0) > 90)
        {
            cells.AddFault(
                cells.Find("latitude")!,
                "Is not a position: there was no GPS fix, or latitude and longitude are swapped."
            );
            return null;
        }

        if (mast is not var (latitude, longitude))
        {
            return new Ends(null, At(earth!.ToPlan(place.Latitude, place.Longitude), rxZ));
        }

        // The plane at the transmitter keeps the distance true, however far away the common origin is.
        var own = new TangentPlane(new PlanOrigin { Latitude = latitude, Longitude = longitude });
        var (east, north) = own.ToPlan(place.Latitude, place.Longitude);
        var plane = earth ?? own;
        return new Ends(
            At(plane.ToPlan(latitude, longitude), txZ),
            At(plane.ToPlan(place.Latitude, place.Longitude), rxZ),
            double.Hypot(east, north)
        );
    }
}
