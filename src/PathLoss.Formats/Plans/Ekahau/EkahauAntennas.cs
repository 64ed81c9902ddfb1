using System.Globalization;
using System.Text;
using System.Text.Json;
using PathLoss.Antennas;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans.Designs;
using PathLoss.Text;

namespace PathLoss.Formats.Plans.Ekahau;

/// <summary>
/// Turns an antenna type's two cuts into a pattern, and a radio's mounting into its aim. A cut's angle
/// <c>alignmentAngle</c> is straight ahead on the horizon, and the vertical cut runs upwards from there.
/// </summary>
internal sealed class EkahauAntennas(ImportJob job)
{
    private const int MaxTypes = 500;
    private const int MaxAngles = 1500;

    /// <summary>Where the face of an access point looks, in degrees below the horizon.</summary>
    private static readonly Dictionary<string, double> FacingDeg = new()
    {
        ["CEILING"] = 90,
        ["WALL"] = 0,
        ["FLOOR"] = -90,
    };

    private readonly Dictionary<(string? Type, bool IsInverted), Antenna?> made = [];

    public Antenna? Of(JsonElement radio, JsonElement type, Sheet sheet)
    {
        // The cuts are those of the usual mounting. Ekahau's tilts are positive upwards.
        var usual = type.Text("defaultMounting") ?? radio.Text("antennaMounting") ?? "";
        var remountDeg =
            FacingDeg.GetValueOrDefault(radio.Text("antennaMounting") ?? usual) - FacingDeg.GetValueOrDefault(usual);
        var upDeg = (radio.Number("antennaTilt") ?? 0) + (type.Number("defaultTiltAngle") ?? 0);
        var downDeg = Math.IEEERemainder(remountDeg - upDeg, 360);

        // A tilt past the vertical is a smaller one of the antenna turned upside down.
        var isInverted = Math.Abs(downDeg) > 90;
        var key = (type.Text("id"), isInverted);
        if (!made.TryGetValue(key, out var antenna))
        {
            job.Require(made.Count, MaxTypes, "antenna types");
            made[key] = antenna = Unaimed(type, isInverted);
        }

        return antenna?.Pattern is null
            ? antenna
            : antenna with
            {
                AzimuthDeg = sheet.BearingDeg(radio.Number("antennaDirection") ?? 0),
                TiltDeg = Math.Round(isInverted ? Math.IEEERemainder(downDeg - 180, 360) : downDeg, 1) + 0.0,
            };
    }

    private Antenna? Unaimed(JsonElement type, bool isInverted)
    {
        var name = Names.Quote(type.Text("name") ?? "");
        var vertical = Cut.Of(type.Get("eplane"));
        if (Cut.Of(type.Get("hplane")) is not { } horizontal)
        {
            job.Assume($"The antenna {name} has no pattern in the file, and has the same gain in every direction.");
            return type.Number("maxGain") is { } gainDbi ? new Antenna { GainDbi = gainDbi } : null;
        }

        if (vertical is null)
        {
            var isDirectional = type.Text("directional") == "true";
            job.Assume(
                $"The antenna {name} has no vertical cut, which is taken to be "
                    + (isDirectional ? "like the horizontal one." : "round.")
            );
            vertical = isDirectional ? horizontal : new Cut([(0, horizontal.GainDbi(0))]);
        }

        var gains = horizontal.Points.Concat(vertical.Points).Select(point => point.GainDbi).ToList();
        var peakDbi = Rounding.Decibels(gains.Max());
        if (gains.Max() - gains.Min() < 0.01)
        {
            return new Antenna { GainDbi = peakDbi };
        }

        // An MSI file holds losses below the peak, and its vertical cut runs downwards.
        var turnDeg = isInverted ? 180 : 0;
        var text = new StringBuilder().Append(
            CultureInfo.InvariantCulture,
            $"NAME {name[1..^1]}\nGAIN {peakDbi} dBi\nCUTS CROSS\n"
        );
        Append(text, "HORIZONTAL", horizontal.StepDeg, deg =>
            peakDbi - horizontal.GainDbi(isInverted ? 180 - deg : deg)
        );
        Append(text, "VERTICAL", vertical.StepDeg, deg => peakDbi - vertical.GainDbi(turnDeg - deg));
        try
        {
            return new Antenna { GainDbi = peakDbi, Pattern = AntennaPattern.Parse(text.ToString()) };
        }
        catch (FormatException)
        {
            throw UserFile.Fault($"The antenna {name} has gains that no antenna can have.");
        }
    }

    private static void Append(StringBuilder text, string heading, int stepDeg, Func<double, double> lossDb)
    {
        text.Append(CultureInfo.InvariantCulture, $"{heading} {360 / stepDeg}\n");
        for (var deg = 0; deg < 360; deg += stepDeg)
        {
            text.Append(CultureInfo.InvariantCulture, $"{deg} {Math.Max(Rounding.Decibels(lossDb(deg)), 0)}\n");
        }
    }

    /// <summary>Gains in order of their angle from straight ahead, from 0 to 360.</summary>
    private sealed record Cut(List<(double AngleDeg, double GainDbi)> Points)
    {
        private static readonly int[] StepsDeg = [30, 15, 10, 5, 3, 2];

        /// <summary>The widest step that loses none of the points.</summary>
        public int StepDeg =>
            StepsDeg.FirstOrDefault(step => Points.TrueForAll(point => point.AngleDeg % step == 0), 1);

        public static Cut? Of(JsonElement plane)
        {
            var gains = plane.Items("gains").Take(MaxAngles).Where(point => point.Number("gain") is not null).ToList();
            var aheadDeg = plane.Number("alignmentAngle") ?? 0;
            var points = gains.Select(
                (point, i) =>
                    (
                        AngleDeg: Turn((point.Number("angle") ?? 360.0 * i / gains.Count) - aheadDeg),
                        point.Number("gain")!.Value
                    )
            );
            return gains.Count == 0 ? null : new([.. points.DistinctBy(point => point.AngleDeg).Order()]);
        }

        public double GainDbi(double angleDeg)
        {
            var next = Math.Max(Points.FindIndex(point => point.AngleDeg > Turn(angleDeg)), 0);
            var before = Points[(next + Points.Count - 1) % Points.Count];
            var spanDeg = Turn(Points[next].AngleDeg - before.AngleDeg);
            var share = spanDeg > 0 ? Turn(angleDeg - before.AngleDeg) / spanDeg : 0;
            return double.Lerp(before.GainDbi, Points[next].GainDbi, share);
        }

        private static double Turn(double angleDeg) => angleDeg - (360 * Math.Floor(angleDeg / 360));
    }
}
