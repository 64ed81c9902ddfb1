namespace PathLossApi.BrowserTests;

public sealed class LinkTests(Stage stage) : PageTest(stage)
{
    [Fact]
    public async Task Link_OpensOnAWorkedExample()
    {
        await Open("#link");

        await Expect(Figure("Path loss")).ToHaveTextAsync(new Regex(@"^\d+\.\d dB$"));
        await Expect(Figure("Range at 90 %")).ToHaveTextAsync(new Regex(@"^\d+\.\d m$"));
        await Expect(Card("Bands").Locator("tbody tr")).ToHaveCountAsync(3);
        await Expect(Card("Terms")).ToContainTextAsync("2 plasterboard walls");
        await Expect(View.Locator(".chart .line")).ToHaveCountAsync(3);

        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "3GPP indoor office" }).CheckAsync();
        await Expect(View.Locator(".chart .line")).ToHaveCountAsync(4);
    }

    [Fact]
    public async Task Link_AnswersWhatIsTypedAndKeepsItAcrossAReload()
    {
        await OpenFreeSpace();
        await Field("Distance (m)").FillAsync("100");

        // Friis gives 80.05 dB, and the budget's 87 dB is used up at 222.5 m.
        await Expect(Figure("Path loss")).ToHaveTextAsync("80.1 dB");
        await Expect(Figure("Received")).ToHaveTextAsync("−60.1 dBm");
        await Expect(Figure("Median range")).ToHaveTextAsync("222.5 m");

        await Page.ReloadAsync();
        await Expect(Field("Distance (m)")).ToHaveValueAsync("100");
        await Expect(Figure("Path loss")).ToHaveTextAsync("80.1 dB");

        await Page.GetByText("Show as curl").ClickAsync();
        await Expect(View.Locator("pre")).ToContainTextAsync(new Regex("""/v1/predictions'[^$]*"distanceM":100"""));
    }

    [Fact]
    public async Task Form_GivesAnAnswerForEveryModel()
    {
        await Open("#link");
        var cards = await Page.APIRequest.GetAsync(new Uri(new Uri(Page.Url), "v1/models").AbsoluteUri);

        foreach (var card in JsonNode.Parse(await cards.TextAsync())!.AsArray())
        {
            await Field("Scenario").SelectOptionAsync((string)card!["scenario"]!);
            await Field("Model").SelectOptionAsync((string)card["id"]!);
            await Expect(View.Locator(".card:has(.figures) > h2")).ToContainTextAsync((string)card["name"]!);
        }
    }

    [Fact]
    public async Task Warning_NamesTheFieldAsTheFormDoes()
    {
        await Open("#link");
        await Field("Model").SelectOptionAsync("cost231-one-slope");

        await Expect(View.Locator(".warnings")).ToContainTextAsync("“Frequency (MHz)” is 2437");
    }

    [Fact]
    public async Task Comparison_MarksTheModelsThatIgnoreTheLinksFloors()
    {
        await Open("#link");
        await Field("Floors crossed").FillAsync("2");

        await Expect(View.Locator(".choices label:has([name='compare free-space'])"))
            .ToContainTextAsync("ignores floors");
        await Expect(View.Locator(".choices label:has-text('COST 231 multi-wall') .tag")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Error_StandsBesideItsFieldUntilItIsMended()
    {
        ExpectedStatus = 400;
        await Open("#link");
        var frequency = Field("Frequency (MHz)");

        await frequency.FillAsync("2.4");
        await Expect(frequency).ToHaveAccessibleDescriptionAsync(new Regex("GHz"));
        await Expect(frequency).ToBeFocusedAsync();

        await frequency.FillAsync("2400");
        await Expect(View.Locator(".error, .stale, [aria-invalid]")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task StaleAnswer_NeverReplacesANewerOne()
    {
        await OpenFreeSpace();
        var held = new TaskCompletionSource<IRoute>();
        await Page.RouteAsync("**/v1/predictions", async route =>
        {
            var isSlow = route.Request.PostData!.Contains("\"distanceM\":1000", StringComparison.Ordinal);
            if (!isSlow || !held.TrySetResult(route))
            {
                await route.ContinueAsync();
            }
        });
        var abandoned = new TaskCompletionSource();
        Page.RequestFailed += (_, request) =>
        {
            if (held.Task.IsCompleted && request == held.Task.Result.Request)
            {
                abandoned.SetResult();
            }
        };

        await Field("Distance (m)").FillAsync("1000");
        var slow = await held.Task.WaitAsync(TimeSpan.FromMilliseconds(Stage.PatienceMs));
        await Field("Distance (m)").FillAsync("10");
        await Expect(Figure("Path loss")).ToHaveTextAsync("60.1 dB");
        await slow.ContinueAsync();

        await abandoned.Task.WaitAsync(TimeSpan.FromMilliseconds(Stage.PatienceMs));
        await Expect(Figure("Path loss")).ToHaveTextAsync("60.1 dB");
    }

    private async Task OpenFreeSpace()
    {
        await Open("#link");
        await Field("Model").SelectOptionAsync("free-space");
        await Field("Frequency (MHz)").FillAsync("2400");
    }
}
