using System.Text.Json.Serialization;
using PathLoss.Descriptors;
using PathLoss.Text;

namespace PathLoss.Models;

/// <summary>A range of values. Both ends are inside it.</summary>
/// <param name="Min">The lowest value.</param>
/// <param name="Max">The highest value.</param>
public sealed record Interval([property: JsonRequired] double Min, [property: JsonRequired] double Max)
{
    /// <inheritdoc/>
    public override string ToString() => Min == Max ? $"{Min:0.##}" : $"{Min:0.##} to {Max:0.##}";

    /// <summary>The band that a measurement at one frequency is taken to stand for: 10 % either side.</summary>
    internal static Interval Around(double frequencyMhz) =>
        new(Math.Round(frequencyMhz * 0.9), Math.Round(frequencyMhz * 1.1));

    /// <summary>Whether a value lies inside the range.</summary>
    public bool Contains(double value) => value >= Min - 1e-9 && value <= Max + 1e-9;

    /// <summary>0 inside the range; outside it, the size of the log of the ratio to the nearer end.</summary>
    internal double Remoteness(double value)
    {
        var nearest = Math.Clamp(value, Min, Max);
        return Contains(value) ? 0
            : value > 0 && nearest > 0 ? Math.Abs(Math.Log(value / nearest))
            : Math.Log(1 + Math.Abs(value - nearest));
    }
}

/// <summary>The ranges that a model was measured over. A range that is left out has no stated limit.</summary>
public sealed record Validity
{
    /// <summary>Frequency in MHz.</summary>
    public Interval? FrequencyMhz { get; init; }

    /// <summary>Distance between the antennas in metres.</summary>
    public Interval? DistanceM { get; init; }

    /// <summary>Number of floors crossed.</summary>
    public Interval? FloorsCrossed { get; init; }

    /// <summary>The receiver's storey.</summary>
    public Interval? Level { get; init; }

    /// <summary>Floor area in square metres.</summary>
    public Interval? AreaM2 { get; init; }

    /// <summary>Height of the transmitter in metres.</summary>
    public Interval? TxHeightM { get; init; }

    /// <summary>Height of the receiver in metres.</summary>
    public Interval? RxHeightM { get; init; }

    /// <summary>Distance inside the building in metres.</summary>
    public Interval? IndoorDistanceM { get; init; }

    /// <summary>The kinds of building.</summary>
    public IReadOnlyList<BuildingType>? BuildingTypes { get; init; }

    /// <summary>Whether it is for links with a line of sight, or for those without.</summary>
    public bool? LineOfSight { get; init; }

    /// <summary>The distances that an indoor model is taken to hold for, where its source gives none.</summary>
    internal static Interval UsualIndoorsM { get; } = new(0, 300);

    /// <summary>The same for a model of streets, or of links into a building.</summary>
    internal static Interval UsualOutdoorsM { get; } = new(0, 3000);

    /// <summary>
    /// A cellular model's usual mast. Its two ranges of height are then those of the base and of the terminal,
    /// whichever of them sends.
    /// </summary>
    internal double? UsualBaseM { get; init; }

    internal static Validity At(double frequencyMhz) => new() { FrequencyMhz = Interval.Around(frequencyMhz) };

    /// <summary>Warns of each input that lies outside the card's ranges, as narrowed by the preset's.</summary>
    internal void Check(Validity? preset, ModelContext context)
    {
        var link = context.Link;
        var floor = context.Floor;
        context.CheckRange(Input.FrequencyMhz.Path, link.FrequencyMhz, preset?.FrequencyMhz ?? FrequencyMhz);
        context.CheckRange(Input.DistanceM.Path, context.GivenDistanceM, preset?.DistanceM ?? DistanceM);
        context.CheckRange(Input.FloorsCrossed.Path, link.FloorsCrossed, preset?.FloorsCrossed ?? FloorsCrossed);
        context.CheckRange(Input.Level.Path, floor.Level, preset?.Level ?? Level);
        context.CheckRange(Input.AreaM2.Path, floor.AreaM2, preset?.AreaM2 ?? AreaM2);
        var (txRange, rxRange) = (preset?.TxHeightM ?? TxHeightM, preset?.RxHeightM ?? RxHeightM);
        var isUplink = CellGeometry.IsUplink(context, this);
        context.CheckRange(Input.TxHeightM.Path, link.TxHeightM, isUplink ? rxRange : txRange);
        context.CheckRange(Input.RxHeightM.Path, link.RxHeightM, isUplink ? txRange : rxRange);
        context.CheckRange(
            Input.IndoorDistanceM.Path,
            link.IndoorDistanceM,
            preset?.IndoorDistanceM ?? IndoorDistanceM
        );
        if ((preset?.LineOfSight ?? LineOfSight) is { } needed && link.LineOfSight == !needed)
        {
            var links = needed ? "with" : "without";
            context.OutsideValidity(Input.LineOfSight.Path, $"disagrees: these figures are for links {links} one.");
        }

        if (
            (preset?.BuildingTypes ?? BuildingTypes) is { } types
            && context.Building.Type is { } type
            && !types.Contains(type)
        )
        {
            var measured = string.Join(", ", types.Select(kind => Names.Kebab(kind)));
            context.OutsideValidity(Input.BuildingType.Path, $"is {Names.Kebab(type)}; the model is for {measured}.");
        }
    }
}
