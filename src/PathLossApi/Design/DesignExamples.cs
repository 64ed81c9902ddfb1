using PathLossApi.OpenApi;

namespace PathLossApi.Design;

internal static class DesignExamples
{
    /// <summary>Some members, with the small plan and its one access point.</summary>
    public static Example Of(string name, string members) =>
        new(
            name,
            $$"""
            { {{members}}, "resolutionM": 1, "transmitters": [{{Samples.Transmitter}}], "plan": {{Samples.Plan}} }
            """
        );
}
