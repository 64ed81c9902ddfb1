using System.Text.RegularExpressions;

namespace PathLossApi.Tests.Guides;

public partial class GuideTests
{
    [Fact]
    public async Task Readme_ShowsTheRealAnswer()
    {
        var readme = await File.ReadAllTextAsync(SampleFiles.InRepository("README.md"));
        var call = Curl().Match(readme);
        var answer = (await Service.Default.Post(call.Groups["route"].Value, call.Groups["body"].Value)).Ok();
        Assert.Equal(answer.ToJsonString(), JsonNode.Parse(JsonBlock().Match(readme).Groups[1].Value)!.ToJsonString());
    }

    [Fact]
    public async Task EveryJsonCallInTheDocs_Works()
    {
        var pages = Directory.GetFiles(SampleFiles.InRepository("docs"), "*.md").Select(File.ReadAllText);
        var calls = pages.SelectMany(page => Curl().Matches(page)).ToList();
        Assert.NotEmpty(calls);
        foreach (var call in calls)
        {
            (await Service.Default.Post(call.Groups["route"].Value, call.Groups["body"].Value)).Ok();
        }
    }

    [GeneratedRegex(@"curl localhost:5080(?<route>/v1/\S+) -d '(?<body>[^']+)'")]
    private static partial Regex Curl();

    [GeneratedRegex("```json([^`]+)```")]
    private static partial Regex JsonBlock();
}
