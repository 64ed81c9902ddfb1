using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace PathLoss.Tests;

/// <summary>
/// Requests written as JSON with bare names and single quotes, and the closed forms that tests expect.
/// </summary>
internal static partial class Given
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static T Parse<T>(string members) =>
        JsonSerializer.Deserialize<T>(
            BareName().Replace($"{{{members.TrimEnd(',')}}}", "\"$1\":").Replace('\'', '"'),
            Options
        )!;

    /// <summary>The answer of "model/preset", or of the automatic choice for "", with any further members.</summary>
    public static LossPrediction Predict(string model, string link, string others = "") =>
        Predictor.Default.Predict(Request<PredictionRequest>(model, link, others));

    public static T Request<T>(string model, string link, string others = "")
    {
        var ids = model.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var named = ids.Zip(["model", "preset"], (id, name) => $"{name}:'{id}'");
        return Parse<T>(string.Join(',', [.. named, $"link:{{{link}}}", others]));
    }

    /// <summary>A link's frequency and distance, with any further members.</summary>
    public static string At(double mhz, double metres, string others = "") =>
        FormattableString.Invariant($"frequencyMhz:{mhz},distanceM:{metres},{others}").TrimEnd(',');

    public static string Walls(string material, int count) => $"walls:[{{material:'{material}',count:{count}}}]";

    public static double Log(double value) => Math.Log10(value);

    public static double FreeSpace(double mhz, double metres) => 20 * Log(4 * Math.PI * metres * mhz / 299.792458);

    public static string[] Codes(this IEnumerable<Warning> warnings) => [.. warnings.Select(warning => warning.Code)];

    public static double Gaussian(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    [GeneratedRegex(@"(\w+):")]
    private static partial Regex BareName();
}
