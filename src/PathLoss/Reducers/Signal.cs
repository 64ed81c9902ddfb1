using PathLoss.Descriptors;
using PathLoss.Plans;
using PathLoss.Technologies;

namespace PathLoss.Reducers;

/// <summary>What a client receives at one place. A level that is not there, or was not asked for, is −∞.</summary>
/// <param name="PrimaryDbm">The strongest radio, which is the server.</param>
/// <param name="Channel">The server's channel.</param>
internal readonly record struct Signal(float PrimaryDbm, ServerChannel Channel)
{
    /// <summary>The strongest radio of another access point.</summary>
    public float SecondaryDbm { get; init; } = float.NegativeInfinity;

    public float TertiaryDbm { get; init; } = float.NegativeInfinity;

    /// <summary>The power of all the other radios that overlap the server.</summary>
    public float InterferenceMw { get; init; }

    /// <summary>The radios that are heard on the server's channel, the server included.</summary>
    public int CoChannelCount { get; init; }

    public float SnrDb => PrimaryDbm - Channel.NoiseDbm;

    public float SinrDb => PrimaryDbm - (10 * MathF.Log10(Channel.NoiseMw + InterferenceMw));
}

/// <summary>A radio's channel, as the client hears it.</summary>
internal sealed record ServerChannel(double FrequencyMhz, double WidthMhz, double NoiseFigureDb)
{
    /// <summary>Thermal noise at 290 K.</summary>
    private const double ThermalDbmPerHz = -174;

    public float NoiseDbm { get; } = (float)NoiseOf(WidthMhz, NoiseFigureDb);

    public float NoiseMw { get; } = (float)Physics.PowerRatio(NoiseOf(WidthMhz, NoiseFigureDb));

    /// <summary>Null where the radio is not Wi-Fi.</summary>
    public IReadOnlyList<WifiRate>? Rates { get; } = WifiRate.Of(FrequencyMhz, WidthMhz);

    public static ServerChannel Of(Transmitter radio, Project project) =>
        new(radio.FrequencyMhz, radio.WidthMhz, project.NoiseFigureDb);

    /// <summary>Whether their spectra overlap; channels that only touch do not.</summary>
    public bool Overlaps(ServerChannel other) =>
        Math.Abs(FrequencyMhz - other.FrequencyMhz) < ((WidthMhz + other.WidthMhz) / 2) - 1e-6;

    private static double NoiseOf(double widthMhz, double noiseFigureDb) =>
        ThermalDbmPerHz + (10 * Math.Log10(widthMhz * 1e6)) + noiseFigureDb;
}

/// <summary>How much of a <see cref="Signal"/> is wanted.</summary>
/// <param name="Depth">The number of access points whose levels are wanted, strongest first.</param>
/// <param name="Interference">Whether the radios that overlap the server are wanted.</param>
internal readonly record struct SignalNeeds(int Depth, bool Interference)
{
    public static readonly SignalNeeds Server = new(1, false);

    public static SignalNeeds Of(IEnumerable<SignalNeeds> all) =>
        all.Aggregate(Server, (one, other) =>
            new(Math.Max(one.Depth, other.Depth), one.Interference | other.Interference)
        );
}
