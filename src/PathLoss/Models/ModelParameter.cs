using System.Text.Json.Serialization;

namespace PathLoss.Models;

/// <summary>A coefficient of a model.</summary>
/// <param name="Name">Its camelCase name, with the unit.</param>
/// <param name="Description">What it means.</param>
/// <param name="Min">The lowest value that a caller may give.</param>
/// <param name="Max">The highest value that a caller may give.</param>
public sealed record ModelParameter(string Name, string Description, double Min, double Max)
{
    /// <summary>Its value where neither the preset nor the caller gives one.</summary>
    public double? Default { get; init; }

    /// <summary>True where the caller must give it, because it describes the link.</summary>
    [JsonIgnore]
    public bool IsRequired { get; init; }

    internal static ModelParameter Decibels(string name, string description) => new(name, description, -300, 300);

    internal static ModelParameter Loss(string name, string description) => new(name, description, 0, 300);

    internal static ModelParameter Exponent(string description) => new("exponent", description, 0, 12);
}
