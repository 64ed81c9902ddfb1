using System.Text.Json;

namespace PathLoss.Testing;

internal static class Kebab
{
    /// <summary>An enum's value as JSON spells it.</summary>
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
