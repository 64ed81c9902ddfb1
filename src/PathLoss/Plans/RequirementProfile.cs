using PathLoss.Technologies;
using PathLoss.Text;
using PathLoss.Validation;

namespace PathLoss.Plans;

/// <summary>
/// A named set of Wi-Fi criteria. The figures are those of Ekahau's stock requirements, version 11.6.
/// </summary>
/// <param name="Id">What a requirement's `profile` names.</param>
/// <param name="Name">A short title.</param>
/// <param name="Description">What it is for, and whose advice it is.</param>
/// <param name="Requirement">Its criteria.</param>
public sealed record RequirementProfile(string Id, string Name, string Description, Requirement Requirement)
{
    internal const string DefaultId = "data";

    private static readonly RequirementProfile[] Above5Ghz =
    [
        new(
            "voice",
            "Voice",
            "Calls that roam between access points (Ekahau Best Practices).",
            new()
            {
                PrimaryDbm = -67,
                SecondaryDbm = -67,
                SnrDb = 25,
                DataRateMbps = 24,
                MaxCoChannel = 1,
                CoChannelDbm = -85,
            }
        ),
        new(
            DefaultId,
            "Data",
            "Office work and video (Ekahau's High Speed).",
            new()
            {
                PrimaryDbm = -70,
                SecondaryDbm = -80,
                SnrDb = 16,
                DataRateMbps = 12,
                MaxCoChannel = 1,
                CoChannelDbm = -80,
            }
        ),
        new(
            "basic",
            "Basic",
            "Mail and browsing (Ekahau's Basic Connectivity).",
            new()
            {
                PrimaryDbm = -75,
                SecondaryDbm = -80,
                SnrDb = 16,
                DataRateMbps = 11,
                MaxCoChannel = 1,
                CoChannelDbm = -80,
            }
        ),
        new(
            "location",
            "Location",
            "Finding tags, which takes three access points (Ekahau's Location Tracking).",
            new()
            {
                PrimaryDbm = -62,
                SecondaryDbm = -75,
                TertiaryDbm = -75,
                SnrDb = 7,
                DataRateMbps = 2,
                MaxCoChannel = 5,
                CoChannelDbm = -80,
            }
        ),
    ];

    // Three channels cannot be kept as clear as twenty.
    private static readonly Dictionary<string, Func<Requirement, Requirement>> At2400Mhz = new()
    {
        ["voice"] = usual => usual with { SecondaryDbm = null, SnrDb = 20, MaxCoChannel = 2 },
        [DefaultId] = usual => usual with { MaxCoChannel = 3 },
        ["basic"] = usual => usual with { MaxCoChannel = 3 },
    };

    /// <summary>The profiles for the band of a frequency in MHz. They differ only at 2.4 GHz.</summary>
    public static IReadOnlyList<RequirementProfile> In(double bandMhz) =>
        Array.ConvertAll(Above5Ghz, profile =>
            FrequencyBand.AreSame(bandMhz, 2437) && At2400Mhz.TryGetValue(profile.Id, out var eased)
                ? profile with
                {
                    Requirement = eased(profile.Requirement),
                }
                : profile
        );

    internal static RequirementProfile? Find(string id, double bandMhz) =>
        In(bandMhz).FirstOrDefault(profile => profile.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    internal static void Check(Requirement? requirement, string path, List<InputFault> faults)
    {
        if (requirement?.Profile is { } id && Find(id, bandMhz: 5500) is null)
        {
            faults.Add(new($"{path}.profile", Names.Unknown("profile", id, Above5Ghz.Select(profile => profile.Id))));
        }
    }

    /// <summary>A requirement with this profile's criteria wherever it states none.</summary>
    internal Requirement Fill(Requirement stated) =>
        stated with
        {
            Profile = Id,
            PrimaryDbm = stated.PrimaryDbm ?? Requirement.PrimaryDbm,
            SecondaryDbm = stated.SecondaryDbm ?? Requirement.SecondaryDbm,
            TertiaryDbm = stated.TertiaryDbm ?? Requirement.TertiaryDbm,
            SnrDb = stated.SnrDb ?? Requirement.SnrDb,
            DataRateMbps = stated.DataRateMbps ?? Requirement.DataRateMbps,
            MaxCoChannel = stated.MaxCoChannel ?? Requirement.MaxCoChannel,
            CoChannelDbm = stated.CoChannelDbm ?? Requirement.CoChannelDbm,
        };
}
