using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Technologies;
using PathLoss.Validation;

namespace PathLoss.Design.Placing;

/// <summary>The box that is placed: its radios, the one that it is designed for, and what had to be assumed.</summary>
internal sealed class AccessPointType
{
    private const double DefaultFrequencyMhz = 5180;
    private const double DefaultPowerDbm = 15;

    private readonly Transmitter[] radios;

    public AccessPointType(PlacementRequest request)
    {
        var existing = request.Transmitters ?? [];
        var stated = request.Radios ?? (request.Radio is null ? null : [request.Radio]);
        radios = stated is null ? [Assume(request)] : [.. stated.Select(radio => ToTransmitter(radio, request))];

        // The highest band reaches least far, so a design for it serves the others too.
        Designed = radios.Where(request.IsInBand).MaxBy(radio => radio.FrequencyMhz)
            ?? throw new InputException("bandMhz", "The radio to place is not in this band.");
        var isMixed = radios
            .Concat(existing)
            .Any(radio => !FrequencyBand.AreSame(radio.FrequencyMhz, Designed.FrequencyMhz));
        BandMhz = request.BandMhz ?? (isMixed ? Designed.FrequencyMhz : null);
        if (request.BandMhz is null && isMixed)
        {
            Warn(
                "bandMhz",
                $"The radios are in several bands: the design is for {FrequencyBand.NameOf(Designed.FrequencyMhz)}."
            );
        }
    }

    public Transmitter Designed { get; }

    /// <summary>The band that the design is for; null where there is only one.</summary>
    public double? BandMhz { get; }

    public List<Warning> Warnings { get; } = [];

    public static void Check(PlacementRequest request, List<InputFault> faults)
    {
        if (request is { Radio: not null, Radios: not null } or { Radios: [] })
        {
            faults.Add(
                new("radios", "Must hold at least one radio, and takes the place of radio: send one or the other.")
            );
        }

        PlanRules.CheckAntenna(request.Radio?.Antenna, "radio", faults);
        foreach (var (i, radio) in (request.Radios ?? []).Take(MemberRules.MaxFaults).Index())
        {
            PlanRules.CheckAntenna(radio?.Antenna, $"radios[{i}]", faults);
        }
    }

    /// <summary>The radio that is designed for, at a site.</summary>
    public Transmitter At(MountingSite site) => At(site, Designed);

    /// <summary>All the radios of a box at each site, with names that the project does not have yet.</summary>
    public IEnumerable<Transmitter> Install(IEnumerable<MountingSite> sites, IReadOnlyList<Transmitter> existing)
    {
        var taken = existing
            .SelectMany(radio => new[] { radio.Id, radio.AccessPoint })
            .OfType<string>()
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var names = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => $"AP-{number}")
            .Where(name => !taken.Contains(name));
        string IdOf(string box, int index) => radios.Length == 1 ? box : $"{box} radio {index + 1}";

        return sites
            .Zip(names)
            .SelectMany(box =>
                radios.Select(
                    (radio, i) => At(box.First, radio) with { Id = IdOf(box.Second, i), AccessPoint = box.Second }
                )
            );
    }

    public int MostBoxes(int transmittersLeft) => Math.Max(transmittersLeft, 0) / radios.Length;

    private static Transmitter At(MountingSite site, Transmitter radio) =>
        radio with
        {
            X = site.X,
            Y = site.Y,
            Level = site.Level,
            HeightM = site.HeightM,
        };

    private static Transmitter ToTransmitter(RadioTemplate radio, Project project) =>
        new()
        {
            X = 0,
            Y = 0,
            Product = radio.Product,
            FrequencyMhz = radio.FrequencyMhz ?? project.BandMhz ?? DefaultFrequencyMhz,
            WidthMhz = radio.WidthMhz,
            PowerDbm = radio.PowerDbm,
            HeightM = radio.HeightM,
            Antenna = radio.Antenna,
        };

    private Transmitter Assume(Project project)
    {
        var commonest = (project.Transmitters ?? [])
            .Where(project.IsInBand)
            .GroupBy(radio =>
                (
                    FrequencyBand.NameOf(radio.FrequencyMhz),
                    radio.WidthMhz,
                    radio.PowerDbm,
                    radio.HeightM,
                    radio.Antenna?.PeakGainDbi,
                    radio.Antenna?.BeamwidthDeg
                )
            )
            .MaxBy(kind => (kind.Count(), kind.First().FrequencyMhz))
            ?.First();
        var radio = commonest ?? ToTransmitter(new RadioTemplate { PowerDbm = DefaultPowerDbm }, project);
        var which = commonest is null ? "a default one is placed" : "the project's commonest is copied";
        Warn(
            "radio",
            $"No radio is given, so {which}: {radio.PowerDbm:0.#} dBm and {radio.Antenna?.PeakGainDbi ?? 0:0.#} dBi "
                + $"at {radio.FrequencyMhz:G6} MHz, {radio.HeightM:0.##} m high."
        );
        return radio with { Id = null, AccessPoint = null };
    }

    private void Warn(string path, string message) =>
        Warnings.Add(new(WarningCodes.InputAssumed, message) { Path = path });
}
