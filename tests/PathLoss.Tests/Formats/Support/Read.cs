using System.Text;
using PathLoss.Formats.Files;
using PathLoss.Formats.Plans;
using PathLoss.Formats.Surveys;

namespace PathLoss.Tests.Formats;

/// <summary>Reads files as the routes do.</summary>
internal static class Read
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Sample(string name) => File.ReadAllBytes(Samples.Need(name));

    public static TableOptions Mapping(string heading, string name) =>
        new() { Columns = new Dictionary<string, string> { [heading] = name } };

    public static SurveyFile Survey(string text, TableOptions? options = null) => Survey(Utf8(text), options);

    public static SurveyFile Survey(byte[] bytes, TableOptions? options = null, FileLimits? limits = null) =>
        SurveyFile.Read(new UserFile(bytes), options, limits: limits);

    /// <summary>The rows of the readings in which nothing was heard.</summary>
    public static int[] UnheardRows(this SurveyFile file) =>
        [.. file.Survey.Readings.Where(reading => reading.IsUnheard).Select(reading => reading.Row)];

    /// <summary>The link of a survey with one reading.</summary>
    public static Link Link(string text, TableOptions? options = null) =>
        Assert.Single(Survey(text, options).Survey.Readings).Link;

    /// <summary>The lines of a batch's answer.</summary>
    public static async Task<string[]> BatchAsync(byte[] bytes, ModelOptions model)
    {
        var batch = TableBatch.Open(new UserFile(bytes), new(model, new(), new() { FrequencyMhz = 2400 }));
        using var output = new MemoryStream();
        await batch.WriteAsync(output);
        return Encoding.UTF8.GetString(output.ToArray()).Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
    }

    public static ImportedPlan Plan(string text, ImportOptions? options = null) => Plan(Utf8(text), options);

    public static ImportedPlan Plan(byte[] bytes, ImportOptions? options = null, FileLimits? limits = null) =>
        PlanImporter.Import(new UserFile(bytes), options ?? new(), limits ?? FileLimits.Default, default);

    /// <summary>What a refusal says, with the paths of its faults.</summary>
    public static string Refusal(Func<object> read) => Assert.ThrowsAny<InputException>(read).Message;

    public static void AssertSays(this IEnumerable<Warning> warnings, string code, string words) =>
        Assert.Contains(warnings, warning =>
            warning.Code == code && warning.Message.Contains(words, StringComparison.Ordinal)
        );
}
