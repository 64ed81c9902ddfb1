using PathLoss.Formats.Plans.Designs;
using PathLoss.Plans;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>Writes radios as access points. Each radio has an antenna of its own, listed in the same order.</summary>
internal static class OpenIntentRadioWriter
{
    public static List<object> AccessPoints(List<Transmitter> radios, List<OpenIntentFloorWriter> floors)
    {
        var names = new UniqueNames();
        return
        [
            .. radios
                .Index()
                .GroupBy(
                    radio =>
                        (
                            radio.Item.AccessPoint,
                            radio.Item.Level,
                            Alone: radio.Item.AccessPoint is null ? radio.Index : 0
                        ),
                    radio => radio.Item
                )
                .Select(box => AccessPoint([.. box], names, floors.Find(floor => floor.Floor.Level == box.Key.Level)!)),
        ];
    }

    private static object AccessPoint(List<Transmitter> radios, UniqueNames names, OpenIntentFloorWriter floor)
    {
        var first = radios[0];
        var (maker, model) = first.Product?.Split(' ', 2) is [var start, var rest]
            ? (start, rest)
            : (null, first.Product);
        return new
        {
            Name = names.Take(first.AccessPoint ?? first.Id!),
            FloorplanName = floor.Name,
            Manufacturer = maker,
            model,
            Coordinates = new[]
            {
                floor.Coordinate([first.X, first.Y], first.HeightM, isInPixels: true),
                floor.Coordinate([first.X, first.Y], first.HeightM),
            },
            Orientation = Orientation(first, floor),
            Dot11Radios = radios.Select(Radio),
            Antennas = radios.Select(radio => new
            {
                Vendor = maker ?? "Generic",
                Model = model ?? "Generic",
                AntennaType = Radios.IsDirectional(radio.Antenna) ? "DIRECTIONAL" : "OMNIDIRECTIONAL",
                Bands = new[]
                {
                    new { Band = OpenIntentBands.NameOf(radio.FrequencyMhz), Gain = Radios.PeakGainDbi(radio.Antenna) },
                },
                Orientation = Orientation(radio, floor),
                Coordinate = floor.Coordinate([radio.X, radio.Y], radio.HeightM),
            }),
        };
    }

    /// <summary>The format's rotation is from the top of the picture, and its tilt is positive upwards.</summary>
    private static object Orientation(Transmitter radio, OpenIntentFloorWriter floor) =>
        new
        {
            Rotation = OpenIntentFloorWriter.Turn(
                (radio.Antenna?.AzimuthDeg ?? 0) + floor.Picture.Placement.RotationDeg
            ),
            Tilt = 0 - (radio.Antenna?.TiltDeg ?? 0),
        };

    /// <summary>The power must be a whole number, so the EIRP carries the rest.</summary>
    private static object Radio(Transmitter radio, int id)
    {
        var channel = OpenIntentChannel.Of(radio);
        return new
        {
            id,
            RadioFunction = "CLIENT_ACCESS",
            channel.Band,
            Channel = channel.Primary,
            ChannelWidth = channel.Width,
            TransmitPower = (int)Math.Round(radio.PowerDbm),
            TransmitEirp = Rounding.Decibels(radio.PowerDbm + Radios.PeakGainDbi(radio.Antenna)),
            XPathloss = OpenIntentExtras.Write(radio),
        };
    }
}
