using PathLoss.Plans;
using PathLoss.Prediction;
using PathLoss.Reducers;
using PathLoss.Validation;

namespace PathLoss.Coverage;

/// <summary>A limit on one layer.</summary>
internal sealed record Criterion(SignalLayer Layer, double Limit)
{
    /// <summary>Values are answered to a hundredth, and are judged as they are answered.</summary>
    public const double HalfStep = 0.005;

    private readonly bool isLeast = Layer.HigherIsBetter;

    public bool IsMetBy(in Signal signal) =>
        isLeast ? Layer.ValueOf(signal) >= Limit - HalfStep : Layer.ValueOf(signal) <= Limit + HalfStep;
}

/// <summary>A requirement with its profile and defaults filled in, as a list of limits to check.</summary>
internal sealed class Criteria
{
    private static readonly SignalLayer[] Layers = [.. MapLayer.All.OfType<SignalLayer>()];

    private Criteria? withoutInterference;

    /// <summary>A requirement that sets no limit at all takes the default profile.</summary>
    public Criteria(Requirement? stated, IReadOnlyList<ServerChannel> channels)
    {
        stated ??= new Requirement();
        IsAssumed = stated.Profile is null && Layers.All(layer => layer.LimitIn(stated) is null);
        StatedHeardDbm = (float)(stated.CoChannelDbm ?? Requirement.DefaultCoChannelDbm);
        var profileId = IsAssumed ? RequirementProfile.DefaultId : stated.Profile;
        var bandMhz = channels.Max(channel => channel.FrequencyMhz);
        var filled = profileId is null ? stated : RequirementProfile.Find(profileId, bandMhz)!.Fill(stated);
        Requirement = filled with { Share = filled.Share ?? Requirement.DefaultShare };
        var limits = Layers
            .Where(layer => layer.LimitIn(filled) is not null)
            .ToLookup(
                layer => channels.Any(layer.AppliesTo),
                layer => new Criterion(layer, layer.LimitIn(filled)!.Value)
            );
        All = [.. limits[true]];
        LeftOut = [.. limits[false]];
        Needs = SignalNeeds.Of(All.Select(criterion => criterion.Layer.Needs));
        if (All.Length == 0)
        {
            throw new InputException(
                $"requirement.{LeftOut[0].Layer.Criterion}",
                "Can be judged only for Wi-Fi radios."
            );
        }
    }

    public Requirement Requirement { get; }

    public Criterion[] All { get; private set; }

    /// <summary>The criteria of level and noise alone.</summary>
    public Criteria WithoutInterference => withoutInterference ??= Eased();

    /// <summary>Those that mean nothing for these radios.</summary>
    public Criterion[] LeftOut { get; }

    /// <summary>True where the default profile stands in for a requirement.</summary>
    public bool IsAssumed { get; }

    public double Share => Requirement.Share!.Value;

    public float HeardDbm => (float)(Requirement.CoChannelDbm ?? Requirement.DefaultCoChannelDbm);

    /// <summary>The same with no profile.</summary>
    public float StatedHeardDbm { get; }

    public SignalNeeds Needs { get; private set; }

    /// <summary>A bit for each criterion that is not met, by its place in <see cref="All"/>.</summary>
    public int FailuresOf(in Signal signal)
    {
        var failures = 0;
        for (var i = 0; i < All.Length; i++)
        {
            failures |= All[i].IsMetBy(signal) ? 0 : 1 << i;
        }

        return failures;
    }

    public bool AreMetBy(in Signal signal)
    {
        foreach (var criterion in All)
        {
            if (!criterion.IsMetBy(signal))
            {
                return false;
            }
        }

        return true;
    }

    public IEnumerable<string> NamesOf(int failures) =>
        All.Where((_, bit) => (failures & (1 << bit)) != 0).Select(criterion => criterion.Layer.Criterion);

    /// <summary>
    /// The level that the first, second and third access point need on a channel; −∞ where any will do.
    /// </summary>
    public double[] LevelsDbm(ServerChannel channel)
    {
        double[] levelsDbm = [double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity];
        foreach (var (layer, limit) in All)
        {
            var rank = layer.Needs.Depth - 1;
            levelsDbm[rank] = Math.Max(levelsDbm[rank], layer.LevelDbmFor(limit, channel) ?? double.NegativeInfinity);
        }

        return levelsDbm;
    }

    /// <summary>The weakest level that bears on any criterion, on a channel.</summary>
    public double WeakestDbm(ServerChannel channel) =>
        LevelsDbm(channel)
            .Where(double.IsFinite)
            .Append(Needs.Interference ? Math.Min(HeardDbm, channel.NoiseDbm) : 0)
            .Min();

    public IEnumerable<Warning> Warnings()
    {
        if (IsAssumed)
        {
            yield return new(
                WarningCodes.InputAssumed,
                $"No requirement is stated, so the profile {RequirementProfile.DefaultId} is used."
            )
            {
                Path = "requirement",
            };
        }

        foreach (var layer in LeftOut.Select(criterion => criterion.Layer))
        {
            yield return new(
                WarningCodes.InputIgnored,
                $"{layer.Title} is known only for Wi-Fi radios, and is not judged."
            )
            {
                Path = $"requirement.{layer.Criterion}",
            };
        }
    }

    private Criteria Eased()
    {
        var eased = (Criteria)MemberwiseClone();
        eased.All = Array.FindAll(All, criterion => !criterion.Layer.Needs.Interference);
        eased.Needs = Needs with { Interference = false };
        return eased;
    }
}
