using PathLoss.Descriptors;
using PathLoss.Models;
using PathLoss.Plans;

namespace PathLoss.Formats.Surveys;

/// <summary>Reads the two ends of a row's link, from x and y or from latitude and longitude.</summary>
internal sealed class PositionReader(CellReader cells, TableOptions options, PlanOrigin? origin)
{
    private readonly TangentPlane? earth = origin is null ? null : new TangentPlane(origin);

    /// <summary>The transmitter's z, where one is given.</summary>
    public double? TxZ => cells.Number("tx_z") ?? options.TxZ;

    public (Position? Transmitter, Position? Receiver) Read()
    {
        var (txZ, rxZ) = Heights();
        if (cells.Number("rx_x") is { } x && cells.Number("rx_y") is { } y)
        {
            var txX = cells.Number("tx_x") ?? options.TxX;
            var txY = cells.Number("tx_y") ?? options.TxY;
            if (txX is not null && txY is not null)
            {
                return (At((txX.Value, txY.Value), txZ), At((x, y), rxZ));
            }

            return FromDegrees(txZ, rxZ) ?? (null, At((x, y), rxZ));
        }

        return FromDegrees(txZ, rxZ) ?? (null, null);
    }

    /// <summary>An end with no height is level with the other, unless only the options give one.</summary>
    public (double TxZ, double RxZ) Heights()
    {
        var rxZ = cells.Number("rx_z");
        if (TxZ is not { } txZ)
        {
            return (rxZ ?? 0, rxZ ?? 0);
        }

        return (txZ, rxZ ?? cells.Number("rx_height_m") ?? (cells.Has("tx_z") ? txZ : CommonTerms.DefaultRxHeightM));
    }

    private static Position At((double X, double Y) point, double z) =>
        new()
        {
            X = point.X,
            Y = point.Y,
            Z = z,
        };

    private (Position?, Position?)? FromDegrees(double txZ, double rxZ)
    {
        if (
            cells.Number("latitude") is not { } latitude
            || cells.Number("longitude") is not { } longitude
            || (cells.Number("tx_latitude") ?? options.TxLatitude) is not { } txLatitude
            || (cells.Number("tx_longitude") ?? options.TxLongitude) is not { } txLongitude
        )
        {
            return null;
        }

        if (Math.Max(Math.Abs(latitude), Math.Abs(txLatitude)) > 90 || (latitude == 0 && longitude == 0))
        {
            cells.AddFault(
                cells.Find("latitude")!,
                "Is not a position: there was no GPS fix, or latitude and longitude are swapped."
            );
            return null;
        }

        // Without a plan, positions are metres from the transmitter.
        var plane = earth ?? new TangentPlane(new PlanOrigin { Latitude = txLatitude, Longitude = txLongitude });
        return (At(plane.ToPlan(txLatitude, txLongitude), txZ), At(plane.ToPlan(latitude, longitude), rxZ));
    }
}
