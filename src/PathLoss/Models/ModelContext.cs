using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PathLoss.Descriptors;
using PathLoss.Materials;
using PathLoss.Prediction;
using PathLoss.Uncertainty;
using PathLoss.Validation;

namespace PathLoss.Models;

/// <summary>
/// What a model reads (descriptors and coefficients) and writes (terms and warnings) for one link.
/// A context is reused from link to link, so a model must not keep it.
/// </summary>
public sealed class ModelContext
{
    private static readonly Link NoLink = new();

    private readonly ModelCard card;
    private readonly ModelParameter[] parameters;
    private readonly double?[] overrides;
    private readonly double?[] values;
    private readonly List<CrossedWall> walls = [];
    private double frequencyMhz = double.NaN;
    private double logFrequencyGhz;
    private double distanceM = double.NaN;
    private double logDistanceM;

    internal ModelContext(ModelCard card, IReadOnlyDictionary<string, double>? callerValues)
    {
        this.card = card;
        parameters = [.. card.Parameters];
        overrides = new double?[parameters.Length];
        values = new double?[parameters.Length];
        foreach (var (name, value) in callerValues ?? Enumerable.Empty<KeyValuePair<string, double>>())
        {
            var index = Array.FindIndex(parameters, known =>
                known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            if (index >= 0)
            {
                overrides[index] = value;
            }
        }

        ResolveValues();
    }

    /// <summary>The building; empty where the request has none.</summary>
    public Building Building { get; internal set; } = Site.NoBuilding;

    /// <summary>The receiver's floor; empty where the request has none.</summary>
    public Floor Floor { get; internal set; } = Site.NoFloor;

    /// <summary>The link. Read its distance from <see cref="DistanceM"/>, which maps and ranges vary.</summary>
    public Link Link { get; private set; } = NoLink;

    /// <summary>The preset in use, if any.</summary>
    public Preset? Preset { get; private set; }

    /// <summary>The straight line between the antennas.</summary>
    public double DistanceM => double.IsNaN(distanceM) ? Missing(Input.DistanceM) : distanceM;

    /// <summary>The carrier frequency.</summary>
    public double FrequencyMhz => double.IsNaN(frequencyMhz) ? Missing(Input.FrequencyMhz) : frequencyMhz;

    /// <summary>The free-space loss over <see cref="DistanceM"/>.</summary>
    public double FreeSpaceDb => FreeSpaceAt1MDb + (20 * LogDistanceM);

    /// <summary>The sum of the terms added so far.</summary>
    public double TotalDb { get; private set; }

    /// <summary>Where terms and warnings go; null where only the numbers are wanted.</summary>
    internal Explanation? Explanation { get; set; }

    /// <summary>For an entry loss: the outdoor model that it is added to, if any.</summary>
    internal IPathLossModel? OutdoorModel { get; set; }

    /// <summary>For the outdoor model beneath an entry loss: the end of the link that is indoors.</summary>
    internal IndoorTerminal? IndoorTerminal { get; set; }

    internal double? GivenDistanceM => double.IsNaN(distanceM) ? null : distanceM;

    internal double LogDistanceM => double.IsNaN(distanceM) ? Missing(Input.DistanceM) : logDistanceM;

    internal double LogFrequencyGhz => double.IsNaN(frequencyMhz) ? Missing(Input.FrequencyMhz) : logFrequencyGhz;

    internal double FreeSpaceAt1MDb => Physics.FreeSpaceAt1M1GhzDb + (20 * LogFrequencyGhz);

    internal int Floors => Link.FloorsCrossed.GetValueOrDefault();

    /// <summary>The walls that are crossed at least once.</summary>
    internal ReadOnlySpan<CrossedWall> Walls => CollectionsMarshal.AsSpan(walls);

    internal Site Site => new(Building, Floor, Link);

    /// <summary>The value of one of the card's parameters: the caller's, else the preset's, else the default.</summary>
    public double this[ModelParameter parameter] => Find(parameter) ?? MissingParameter(parameter);

    /// <summary>Adds a named term to the median.</summary>
    public void Add(string name, double lossDb)
    {
        TotalDb += lossDb;
        Explanation?.Terms.Add(new LossTerm(name, lossDb));
    }

    /// <summary>Adds a warning to the answer.</summary>
    public void Warn(string code, string message) => Explanation?.Warn(code, message);

    /// <summary>A normal distribution about the terms so far, with the σ that the preset reports, if any.</summary>
    public LossDistribution Normal() => Normal(Preset?.SigmaDb);

    /// <summary>A normal distribution about the terms so far, with a reported σ or none.</summary>
    public LossDistribution Normal(double? sigmaDb) => LossDistribution.Normal(TotalDb, sigmaDb, SigmaBasis.Reported);

    internal LossDistribution Derived(double? sigmaDb) => LossDistribution.Normal(TotalDb, sigmaDb, SigmaBasis.Derived);

    internal void Add([InterpolatedStringHandlerArgument("")] ref LazyText name, double lossDb) =>
        Add(name.ToStringAndClear(), lossDb);

    internal void Warn(string code, [InterpolatedStringHandlerArgument("")] ref LazyText message) =>
        Warn(code, message.ToStringAndClear());

    /// <summary>Says that a default stood in for an input.</summary>
    internal void Assume(Input input, string what) =>
        Explanation?.Warn(WarningCodes.InputAssumed, input.Path, string.Concat(input.Path, " is not given: ", what));

    internal void OutsideValidity(string path, string message) =>
        Explanation?.OutsideValidity(path, $"{card.Id}: {path} {message}", remoteness: 1);

    internal void OutsideValidity(string path, [InterpolatedStringHandlerArgument("")] ref LazyText message) =>
        OutsideValidity(path, message.ToStringAndClear());

    /// <summary>Says that one figure was carried over from another band. Comparisons still show the model.</summary>
    internal void Extrapolated([InterpolatedStringHandlerArgument("")] ref LazyText message) =>
        Explanation?.Extrapolate(
            Input.FrequencyMhz.Path,
            $"{card.Id}: {Input.FrequencyMhz.Path} {message.ToStringAndClear()}",
            ("value", frequencyMhz)
        );

    internal void CheckRange(string path, double? value, Interval? range)
    {
        if (Explanation is not null && value is { } given && range?.Contains(given) == false)
        {
            var message = $"{card.Id}: {path} is {given:G6}, and the model is valid for {range}.";
            Explanation.OutsideValidity(
                path,
                message,
                range.Remoteness(given),
                ("value", given),
                ("min", range.Min),
                ("max", range.Max)
            );
        }
    }

    /// <summary>The value of an input that the card requires.</summary>
    internal T Need<T>(T? value, Input input)
        where T : struct => value ?? throw Lacks(input);

    internal InputException Lacks(Input input) => new(input.Path, $"Is required by {card.Id}.");

    internal double? Find(ModelParameter parameter) => values[IndexOf(parameter)];

    internal bool IsOverridden(ModelParameter parameter) => overrides[IndexOf(parameter)] is not null;

    internal void Bind(Link link)
    {
        Link = link;
        var mhz = link.FrequencyMhz ?? double.NaN;
        if (mhz != frequencyMhz)
        {
            frequencyMhz = mhz;
            logFrequencyGhz = Physics.Log10(mhz / 1000);
        }

        if (walls.Count > 0 || link.Walls is not null)
        {
            BindWalls(link.Walls ?? []);
        }
    }

    internal void Use(Preset? preset)
    {
        if (!ReferenceEquals(preset, Preset))
        {
            Preset = preset;
            ResolveValues();
        }
    }

    /// <summary>Starts a new sum of terms, at a distance or (NaN) at none.</summary>
    internal void StartAt(double newDistanceM)
    {
        distanceM = newDistanceM;
        logDistanceM = Physics.Log10(newDistanceM);
        TotalDb = 0;
    }

    private void BindWalls(IReadOnlyList<WallCrossing?> given)
    {
        walls.Clear();
        for (var i = 0; i < given.Count; i++)
        {
            if (given[i] is { Count: > 0 } wall)
            {
                walls.Add(new CrossedWall(wall, MaterialCatalogue.Find(wall.Material)));
            }
        }
    }

    private void ResolveValues()
    {
        for (var i = 0; i < values.Length; i++)
        {
            var published = Preset is not null && i < Preset.Values.Count ? Preset.Values[i] : null;
            values[i] = overrides[i] ?? published ?? parameters[i].Default;
        }
    }

    private int IndexOf(ModelParameter parameter)
    {
        var index = 0;
        while (index < parameters.Length && !ReferenceEquals(parameters[index], parameter))
        {
            index++;
        }

        return index < parameters.Length ? index : NotOnCard(parameter);
    }

    [DoesNotReturn]
    private int NotOnCard(ModelParameter parameter) =>
        throw new ArgumentException($"The card of {card.Id} does not list {parameter.Name}.", nameof(parameter));

    [DoesNotReturn]
    private double Missing(Input input) => throw Lacks(input);

    [DoesNotReturn]
    private double MissingParameter(ModelParameter parameter) =>
        throw new InputException($"parameters.{parameter.Name}", $"Is required by {card.Id}: {parameter.Description}");
}
