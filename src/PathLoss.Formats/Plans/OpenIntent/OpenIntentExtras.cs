using System.Text.Json;
using System.Text.Json.Nodes;
using PathLoss.Plans;
using PathLoss.Serialization;
using PathLoss.Validation;

namespace PathLoss.Formats.Plans.OpenIntent;

/// <summary>
/// What OpenIntent has no member for, such as a slab or an antenna's pattern, goes in a member of our own. The schema
/// allows that, and other tools pass over it. Wherever the standard members say something else, they win.
/// </summary>
internal static class OpenIntentExtras
{
    public const string Member = "x_pathloss";

    public static JsonNode? Write<T>(T value) => JsonSerializer.SerializeToNode(value, PathLossJson.Options);

    /// <summary>An object's extras; null where it has none, or they are damaged.</summary>
    public static T? Read<T>(JsonElement owner, ImportJob job)
        where T : class
    {
        if (!owner.Get(Member).IsGiven())
        {
            return null;
        }

        var faults = new List<InputFault>();
        try
        {
            if (
                PathLossJson.Read(owner.Get(Member), typeof(T), faults) is T value
                && faults.Count == 0
                && InputFault.FindIn(value).Count == 0
            )
            {
                return value;
            }
        }
        catch (InputException)
        {
            // Said below.
        }

        job.Ignore($"Left out: a member {Member} that is damaged.");
        return null;
    }
}

/// <summary>The material that a wall type was made from.</summary>
/// <param name="WrittenDb">The loss that was written for it. If that has been changed, the new one holds.</param>
/// <param name="Material">The name of the plan's or the catalogue's material.</param>
/// <param name="LossDb">The wall's own loss.</param>
internal sealed record WallTypeExtras(double WrittenDb, string? Material = null, double? LossDb = null);

/// <summary>What a coverage area has no member for.</summary>
internal sealed record ZoneExtras(string? Name = null, Requirement? Requirement = null);
