namespace PathLossApi.BrowserTests;

public sealed class SiteTests(Stage stage) : PageTest(stage)
{
    [Fact]
    public async Task Key_IsAskedForUntilItIsRightAndIsNeverShown()
    {
        const string Key = "a-key-for-this-test-only-0123456789";
        ExpectedStatus = 401;
        await using var site = new Site("ApiKeys:0", Key);
        await Open("#link", site.Start);
        var input = Page.GetByLabel("API key or bearer token");

        await input.FillAsync("wrong");
        await input.PressAsync("Enter");
        await Expect(Page.GetByText("That key was not accepted.")).ToBeVisibleAsync();
        await input.FillAsync(Key);
        await input.PressAsync("Enter");
        await Expect(Figure("Path loss")).ToBeVisibleAsync();

        await Page.ReloadAsync();
        await Expect(Figure("Path loss")).ToBeVisibleAsync();
        await Page.GetByText("Show as curl").ClickAsync();
        await Expect(View.Locator("pre")).ToContainTextAsync("X-Api-Key: $PATHLOSS_KEY");
        await Expect(View).Not.ToContainTextAsync(Key);
    }

    [Fact]
    public async Task PathPrefix_HoldsEveryRequest()
    {
        await using var site = new Site("PathBase", "/radio");
        await Open("radio", site.Start);
        await FineMap();
        await GoTo("Link");
        await Expect(Figure("Path loss")).ToBeVisibleAsync();
        await GoTo("Calibrate");
        await Expect(Figure("Readings used")).ToBeVisibleAsync();

        var paths = await Page.EvaluateAsync<string[]>(
            "performance.getEntriesByType('resource').map((entry) => new URL(entry.name).pathname)"
        );
        Assert.Contains("/radio/v1/coverage", paths);
        Assert.All(paths, path => Assert.StartsWith("/radio/", path));
    }

    [Fact]
    public async Task SwaggerUi_ExecutesAPrediction()
    {
        await Open("#link");
        await GoTo("API reference");
        var operation = Page.Locator(".opblock:has([data-path='/v1/predictions'])");

        await operation.Locator(".opblock-summary-control").ClickAsync();
        await operation.GetByRole(AriaRole.Button, new() { Name = "Execute" }).ClickAsync();

        var answer = operation.Locator(".live-responses-table tbody");
        await Expect(answer.Locator(".response-col_status")).ToHaveTextAsync("200");
        await Expect(answer).ToContainTextAsync("pathLossDb");
    }

    [Fact]
    public async Task Theme_FollowsTheSystemUntilItIsChosen()
    {
        const string Light = "rgb(255, 255, 255)";
        await Open("#link");
        await Expect(Card("Terms")).ToHaveCSSAsync("background-color", Light);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(Card("Terms")).Not.ToHaveCSSAsync("background-color", Light);

        await Button("Switch between light and dark").ClickAsync();
        await Expect(Card("Terms")).ToHaveCSSAsync("background-color", Light);
        await Page.ReloadAsync();

        await Expect(Card("Terms")).ToHaveCSSAsync("background-color", Light);
    }

    [Theory]
    [InlineData(375)]
    [InlineData(768)]
    public async Task NarrowScreen_HasAHeaderOfOneRowAndNoSidewaysScrolling(int widthPx)
    {
        await Open("");
        await Page.SetViewportSizeAsync(widthPx, 800);

        foreach (var (view, sign) in new[] { ("Design", ".criteria"), ("Link", ".chart"), ("Calibrate", ".chart") })
        {
            await GoTo(view);
            await Expect(View.Locator(sign).First).ToBeVisibleAsync();
            Assert.InRange(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, widthPx);
            Assert.InRange(await Page.Locator("header").EvaluateAsync<int>("header => header.scrollHeight"), 0, 50);
        }
    }
}
